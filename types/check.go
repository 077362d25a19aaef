// Package types checks Equity contracts: their names, their types, and the
// rules on parameters, variables and where value goes.
//
// It reports every error that it finds, and never changes the tree. What it
// learns is in each [Contract]'s side tables, where both dialects look alike.
package types

import (
	"fmt"
	"strings"
	"sync"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// A Config says what to check for.
type Config struct {
	Target bvm.Version
	// AllowUndisposed makes it a warning that a path does not dispose of a
	// split value, as the official compiler does not check that.
	AllowUndisposed bool
	Foreign         []ForeignImport
}

// A ForeignImport is an import of functions in another language.
type ForeignImport struct {
	Source    *diag.File
	At        diag.Span
	Functions []*foreign.Function
}

type checker struct {
	Config
	log   report.Log
	names scopes
	// uncallable holds the imported functions whose types Equity lacks. They
	// claim no name, and are kept only to explain a call.
	uncallable map[string]*foreign.Function
	copies     []*functionCopy

	source   *diag.File
	contract *Contract
	clause   *Clause
	// disposables holds what each path must dispose of: the contract's value, and
	// then the clause's payments.
	disposables []*Var
	path        path
	// repeatedBytes counts the text of the payments that are locked more than once.
	repeatedBytes int
	// incomplete is set while the part being checked has a syntax error.
	incomplete bool
	// unevaluated is set inside an unlock's operands.
	unevaluated bool
}

// Check checks files that share one name space: a file and all that it
// imports. It returns their contracts in order. An error in the source is a
// [diag.List].
func Check(files []*ast.File, config Config) ([]*Contract, error) {
	contracts, err := CheckPartial(files, config)
	if err != nil {
		return nil, err
	}
	return contracts, nil
}

// CheckPartial is like [Check], but returns the contracts even if the source has
// errors, with all that could be learnt of them. [Contract.Valid] tells which
// are free of errors. In the others, a name may have no object and an expression
// no type.
//
// The trees may be partial ones from parser.ParsePartial. An error is then left
// out if the missing text could explain it.
func CheckPartial(files []*ast.File, config Config) ([]*Contract, error) {
	if _, err := config.Target.MarshalText(); err != nil {
		return nil, err
	}
	c := checkers.Get().(*checker)
	defer c.release()
	c.Config = config
	c.declareForeign()
	var contracts []*Contract
	for _, file := range files {
		for _, syntax := range file.Contracts {
			contracts = append(contracts, c.declareContract(file, syntax))
		}
	}
	for _, contract := range contracts {
		c.checkContract(contract)
	}
	c.checkCycles(contracts)
	for _, contract := range contracts {
		contract.valid = contract.valid && !c.log.Full() // A full log cuts the checks short.
	}
	return contracts, c.log.Err()
}

// checkers holds spare checkers, so that their scratch tables are reused.
var checkers = sync.Pool{New: func() any { return &checker{names: scopes{visible: map[string]int32{}}} }}

// release returns the checker to the pool, without any pointer to its results.
func (c *checker) release() {
	c.names.leave(0)
	c.path.reset()
	clear(c.copies)
	*c = checker{names: c.names, path: c.path, copies: c.copies[:0]}
	checkers.Put(c)
}

// errorf reports an error. Names and other text from the source go in as quoted.
func (c *checker) errorf(at diag.Span, code diag.Code, hint, format string, args ...any) {
	if c.contract != nil {
		c.contract.valid = false
	}
	if c.log.Full() || c.incomplete && followsFromMissingText(code) {
		return
	}
	c.log.Error(c.source, at, code, fmt.Sprintf(format, args...), hint)
}

// followsFromMissingText reports whether an error may go away when the author
// finishes typing.
func followsFromMissingText(code diag.Code) bool {
	switch code {
	case diag.UnusedParameter, diag.UndisposedValue, diag.UndisposedPayment, diag.Unassigned,
		diag.OutputIndex, diag.WrongDialect, diag.ArgumentCount, diag.BadMultiSig:
		return true
	}
	return false
}

func (c *checker) warnf(at diag.Span, code diag.Code, hint, format string, args ...any) {
	c.contract.Warnings = append(c.contract.Warnings, Warning{at, code, fmt.Sprintf(format, args...), hint})
}

// quoted is text from the source, which prints in quotes and at a bounded length.
type quoted string

func (q quoted) String() string { return printable.Quote(string(q)) }

// text returns an expression for a message, which only has to identify it.
func (c *checker) text(e ast.Expr) string {
	return printable.Shorten(c.source.Slice(e.Base().Span), 60)
}

// code returns an expression for a hint.
func (c *checker) code(e ast.Expr) string { return forHint(c.source.Slice(e.Base().Span)) }

// forHint returns source text for a hint, which the reader may copy. It is "…"
// if the text is too long for that, or has several lines.
func forHint(text string) string {
	const longest = 200
	if text == "" || len(text) > longest || strings.Contains(text, "\n") {
		return "…"
	}
	return text
}
