package lsp

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

type symbol struct {
	Name           string    `json:"name"`
	Detail         string    `json:"detail"`
	Kind           int       `json:"kind"`
	Range          textRange `json:"range"`
	SelectionRange textRange `json:"selectionRange"`
	Children       []symbol  `json:"children,omitempty"`
}

// A flatSymbol is for an editor that cannot show a tree.
type flatSymbol struct {
	Name          string   `json:"name"`
	Kind          int      `json:"kind"`
	Location      location `json:"location"`
	ContainerName string   `json:"containerName,omitempty"`
}

// The protocol's kinds of symbol.
const (
	classSymbol  = 5
	methodSymbol = 6
	fieldSymbol  = 8
)

// symbols returns the root's contracts, with their parameters and clauses.
func (s *server) symbols(v *view, _ documentParams) (any, error) {
	tree := []symbol{}
	for _, c := range v.Checked {
		if c.File != v.tree {
			continue
		}
		var members []symbol
		for _, p := range c.Syntax.Params {
			members = v.appendSymbol(members, c, p.Name, fieldSymbol, p.Name.Span, nil)
		}
		for _, clause := range c.Syntax.Clauses {
			members = v.appendSymbol(members, c, clause.Name, methodSymbol, clause.Span, nil)
		}
		tree = v.appendSymbol(tree, c, c.Syntax.Name, classSymbol, c.Syntax.Span, members)
	}
	if s.client.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport {
		return tree, nil
	}
	return flatten([]flatSymbol{}, tree, v.doc.uri, ""), nil
}

// appendSymbol leaves out a symbol whose name is not typed yet, which editors refuse.
func (v *view) appendSymbol(symbols []symbol, c *types.Contract, name *ast.Ident, kind int, extent diag.Span, children []symbol) []symbol {
	if name.Name == "" {
		return append(symbols, children...)
	}
	return append(symbols, symbol{name.Name, signatureOf(c.ObjectOf(name)), kind, v.root.rangeOf(extent), v.root.rangeOf(name.Span), children})
}

func flatten(flat []flatSymbol, tree []symbol, uri, container string) []flatSymbol {
	for _, s := range tree {
		flat = flatten(append(flat, flatSymbol{s.Name, s.Kind, location{uri, s.Range}, container}), s.Children, uri, s.Name)
	}
	return flat
}
