package parser

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

// Each method here knows one family of mistakes, and returns nil for any other.

func (m mistake) reservedWord() error {
	i := m.Index
	if m.text == "" {
		i++
	}
	if !isReserved(m.Kind(i)) {
		return nil
	}
	return m.ReportAt(i, diag.ReservedWord, printable.Quote(m.Text(i))+" is reserved, and the language leaves it undefined",
		"choose another name; for a type, use constants, structs and arrays")
}

// operatorHints has the fix for operators that other languages have.
var operatorHints = map[string]string{
	"**": `there is no power operator; "math/uint256.ola" and "math/field.ola" have pow`,
	"=>": "use >= to compare, and -> before a result type",
	":=": "declare a variable as: u32 name = value", "::": "use .",
	"..=": "use ..; a slice includes its end, and a for range does not", "...": "use ..",
	"&&=": "write it out: x = x && y", "||=": "write it out: x = x || y",
	"as": "convert with u32(x), u64(x), u256(x) or field(x)",
}

func (m mistake) unknownOperator() error {
	op := m.Operator(func(kind int) bool {
		return isOperator(kind) || isAssignment(kind) || kind == gen.OlangParserCOLON || kind == gen.OlangParserDOT || kind == gen.OlangParserRANGE
	}, operatorHints)
	switch written := op.Text; {
	case m.Text(m.start) == "import" && m.kind != gen.OlangParserSINGLE_QUOTED:
	case op.IsCompound, op.Hint != "" && (m.afterExpr() || !isWord(m.kind)):
		return op.Unknown()
	case written == "=" && m.afterExpr() && !m.Expects(gen.OlangParserSEMICOLON), written == "=" && m.Text(m.start) == "return":
		return m.EqualsAsComparison()
	case written == "==" && m.Expects(gen.OlangParserBECOMES):
		return m.unexpected("use =")
	case isAssignment(m.kind) && m.afterExpr():
		return m.unexpected("an assignment is a statement of its own, and has no value")
	case written == "++" || written == "--":
		return m.unexpected("write it after the variable, as a statement of its own: x" + written)
	case m.kind == gen.OlangParserSINGLE_QUOTED:
		return m.unexpected(`a string stands in double quotes: "…"`)
	}
	return nil
}

const (
	declareHint  = "declare a variable as: u32 name = value, or u32 mut name = value"
	functionHint = "declare a function as: fn name(u32 a) -> u32 { … }"
	loopHint     = "write a loop as: for u32 i in 0..n { … }, or for (u32 i = 0; i < n; i++) { … }"
	branchHint   = "use if and else if"
)

// wordHints has the fix for words that start a statement in other languages.
var wordHints = map[string]string{
	"let": declareHint, "var": declareHint, "val": declareHint,
	"func": functionHint, "function": functionHint, "fun": functionHint, "def": functionHint,
	"while": loopHint, "loop": loopHint, "do": loopHint,
	"switch": branchHint, "match": branchHint, "elif": branchHint, "elseif": branchHint,
	"pub": "delete it: an import makes all of a file's names visible", "use": `write: import "./file.ola";`,
	"contract": "this looks like Equity, not Olang",
}

func (m mistake) foreignWord() error {
	first := m.Text(m.start)
	for i := m.start; i <= m.Index; i++ {
		if isAssignment(m.Kind(i)) {
			return nil // the word is a variable or a type after all
		}
	}
	if m.isLaterDialect() {
		return m.ReportAt(m.start, diag.Syntax, printable.Quote(first)+" belongs to a later dialect of Olang, which this compiler does not read",
			"write the functions at the top level, without storage, and call them from an Equity contract")
	}
	hint := wordHints[first]
	if hint == "" && len(first) > 1 { // one letter is close to "if" or "fn" by chance
		hint = m.likelyKeyword(m.start, m.fittingKeywords()...)
	}
	if hint == "" || m.Kind(m.start) != gen.OlangParserNAME {
		return nil
	}
	return m.ReportAt(m.start, diag.Syntax, printable.Quote(first)+" is not a keyword", hint)
}

// isLaterDialect reports whether the declaration starts like `contract Name {`. Equity has parameters after the name.
func (m mistake) isLaterDialect() bool {
	brace := m.start + 2
	if m.Text(brace) == "" { // Layout supplies a ";" if the brace is on the next line.
		brace++
	}
	return slices.Contains([]string{"contract", "interface", "library"}, m.Text(m.start)) &&
		m.Kind(m.start+1) == gen.OlangParserNAME && m.Text(brace) == "{" && m.Text(brace+1) != "clause"
}

// fittingKeywords returns those that could start the statement, going by what follows.
func (m mistake) fittingKeywords() []string {
	switch {
	case m.Rules()[0] == gen.OlangParserRULE_file:
		return []string{"fn", "const", "struct", "type", "import"}
	case m.kind == gen.OlangParserLBRACE:
		return []string{"if", "else"}
	case m.Index > m.start+2 || m.Kind(m.start+1) == gen.OlangParserLPAREN:
		return nil
	case m.kind == gen.OlangParserNAME && m.declares:
		return []string{"const", "for"}
	}
	return []string{"return", "if", "else"}
}

func (m mistake) misplaced() error {
	inBlock := m.Expects(gen.OlangParserRETURN)
	switch {
	case m.kind == gen.OlangParserVARIABLE && m.Expects(gen.OlangParserFN):
		if m.Kind(m.Index+3) == gen.OlangParserLPAREN {
			return m.unexpected(functionHint)
		}
		return m.ReportAt(m.Index+1, diag.GlobalVariable, "there are no global variables", "make it a const, or declare it in a function")
	case inBlock && m.kind == antlr.TokenEOF:
		return m.ReportAt(m.Index, diag.Syntax, "the file ends inside a block", "add: }")
	case inBlock && (m.text == "fn" || m.text == "struct" || m.text == "type" || m.text == "import") && m.Kind(m.Index+1) != gen.OlangParserBECOMES:
		return m.ReportAt(m.Index, diag.Syntax, printable.Quote(m.text)+" cannot stand inside a function", "move it to the top level, or add the } that is missing above")
	case inBlock && m.kind == gen.OlangParserELSE:
		return m.ReportAt(m.Index, diag.Syntax, `this "else" does not follow the block of an "if"`, "nothing may stand between } and else, not even ;")
	case m.kind == gen.OlangParserMUT && !m.afterExpr():
		return m.unexpected("mut follows the type: u32 mut name")
	}
	return nil
}

func (m mistake) keywordAsName() error {
	if !isKeyword(m.kind) || !m.Expects(gen.OlangParserNAME) || m.Expects(gen.OlangParserLPAREN) {
		return nil
	}
	return m.KeywordAsName()
}

func (m mistake) declaration() error {
	wantsValue := m.Expects(gen.OlangParserBECOMES) && !m.afterExpr() && m.Text(m.start) != "type"
	wantsName := m.Expects(gen.OlangParserMUT) && m.Text(m.start) != "for"
	switch {
	case wantsValue && m.kind == gen.OlangParserSEMICOLON:
		return m.ReportAt(m.Index-1, diag.MissingValue, printable.Quote(m.Text(m.Index-1))+" is declared without a value", "add: = value")
	case wantsValue && m.kind == gen.OlangParserLBRACKET, m.kind == gen.OlangParserLBRACKET && m.Text(m.start) == "fn" && m.Expects(gen.OlangParserCOMMA):
		return m.unexpected("the length follows the type: u32[3] name")
	case wantsValue && m.kind == gen.OlangParserNAME && m.likelyKeyword(m.Index-1, "mut") != "":
		return m.ReportAt(m.Index-1, diag.Syntax, printable.Quote(m.Text(m.Index-1))+" is not a keyword", m.likelyKeyword(m.Index-1, "mut"))
	case m.kind == gen.OlangParserMEMBERS && m.Expects(gen.OlangParserLBRACE):
		return m.ReportAt(m.Index+2, diag.Syntax, `unexpected ":"`, declareHint)
	case m.kind == gen.OlangParserCOLON && m.start == m.Index-1:
		return m.unexpected(declareHint)
	case wantsName && m.kind != gen.OlangParserNUMBER:
		return m.unexpected("write the type first, and then the name: u32 name")
	case m.kind == gen.OlangParserNUMBER && (m.start == m.Index-1 || m.Kind(m.Index-1) == gen.OlangParserMUT), wantsName:
		return m.ReportAt(m.Index, diag.Syntax, "expected a name, but found "+printable.Quote(m.text), "a name does not start with a digit")
	case m.Expects(gen.OlangParserARROW) && m.kind != gen.OlangParserSEMICOLON:
		return m.unexpected("the result type follows an arrow: fn name() -> u32")
	case m.kind == gen.OlangParserRBRACKET && m.Kind(m.Index-1) == gen.OlangParserLBRACKET:
		return m.unexpected("an array type has a length, as in u32[3], and an element an index")
	case m.kind == gen.OlangParserRBRACKET && m.Kind(m.Index-1) == gen.OlangParserRANGE,
		m.kind == gen.OlangParserRANGE && m.Kind(m.Index-1) == gen.OlangParserLBRACKET:
		return m.unexpected("a slice has both bounds: a[2..4]")
	}
	return nil
}

func (m mistake) members() error {
	switch {
	case m.kind != gen.OlangParserLBRACE || !m.Expects(gen.OlangParserMEMBERS):
		return nil
	case !m.afterExpr():
		return m.ReportAt(m.Index+1, diag.Syntax, "a struct has one or more members, each written name: Type", "for example: struct Point { x: u32, y: u32 }")
	case m.Kind(m.Index-1) == gen.OlangParserNAME:
		return m.ReportAt(m.Index+1, diag.Syntax, "a struct literal gives each member as name: value", "for example: Point { x: 1, y: 2 }")
	}
	return nil
}

func (m mistake) controlFlow() error {
	rules := m.Rules()
	inChoice := slices.Contains(rules[:min(2, len(rules))], gen.OlangParserRULE_choice)
	switch {
	case inChoice && (m.Expects(gen.OlangParserELSE) || m.Expects(gen.OlangParserRBRACE) || m.Kind(m.Index-1) == gen.OlangParserLBRACE):
		return m.unexpected("an if that gives a value has one expression in each branch: if c { a } else { b }")
	case m.Kind(m.Index-1) == gen.OlangParserELSE && !inChoice:
		return m.ReportAt(m.Index, diag.Syntax, `expected "{" or "if" after "else"`, "")
	case m.Text(m.start) == "for" && !m.Expects(gen.OlangParserTRUE) && (!m.afterExpr() || m.kind == gen.OlangParserCOMMA), m.Expects(gen.OlangParserRANGE) && !m.Expects(gen.OlangParserRBRACKET):
		return m.unexpected(loopHint)
	case m.Expects(gen.OlangParserLBRACE) && !m.Expects(gen.OlangParserRETURN) && !m.Expects(gen.OlangParserARROW) && startsStatement(m.kind):
		return m.unexpected("the statements of a branch, loop or function stand in braces")
	}
	return nil
}

func (m mistake) separator() error {
	startsItem := isAtom(m.kind) || m.kind == gen.OlangParserLPAREN
	switch {
	case m.Expects(gen.OlangParserCOMMA) && startsItem:
		return m.unexpected("add a comma before it")
	case m.Expects(gen.OlangParserCOMMA) && m.kind == gen.OlangParserSEMICOLON && m.Expects(gen.OlangParserRBRACE):
		return m.unexpected("members are separated by commas")
	case m.kind == gen.OlangParserCOMMA && m.Text(m.start) == "return" && m.Expects(gen.OlangParserSEMICOLON):
		return m.unexpected("several results are a tuple: return (a, b)")
	case m.Expects(gen.OlangParserAS) && m.likelyKeyword(m.Index, "as") != "":
		return m.unexpected(m.likelyKeyword(m.Index, "as"))
	case m.Expects(gen.OlangParserSEMICOLON) && !m.Expects(gen.OlangParserTRUE) && !m.Expects(gen.OlangParserFN) &&
		(startsStatement(m.kind) || m.kind == gen.OlangParserCHOOSE):
		return m.ReportAt(m.Index, diag.MissingSemicolon, "expected the end of the statement, but found "+printable.Quote(m.text),
			"two statements on one line need a ; between them")
	}
	return nil
}
