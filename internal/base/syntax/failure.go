package syntax

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// A Failure is a place where a parser cannot go on. It holds the parser's
// state, so it is of use only during the call that it is passed to.
type Failure struct {
	*Tokens
	// Index is that of the token at fault.
	Index int

	parser Parser
	// isAhead is set if the parser met the token only while it looked ahead.
	// Nothing is known then of what it expects there.
	isAhead bool
}

// Expects reports whether a token of that kind could stand at the failure.
func (f *Failure) Expects(kind int) bool { return !f.isAhead && f.parser.IsExpectedToken(kind) }

// Expected returns the kinds of token that could stand at the failure, in the
// order of the grammar, and without the end of the file.
func (f *Failure) Expected() (kinds []int) {
	for kind := 1; kind < len(f.parser.GetSymbolicNames()); kind++ {
		if f.Expects(kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

// Rules returns the rules that are open at the failure, innermost first.
func (f *Failure) Rules() (rules []int) {
	for rule := antlr.Tree(f.parser.GetParserRuleContext()); rule != nil; rule = rule.GetParent() {
		rules = append(rules, rule.(antlr.RuleContext).GetRuleIndex())
	}
	return rules
}

// Explain words the failure as a [diag.List]. Text that is no token of the
// language comes first, and then the first of the mistakes that returns an error.
func (f *Failure) Explain(mistakes ...func() error) error {
	if f.Kind(f.Index) == f.invalid {
		return explainInvalid(f.File, f.Span(f.Index).Start)
	}
	err := explainTildeFence(f.File, f.Span(f.Index))
	for i := 0; err == nil && i < len(mistakes); i++ {
		err = mistakes[i]()
	}
	return err
}

// ReportAt returns an error about token i.
func (f *Failure) ReportAt(i int, code diag.Code, message, hint string) error {
	return report.One(f.File, f.Span(i), code, message, hint)
}

// Unexpected returns the error that lists what was expected, and names what was found.
func (f *Failure) Unexpected(expected []string, hint string) error {
	message := "unexpected " + f.found()
	if len(expected) > 0 {
		message = fmt.Sprintf("expected %s, but found %s", printable.List(expected, "or"), f.found())
	}
	return f.ReportAt(f.Index, diag.Syntax, message, hint)
}

// found names the token at fault, or what follows it if it is only implied.
func (f *Failure) found() string {
	i := f.Index
	if f.Text(i) == "" {
		i++
	}
	switch {
	case f.Kind(i) == antlr.TokenEOF:
		return "the end of the file"
	case i > f.Index && f.StartsLine(i) && f.Spelling(f.Kind(f.Index)) == ";":
		return "the end of the line"
	}
	return printable.Quote(f.Text(i))
}

// Describe returns the words for an expected kind of token, or "" if it has none.
func (f *Failure) Describe(kind int) string {
	switch {
	case kind == f.name:
		return "a name"
	case kind == f.quoted:
		return "a path in quotes"
	case f.Spelling(kind) != "":
		return printable.Quote(f.Spelling(kind))
	}
	return ""
}

// KeywordAsName returns the error for a keyword that stands where a name should.
func (f *Failure) KeywordAsName() error {
	return f.ReportAt(f.Index, diag.Syntax, printable.Quote(f.Text(f.Index))+" is a keyword, and cannot be a name", "choose another name")
}

// EqualsAsComparison returns the error for a "=" that stands where "==" should.
func (f *Failure) EqualsAsComparison() error {
	return f.ReportAt(f.Index, diag.UnknownOperator, `"=" does not compare`, "use ==")
}

// commonOperatorHints has the fix for other languages' operators, where it is
// the same in Equity and in Olang.
var commonOperatorHints = map[string]string{
	"===": "use ==", "!==": "use !=", "<>": "use !=", "=<": "use <=", ">>>": "use >>",
	"and": "use &&", "or": "use ||", "not": "use !",
}

// An Operator is what the author wrote as one operator.
type Operator struct {
	Text string
	// IsCompound is set if it is several tokens, and so surely no operator of the language.
	IsCompound bool
	// Hint is the fix, if it is a known operator of another language.
	Hint string

	file *diag.File
	at   diag.Span
}

// Unknown returns the error that says that there is no such operator.
func (o Operator) Unknown() error {
	return report.One(o.file, o.at, diag.UnknownOperator, "unknown operator "+printable.Quote(o.Text), o.Hint)
}

// Operator returns the signs that touch the token at fault, or a "not" before
// it. The language says which kinds of token are signs, and adds its own hints.
func (f *Failure) Operator(isSign func(kind int) bool, hints map[string]string) Operator {
	touchesNext := func(i int) bool {
		return isSign(f.Kind(i)) && isSign(f.Kind(i+1)) && f.Span(i).End == f.Span(i+1).Start
	}
	startsOperand := func(i int) bool { return slices.Contains([]string{"-", "!", "~"}, f.Text(i)) }
	first, last := f.Index, f.Index
	for touchesNext(first - 1) {
		first--
	}
	for touchesNext(last) && !startsOperand(last+1) {
		last++
	}
	if f.Text(first-1) == "not" {
		first, last = first-1, first-1
	}
	at := diag.Span{Start: f.Span(first).Start, End: f.Span(last).End}
	text := f.File.Slice(at)
	return Operator{Text: text, IsCompound: last > first, Hint: cmp.Or(hints[text], commonOperatorHints[text]), file: f.File, at: at}
}
