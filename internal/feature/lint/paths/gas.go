package paths

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/meter"
	"github.com/equity-lang/equity/types"
)

// These are the least that the VM charges. They leave out the moves on the
// stack, so a sum of them is never too high.
const (
	pushGas    = 1
	lockGas    = 16
	hashGas    = 64
	sigHashGas = 256
	keyGas     = 1024
)

func gasOf(f *types.Function) (gas int64) {
	for _, op := range f.Code {
		switch op {
		case bvm.OpSHA3, bvm.OpSHA256:
			gas += hashGas
		case bvm.OpTxSigHash:
			gas += sigHashGas
		case bvm.OpCheckSig:
			gas += keyGas
		}
	}
	return max(gas, 1)
}

// gasOfImported returns the least gas of a call of an Olang function.
func (w *walker) gasOfImported(f types.Foreign, args []logic.Term) int64 {
	if w.Meter == nil {
		return 0
	}
	known := make([]meter.Argument, len(args))
	for i, arg := range args {
		if known[i].Unknown = !w.isConstant(arg); !known[i].Unknown {
			known[i].Item = w.itemOf(arg)
		}
	}
	return w.Meter.LeastGas(f.Function, known)
}

func (w *walker) useGas(gas int64) { w.gas[len(w.gas)-1] += gas }

// GasAbove returns the condition under which the statements on the path need
// more gas than a limit.
func (c *Clause) GasAbove(limit int64) logic.Cond {
	var all int64
	for _, gas := range c.gas {
		all += gas
	}
	if all <= limit {
		return logic.False
	}
	next := 0
	return c.Less(c.Number(limit), c.sum(func(ast.Stmt) logic.Term {
		next++
		return c.Number(c.gas[next-1])
	}))
}
