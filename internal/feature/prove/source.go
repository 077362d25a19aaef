package prove

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

type term = symbolic.Term

// A meaning says when a clause succeeds. It takes two conditions, because the
// language leaves code free to refuse some oddly spelt items.
type meaning struct {
	clause *types.Clause
	args   []term
	bounds
	// origins holds the first statement that asks for each condition.
	origins map[term]ast.Stmt
	// compared holds the items that an == or != must read as numbers, padded or not.
	compared map[term]bool
}

// Bounds lie on both sides of what code accepts. It has to accept a spend where must
// holds, and to refuse it unless may does.
type bounds struct{ must, may term }

// A walker works out the meaning of a clause from its tree.
type walker struct {
	*proof
	meaning
	vars []term // by Var.Index
	// undo lists the assignments so far with the values that they replaced.
	undo      []binding
	statement ast.Stmt
	output    int
	// failed is set once the statements so far are sure to fail.
	failed bool
}

type binding struct {
	index int
	value term
}

// meaningOf evaluates a clause on the items of an open witness.
func (p *proof) meaningOf(clause *types.Clause) *meaning {
	w := &walker{proof: p, vars: p.vars, meaning: meaning{
		clause: clause, bounds: bounds{symbolic.True, symbolic.True}, origins: map[term]ast.Stmt{}, compared: map[term]bool{},
	}}
	for i, param := range clause.Params {
		w.args = append(w.args, p.WitnessItem(p.witnessSize(clause)-1-i))
		w.vars[param.Index] = w.args[i]
	}
	w.block(clause.Syntax.Body)
	return &w.meaning
}

func (w *walker) require(p term) { w.demand(bounds{p, p}) }

func (w *walker) demand(b bounds) {
	w.note(b.must)
	w.note(b.may)
	w.bounds = bounds{w.And(w.must, b.must), w.And(w.may, b.may)}
	w.failed = w.failed || b.may == symbolic.False
}

func (w *walker) note(p term) {
	if p != symbolic.True && w.origins[p] == nil {
		w.origins[p] = w.statement
	}
}

func (w *walker) block(block []ast.Stmt) {
	for _, s := range block {
		if w.exhausted() {
			w.leaveOpen(Result{Clause: w.clause, At: s.Base().Span, Reason: outOfBudget})
			return
		}
		w.statement = s
		switch s := s.(type) {
		case *ast.Verify:
			w.demand(w.verified(s.Cond))
		case *ast.Define:
			if s.Value != nil {
				w.assign(w.contract.VarOf(s.Name).Index, w.item(s.Value))
			}
		case *ast.Assign:
			w.assign(w.contract.VarOf(s.Name).Index, w.item(s.Value))
		case *ast.If:
			w.conditional(s)
		case *ast.Transfer:
			if !s.IsUnlock() {
				w.lock(s)
			}
			w.output++
		}
	}
}

// verified returns the bounds of a verify's condition. Code may compare the
// numbers of an == there as bytes, since padding can then only make it fail.
func (w *walker) verified(e ast.Expr) bounds {
	operands := ast.Children(e)
	switch form := w.contract.FormOf(e); {
	case form == types.And:
		p, q := w.verified(operands[0]), w.verified(operands[1])
		return bounds{w.And(p.must, q.must), w.And(p.may, q.may)}
	case form == types.Equality && e.(*ast.Operation).Operator == "==" && w.contract.TypeOf(operands[0]).IsNumber():
		x, y := w.item(operands[0]), w.item(operands[1])
		same := w.Same(x, y)
		return bounds{same, w.Or(same, w.And(w.IsNumber(x), w.IsNumber(y), w.Equal(w.Decode(x), w.Decode(y))))}
	}
	p := w.Truth(w.item(e))
	return bounds{p, p}
}

// condition returns the truth of the operand of a ! or an if. One that is too
// long for a number fails.
func (w *walker) condition(e ast.Expr) term {
	x := w.item(e)
	w.require(w.IsNumber(x))
	return w.Truth(x)
}

func (w *walker) lock(s *ast.Transfer) {
	transfer, index := w.contract.TransferOf(s), w.Int(int64(w.output))
	amount, asset, program := w.item(transfer.Amount), w.item(transfer.Asset), w.item(s.Program)
	n := w.number(amount)
	w.require(w.IsAmount(n))
	w.require(w.Less(index, w.ctx.Outputs))
	w.require(w.Pays(index, n, asset, program))
}

func (w *walker) assign(index int, value term) {
	w.undo = append(w.undo, binding{index, w.vars[index]})
	w.vars[index] = value
}

// A branchEffect is what one branch of an if demands and assigns.
type branchEffect struct {
	bounds
	assigned []binding
	failed   bool
}

func (w *walker) conditional(s *ast.If) {
	p := w.condition(s.Cond)
	output := w.output
	then := w.branch(s.Then)
	w.output = output // The checker has seen to it that later locks get one index on every path.
	otherwise := w.branch(s.Else)

	w.statement = s
	w.demand(bounds{w.If(p, then.must, otherwise.must), w.If(p, then.may, otherwise.may)})
	// What a branch assigns does not matter if that branch is sure to fail.
	switch {
	case p == symbolic.True || p == symbolic.False:
		w.failed = w.failed || p == symbolic.True && then.failed || p == symbolic.False && otherwise.failed
	case then.failed || otherwise.failed:
		p, w.failed = symbolic.Bool(otherwise.failed), w.failed || then.failed && otherwise.failed
	}

	values := map[int][2]term{}
	var order []int
	for side, assigned := range [][]binding{then.assigned, otherwise.assigned} {
		for _, b := range assigned {
			pair, seen := values[b.index]
			if !seen {
				pair, order = [2]term{w.vars[b.index], w.vars[b.index]}, append(order, b.index)
			}
			pair[side] = b.value
			values[b.index] = pair
		}
	}
	for _, index := range order {
		// A variable that a branch leaves without a value is not read before it gets one.
		if pair := values[index]; pair[0] != 0 && pair[1] != 0 {
			w.assign(index, w.If(p, pair[0], pair[1]))
		}
	}
}

// branch walks a block, and then takes back all that it did.
func (w *walker) branch(block []ast.Stmt) (o branchEffect) {
	before, failed, start := w.bounds, w.failed, len(w.undo)
	w.bounds, w.failed = bounds{symbolic.True, symbolic.True}, false
	w.block(block)
	o.bounds, o.failed = w.bounds, w.failed
	for _, b := range w.undo[start:] {
		o.assigned = append(o.assigned, binding{b.index, w.vars[b.index]})
	}
	for i := len(w.undo) - 1; i >= start; i-- {
		w.vars[w.undo[i].index] = w.undo[i].value
	}
	w.bounds, w.failed, w.undo = before, failed, w.undo[:start]
	return o
}
