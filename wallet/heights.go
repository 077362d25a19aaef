package wallet

import (
	"bytes"
	"fmt"
	"math"

	"github.com/equity-lang/equity/bvm"
)

// checkHeights makes sure that a call which was planned for the next height holds
// at the best one too, and finds the last height at which it holds.
func (b *builder) checkHeights(c *call) error {
	pool := b.runAt(c, b.best)
	if pool.err != nil {
		return fmt.Errorf("%s holds from height %d on, and nodes take it only once that block is mined: %w",
			c, b.best+1, explain(c.output.Instance.Template(), pool.err))
	}
	next := b.runAt(c, b.best+1)
	if next.err != nil {
		return explain(c.output.Instance.Template(), next.err)
	}

	if !pool.readsHeight && !next.readsHeight {
		return nil
	}

	// A run can change only at a height that it compares with. Up to there it is
	// dearest at the end, since a greater height takes more bytes on the stack.
	// The transaction expires sooner than pay for a much dearer path that it may never take.
	const mostRuns, mostExtraGas = 64, 100
	c.pricedAt = []uint64{b.best}
	for run := next; run.changesAt != 0; {
		height := run.changesAt
		c.pricedAt = append(c.pricedAt, height-1)
		if run = b.runAt(c, height); run.err != nil || run.gas > max(pool.gas, next.gas)+mostExtraGas || len(c.pricedAt) > mostRuns {
			c.lastHeight = height - 1
			return nil
		}
	}
	c.pricedAt = append(c.pricedAt, math.MaxInt64)
	return nil
}

// A heightRun is the outcome of a call at one height, with the outputs of its plan.
type heightRun struct {
	err error
	// gas is the most that the run holds at any one time.
	gas int64
	// changesAt is the first later height at which the run could differ, or 0.
	changesAt   uint64
	readsHeight bool
}

func (b *builder) runAt(c *call, height uint64) (run heightRun) {
	ctx := &bvm.Context{
		Version: b.chain, BlockHeight: height, Index: uint64(c.position), Amount: c.input.Amount, Asset: c.input.Asset,
		State: c.input.State, OutputID: c.id, CheckSig: draftSignatures(b.chain),
		CheckOutput: func(index uint64, demanded bvm.Output) bool {
			o := c.requiredAt(index)
			return o != nil && o.Amount == demanded.Amount && o.Asset == demanded.Asset && bytes.Equal(o.Program, demanded.Program)
		},
		Trace: func(step bvm.Step) {
			run.gas = max(run.gas, b.chain.MaxGas()-step.GasLeft)
			if run.readsHeight && step.Stack.Len() >= 2 {
				run.noteOperands(b.chain, height, step.Stack.Peek(0), step.Stack.Peek(1))
			}
			run.readsHeight = run.readsHeight || step.Op == bvm.OpBlockHeight
		},
	}
	gasLeft, err := bvm.Execute(c.script, scriptWitness(&c.input, c.script), ctx)
	run.gas, run.err = max(run.gas, b.chain.MaxGas()-gasLeft), err
	return run
}

// noteOperands looks at the top of the stack. If one item is the height, the
// other may be a bound that it is compared with.
func (r *heightRun) noteOperands(v bvm.Version, height uint64, top, below []byte) {
	x, errX := v.Int(top)
	y, errY := v.Int(below)
	if errX != nil || errY != nil || min(x, y) != int64(height) {
		return
	}
	change := max(uint64(max(x, y)), height+1)
	if change <= math.MaxInt64 && (r.changesAt == 0 || change < r.changesAt) {
		r.changesAt = change
	}
}
