// Equity, in both dialects: `locks value` and `locks amount of asset`.
//
// The parser is run without parse trees, so whatever package parser needs has
// a label, or is built as its rule ends. Apart from operator precedence, one
// token decides every choice. Recovery from syntax errors relies on that.
grammar Equity;

@parser::header {
import "github.com/equity-lang/equity/internal/base/syntax"
}

file
    : importLine* contract+ EOF
    ;

importLine
@after { syntax.Ended(p) }
    : 'import' path=STRING
    ;

contract
@after { syntax.Ended(p) }
    : 'contract' name=NAME parameters=params 'locks' locked=NAME ('of' asset=NAME)?
      open='{' clause+ '}'
    ;

clause
@after { syntax.Ended(p) }
    : 'clause' name=NAME parameters=params
      ('requires' payments+=payment (',' payments+=payment)*)? body=block
    ;

payment
    : name=NAME ':' amount=expr 'of' asset=expr
    ;

params
    : '(' (groups+=group (',' groups+=group)*)? ')'
    ;

group
    : names+=NAME (',' names+=NAME)* ':' typeName=NAME
    ;

block
@after { syntax.Ended(p) }
    : '{' statement+ '}'
    ;

// The first token tells the alternatives apart.
statement
@after { syntax.Ended(p) }
    : 'verify' value=expr
    | 'lock' value=expr ('of' asset=expr)? 'with' program=expr
    | 'unlock' value=expr ('of' asset=expr)?
    | 'define' name=NAME ':' typeName=NAME ('=' value=expr)?
    | 'assign' name=NAME '=' value=expr
    | branch=conditional
    ;

conditional
    : 'if' condition=expr then=block ('else' (otherwise=block | chained=conditional))?
    ;

// Tightest first. A `-` directly before digits is joined to them afterwards.
expr
    : (INTEGER | BYTES | STRING | 'true' | 'false')
    | NAME ('(' list=exprs ')')?
    | '(' right=expr ')'
    | '[' list=exprs ']'
    | op=('-' | '!' | '~') right=expr
    | left=expr op=('*' | '/' | '%' | '<<' | '>>' | '&') right=expr
    | left=expr op=('+' | '-' | '^' | '|') right=expr
    | left=expr op=('==' | '!=' | '<' | '<=' | '>' | '>=') right=expr
    | left=expr op='&&' right=expr
    | left=expr op='||' right=expr
    ;

exprs
    : (items+=expr (',' items+=expr)*)?
    ;

IMPORT   : 'import';
CONTRACT : 'contract';
LOCKS    : 'locks';
OF       : 'of';
CLAUSE   : 'clause';
REQUIRES : 'requires';
VERIFY   : 'verify';
LOCK     : 'lock';
WITH     : 'with';
UNLOCK   : 'unlock';
DEFINE   : 'define';
ASSIGN   : 'assign';
IF       : 'if';
ELSE     : 'else';
TRUE     : 'true';
FALSE    : 'false';

LPAREN   : '(';
RPAREN   : ')';
LBRACE   : '{';
RBRACE   : '}';
LBRACKET : '[';
RBRACKET : ']';
COMMA    : ',';
COLON    : ':';
BECOMES  : '=';

NOT    : '!';
INVERT : '~';
MUL    : '*';
DIV    : '/';
MOD    : '%';
SHL    : '<<';
SHR    : '>>';
AND    : '&';
ADD    : '+';
SUB    : '-';
XOR    : '^';
OR     : '|';
EQ     : '==';
NE     : '!=';
LT     : '<';
LE     : '<=';
GT     : '>';
GE     : '>=';
LAND   : '&&';
LOR    : '||';

NAME    : [A-Za-z_] [A-Za-z0-9_]*;
INTEGER : [0-9]+ ('_' [0-9]+)*;
BYTES   : '0x' ([0-9a-fA-F] [0-9a-fA-F])*;
STRING  : '\'' ('\\' ~'\n' | ~['\\\n])* '\'' | '"' ('\\' ~'\n' | ~["\\\n])* '"';

SPACE   : [ \t\r\n]+ -> skip;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip;

// No rule takes the tokens below. They are here to get errors of their own.
SEMICOLON  : ';';
BAD_NUMBER : [0-9] [A-Za-z0-9_]* ('.' [0-9]+)?;
INVALID    : '/*' | .;
