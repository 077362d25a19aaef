package lint_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/types"
)

var rewrites = flag.Int("rewrites", 4, "how many times each contract is rewritten")

func TestWarningsFollowMeaningNotSpelling(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 2))
	check := func(place, src string, target bvm.Version) {
		want := codesOf(t, src, target)
		for range *rewrites {
			var rewritten strings.Builder
			for _, c := range compile(t, src, target) {
				rewritten.WriteString((&rewriter{Rand: r, Contract: c.Checked}).contract())
			}
			if got := codesOf(t, withImport(rewritten.String()), target); !slices.Equal(got, want) {
				t.Errorf("%s: got %v, want %v after rewriting\n%s\nas\n%s", place, got, want, src, &rewritten)
				return
			}
		}
	}
	for _, c := range readCases(t) {
		if !c.asWritten {
			check(c.place, whole(c.contract), c.target)
		}
	}
	for i := range 100 {
		src, _ := random.Everyday(r)
		check(fmt.Sprint("random contract ", i), src, bvm.Version(i%chain.Count))
	}
}

// A rewriter prints a contract in another way that means the same.
type rewriter struct {
	*rand.Rand
	*types.Contract
	// before holds the statements that the one being printed needs.
	before    []string
	variables int
	// inline is set where no statement can come before an expression.
	inline bool
}

func (r *rewriter) oneOf(forms ...string) string { return forms[r.IntN(len(forms))] }

func (r *rewriter) text(at ast.Element) string { return r.File.Source.Slice(at.Base().Span) }

func (r *rewriter) contract() string {
	params := func(vars []*types.Var) string {
		var list []string
		for _, v := range vars {
			list = append(list, v.Name+": "+v.Type.String())
		}
		return strings.Join(list, ", ")
	}
	// Every contract is printed in the split dialect.
	locks := "wholeAmount of wholeAsset"
	if r.Syntax.Value == nil {
		locks = r.Amount.Name + " of " + r.Asset.Name
	}
	out := fmt.Sprintf("contract %s(%s) locks %s {\n", r.Name, params(r.Params), locks)
	for _, clause := range r.Clauses {
		var payments []string
		for _, p := range clause.Syntax.Payments {
			payments = append(payments, p.Name.Name+": "+r.text(p.Amount)+" of "+r.text(p.Asset))
		}
		requires := ""
		if payments != nil {
			requires = "requires " + strings.Join(payments, ", ")
		}
		out += fmt.Sprintf("clause %s(%s) %s %s\n", clause.Name, params(clause.Params), requires, r.block(clause.Syntax.Body))
	}
	return out + "}\n"
}

func (r *rewriter) block(block []ast.Stmt) string {
	outer, out := r.before, "{\n"
	for _, s := range block {
		r.before = nil
		text := r.statement(s)
		out += strings.Join(append(r.before, text), "\n") + "\n"
	}
	if r.before = outer; len(block) == 0 {
		out += "verify true\n"
	}
	return out + "}"
}

func (r *rewriter) statement(s ast.Stmt) string {
	switch s := s.(type) {
	case *ast.Verify:
		cond := r.expr(s.Cond)
		return r.oneOf("verify "+cond, "if !"+cond+" { verify false }", "if "+cond+" { verify true } else { verify false }")
	case *ast.Define:
		if s.Value == nil {
			return r.text(s)
		}
		head, value := "define "+s.Name.Name+": "+s.Type.Name, r.expr(s.Value)
		return r.oneOf(head+" = "+value, head+"\nassign "+s.Name.Name+" = "+value)
	case *ast.Assign:
		return "assign " + s.Name.Name + " = " + r.expr(s.Value)
	case *ast.If:
		return r.branch(s)
	}
	t := s.(*ast.Transfer)
	value := "wholeAmount of wholeAsset"
	if named := r.TransferOf(t).Named; named == nil {
		r.inline = t.IsUnlock()
		value = r.expr(t.Value) + " of " + r.text(t.Asset)
		r.inline = false
	} else if named.Role == types.Payment {
		value = named.Name
	}
	if t.IsUnlock() {
		return "unlock " + value
	}
	return "lock " + value + " with " + r.expr(t.Program)
}

func (r *rewriter) branch(s *ast.If) string {
	cond, then, otherwise := r.expr(s.Cond), r.block(s.Then), r.block(s.Else)
	// The checker follows transfers and first assignments only through one if.
	if both := then + otherwise; !strings.Contains(both, "lock ") && !strings.Contains(both, "assign ") && len(s.Else) == 0 && r.IntN(3) == 0 {
		return "if " + cond + " " + then + "\nif !" + r.expr(s.Cond) + " " + otherwise
	}
	return r.oneOf("if "+cond+" "+then+" else "+otherwise, "if !"+cond+" "+otherwise+" else "+then)
}

// expr returns an operand: a name, a call, or something in parentheses.
func (r *rewriter) expr(e ast.Expr) string {
	text, typ := r.respell(e), r.TypeOf(e)
	_, isList := e.(*ast.List)
	// A literal or a concatenation serves as more types than a variable does.
	if r.inline || isList || typ == types.String && r.VarOf(e) == nil || r.IntN(5) > 0 || strings.ContainsAny(text, "/%") {
		return text
	}
	r.variables++
	name := fmt.Sprint("v", r.variables)
	head := "define " + name + ": " + typ.String()
	forms := []string{head + " = " + text, head + "\nassign " + name + " = " + text}
	if typ == types.Boolean {
		forms = append(forms, head+" = false\nif "+text+" { assign "+name+" = true }")
	}
	r.before = append(r.before, r.oneOf(forms...))
	return name
}

func (r *rewriter) respell(e ast.Expr) string {
	var operands []string
	for i, operand := range ast.Children(e) {
		if form := r.FormOf(e); form == types.Constant || form == types.ToBytes && i == 1 {
			operands = append(operands, r.text(operand))
		} else {
			operands = append(operands, r.expr(operand))
		}
	}
	switch e := e.(type) {
	case *ast.List:
		return "[" + strings.Join(operands, ", ") + "]"
	case *ast.Call:
		call := e.Name.Name + "(" + strings.Join(operands, ", ") + ")"
		switch e.Name.Name {
		case "wrap":
			return r.oneOf(call, "concat(0x0020, sha3("+operands[0]+"))")
		case "above":
			return r.oneOf(call, "(!below("+operands[0]+" + 1))")
		case "checkTxSig":
			return r.oneOf(call, "checkTxMultiSig(["+operands[0]+"], ["+operands[1]+"])")
		}
		return call
	case *ast.Operation:
		if len(operands) == 1 {
			return "(" + e.Operator + operands[0] + ")"
		}
		forms := append(slices.Clip(spellings[e.Operator]), "X "+e.Operator+" Y")
		if r.TypeOf(e.Operands[0]).IsNumber() && e.Operator == "==" {
			forms = append(forms, "X <= Y && X >= Y", "X + 3 == 3 + Y")
		}
		return "(" + strings.NewReplacer("X", operands[0], "Y", operands[1]).Replace(r.oneOf(forms...)) + ")"
	}
	return "(" + r.text(e) + ")"
}

var spellings = map[string][]string{
	"&&": {"Y && X", "!(!X || !Y)"},
	"||": {"Y || X", "!(!X && !Y)"},
	"==": {"Y == X", "!(X != Y)"},
	"!=": {"Y != X", "!(X == Y)"},
	"<":  {"Y > X", "!(X >= Y)", "X + 1 <= Y"},
	">":  {"Y < X", "!(X <= Y)", "2 * X > Y * 2"},
	"<=": {"Y >= X", "!(X > Y)", "X < Y + 1"},
	">=": {"Y <= X", "!(X < Y)"},
	"+":  {"Y + X", "X + 1 + Y - 1"},
	"-":  {"X + 2 - Y - 2", "2 * X - (Y + X)"},
	"*":  {"Y * X"},
}
