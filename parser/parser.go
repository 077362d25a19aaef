// Package parser turns Equity source into a syntax tree.
//
// The parser generated from grammar/Equity.g4 recognises the text. This package
// builds the tree from its result and words its errors, so that nothing of
// ANTLR reaches a caller.
package parser

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// Parse returns the tree of a file. An error is a [diag.List] of all the
// syntax errors that [ParsePartial] finds.
func Parse(f *diag.File) (*ast.File, error) {
	file, errs := ParsePartial(f)
	if errs != nil {
		return nil, errs
	}
	return file, nil
}

// ParsePartial returns the tree of as much of a file as can be read, and its
// syntax errors. It is for tools that work on text while it is being typed.
//
// After an error it goes on at the next statement, clause or contract. The tree
// is never nil. In it, a missing expression is an [ast.Bad], a missing name is
// empty, and a block that is never closed reaches to the next clause or contract.
func ParsePartial(f *diag.File) (*ast.File, diag.List) {
	b := newBuilder(f)
	tokens, err := gen.Lexer().Lex(f)
	if err == nil {
		var failsAt int
		if failsAt, err = grammar.Parse(tokens, b); failsAt >= 0 {
			b = newBuilder(f)
			err = grammar.Reparse(tokens, b, failsAt, (&recovery{builder: b}).repair)
		}
		b.file.Comments = tokens.Comments
		tokens.Release()
	}
	b.report(err)
	return b.file, report.Arrange(b.errors)
}

// Imports returns a file's imports without reading further, so that all the
// files can be found and measured before any is parsed. It stops at whatever is
// not an import, and leaves errors to [Parse].
func Imports(f *diag.File) (imports []ast.Import) {
	if !strings.Contains(f.Text(), "import") {
		return nil
	}
	afterKeyword := false
	for kind, at := range gen.Lexer().Scan(f.Text()) {
		switch {
		case kind == syntax.Comment:
		case kind == gen.EquityLexerIMPORT && !afterKeyword:
			afterKeyword = true
		case kind == gen.EquityLexerSTRING && afterKeyword:
			path, err := syntax.Unquote(f, at)
			if err != nil {
				return imports
			}
			imports, afterKeyword = append(imports, ast.Import{Span: at, Path: path}), false
		default:
			return imports
		}
	}
	return imports
}

var grammar = syntax.Grammar[*gen.EquityParser, gen.IExprContext]{
	New: func(input antlr.TokenStream) *gen.EquityParser {
		p := gen.NewEquityParser(input)
		p.BuildParseTrees = false // The grammar's labels hold all that is needed.
		return p
	},
	Start: func(p *gen.EquityParser) { p.File() },
}
