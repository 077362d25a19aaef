package lsp

import (
	"regexp"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

type completionItem struct {
	Label         string  `json:"label"`
	Kind          int     `json:"kind"`
	Detail        string  `json:"detail,omitempty"`
	Documentation *markup `json:"documentation,omitempty"`
}

// The protocol's kinds of completion item.
const (
	functionItem = 3
	variableItem = 6
	classItem    = 7
	keywordItem  = 14
	constantItem = 21
	typeItem     = 22
)

// completions gathers items, each name once. The editor picks those that match
// what is typed.
type completions struct {
	items []completionItem
	taken map[string]bool
}

func (c *completions) add(name string, kind int, detail, doc string) {
	if name == "" || c.taken[name] {
		return
	}
	item := completionItem{Label: name, Kind: kind, Detail: detail}
	if doc != "" {
		item.Documentation = &markup{"markdown", doc}
	}
	c.items, c.taken[name] = append(c.items, item), true
}

func (c *completions) addKeywords(keywords string) {
	for keyword := range strings.FieldsSeq(keywords) {
		c.add(keyword, keywordItem, "", "")
	}
}

var (
	// typeComes matches the start of a line that ends in a colon and part of a word.
	typeComes = regexp.MustCompile(`:\s*\w*$`)
	// openString matches the start of a line that ends inside a string.
	openString = regexp.MustCompile(`^(?:[^'"]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")*(?:'(?:[^'\\]|\\.)*|"(?:[^"\\]|\\.)*)$`)
	requires   = regexp.MustCompile(`\brequires\b`)
)

func (s *server) completion(v *view, params documentParams) ([]completionItem, error) {
	c := &completions{items: []completionItem{}, taken: map[string]bool{}}
	text, offset := v.root.Text(), v.root.offset(params.Position)
	line := text[strings.LastIndexByte(text[:offset], '\n')+1 : offset]
	if v.doc.isOlang || v.inComment(offset) || openString.MatchString(line) {
		return c.items, nil
	}
	contract := v.contractAt(offset)
	clause := clauseAt(contract, offset)
	inBody := clause != nil && clause.Braces != diag.Span{} && clause.Braces.Start < offset
	inPayments := clause != nil && !inBody && requires.MatchString(text[clause.Span.Start:offset])
	switch {
	case typeComes.MatchString(line) && !inPayments:
		for _, b := range builtInTypes {
			c.add(b.name, typeItem, "", b.doc)
		}
	case inBody:
		v.addVisible(c, contract, clause, offset)
		c.addKeywords("verify lock unlock define assign if else of with true false")
		if clause.Incomplete {
			c.addKeywords("clause contract") // Its closing brace may be missing.
		}
	case inPayments:
		v.addVisible(c, contract, clause, offset)
		c.addKeywords("of")
	default:
		c.addKeywords("import contract locks of clause requires")
	}
	return c.items, nil
}

// clauseAt returns the clause in which text typed at an offset would be, or nil.
func clauseAt(contract *types.Contract, offset int) (found *ast.Clause) {
	if contract == nil {
		return nil
	}
	for _, clause := range contract.Syntax.Clauses {
		closed := !clause.Incomplete && clause.Span.End <= offset
		if clause.Span.Start < offset {
			if found = clause; closed {
				found = nil
			}
		}
	}
	return found
}

// addVisible adds the names that an expression at an offset can use. What the
// source declares comes first, since it may hide a built-in name.
func (v *view) addVisible(c *completions, contract *types.Contract, clause *ast.Clause, offset int) {
	syntax := contract.Syntax
	names := v.variablesAt(clause.Body, offset)
	for _, p := range clause.Payments {
		names = append(names, p.Name)
	}
	for _, params := range [][]ast.Param{clause.Params, syntax.Params} {
		for _, p := range params {
			names = append(names, p.Name)
		}
	}
	for _, name := range append(names, syntax.Value, syntax.Amount, syntax.Asset) {
		if name != nil {
			c.add(name.Name, variableItem, signatureOf(contract.ObjectOf(name)), "")
		}
	}
	for _, other := range v.Checked {
		c.add(other.Name, classItem, signatureOf(other), "")
	}
	for _, imported := range v.Foreign {
		for _, f := range imported.Functions {
			if f.Callable() {
				c.add(f.Name, functionItem, signatureOf(types.Foreign{Function: f}), "")
			}
		}
	}
	for _, b := range builtInFunctions {
		kind := functionItem
		if !strings.Contains(b.signature, "(") {
			kind = constantItem
		}
		c.add(b.name, kind, b.signature, b.doc)
	}
}

// variablesAt returns the variables of a block, and of the blocks in it, that are
// visible at an offset.
func (v *view) variablesAt(block []ast.Stmt, offset int) (names []*ast.Ident) {
	inside := func(braces diag.Span) bool {
		unclosed := offset == braces.End && !strings.HasSuffix(v.root.Slice(braces), "}")
		return braces.Start < offset && (offset < braces.End || unclosed)
	}
	for _, s := range block {
		switch s := s.(type) {
		case *ast.Define:
			if s.Span.End < offset {
				names = append(names, s.Name)
			}
		case *ast.If:
			if inside(s.ThenBraces) {
				names = append(names, v.variablesAt(s.Then, offset)...)
			} else if inside(s.ElseBraces) || s.ElseIf() != nil {
				names = append(names, v.variablesAt(s.Else, offset)...)
			}
		}
	}
	return names
}
