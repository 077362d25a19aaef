package codegen_test

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

func check(t testing.TB, source string, target bvm.Version) []*types.Contract {
	t.Helper()
	file, err := parser.Parse(diag.NewFile("test.equity", source))
	if err != nil {
		t.Fatal(err)
	}
	contracts, err := types.Check([]*ast.File{file}, types.Config{Target: target})
	if err != nil {
		t.Fatal(err)
	}
	return contracts
}

// generate returns the body of the last contract.
func generate(t testing.TB, source string, config codegen.Config) *codegen.Body {
	t.Helper()
	bodies, err := codegen.Generate(check(t, source, config.Target), config)
	if err != nil {
		t.Fatal(err)
	}
	return bodies[len(bodies)-1]
}

// shuffler writes clauses that do little but move variables about in branches.
// It must never change, since the digest below is of the first release's output.
type shuffler struct {
	*rand.Rand
	strings.Builder
	names int
}

func (s *shuffler) contract() string {
	s.WriteString("contract C(p, q, r: Integer) locks amount of asset {\n")
	for i := range 1 + s.IntN(3) {
		fmt.Fprintf(s, "clause c%d(a, b: Integer) {\n", i)
		if s.IntN(4) == 0 {
			s.WriteString("if a > b + p + q + r {\n")
			s.block(nil, 2, true)
			s.WriteString("} else {\n")
			s.block(nil, 2, true)
			s.WriteString("}\n}\n")
			continue
		}
		s.WriteString("define late: Integer\nunlock p + q + r + a + b of asset\n")
		s.block(nil, 3, false)
		s.WriteString("}\n")
	}
	return s.String() + "}\n"
}

func (s *shuffler) block(locals []string, depth int, unlocks bool) {
	operand := func() string {
		all := append([]string{"p", "q", "r", "a", "b", "1", "amount"}, locals...)
		return all[s.IntN(len(all))]
	}
	for left := s.IntN(3 + 2*depth); left >= 0; left-- {
		switch n := s.IntN(10); {
		case n < 3 && depth > 0:
			fmt.Fprintf(s, "if %s > 0 {\n", operand())
			s.block(locals, depth-1, false)
			if s.IntN(2) == 0 {
				s.WriteString("} else {\n")
				s.block(locals, depth-1, false)
			}
			s.WriteString("}\n")
		case n < 7 && len(locals) > 0:
			v := locals[s.IntN(len(locals))]
			fmt.Fprintf(s, "assign %s = %s + %s\n", v, []string{v, operand()}[s.IntN(2)], operand())
		case n < 9:
			s.names++
			name := fmt.Sprint("v", s.names)
			if s.IntN(4) == 0 {
				fmt.Fprintf(s, "define %s: Integer\nif %s > 0 { assign %[1]s = 1 } else { assign %[1]s = 2 }\n", name, operand())
			} else {
				fmt.Fprintf(s, "define %s: Integer = %s\n", name, operand())
			}
			locals = append(locals[:len(locals):len(locals)], name)
		default:
			fmt.Fprintf(s, "verify %s > %s\n", operand(), operand())
		}
		if unlocks && (left == 0 || s.IntN(3) == 0) {
			s.WriteString("unlock amount of asset\n")
		}
	}
}

func TestBranchesKeepTheReleasedLayout(t *testing.T) {
	digest := sha256.New()
	for n := range uint64(600) {
		s := shuffler{Rand: rand.New(rand.NewPCG(1, n))}
		body := generate(t, s.contract(), codegen.Config{Official: n%2 == 0})
		fmt.Fprintf(digest, "%x %v\n", body.Code, body.Departures)
	}
	const released = "1117a34821399f74978eab9a543c47ca6e16a4545699cf88315c50eb42240dc8"
	if got := fmt.Sprintf("%x", digest.Sum(nil)); got != released {
		t.Errorf("the bodies and departures have the digest %s, want %s", got, released)
	}
}
