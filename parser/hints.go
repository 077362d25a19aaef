package parser

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// This file has the hints for authors who bring habits from other languages.

const (
	defineHint    = "declare a variable as: define name: Type = value"
	verifyHint    = "write: verify condition"
	lockHint      = "pay with: lock amount of asset with program"
	failHint      = "a clause fails at a verify whose condition is false"
	loopHint      = "there are no loops: write the statements out, or import an Olang function"
	branchHint    = "use if and else if"
	clauseHint    = "write: clause name(parameter: Type) { … }"
	contractHint  = "write: contract Name(parameter: Type) locks amount of asset { … }"
	parameterHint = "a parameter is written name: Type"
)

var characterHints = map[string]string{
	"?": "there is no ? : operator; define a variable, and assign it in the branches of an if and else",
	".": "there are no members or methods: a value has a name of its own, and a function is called as size(x)",
}

var operatorHints = map[string]string{
	"**": "there is no power operator; multiply, or use << for a power of two",
	"=>": "use >=", ":=": defineHint, "->": "a clause has no result: it succeeds or fails",
	"+=": "write it out: assign x = x + y", "-=": "write it out: assign x = x - y",
	"*=": "write it out: assign x = x * y", "/=": "write it out: assign x = x / y",
	"++": "write it out: assign x = x + 1",
}

// statementHints has the fix for words that start a statement in other languages.
var statementHints = map[string]string{
	"let": defineHint, "var": defineHint, "val": defineHint, "const": defineHint,
	"require": verifyHint, "assert": verifyHint, "ensure": verifyHint, "check": verifyHint,
	"transfer": lockHint, "send": lockHint, "pay": lockHint,
	"revert": failHint, "throw": failHint, "fail": failHint, "abort": failHint,
	"for": loopHint, "while": loopHint, "loop": loopHint, "do": loopHint,
	"switch": branchHint, "match": branchHint, "elif": branchHint, "elseif": branchHint, "elsif": branchHint,
	"return":   "a clause has no result: it succeeds at its end, and fails at a verify whose condition is false",
	"requires": `payments stand in the clause's header, before its "{"; to check a condition, write: verify condition`,
}

// laterOlang explains a contract without parameters that holds a function.
func (m mistake) laterOlang() error {
	if m.text != "{" || m.Text(m.Index-2) != "contract" {
		return nil
	}
	// Variables and types may stand before the first function.
	for i := m.Index; i < m.Len() && m.Text(i) != "clause" && m.Text(i) != "contract"; i++ {
		if m.Text(i) == "fn" {
			return m.ReportAt(m.Index-2, diag.Syntax, "this contract is in a later dialect of Olang, which this compiler does not read",
				"write the functions at the top level of an .ola file, without storage, and call them from an Equity contract")
		}
	}
	return nil
}

// foreignStatement explains statements that lack their keyword, or have another language's.
func (m mistake) foreignStatement() error {
	if !m.wantsStatement() || m.kind != gen.EquityLexerNAME && m.kind != gen.EquityLexerREQUIRES {
		return nil
	}
	name, second, third := m.short(0), m.short(1), m.short(2)
	switch {
	case second == "=":
		return m.unexpected("write: assign " + name + " = …")
	case second == ":" && third == "=":
		return m.unexpected("write: define " + name + ": Type = …")
	case second == ":":
		return m.unexpected("write: define " + name + ": " + third + " = …")
	case slices.Contains([]string{"+=", "-=", "*=", "/=", "++", "--"}, second+third):
		return m.unexpected("write it out: assign " + name + " = " + name + " " + second + " …")
	case statementHints[name] != "":
		return m.unexpected(statementHints[name])
	}
	if err := m.keyword(); err != nil {
		return err
	}
	switch {
	case m.Kind(m.Index+1) == gen.EquityLexerNAME && third == "=":
		return m.unexpected("write: define " + second + ": " + name + " = …")
	case second == "(":
		return m.unexpected("a call is not a statement; write: verify " + name + "(…)")
	}
	return nil
}

// short returns the text of a token, counted from the one at fault, for use in a hint.
func (m mistake) short(i int) string { return printable.Shorten(m.Text(m.Index+i), 40) }

// formHint shows how the statement or header at the failure is written, or returns "".
func (m mistake) formHint() string {
	switch rule, keyword := m.Rules()[0], m.Text(m.Index-2); {
	case keyword == "define" && m.kind == gen.EquityLexerNAME && m.next == "=":
		return "write: define " + m.short(0) + ": " + m.short(-1) + " = …"
	case keyword == "define":
		return "a variable needs its type: define " + m.short(-1) + ": Type = …"
	case keyword == "assign" && m.text == ":":
		return "leave out the type, or write define for a new variable"
	case m.Expects(gen.EquityLexerWITH):
		return "write: lock amount of asset with program"
	case m.wantsStatement() && (m.text == "with" || m.text == "to"):
		return "unlock leaves the value to the spender; to " + lockHint
	case m.wantsExpression() && m.text == "if" && !m.StartsLine(m.Index):
		return "an if has no value; define a variable, and assign it in the branches"
	case m.Expects(gen.EquityLexerSTRING) && !m.wantsExpression():
		return `write: import "./file"`
	case m.Expects(gen.EquityLexerLBRACE) && slices.Contains(m.Rules(), gen.EquityParserRULE_conditional):
		return "the statements of a branch stand in braces: if condition { … }"
	case rule == gen.EquityParserRULE_group && m.Expects(gen.EquityLexerCOLON):
		return parameterHint
	case keyword == "clause", m.Expects(gen.EquityLexerREQUIRES), m.Expects(gen.EquityLexerCLAUSE) && m.kind == gen.EquityLexerNAME:
		return clauseHint
	case keyword == "contract", m.Expects(gen.EquityLexerLOCKS):
		return contractHint
	case m.Expects(gen.EquityLexerCONTRACT) && m.text == "fn":
		return "this looks like Olang, whose files end in .ola"
	}
	return ""
}
