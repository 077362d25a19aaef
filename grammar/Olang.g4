// Olang: pure functions over unsigned integers and a prime field.
//
// The parser is run without parse trees, so whatever package parser needs has
// a label, or is built as its rule ends.
//
// Apart from operator precedence, two tokens decide every choice. That takes
// one pass over the tokens first (layout.go in package parser), which
// supplies each ';' that may be left out, and the three tokens below.
grammar Olang;

@parser::header {
import "github.com/equity-lang/equity/internal/base/syntax"
}

tokens {
    VARIABLE, // stands before a statement, or a loop's start, that starts with a type
    CHOOSE,   // an 'if' that starts an expression, not a statement
    MEMBERS   // a '{' that is followed by `name:`, and so opens no block
}

file
    : (declaration | ';')* EOF
    ;

// A call or a value given as text.
loneExpr
@after { syntax.Ended(p) }
    : value=expr EOF
    ;

declaration
@after { syntax.Ended(p) }
    : 'import' path=STRING ('as' name=NAME)? ';'
    | 'const' constant=binding '=' value=expr ';'
    | 'type' name=NAME '=' typ=typeExpr ';'
    | 'struct' name=NAME MEMBERS members+=member (',' members+=member)* ','? '}'
    | 'fn' name=NAME '(' (params+=binding (',' params+=binding)* ','?)? closer=')'
      ('->' typ=typeExpr)? body=block
    ;

member
    : name=NAME ':' typ=typeExpr
    ;

binding
    : typ=typeExpr mutable='mut'? name=NAME
    ;

typeExpr
    : (first=NAME ('.' second=NAME)? | '(' parts+=typeExpr (',' parts+=typeExpr)* comma=','? ')')
      ('[' lengths+=expr ']')*
    ;

block
@after { syntax.Ended(p) }
    : '{' (statement | ';')* '}'
    ;

statement
@after { syntax.Ended(p) }
    : (VARIABLE | 'const') declared=binding '=' value=expr ';'
    | 'return' value=expr? ';'
    | 'if' conditions+=expr branches+=block
      ('else' 'if' conditions+=expr branches+=block)* ('else' body=block)?
    | 'for' '(' (VARIABLE declared=binding '=' value=expr | begin=action) ';'
      limit=expr ';' step=action ')' body=block
    | 'for' first=NAME ('.' second=NAME)? mutable='mut'? counter=NAME 'in' value=expr '..' limit=expr body=block
    | body=block
    | step=action ';'
    ;

action
    : target=expr
      ( op=('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=') value=expr
      | op=('++' | '--')
      )?
    ;

// Tightest first. That comparisons do not chain is checked afterwards.
expr
    : (NAME | NUMBER | STRING | 'true' | 'false')
    | '(' list=exprs ')'
    | '[' (list=exprs (';' right=expr)?)? ']'
    | chosen=choice
    | left=expr op='(' list=exprs? ')'
    | left=expr op='[' middle=expr ('..' right=expr)? ']'
    | left=expr op='.' (NAME | NUMBER)
    | left=expr op=MEMBERS values=memberValues '}'
    | op=('!' | '-' | '~') right=expr
    | left=expr op=('*' | '/' | '%') right=expr
    | left=expr op=('+' | '-') right=expr
    | left=expr op=('<<' | '>>') right=expr
    | left=expr op='&' right=expr
    | left=expr op='^' right=expr
    | left=expr op='|' right=expr
    | left=expr op=('==' | '!=' | '<' | '<=' | '>' | '>=') right=expr
    | left=expr op='||' right=expr
    | left=expr op='&&' right=expr
    | <assoc=right> left=expr op='?' middle=expr ':' right=expr
    ;

choice
    : CHOOSE condition=expr '{' then=expr '}' 'else' ('{' otherwise=expr '}' | chained=choice)
    ;

exprs
    : items+=expr (',' items+=expr)* ','?
    ;

memberValues
    : names+=NAME ':' items+=expr (',' names+=NAME ':' items+=expr)* ','?
    ;

AS     : 'as';
CONST  : 'const';
ELSE   : 'else';
FALSE  : 'false';
FN     : 'fn';
FOR    : 'for';
IF     : 'if';
IMPORT : 'import';
IN     : 'in';
MUT    : 'mut';
RETURN : 'return';
STRUCT : 'struct';
TRUE   : 'true';
TYPE   : 'type';

// No rule takes these words.
ENUM : 'enum';
MAP  : 'map';

LPAREN    : '(';
RPAREN    : ')';
LBRACE    : '{';
RBRACE    : '}';
LBRACKET  : '[';
RBRACKET  : ']';
COMMA     : ',';
COLON     : ':';
SEMICOLON : ';';
DOT       : '.';
RANGE     : '..';
ARROW     : '->';
QUESTION  : '?';

NOT    : '!';
INVERT : '~';
MUL    : '*';
DIV    : '/';
MOD    : '%';
ADD    : '+';
SUB    : '-';
SHL    : '<<';
SHR    : '>>';
AND    : '&';
XOR    : '^';
OR     : '|';
EQ     : '==';
NE     : '!=';
LT     : '<';
LE     : '<=';
GT     : '>';
GE     : '>=';
LOR    : '||';
LAND   : '&&';

BECOMES    : '=';
MUL_ASSIGN : '*=';
DIV_ASSIGN : '/=';
MOD_ASSIGN : '%=';
ADD_ASSIGN : '+=';
SUB_ASSIGN : '-=';
SHL_ASSIGN : '<<=';
SHR_ASSIGN : '>>=';
AND_ASSIGN : '&=';
XOR_ASSIGN : '^=';
OR_ASSIGN  : '|=';
INCREMENT  : '++';
DECREMENT  : '--';

NAME   : [A-Za-z_] [A-Za-z0-9_]*;
// Prefix, digits and suffix are told apart afterwards, for errors of their own.
NUMBER : [0-9] [A-Za-z0-9_]*;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"';

SPACE   : [ \t\r\n]+ -> skip;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip;

// No rule takes the tokens below. They are here to get errors of their own.
SINGLE_QUOTED : '\'' ~['\n]* '\'';
INVALID       : '/*' | .;
