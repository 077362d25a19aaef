package equity_test

import (
	"bytes"
	"sync"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/examples/contracts"
)

// This test finds most under the race detector.
func TestConcurrentUse(t *testing.T) {
	src := readFile(t, "testdata/official-cli/order.equity")
	shared := deployed(t, "order")
	index, at := equity.NewIndex(equity.Templates{shared}), equity.Situation{Amount: 100, Asset: silver}
	sharedOrder := instantiate(t, shared, orderArgs())
	_, sharedErr := sharedOrder.Plan("cancel", equity.Args{"sig": keyOf("thief")}, at)

	var group sync.WaitGroup
	for worker := range 8 {
		group.Go(func() {
			for round := range 20 {
				if got, err := equity.Compile(src); err != nil || !bytes.Equal(got[0].Body, shared.Body) {
					t.Errorf("compiling: %v", err)
				}
				if _, err := equity.Compile(src[:30*round+worker]); err == nil {
					t.Error("cut source compiles")
				}
				if _, err := equity.CompileFS(contracts.FS, "pool.equity", equity.WithTarget(bvm.Bytom2)); err != nil {
					t.Error(err)
				}
				order, _ := shared.Instantiate(orderArgs())
				args := equity.Args{"paid": 2 + 2*round}
				plan, err := sharedOrder.Plan("fillPart", args, at)
				if err != nil || plan.Outputs[1].Amount != uint64(99-round) || len(index.Match(order.Program())) != 1 {
					t.Errorf("got %+v, %v", plan, err)
					return
				}
				witness, _ := order.Witness("fillPart", args)
				ctx := &bvm.Context{Amount: at.Amount, Asset: at.Asset, Outputs: []bvm.Output{plan.Outputs[0].Output, plan.Outputs[1].Output}}
				if _, err := bvm.Execute(order.Program(), witness, ctx); err != nil {
					t.Error(err)
				}
				if e, ok := shared.Explain(sharedErr); !ok || e.Error() != sharedErr.Error() {
					t.Errorf("got %v, want %v", e, sharedErr)
				}
			}
		})
	}
	group.Wait()
}
