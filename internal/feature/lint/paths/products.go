package paths

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
)

func (w *walker) product(x, y logic.Term) logic.Term {
	switch {
	case w.Op(x) == logic.Constant:
		return w.AddTimes(logic.Zero, w.Tag(x), y)
	case w.Op(y) == logic.Constant:
		return w.AddTimes(logic.Zero, w.Tag(y), x)
	}
	// Constant factors move out, so that 2 * a * b is the same as a * b * 2.
	if w.isMultiple(y) {
		x, y = y, x
	}
	if w.isMultiple(x) {
		part := w.Parts(x)[0]
		return w.AddTimes(logic.Zero, part.Factor, w.product(part.Term, y))
	}
	return w.nonlinearTerm(Product, min(x, y), max(x, y))
}

// isMultiple reports whether a term is a constant times one other.
func (w *walker) isMultiple(t logic.Term) bool {
	return w.Op(t) == logic.Sum && w.Tag(t) == 0 && len(w.Parts(t)) == 1
}

func (w *walker) nonlinearTerm(op logic.Op, x, y logic.Term) logic.Term {
	t := w.Opaque(op, 0, w.signOf(x, y), x, y)
	w.nonlinear = append(w.nonlinear, t)
	return t
}

// ProductRules returns what is known of the clause's products and quotients of
// two unknowns. Few rules need that, so Definitions leaves it out.
func (c *Clause) ProductRules() logic.Cond {
	const mostRelated = 16
	rules := logic.True
	for i, t := range c.nonlinear {
		x, y := c.Operand(t, 0), c.Operand(t, 1)
		if c.Op(t) == Division {
			nearerZero := c.And(c.Implies(c.Positive(t), c.AtMost(t, x)), c.Implies(c.Negative(t), c.AtMost(x, t)))
			rules = c.And(rules, c.Implies(c.Positive(y), nearerZero))
			continue
		}
		xAbove, xBelow, yAbove, yBelow := c.Positive(x), c.Negative(x), c.Positive(y), c.Negative(y)
		above, below := c.Or(c.And(xAbove, yAbove), c.And(xBelow, yBelow)), c.Or(c.And(xAbove, yBelow), c.And(xBelow, yAbove))
		rules = c.All(rules, c.If(c.Positive(t), above, above.Not()), c.If(c.Negative(t), below, below.Not()))
		// Sums cost the search far more than signs do, so only the first products get these.
		if i < mostRelated {
			atLeastEither := c.Implies(c.And(xAbove, yAbove), c.And(c.AtMost(x, t), c.AtMost(y, t)))
			rules = c.All(rules, atLeastEither, c.Equal(t, c.multipliedOut(t)))
		}
	}
	return rules
}

// mostFactors bounds the factors that are looked at in a product, and the terms
// that it is multiplied out to.
const mostFactors = 8

// Factors returns the numbers whose product is t, or just t if they are too many.
func (c *Contract) Factors(t logic.Term) []logic.Term {
	factors := []logic.Term{t}
	for i := 0; i < len(factors); {
		switch f := factors[i]; {
		case len(factors) > mostFactors:
			return []logic.Term{t}
		case c.Op(f) == Product:
			factors[i] = c.Operand(f, 0)
			factors = append(factors, c.Operand(f, 1))
		default:
			i++
		}
	}
	return factors
}

// multipliedOut returns a product as a sum of products with sorted factors. So
// a * (b + 1) gives the same term as b * a + a.
func (c *Contract) multipliedOut(t logic.Term) logic.Term {
	factors := c.Factors(t)
	terms := 1
	for _, f := range factors {
		if c.Op(f) == logic.Sum {
			terms *= len(c.Parts(f)) + 1
		}
		if terms > mostFactors {
			return t
		}
	}
	return c.expand(nil, factors)
}

// expand returns the product of the unknowns and of the factors, which may be sums.
func (c *Contract) expand(unknowns, factors []logic.Term) logic.Term {
	if len(factors) == 0 {
		product := c.Number(1)
		for i, u := range slices.Sorted(slices.Values(unknowns)) {
			if i > 0 {
				u = c.Opaque(Product, 0, c.signOf(product, u), min(product, u), max(product, u))
			}
			product = u
		}
		return product
	}
	var buffer [1]logic.Part
	constant, parts := c.Linear(factors[0], &buffer)
	sum := logic.Zero
	if constant != 0 {
		sum = c.AddTimes(sum, constant, c.expand(unknowns, factors[1:]))
	}
	for _, part := range parts {
		sum = c.AddTimes(sum, part.Factor, c.expand(append(c.Factors(part.Term), unknowns...), factors[1:]))
	}
	return sum
}
