package prove

import (
	"slices"
	"strconv"

	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// A model gives values to the variables of a condition, and to its checks of
// signatures and outputs.
type model = map[term]symbolic.Value

const (
	// These are the solver's budgets for a first and a second try at one question.
	quickSteps, thoroughSteps = 60_000, 1_000_000
	// mostExpansion bounds the pairs of a key and a signature in a check that is spelt out.
	mostExpansion = 4096
	// mostPairs bounds the pairs of terms that are tied together for one question.
	mostPairs = 400
)

// ask puts a condition to the solver as it is, within the proof's budget.
func (p *proof) ask(condition term, budget linear.Budget) (model, linear.Answer) {
	if condition == symbolic.False {
		return nil, linear.Impossible
	}
	if p.solverLeft <= 0 || p.exhausted() {
		return nil, linear.Unknown
	}
	budget = min(budget, p.solverLeft)
	values, answer := solve.Find(p.Table, condition, budget)
	if answer == linear.Unknown {
		p.solverLeft -= budget
	} else {
		p.solverLeft -= budget / 10 // The solver does not say what an answer took.
	}
	return values, answer
}

// skeleton keeps the logic of a condition, and makes a variable of all else in it.
func (p *proof) skeleton(x term, done map[term]term) term {
	result, ok := done[x]
	switch kind := p.Kind(x); {
	case ok:
	case kind == symbolic.Not || kind == symbolic.And || kind == symbolic.Or || kind == symbolic.If || kind == symbolic.Constant:
		args := slices.Clone(p.Args(x))
		for i, arg := range args {
			args[i] = p.skeleton(arg, done)
		}
		result = p.Rebuild(x, args)
	default:
		result = p.ConditionVar(strconv.Itoa(int(x)))
	}
	done[x] = result
	return result
}

// solve asks whether a condition can hold. Only the answer Impossible is relied on.
func (p *proof) solve(condition term, budget linear.Budget) (model, linear.Answer) {
	hidden := map[term]term{}
	question := p.hideSignatures(condition, hidden)
	values, answer := p.ask(p.And(question, p.congruence(question)), budget)
	if values != nil {
		e := p.Evaluator(symbolic.Assignment{Values: values})
		checks := model{}
		for x, standIn := range hidden {
			if kind := p.Kind(x); kind == symbolic.Signed || kind == symbolic.MultiSigned || kind == symbolic.Pays {
				checks[x] = e.Value(standIn)
			}
		}
		for x, v := range checks {
			values[x] = v
		}
	}
	return values, answer
}

// hideSignatures makes each signature check an opaque call. The solver would assume
// that a signature is valid for only one key, which a chosen key can make untrue.
func (p *proof) hideSignatures(x term, done map[term]term) term {
	if result, ok := done[x]; ok {
		return result
	}
	args := slices.Clone(p.Args(x))
	for i, arg := range args {
		args[i] = p.hideSignatures(arg, done)
	}
	result := x
	switch kind := p.Kind(x); {
	case kind == symbolic.MultiSigned && p.canExpand(x):
		result = p.hideSignatures(p.ExpandMultiSig(x), done)
	case kind == symbolic.MultiSigned:
		result = p.Call("multisig of", symbolic.Condition, args...)
	case kind == symbolic.Signed:
		result = p.And(p.HasSize(args[0], keySize), p.Call("signature of", symbolic.Condition, args...))
	case !slices.Equal(args, p.Args(x)):
		result = p.Rebuild(x, args)
	}
	done[x] = result
	return result
}

func (p *proof) canExpand(multiSigned term) bool {
	keys, _, signatures := p.MultiSig(multiSigned)
	return len(keys) <= mostExpansion/max(1, len(signatures)) && !p.exhausted()
}

// congruence returns the fact that one function of equal operands has one result,
// for the functions in a condition that the solver does not see through.
func (p *proof) congruence(condition term) term {
	type function struct {
		kind  symbolic.Kind
		name  string
		arity int
	}
	uses := map[function][]term{}
	fact, pairs := symbolic.True, 0
	p.Walk(condition, func(x term) bool {
		commutes := false
		switch p.Kind(x) {
		case symbolic.Product, symbolic.BitAnd, symbolic.BitOr, symbolic.BitXor:
			commutes = true
		case symbolic.Opaque, symbolic.Pays, symbolic.Quotient, symbolic.Remainder, symbolic.ShiftLeft, symbolic.ShiftRight,
			symbolic.SHA256, symbolic.SHA3, symbolic.Hash160:
		default:
			return true
		}
		args := p.Args(x)
		f := function{p.Kind(x), p.Name(x), len(args)}
		for _, y := range uses[f][:min(len(uses[f]), mostPairs-pairs)] {
			same := p.allEqual(args, p.Args(y))
			if commutes {
				same = p.Or(same, p.allEqual([]term{args[1], args[0]}, p.Args(y)))
			}
			if same != symbolic.False {
				fact, pairs = p.And(fact, p.Implies(same, p.allEqual([]term{x}, []term{y}))), pairs+1
			}
		}
		uses[f] = append(uses[f], x)
		return !p.exhausted()
	})
	return fact
}

func (p *proof) allEqual(xs, ys []term) term {
	all := symbolic.True
	for i, x := range xs {
		switch p.Sort(x) {
		case symbolic.Condition:
			all = p.And(all, p.Iff(x, ys[i]))
		case symbolic.Number:
			all = p.And(all, p.Equal(x, ys[i]))
		default:
			all = p.And(all, p.Same(x, ys[i]))
		}
	}
	return all
}
