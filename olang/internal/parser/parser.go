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
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/olang/internal/ast"
	gen "github.com/equity-lang/equity/olang/internal/parser/generated"
)

// File parses a source file, and adds its warnings to log. An error is a [diag.List].
func File(f *diag.File, log *report.Log) (file *ast.File, err error) {
	var b *builder
	defer func() {
		switch r := recover(); r {
		case nil:
		case stopParsing{}:
			file, err = nil, b.err
		default:
			panic(r)
		}
	}()
	_, err = parse(f, declarations, func(p *gen.OlangParser) gen.IFileContext {
		b = &builder{file: f, log: log, tree: ast.File{Source: f}, blocks: map[gen.IBlockContext]*ast.Block{}}
		p.AddParseListener(b)
		return p.File()
	})
	if err != nil {
		return nil, err
	}
	return &b.tree, nil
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
	return e, b.tree.Exprs, nil
}

// Imports returns what a file imports, without the cost of parsing it. If the
// file has an error, the list may be wrong.
func Imports(f *diag.File) []*ast.Import {
	const longestPath = 4096
	last := strings.LastIndex(f.Text(), "import")
	if last < 0 {
		return nil
	}
	tokens, err := lex(diag.NewFile(f.Name(), f.Text()[:min(last+longestPath, len(f.Text()))]))
	if err != nil {
		return nil
	}
	var imports []*ast.Import
	for i := range tokens.Len() {
		if path := tokens.At(i + 1); tokens.At(i).Kind() == gen.OlangParserIMPORT && path.Kind() == gen.OlangParserSTRING {
			text, _ := syntax.Unquote(f, path.Span())
			imports = append(imports, &ast.Import{Node: ast.Node{At: path.Span()}, Path: text})
		}
	}
	return imports
}

func lex(f *diag.File) (*syntax.Tokens, error) {
	return syntax.Lex(f, gen.NewOlangLexer(nil).BaseLexer, gen.OlangLexerSTRAY)
}

func parse[R any](f *diag.File, outermost regionKind, start func(*gen.OlangParser) R) (root R, err error) {
	tokens, err := lex(f)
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
