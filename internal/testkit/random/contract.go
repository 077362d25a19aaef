// Package random makes contracts, instances and spends for property tests. The
// same state of the generator always gives the same result.
package random

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
)

var (
	byteTypes     = []string{"String", "Program", "Hash", "Asset", "PublicKey"}
	variableTypes = []string{"Integer", "Integer", "Amount", "Boolean", "String", "Program", "Hash", "Asset", "PublicKey", "Signature"}
)

type variable struct{ name, typ string }

// A header is what a caller needs to know of a contract.
type header struct {
	name   string
	params []variable
}

// A generator writes a random file that obeys all the rules.
type generator struct {
	*rand.Rand
	target bvm.Version
	names  int

	callable     []header // the contracts so far, with the current one last
	named        bool
	unused       map[string]bool // the contract's parameters
	clauseParams []variable      // made up as expressions need them
	locals       []variable
	assigned     map[string]bool // on every path to here
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

// Source returns a file that compiles for the target and uses the whole language
// with no regard for sense. Main names the contract that may call all the others.
// Very rarely, calls of calls make a body pass the limit on its size.
func Source(r *rand.Rand, target bvm.Version) (source, main string) {
	g := &generator{Rand: r, target: target}
	var contracts []string
	for range 1 + g.IntN(2) + g.IntN(2) {
		contracts = append(contracts, g.contract())
	}
	g.Shuffle(len(contracts), func(i, j int) { contracts[i], contracts[j] = contracts[j], contracts[i] })
	return strings.Join(contracts, "\n"), g.current().name
}

func (g *generator) current() header { return g.callable[len(g.callable)-1] }

func (g *generator) contract() string {
	h := header{name: g.name("C")}
	g.unused, g.named = map[string]bool{}, g.oneIn(3)
	for range g.IntN(6) {
		p := variable{g.name("p"), pick(g.Rand, variableTypes[:len(variableTypes)-1]...)}
		h.params, g.unused[p.name] = append(h.params, p), true
	}
	g.callable = append(g.callable, h)

	locks := "amount of asset"
	if g.named {
		locks = "value"
	}
	text := fmt.Sprintf("contract %s(%s) locks %s {\n", h.name, declare(h.params), locks)
	for left := pick(g.Rand, 1, 1, 2, 3, 5); left > 0; left-- {
		text += g.clause(left == 1)
	}
	return text + "}\n"
}

func declare(params []variable) string {
	var parts []string
	for i, p := range params {
		if i+1 < len(params) && params[i+1].typ == p.typ {
			parts = append(parts, p.name)
		} else {
			parts = append(parts, p.name+": "+p.typ)
		}
	}
	return strings.Join(parts, ", ")
}

func (g *generator) clause(last bool) string {
	g.clauseParams, g.locals, g.assigned = nil, nil, map[string]bool{}
	duties := []string{ownValue}
	var payments []string
	for range g.IntN(2) * g.IntN(3) {
		name := g.name("pay")
		payments = append(payments, fmt.Sprintf("%s: %s of %s", name, g.amount(), g.expr("Asset", 1)))
		duties = append(duties, name)
	}
	for range g.IntN(2) * g.IntN(3) {
		duties = append(duties, anyTransfer)
	}
	body := g.block(duties, 3, true)
	for _, p := range g.current().params {
		if last && g.unused[p.name] {
			body = "verify size(" + p.name + ") >= 0\n" + body
		}
	}

	requires := ""
	if payments != nil {
		requires = " requires " + strings.Join(payments, ", ")
	}
	g.Shuffle(len(g.clauseParams), func(i, j int) { g.clauseParams[i], g.clauseParams[j] = g.clauseParams[j], g.clauseParams[i] })
	return fmt.Sprintf("clause %s(%s)%s {\n%s}\n", g.name("way"), declare(g.clauseParams), requires, body)
}

// A duty is a transfer that every path through a block must make: of a payment
// by its name, or one of these.
const (
	ownValue    = "the contract's value"
	anyTransfer = "anything else"
)

// block returns statements that do all the duties. If no lock can follow it,
// its paths may differ in their number of outputs.
func (g *generator) block(duties []string, depth int, noLockFollows bool) (text string) {
	outer := len(g.locals)
	defer func() { g.locals = g.locals[:outer] }()
	duties = slices.Clone(duties)
	if noLockFollows && g.oneIn(4) {
		duties = append(duties, anyTransfer)
	}
	g.Shuffle(len(duties), func(i, j int) { duties[i], duties[j] = duties[j], duties[i] })

	for others := g.IntN(2 + depth); len(duties) > 0 || others > 0 || text == ""; {
		switch {
		case depth > 0 && g.oneIn(4):
			n := g.IntN(len(duties) + 1)
			text += g.conditional(duties[:n], depth-1, noLockFollows && n == len(duties))
			duties, noLockFollows = duties[n:], noLockFollows && n < len(duties)
		case len(duties) > 0 && (others <= 0 || g.oneIn(3)):
			text += g.transfer(duties[0]) + "\n"
			duties = duties[1:]
		default:
			text += g.simple() + "\n"
			others--
		}
	}
	return text
}

func (g *generator) conditional(duties []string, depth int, noLockFollows bool) string {
	text, before := "if "+g.expr("Boolean", 2)+" {\n", maps.Clone(g.assigned)
	text += g.block(duties, depth, noLockFollows) + "}"
	inThen := g.assigned
	g.assigned = before
	switch {
	case len(duties) == 0 && g.oneIn(2):
		text += "\n"
	case depth > 0 && g.oneIn(4):
		text += " else " + g.conditional(duties, depth-1, noLockFollows)
	default:
		text += " else {\n" + g.block(duties, depth, noLockFollows) + "}\n"
	}
	maps.DeleteFunc(g.assigned, func(name string, _ bool) bool { return !inThen[name] })
	return text
}

func (g *generator) simple() string {
	switch n := g.IntN(10); {
	case n < 4 && len(g.locals) > 0:
		v := pick(g.Rand, g.locals...)
		text := "assign " + v.name + " = " + g.expr(v.typ, 2)
		g.assigned[v.name] = true
		return text
	case n < 7:
		v := variable{g.name("v"), pick(g.Rand, variableTypes...)}
		text := "define " + v.name + ": " + v.typ
		if !g.oneIn(4) {
			text += " = " + g.expr(v.typ, 2)
			g.assigned[v.name] = true
		}
		g.locals = append(g.locals, v)
		return text
	case n < 8:
		return "verify " + g.expr("Boolean", 2)
	}
	// Mostly true, so that runs get far.
	return "verify " + g.expr("Boolean", 2) + " || " + g.expr("Boolean", 1) + " || " + g.expr("Boolean", 0)
}

func (g *generator) transfer(duty string) string {
	what := duty
	switch {
	case duty == ownValue && g.named:
		what = "value"
	case duty == ownValue:
		what = pick(g.Rand, g.amount, func() string { return "amount" })() + " of asset"
	case duty == anyTransfer:
		what = g.amount() + " of " + g.expr("Asset", 1)
	}
	if duty == ownValue && g.oneIn(2) {
		return "unlock " + what
	}
	return "lock " + what + " with " + g.expr("Program", 2)
}

func (g *generator) amount() string {
	if g.oneIn(2) {
		return "abs(" + g.expr("Amount", 2) + ")"
	}
	return g.expr("Amount", 1)
}
