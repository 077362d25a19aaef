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
	b := &builder{log: log}
	tokens, err := b.parse(f, declarations, startFile)
	if err != nil {
		return nil, err
	}
	for hidden := range source.HiddenCharacters(f, tokens.Comments) {
		log.Warn(f, hidden.At, diag.HiddenText, hidden.Message, "delete the character")
	}
	return &b.tree, nil
}

// Outline parses a source file for the formatter. It returns the tokens, with
// the semicolons that are implied, and the indexes of the braces that open blocks.
func Outline(f *diag.File) (tokens *syntax.Tokens, opensBlock map[int]bool, err error) {
	b := &builder{log: new(report.Log), opensBlock: map[int]bool{}}
	tokens, err = b.parse(f, declarations, startFile)
	return tokens, b.opensBlock, err
}

func startFile(p *gen.OlangParser) { p.File() }

// Expr parses text that is one expression, and also returns the number of
// expressions within it. An error is a [diag.List].
func Expr(f *diag.File) (ast.Expr, int, error) {
	b := &builder{log: new(report.Log)}
	if _, err := b.parse(f, brackets, func(p *gen.OlangParser) { p.LoneExpr() }); err != nil {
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

func (b *builder) parse(f *diag.File, outermost regionKind, start func(*gen.OlangParser)) (*syntax.Tokens, error) {
	tokens, err := gen.Lexer().Lex(f)
	if err != nil {
		return nil, err
	}
	tokens = layOut(tokens, outermost)
	grammar := syntax.Grammar[*gen.OlangParser, gen.IExprContext]{New: newParser, Start: start}
	b.file, b.tree.Source = f, f
	failsAt, err := grammar.Parse(tokens, b)
	if failsAt >= 0 {
		err = grammar.Explain(tokens, failsAt, explain)
	}
	return tokens, err
}

func newParser(input antlr.TokenStream) *gen.OlangParser {
	p := gen.NewOlangParser(input)
	p.BuildParseTrees = false // The grammar's labels hold all that is needed.
	return p
}
