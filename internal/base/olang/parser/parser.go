// Package parser turns Olang text into a syntax tree.
//
// The generated lexer's tokens pass through layout, which supplies omitted
// semicolons; the generated parser takes those; and a builder turns its
// contexts into plain nodes. The first mistake ends the parse.
package parser

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

// File parses a source file, and adds its warnings to log. An error is a [diag.List].
func File(f *diag.File, log *report.Log) (*ast.File, error) {
	b, err := parse(f, log, declarations, func(p *gen.OlangParser) { p.File() })
	if err != nil {
		return nil, err
	}
	return &b.tree, nil
}

// Expr parses text that is one expression, and also returns the number of
// expressions within it. An error is a [diag.List].
func Expr(f *diag.File) (ast.Expr, int, error) {
	b, err := parse(f, new(report.Log), brackets, func(p *gen.OlangParser) { p.LoneExpr() })
	if err != nil {
		return nil, 0, err
	}
	return b.loneExpr, b.tree.Exprs, nil
}

// Imports returns what a file imports, without the cost of parsing it. It leaves
// out an import that stands in braces or cannot be read, which [File] reports.
func Imports(f *diag.File) (imports []source.Import) {
	last := strings.LastIndex(f.Text(), "import")
	previous, braces := 0, 0
	for kind, at := range gen.Lexer().Scan(f.Text()) {
		switch {
		case kind == syntax.Comment:
			continue
		case kind == gen.OlangParserLBRACE:
			braces++
		case kind == gen.OlangParserRBRACE:
			braces--
		case kind == gen.OlangParserSTRING && previous == gen.OlangParserIMPORT && braces == 0:
			if path, err := syntax.Unquote(f, at); err == nil {
				imports = append(imports, source.Import{From: f, At: at, Path: path})
			}
		}
		if previous = kind; at.Start > last {
			break
		}
	}
	return imports
}

func parse(f *diag.File, log *report.Log, outermost regionKind, start func(*gen.OlangParser)) (*builder, error) {
	tokens, err := gen.Lexer().Lex(f)
	if err != nil {
		return nil, err
	}
	tokens = layOut(tokens, outermost)
	grammar := syntax.Grammar[*gen.OlangParser, gen.IExprContext]{New: newParser, Start: start}
	b := &builder{file: f, log: log, tree: ast.File{Source: f}}
	failsAt, err := grammar.Parse(tokens, b)
	if failsAt >= 0 {
		err = grammar.Explain(tokens, failsAt, explain)
	}
	return b, err
}

func newParser(input antlr.TokenStream) *gen.OlangParser {
	p := gen.NewOlangParser(input)
	p.BuildParseTrees = false // The grammar's labels hold all that is needed.
	return p
}
