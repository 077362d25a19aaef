package audit

import (
	"cmp"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// An aim is something that a spender tries to reach, in one move or through the
// contracts that the value is passed on to.
type aim struct {
	// allowed returns the condition that this spender can make a valid move.
	allowed func(*route) smt.Cond
	// reached returns the condition that the last move of a route gets there.
	reached func(*route) smt.Cond
	// confirm judges a model of a route that gets there. It returns a reason to doubt it, or "".
	confirm func(*route, *smt.Model) string
	// pairs lets the last move spend two equal holdings.
	pairs bool
}

// A position is a holding that a spender has got to.
type position struct {
	*spend
	// before is the route that ends in the move that made it, as the output of a
	// demand. It is nil at the start.
	before  *route
	through *demand
	// cond holds if the spender gets here.
	cond smt.Cond
	// balance is what the moves so far have gained.
	balance linear.Sum
	depth   int
}

// A route is a position and a move from there.
type route struct {
	*position
	move *move
	// cond holds if the spender can make all its moves.
	cond smt.Cond
}

func (a *auditor) startAt(sp *spend) *position { return &position{spend: sp, cond: a.inTime(sp)} }

func (a *auditor) newRoute(aim *aim, from *position, m *move) *route {
	r := &route{position: from, move: m}
	r.cond = a.s.And(from.cond, aim.allowed(r), m.valid)
	return r
}

// These bound a search through successors.
const mostMoves, mostPositions = 24, 96

// search reports whether an aim was reached and confirmed. If not, it is ruled
// out unless there is a doubt.
func (a *auditor) search(aim *aim, start *position) (found bool, doubt string) {
	queue := []*position{start}
	for n := 0; n < len(queue); n++ {
		from := queue[n]
		if from.depth > mostMoves || n > mostPositions {
			return false, cmp.Or(doubt, "the value can pass through more contracts than the audit follows")
		}
		routes, unfollowed := a.routesFrom(aim, from)
		doubt = cmp.Or(doubt, unfollowed)
		for _, r := range routes {
			found, flaw := a.attempt(aim, r)
			if found {
				return true, ""
			}
			doubt = cmp.Or(doubt, flaw)
		}
		for _, next := range a.successors(routes) {
			if !a.isSettledLoop(aim, next) {
				queue = append(queue, next)
			}
		}
		if a.isExhausted() {
			return false, cmp.Or(doubt, tooHard)
		}
	}
	return false, doubt
}

// attempt is like search, for one route.
func (a *auditor) attempt(aim *aim, r *route) (found bool, doubt string) {
	switch m, answer := a.s.Solve(r.cond, aim.reached(r)); answer {
	case linear.Possible:
		doubt = aim.confirm(r, m)
		return doubt == "", doubt
	case linear.Unknown:
		return false, tooHard
	}
	return false, ""
}

// routesFrom returns the moves that may be possible from a position, the single
// one first. It also says why the code cannot be followed there, if so.
func (a *auditor) routesFrom(aim *aim, from *position) (routes []*route, unfollowed string) {
	r := a.newRoute(aim, from, from.single())
	unfollowed = a.stopReason(from.spend, from.cond, aim.allowed(r))
	if !a.mayHold(r.cond) {
		return nil, unfollowed
	}
	if routes = []*route{r}; aim.pairs && from.pair() != nil {
		routes = append(routes, a.newRoute(aim, from, from.pair()))
	}
	return routes, unfollowed
}

func (a *auditor) mayHold(conds ...smt.Cond) bool {
	_, answer := a.s.Solve(conds...)
	return answer != linear.Impossible
}

// successors returns the contracts that the first of the routes may pass the locked asset to.
// It leaves some out if the budget is used up.
func (a *auditor) successors(routes []*route) (next []*position) {
	if len(routes) == 0 {
		return nil
	}
	s, r := a.s, routes[0]
	for _, d := range r.move.demands {
		for _, p := range d.payees {
			cond := s.And(r.cond, r.move.owed[d], p.when, a.isLocked(r.move, d), s.Positive(d.amount))
			if p.next != nil && a.mayHold(cond) && !a.isExhausted() {
				next = append(next, a.follow(r, d, p, cond))
			}
		}
	}
	return next
}

// follow returns the position after a route has paid to a contract.
func (a *auditor) follow(r *route, d *demand, p *payee, cond smt.Cond) *position {
	sp := a.spendOf(p)
	later := a.s.AtMost(a.s.Number(r.height), a.s.Number(sp.height))
	return &position{spend: sp, before: r, through: d, cond: a.s.And(cond, later), balance: r.balance.Plus(r.move.gain), depth: r.depth + 1}
}

// repeats counts the earlier positions of the route that ran the same contract.
func (p *position) repeats() (n int) {
	for r := p.before; r != nil; r = r.before {
		if r.sameContract(p.holding) {
			n++
		}
	}
	return n
}

// isSettledLoop reports whether a contract that has passed the value on to itself
// can never reach the aim. A proof is tried on the first few rounds only.
func (a *auditor) isSettledLoop(aim *aim, p *position) bool {
	for r := p.before; r != nil; r = r.before {
		if r.sameContract(p.holding) && r.script == p.script && r.amount == p.amount && a.isConstant(p.script, p.amount) {
			return true // The search has been here, at a height that was no later.
		}
	}
	n := p.repeats()
	return n > 0 && n < 3 && a.neverReaches(aim, p, 0)
}
