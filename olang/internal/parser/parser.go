// Package parser turns Olang text into a syntax tree.
//
// The generated lexer's tokens pass through layout, which supplies omitted
// semicolons; the generated parser takes those; and a builder turns its
// contexts into plain nodes. The first mistake ends the parse.
package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/report"
	"github.com/equity-lang/equity/internal/syntax"
	"github.com/equity-lang/equity/olang/internal/ast"
	gen "github.com/equity-lang/equity/olang/internal/parser/generated"
)

// File parses a source file, and adds its warnings to log. An error is a [diag.List].
func File(f *diag.File, log *report.Log) (*ast.File, error) {
	root, err := parse(f, declarations, (*gen.OlangParser).File)
	if err != nil {
		return nil, err
	}
	b := &builder{file: f, log: log}
	file := b.sourceFile(root)
	if b.err != nil {
		return nil, b.err
	}
	return file, nil
}

// Expr parses text that is one expression, and also returns the number of
// expressions within it. An error is a [diag.List].
func Expr(f *diag.File) (ast.Expr, int, error) {
	root, err := parse(f, brackets, (*gen.OlangParser).LoneExpr)
	if err != nil {
		return nil, 0, err
	}
	b := &builder{file: f, log: new(report.Log)}
	e := b.expr(root.GetValue())
	if b.err != nil {
		return nil, 0, b.err
	}
	return e, b.exprs, nil
}

func parse[R any](f *diag.File, outermost regionKind, start func(*gen.OlangParser) R) (root R, err error) {
	tokens, err := syntax.Lex(f, gen.NewOlangLexer(nil).BaseLexer, gen.OlangLexerSTRAY)
	if err != nil {
		return root, err
	}
	grammar := syntax.Grammar[*gen.OlangParser, R]{New: newParser, Start: start, Explain: explain}
	return grammar.Parse(layOut(tokens, outermost))
}

func newParser(input antlr.TokenStream) *gen.OlangParser {
	p := gen.NewOlangParser(input)
	p.BuildParseTrees = false // the grammar's labels hold all that is needed
	return p
}
