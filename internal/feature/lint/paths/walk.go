package paths

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
)

// A walker fills in a Clause.
type walker struct {
	*Clause
	spend Spend
	// when holds on the paths that reach the statement being walked.
	when logic.Cond
	// passed and divisible hold if the path has passed the checks so far: those of
	// divisors in divisible, and all others in passed.
	passed, divisible logic.Cond
	// statement is the state at the start of the current statement.
	statement struct {
		passed logic.Cond
		checks int
	}
	variables
}

func (w *walker) walk(clause *Clause, spend Spend) {
	w.Clause, w.spend = clause, spend
	w.when, w.passed, w.divisible = logic.True, logic.True, logic.True
	w.variables.reset(w.Checked.Vars)

	w.FirstTerm = w.Next()
	w.block(clause.Syntax.Body)
	w.Succeeds, w.EndTerm = w.All(w.Definitions, w.divisible, w.passed), w.Next()
}

func (w *walker) site(at diag.Span) Site { return Site{at, w.when} }

// require notes that the spend fails here unless a condition holds.
func (w *walker) require(kind CheckKind, at diag.Span, holds logic.Cond) {
	if holds == logic.True {
		return
	}
	w.Checks = append(w.Checks, Check{Site: w.site(at), Kind: kind, Holds: holds})
	if passes := w.Implies(w.when, holds); kind == NonzeroDivisor {
		w.divisible = w.And(w.divisible, passes)
	} else {
		w.passed = w.And(w.passed, passes)
	}
}

func (w *walker) block(block []ast.Stmt) Arm {
	arm := Arm{Acts: logic.False}
	for _, s := range block {
		w.gas = append(w.gas, 0)
		w.statement.passed, w.statement.checks = w.passed, len(w.Checks)
		// What a statement demands of a path, if it only verifies something.
		demand := logic.True
		switch s := s.(type) {
		case *ast.Verify:
			demand = w.expr(s.Cond, true).truth
			w.require(Verified, s.Cond.Base().Span, demand)
		case *ast.Transfer:
			w.transfer(s)
			arm.Acts = w.when
		case *ast.Define:
			var initial value
			if s.Value != nil {
				initial = w.expr(s.Value, false)
			}
			w.declare(w.Checked.VarOf(s.Name).Index, initial)
		case *ast.Assign:
			w.assign(w.Checked.VarOf(s.Name).Index, w.expr(s.Value, false))
		case *ast.If:
			b := w.branch(s)
			demand = w.If(b.Cond, logic.Bool(!b.Then.Fails), logic.Bool(!b.Else.Fails))
			if arm.Acts != w.when && w.when != logic.True {
				arm.Acts = w.Or(arm.Acts, w.Or(b.Then.Acts, b.Else.Acts))
			}
		}
		if demand != logic.True {
			arm.Acts, arm.Fails = w.when, arm.Fails || demand == logic.False
		}
	}
	return arm
}

func (w *walker) branch(s *ast.If) Branch {
	b := Branch{Site: w.site(s.Cond.Base().Span), Cond: w.expr(s.Cond, false).truth}
	index := len(w.Branches)
	w.Branches = append(w.Branches, b)

	fork := w.enterThen()
	w.when = w.And(b.When, b.Cond)
	b.Then = w.block(s.Then)
	w.enterElse(&fork)
	if len(s.Else) > 0 {
		w.when = w.And(b.When, b.Cond.Not())
	}
	b.Else = w.block(s.Else)
	w.join(fork, func(x, y value) value { return w.choose(b.Cond, x, y) })

	w.when, w.Branches[index] = b.When, b
	return b
}

func (w *walker) transfer(s *ast.Transfer) {
	t, checked := Transfer{Site: w.site(s.Span), Stmt: s}, w.Checked.TransferOf(s)
	if s.IsUnlock() {
		// No path evaluates the operands of an unlock.
		w.when = logic.False
		t.Amount, t.Asset = w.term(checked.Amount), w.Asset
		w.when, w.gas[len(w.gas)-1] = t.When, 0
	} else {
		t.Amount, t.Asset, t.Program = w.term(checked.Amount), w.term(checked.Asset), w.term(s.Program)
		w.require(LockableAmount, s.Span, w.Negative(t.Amount).Not())
		w.useGas(lockGas)
	}
	w.Transfers = append(w.Transfers, t)
}
