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
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/parser/internal/generated"
)

// Parse returns the tree of a file. An error is a [diag.List].
func Parse(f *diag.File) (*ast.File, error) {
	tokens, err := syntax.Lex(f, generated.NewEquityLexer(nil).BaseLexer, generated.EquityLexerSTRAY)
	if err != nil {
		return nil, err
	}
	b := &builder{source: f}
	grammar := syntax.Grammar[*generated.EquityParser, generated.IFileContext]{
		New:      newParser,
		Start:    (*generated.EquityParser).File,
		Progress: b.progress,
		Explain:  explain,
	}
	parsed, err := grammar.Parse(tokens)
	if err != nil {
		return nil, err
	}
	file := b.file(parsed)
	if b.err != nil {
		return nil, b.err
	}
	file.Comments = tokens.Comments
	return file, nil
}

// Imports returns a file's imports without reading further, so that all the
// files can be found and measured before any is parsed. It stops at whatever is
// not an import, and leaves errors to [Parse].
func Imports(f *diag.File) (imports []ast.Import) {
	if !strings.Contains(f.Text(), "import") {
		return nil
	}
	afterKeyword := false
	for kind, at := range syntax.Scan(f, generated.NewEquityLexer(nil).BaseLexer) {
		switch {
		case kind == antlr.LexerSkip:
		case kind == generated.EquityLexerIMPORT && !afterKeyword:
			afterKeyword = true
		case kind == generated.EquityLexerSTRING && afterKeyword:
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

func newParser(input antlr.TokenStream) *generated.EquityParser {
	p := generated.NewEquityParser(input)
	p.BuildParseTrees = false // the grammar's labels hold all that is needed
	return p
}
