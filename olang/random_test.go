package olang_test

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var programCount = flag.Int("programs", 250, "how many random programs to compare with their model")

// TestRandomPrograms compares compiled code with a model made of closures. It
// is the test of what operators alone do not reach: the order of the stack
// across branches, loops and calls, and the checks that bounds make needless.
func TestRandomPrograms(t *testing.T) {
	runs, returned := 0, 0
	for seed := range uint64(*programCount) {
		w := &writer{Rand: rand.New(rand.NewPCG(2, seed))}
		var src strings.Builder
		for range 1 + w.IntN(4) {
			src.WriteString(w.function())
		}
		p, f := compile(t, src.String()), w.functions[len(w.functions)-1]
		for range 6 {
			var args []any
			var values []*big.Int
			for _, param := range f.params {
				values = append(values, param.typ.draw(w.Rand))
				args = append(args, values[len(values)-1])
			}
			want := text(f.call(values))
			if got := outcome(t, p, f.name, args...); got != want {
				t.Fatalf("seed %d: %s%v = %s, want %s\n%s", seed, f.name, args, got, want, &src)
			}
			if runs++; want != "fails" {
				returned++
			}
		}
	}
	if returned < runs/3 {
		t.Errorf("only %d of %d runs return, so they prove little", returned, runs)
	}
}

// A state holds a model's variables. A scalar has one element.
type state map[string][]*big.Int

// A term is an expression. Its model gives nil for a failure, and 0 or 1 for a bool.
type term struct {
	text  string
	model func(state) *big.Int
}

// An action is a statement. Its model reports whether the function has ended,
// and with what.
type action struct {
	text  string
	model func(state) (result *big.Int, ended bool)
}

type modelVar struct {
	name             string
	typ              *numberType
	isArray, mutable bool
}

type modelFunc struct {
	name   string
	params []modelVar
	result *numberType
	call   func([]*big.Int) *big.Int
}

const arrayLength = 3

// A writer writes random well-typed functions, each with its model.
type writer struct {
	*rand.Rand
	functions []modelFunc
	scope     []modelVar
	result    *numberType
	names     int
}

func (w *writer) newVar(t *numberType) modelVar {
	w.names++
	return modelVar{name: fmt.Sprint("v", w.names), typ: t, mutable: w.IntN(3) > 0}
}

func (v modelVar) String() string {
	return v.typ.name + map[bool]string{true: "[3]"}[v.isArray] + map[bool]string{true: " mut"}[v.mutable] + " " + v.name
}

func (w *writer) function() string {
	f := modelFunc{name: fmt.Sprint("f", len(w.functions)), result: pick(w.Rand, numberTypes)}
	var params []string
	for range 1 + w.IntN(4) {
		f.params = append(f.params, w.newVar(pick(w.Rand, numberTypes)))
		params = append(params, f.params[len(params)].String())
	}
	w.scope, w.result = slices.Clone(f.params), f.result
	body := w.statements(3, 2+w.IntN(6))

	// The result depends on about half of the variables, so the others die early.
	last := w.number(f.result, 1)
	for _, v := range w.scope {
		if w.IntN(2) == 0 {
			last = combine(f.result, "^", last, w.convert(w.read(v, 0), v.typ, f.result))
		}
	}
	f.call = func(args []*big.Int) *big.Int {
		s := state{}
		for i, param := range f.params {
			s[param.name] = []*big.Int{args[i]}
		}
		if slices.Contains(args, nil) {
			return nil
		}
		if result, ended := body.model(s); ended {
			return result
		}
		return last.model(s)
	}
	w.functions = append(w.functions, f)
	return fmt.Sprintf("fn %s(%s) -> %s {\n%sreturn %s;\n}\n", f.name, strings.Join(params, ", "), f.result.name, body.text, last.text)
}

func (w *writer) statements(depth, count int) action {
	var list []action
	var src strings.Builder
	for range count {
		list = append(list, w.statement(depth))
		src.WriteString(list[len(list)-1].text + "\n")
	}
	return action{src.String(), func(s state) (*big.Int, bool) {
		for _, a := range list {
			if result, ended := a.model(s); ended {
				return result, true
			}
		}
		return nil, false
	}}
}

func (w *writer) block(depth int, declared ...modelVar) action {
	outer := len(w.scope)
	w.scope = append(w.scope, declared...)
	body := w.statements(depth-1, w.IntN(4))
	w.scope = w.scope[:outer]
	return action{"{\n" + body.text + "}", body.model}
}

func (w *writer) statement(depth int) action {
	switch choice := w.IntN(12); {
	case choice < 2 && depth > 0:
		return w.ifStatement(depth)
	case choice < 4 && depth > 0:
		return w.loop(depth)
	case choice == 4 && depth < 3:
		value := w.number(w.result, 2)
		return action{"return " + value.text + ";", func(s state) (*big.Int, bool) { return value.model(s), true }}
	case choice < 9:
		if v := pick(w.Rand, w.scope); v.mutable {
			return w.assignment(v)
		}
	}
	v := w.newVar(pick(w.Rand, numberTypes))
	items := []term{w.number(v.typ, 3)}
	value := items[0].text
	if v.isArray = w.IntN(4) == 0; v.isArray {
		items = append(items, w.number(v.typ, 1), w.number(v.typ, 0))
		value = fmt.Sprintf("[%s, %s, %s]", items[0].text, items[1].text, items[2].text)
	}
	w.scope = append(w.scope, v)
	return action{fmt.Sprintf("%v = %s;", v, value), func(s state) (*big.Int, bool) {
		s[v.name] = evaluateAll(items, s)
		return nil, slices.Contains(s[v.name], nil)
	}}
}

func evaluateAll(terms []term, s state) (values []*big.Int) {
	for _, t := range terms {
		values = append(values, t.model(s))
	}
	return values
}

func (w *writer) assignment(v modelVar) action {
	index, value := w.subscript(v, 1), w.number(v.typ, 2)
	op := pick(w.Rand, []string{"", "", "", "^", "|", ">>", "+"})
	return action{fmt.Sprintf("%s%s %s= %s;", v.name, index.text, op, value.text), func(s state) (*big.Int, bool) {
		i, n := index.model(s), value.model(s)
		if i == nil {
			return nil, true
		}
		if op != "" {
			n = v.typ.apply(op, s[v.name][i.Int64()], n)
		}
		s[v.name][i.Int64()] = n
		return nil, n == nil
	}}
}

func (w *writer) ifStatement(depth int) action {
	condition, then := w.condition(2), w.block(depth)
	src, otherwise := "if "+condition.text+" "+then.text, w.statements(0, 0)
	if choice := w.IntN(4); choice < 2 {
		otherwise = []func(int) action{w.ifStatement, func(depth int) action { return w.block(depth) }}[choice](depth)
		src += " else " + otherwise.text
	}
	return action{src, func(s state) (*big.Int, bool) {
		switch c := condition.model(s); {
		case c == nil:
			return nil, true
		case c.Sign() != 0:
			return then.model(s)
		}
		return otherwise.model(s)
	}}
}

func (w *writer) loop(depth int) action {
	counter := w.newVar(pick(w.Rand, numberTypes))
	t, isRange := counter.typ, w.IntN(3) > 0
	counter.mutable = counter.mutable && isRange
	from, to := constant(t, big.NewInt(w.Int64N(2))), combine(t, "%", w.number(t, 1), constant(t, big.NewInt(5)))
	if w.IntN(2) == 0 {
		to = constant(t, big.NewInt(w.Int64N(4)))
	}
	header := fmt.Sprintf("for %v in %s..%s ", counter, from.text, to.text)
	if !isRange {
		header = fmt.Sprintf("for (%v = %s; %s < %s; %[3]s++) ", counter, from.text, counter.name, to.text)
	}
	body := w.block(depth, counter)
	return action{header + body.text, func(s state) (*big.Int, bool) {
		end := to.model(s)
		for i := from.model(s).Int64(); end != nil && i < end.Int64(); i++ {
			s[counter.name] = []*big.Int{big.NewInt(i)}
			if result, ended := body.model(s); ended {
				return result, true
			}
			if !isRange {
				end = to.model(s)
			}
		}
		return nil, end == nil
	}}
}

func constant(t *numberType, n *big.Int) term {
	return term{t.literal(n), func(state) *big.Int { return n }}
}

func combine(t *numberType, op string, a, b term) term {
	return term{"(" + a.text + " " + op + " " + b.text + ")", func(s state) *big.Int { return t.apply(op, a.model(s), b.model(s)) }}
}

// subscript returns what follows the name of v, and which element that is.
func (w *writer) subscript(v modelVar, depth int) term {
	if !v.isArray {
		return term{"", constant(u32, new(big.Int)).model}
	}
	t := pick(w.Rand, numberTypes)
	index := constant(t, big.NewInt(w.Int64N(arrayLength)))
	if depth > 0 {
		index = combine(t, "%", w.number(t, depth-1), constant(t, big.NewInt(arrayLength+w.Int64N(12)/11)))
	}
	return term{"[" + index.text + "]", func(s state) *big.Int {
		if i := index.model(s); i != nil && i.Int64() < arrayLength {
			return i
		}
		return nil
	}}
}

func (w *writer) read(v modelVar, depth int) term {
	index := w.subscript(v, depth)
	return term{v.name + index.text, func(s state) *big.Int {
		if i := index.model(s); i != nil {
			return s[v.name][i.Int64()]
		}
		return nil
	}}
}

// convert mostly masks what might not fit.
func (w *writer) convert(x term, from, to *numberType) term {
	if from.modulus.Cmp(to.modulus) > 0 && w.IntN(30) > 0 {
		x = combine(from, pick(w.Rand, []string{"&", "%"}), x, constant(from, new(big.Int).Sub(to.modulus, big.NewInt(1))))
	}
	return term{to.name + "(" + x.text + ")", func(s state) *big.Int { return to.fit(x.model(s)) }}
}

// number never returns a constant expression, whose failure would be a compile error.
func (w *writer) number(t *numberType, depth int) term {
	other := pick(w.Rand, numberTypes)
	operand := func(t *numberType) term {
		if w.IntN(3) == 0 {
			return constant(t, t.draw(w.Rand))
		}
		return w.number(t, depth-1)
	}
	switch choice := w.IntN(16); {
	case depth <= 0 || choice < 3:
		v := pick(w.Rand, w.scope)
		return w.convert(w.read(v, depth), v.typ, t)
	case choice < 6:
		return combine(t, pick(w.Rand, []string{"&", "|", "^"}), operand(t), w.number(t, depth-1))
	case choice < 8:
		return combine(t, pick(w.Rand, shiftOps), w.number(t, depth-1), operand(other))
	case choice < 9:
		return combine(t, pick(w.Rand, arithmeticOps), w.number(t, depth-1), operand(t))
	case choice < 11: // operands whose bounds lie about the edge of overflow
		shrunk := func() term {
			return combine(t, ">>", w.number(t, depth-1), constant(u32, big.NewInt(int64(t.bits/2+w.UintN(4)-1))))
		}
		return combine(t, pick(w.Rand, []string{"*", "*", "+"}), shrunk(), shrunk())
	case choice < 12:
		x := w.number(t, depth-1)
		return term{"(" + t.unaryOp() + x.text + ")", func(s state) *big.Int { return t.applyUnary(x.model(s)) }}
	case choice < 14:
		return choose(pick(w.Rand, []string{"(%s ? %s : %s)", "(if %s { %s } else { %s })"}), w.condition(depth-1), operand(t), operand(t))
	case len(w.functions) > 0:
		return w.call(pick(w.Rand, w.functions), t, depth)
	}
	return w.convert(w.number(other, depth-1), other, t)
}

func (w *writer) call(f modelFunc, t *numberType, depth int) term {
	terms, texts := make([]term, len(f.params)), make([]string, len(f.params))
	for i, param := range f.params {
		terms[i] = w.number(param.typ, depth-2)
		texts[i] = terms[i].text
	}
	return w.convert(term{f.name + "(" + strings.Join(texts, ", ") + ")", func(s state) *big.Int { return f.call(evaluateAll(terms, s)) }}, f.result, t)
}

func choose(form string, condition, then, otherwise term) term {
	return term{fmt.Sprintf(form, condition.text, then.text, otherwise.text), func(s state) *big.Int {
		switch c := condition.model(s); {
		case c == nil:
			return nil
		case c.Sign() != 0:
			return then.model(s)
		}
		return otherwise.model(s)
	}}
}

func (w *writer) condition(depth int) term {
	if w.IntN(6) == 0 {
		return w.number(pick(w.Rand, numberTypes), depth)
	}
	return w.boolean(depth)
}

func (w *writer) boolean(depth int) term {
	no, yes := term{"", constant(u32, big.NewInt(0)).model}, term{"", constant(u32, big.NewInt(1)).model}
	if depth > 0 {
		switch w.IntN(6) {
		case 0:
			return choose("(%s && %s%s)", w.boolean(depth-1), w.boolean(depth-1), no)
		case 1:
			return choose("(%s%s || %s)", w.boolean(depth-1), yes, w.boolean(depth-1))
		case 2:
			return choose("!%s%s%s", w.boolean(depth-1), no, yes)
		}
	}
	t, op := pick(w.Rand, numberTypes), pick(w.Rand, comparisonOps)
	a, b := w.number(t, depth), w.number(t, depth-1)
	return term{"(" + a.text + " " + op + " " + b.text + ")", func(s state) *big.Int {
		x, y := a.model(s), b.model(s)
		switch {
		case x == nil || y == nil:
			return nil
		case holds(op, x, y):
			return yes.model(s)
		}
		return no.model(s)
	}}
}
