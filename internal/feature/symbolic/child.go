package symbolic

import (
	"strconv"

	"github.com/equity-lang/equity/bvm"
)

const maxNesting = 32

// checkPredicate runs a child, whose code must be known.
func (e *executor) checkPredicate(s *state) {
	limit, item, count := e.popCount(s), s.pop(), e.popNumber(s)
	if !e.rules.LateSignChecks {
		e.require(s, e.IsCount(count), bvm.ErrBadValue)
	}
	code, ok := e.BytesValue(item)
	switch {
	case !ok:
		e.stop(s, "the code of a CHECKPREDICATE is not a constant")
	case limit != e.Int(0):
		e.stop(s, "a CHECKPREDICATE has a gas limit of its own")
	case e.nesting == maxNesting:
		e.stop(s, "CHECKPREDICATE is nested too deeply")
	}

	start := new(state)
	if count == e.height(s) || count == e.Int(e.rules.AllItems) || e.Less(count, e.Int(0)) == True {
		*start = state{stack: s.stack, open: s.open, pulled: s.pulled, proven: s.proven}
		s.stack, s.open, s.pulled = nil, false, 0
	} else if n, ok := e.known(s, count, "the number of items for a CHECKPREDICATE"); ok && e.need(s, n) {
		start.stack = s.popSlots(n)
	}
	if s.ended {
		return
	}

	run := *e.run
	run.Code, run.Outermost = code, false
	child := executor{Table: e.Table, run: &run, deadline: e.deadline, nesting: e.nesting + 1, fed: e.fed}
	e.adopt(s, child.execute(start), child.aborts)
}

// adopt takes over what a child found, and pushes its verdict.
func (e *executor) adopt(s *state, child Result, aborts Term) {
	fed := True
	if e.run.ChildrenMayStarve {
		fed = e.ConditionVar("enoughGas" + strconv.Itoa(len(*e.fed)))
		*e.fed = append(*e.fed, fed)
	}
	followed := True
	for _, stop := range child.Stops {
		e.stopWhere(s, stop.When, stop.Reason)
		followed = e.And(followed, e.Not(stop.When))
	}
	if len(child.SharedAppends) > 0 {
		e.noteSharedAppend()
	}
	for _, query := range child.Queries {
		e.record(&e.result.Queries, s, query)
	}
	if s.passed = e.And(s.passed, followed); followed == False {
		e.end(s)
	}
	e.abortWhere(s, e.And(fed, aborts))
	if e.run.Record {
		s.gas = e.Add(s.gas, e.If(child.Success, child.Gas, e.Int(0)))
	}
	s.push(e.FromCondition(e.And(fed, child.Success)))
}

// abortWhere makes the whole run fail where p holds.
func (e *executor) abortWhere(s *state, p Term) {
	if p != False && !s.ended {
		guards, passed := e.conditions(s)
		e.aborts = e.Or(e.aborts, e.And(guards, passed, p))
		e.require(s, e.Not(p), bvm.ErrBadValue)
	}
}
