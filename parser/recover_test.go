package parser_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/parser"
)

// outline writes a tree on one line. "?" is a missing part, and "!" marks an incomplete one.
func outline(e ast.Element) string {
	var inside []string
	ast.Inspect(e, func(child ast.Element) bool {
		if child != e {
			inside = append(inside, outline(child))
		}
		return child == e
	})
	head := strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", e), "*ast."))
	switch e := e.(type) {
	case *ast.File:
		return strings.Join(inside, " ")
	case *ast.Bad:
		return "?"
	case *ast.Ident:
		return e.Name + strings.Repeat("?", 1-min(len(e.Name), 1))
	case *ast.Integer:
		return e.Text
	case *ast.Operation:
		head = e.Operator
	case *ast.Contract:
		head = map[bool]string{true: "!"}[e.Incomplete] + head
	case *ast.Clause:
		head = map[bool]string{true: "!"}[e.Incomplete] + head
	}
	return head + "(" + strings.Join(inside, " ") + ")"
}

func TestRecovery(t *testing.T) {
	const header = "contract C() locks v {\n"
	for _, c := range []struct{ name, src, tree, lines string }{
		{"nothing", "", "", "[1]"},
		{"half a header", "contract C(a: In", "!contract(C a In ?)", "[1]"},
		{"half a call", header + "clause c() { verify f(k, ", "!contract(C v !clause(c verify(call(f k ?))))", "[2]"},
		{"half a lock", header + "clause c() {\nlock a of b\nunlock v } }", "contract(C v !clause(c transfer(a b ?) transfer(v)))", "[4]"},
		{"half a keyword", header + "clause c() {\nverify a\nun\nunlock v } }", "contract(C v !clause(c verify(a) transfer(v)))", "[4]"},
		{"half a define", header + "clause c() {\ndefine x\nunlock v } }", "contract(C v !clause(c define(x ?) transfer(v)))", "[4]"},
		{"misspelt keywords", header + "clase c() {\nunlok v } }", "!contract(C v !clause(c transfer(v)))", "[2]"},
		{"keyword as name", header + "clause unlock(lock: T) { unlock v } }", "contract(C v !clause(unlock lock T transfer(v)))", "[2]"},
		{"bad parameters", "contract C(a: T b: U, 1 (x, y), c: V) locks v { clause c() { unlock v } }", "!contract(C a T b U ? c V v clause(c transfer(v)))", "[1]"},
		{"bad argument", header + "clause c() { verify f(a ** 2, b) } }", "contract(C v !clause(c verify(call(f *(a ?) b))))", "[2]"},
		{"empty block", header + "clause c() { }\nclause d() { unlock v } }", "contract(C v !clause(c) clause(d transfer(v)))", "[2]"},
		{"unclosed block", header + "clause c() { if a { verify b }\nclause d() { verify } }", "contract(C v !clause(c if(a verify(b))) !clause(d verify(?)))", "[3 3]"},
		{"unclosed string", header + "clause c() { verify 'a }\nclause d() { unlock v } }", "contract(C v !clause(c verify(?)) clause(d transfer(v)))", "[2]"},
		{"a brace too many", header + "clause c() { verify a }\nunlock v }\nclause d() { unlock v } }", "!contract(C v clause(c verify(a)) !clause(? transfer(v)) clause(d transfer(v)))", "[3]"},
		{"unknown block", header + "clause c() {\nwhile a { verify b }\nunlock v } }", "contract(C v !clause(c if(? verify(b)) transfer(v)))", "[3]"},
		{"fences", "```equity\n" + header + "clause c() { unlock v } }\n```", "contract(C v clause(c transfer(v)))", "[1]"},
		{"each level", header + "clause c() {\nverify a +\nverify b;\n}\nclause d( { unlock v } }\ncontract D() { clause e() { unlock v } }",
			"contract(C v !clause(c verify(+(a ?)) verify(b)) !clause(d transfer(v))) !contract(D ? clause(e transfer(v)))", "[4 4 6 7]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file, errs := parsePartial(t, c.src)
			var lines []int
			for _, d := range errs {
				lines = append(lines, d.Line)
			}
			if got := outline(file); got != c.tree || fmt.Sprint(lines) != c.lines {
				t.Errorf("got  %s\nwant %s, with errors on the lines %s\n%v", got, c.tree, c.lines, errs)
			}
		})
	}
}

func TestUnclosedBlocksReachTheEnd(t *testing.T) {
	const src = "contract C() locks v {\n  clause c() {\n    if a {\n      "
	file, _ := parsePartial(t, src)
	clause := file.Contracts[0].Clauses[0]
	if inner := clause.Body[0].(*ast.If); clause.Braces.End != len(src) || inner.ThenBraces.End != len(src) {
		t.Errorf("the blocks span %v and %v, and the text has %d bytes", clause.Braces, inner.ThenBraces, len(src))
	}
}

func TestRecoveryIsBounded(t *testing.T) {
	for _, unit := range []string{"verify ; ", "; , ", "} ", "clause ", "'\\", "/*"} {
		_, errs := parsePartial(t, "contract C() locks v { clause c() { verify f("+strings.Repeat(unit, 100_000))
		if len(errs) == 0 || len(errs) == limit.Diagnostics && errs[len(errs)-1].Code != diag.Limit {
			t.Errorf("%q: got %d errors", unit, len(errs))
		}
	}
}

const sample = `import "./other"
contract Order(price, rate: Amount, seller: Program) locks held of goods {
  clause buy(n: Integer, sig: Signature) requires paid: n * price of money {
    define rest: Amount = held - n
    if rest > 0 && !(n == -1) { lock rest of goods with Order(price, rate, seller) }
    else if n < 2 { assign rest = 0x00 } else { verify checkTxMultiSig([a, b], ['s', true]) }
    unlock n of goods /* the rest */
  }
  clause cancel() { lock paid with seller }
}
contract Second() locks value { clause c() { unlock value } }`

func TestTypingAndSlips(t *testing.T) {
	for end := range len(sample) + 1 {
		_, _ = parsePartial(t, sample[:end])
	}
	r, words := rand.New(rand.NewPCG(1, 2)), strings.Split(sample, " ")
	for range 3000 {
		slipped := append([]string(nil), words...)
		for range 1 + r.IntN(4) {
			slipped[r.IntN(len(words))] = words[r.IntN(len(words))] + []string{"", " ", "\n", " {", " }"}[r.IntN(5)]
		}
		_, _ = parsePartial(t, strings.Join(slipped, " "))
	}
}

func FuzzParsePartial(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, src string) { _, _ = parsePartial(t, src) })
}

// parsePartial also checks what holds for every tree.
func parsePartial(t *testing.T, src string) (*ast.File, diag.List) {
	t.Helper()
	file, errs := parser.ParsePartial(diag.NewFile("test", src))
	if len(errs) > limit.Diagnostics {
		t.Fatalf("%q has %d errors", src, len(errs))
	}
	for _, contract := range file.Contracts {
		seen, offset := map[int]bool{}, contract.Span.Start
		ast.Inspect(contract, func(e ast.Element) bool {
			node := e.Base()
			if at := node.Span; at.Start < offset || at.End < at.Start || at.End > contract.Span.End || at.End > len(src) {
				t.Fatalf("%q: %s has the span %v, which is out of order", src, outline(e), at)
			}
			if node.ID >= contract.Nodes || node.ID >= 0 && seen[node.ID] {
				t.Fatalf("%q: %s has the ID %d", src, outline(e), node.ID)
			}
			if node.Span.Start == node.Span.End && errs == nil {
				t.Fatalf("%q: a part is missing, but there is no error", src)
			}
			seen[node.ID], offset = true, node.Span.Start
			return true
		})
	}
	return file, errs
}
