package audit

import (
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
	"github.com/equity-lang/equity/types"
)

// names gives the items of a witness the names of a clause's parameters.
type names map[term]string

// params yields the items of the witness with the parameters of a clause that
// they stand for. The template must be known.
func (sp *spend) params(clause int) iter.Seq2[term, contract.Param] {
	return func(yield func(term, contract.Param) bool) {
		params, items := sp.template.Clauses[clause].Params, sp.witness
		if len(sp.template.Clauses) > 1 {
			items = items[1:]
		}
		for depth, x := range items[:min(len(items), len(params))] {
			if !yield(x, params[len(params)-1-depth]) {
				return
			}
		}
	}
}

func (sp *spend) witnessNames(clause int) names {
	named := names{}
	for item, p := range sp.params(clause) {
		named[item] = p.Name
	}
	return named
}

// valueOf names an item by the parameter that holds it.
func (a *auditor) valueOf(x term, witness names) safety.Value {
	b, constant := a.t.BytesValue(x)
	switch {
	case !constant:
		return safety.Value{Name: witness[x]}
	case x == a.btm():
		return safety.Value{Name: "BTM", Bytes: b}
	}
	var params []string
	for i, arg := range a.Shape().Items() {
		if a.Params[i].Type.IsBytes() && slices.Equal(arg, b) {
			params = append(params, a.Params[i].Name)
		}
	}
	return safety.Value{Name: strings.Join(params, "/"), Bytes: b}
}

// spell writes a holding as the call that makes it.
func (a *auditor) spell(h *holding, witness names) string {
	const longest = 160
	if !h.isInstance {
		if v := a.valueOf(h.script, nil); v.Name != "" {
			return "the program " + v.Name
		}
		return printable.Shorten(fmt.Sprintf("the program 0x%x", h.code), longest)
	}
	args := make([]string, len(h.args))
	for i, arg := range h.args {
		kind := types.String
		if h.template != nil {
			kind = h.template.Params[i].Type
		} else if _, size := a.t.Bounds(a.t.Size(arg)); size.Cmp(big.NewInt(8)) <= 0 {
			kind = types.Integer
		}
		args[i] = printable.Shorten(a.spellArg(arg, kind, witness), longest)
	}
	if h.template == nil {
		return "another contract, with (" + strings.Join(args, ", ") + ")"
	}
	return h.template.Name + "(" + strings.Join(args, ", ") + ")"
}

// unspelt stands for a value that has no short spelling.
const unspelt = "…"

func (a *auditor) spellArg(arg term, kind types.Type, witness names) string {
	v := a.valueOf(arg, witness)
	switch constant := a.isConstant(arg); {
	case kind == types.Boolean && constant:
		return fmt.Sprint(bvm.Truth(v.Bytes))
	case !kind.IsBytes() && a.formula(a.t.Decode(arg), witness) != "":
		return a.formula(a.t.Decode(arg), witness)
	case v.Name != "":
		return v.Name
	case constant:
		return fmt.Sprintf("0x%x", []byte(v.Bytes))
	}
	return unspelt
}

// formula writes a number in terms of a clause's parameters. It is empty if that would be long.
func (a *auditor) formula(n term, witness names) string {
	budget := 8
	if text := a.expression(n, witness, &budget); !strings.Contains(text, unspelt) {
		return text
	}
	return ""
}

func (a *auditor) expression(n term, witness names, budget *int) string {
	t := a.t
	operand := func(x term) string {
		if constant, addends := t.Linear(x); len(addends)+constant.Sign()*constant.Sign() > 1 {
			return "(" + a.expression(x, witness, budget) + ")"
		}
		return a.expression(x, witness, budget)
	}
	*budget--
	switch args := t.Args(n); {
	case *budget < 0:
	case t.Kind(n) == symbolic.Constant:
		return t.IntValue(n).String()
	case t.Kind(n) == symbolic.Decode && witness[args[0]] != "":
		return witness[args[0]]
	case t.Kind(n) == symbolic.Quotient && a.isConstant(args[1]):
		return operand(args[0]) + " / " + operand(args[1])
	case t.Kind(n) == symbolic.Sum:
		return a.sum(n, witness, budget)
	}
	return unspelt
}

// sum writes the positive parts first, as in "100 - units".
func (a *auditor) sum(n term, witness names, budget *int) string {
	var added, subtracted []string
	put := func(factor *big.Int, text string) {
		if factor.Sign() > 0 {
			added = append(added, text)
		} else if factor.Sign() < 0 {
			subtracted = append(subtracted, text)
		}
	}
	constant, addends := a.t.Linear(n)
	for _, x := range addends {
		text := a.expression(x.Term, witness, budget)
		if size := new(big.Int).Abs(x.Factor); size.Cmp(big.NewInt(1)) != 0 {
			text += " * " + size.String()
		}
		put(x.Factor, text)
	}
	if put(constant, new(big.Int).Abs(constant).String()); len(added) == 0 {
		added = []string{"0"}
	}
	return strings.Join(append([]string{strings.Join(added, " + ")}, subtracted...), " - ")
}
