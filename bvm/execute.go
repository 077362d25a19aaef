package bvm

import "math"

// Execute runs program on witness, as a node does when an input is spent, and
// returns the gas left, also after a failure. The error is an [*Error], unless
// the context names an unknown chain.
//
// The program is run as given. To expand P2WPKH and P2WSH programs as well,
// validate a transaction with package tx.
func Execute(program []byte, witness [][]byte, ctx *Context) (gasLeft int64, err error) {
	if ctx == nil {
		ctx = new(Context)
	}
	gas := ctx.GasLimit
	if gas == 0 {
		gas = ctx.Version.MaxGas()
	}
	return execute(program, witness, ctx, gas, nil)
}

// Result is how a run ended. It shares no memory with anything else.
type Result struct {
	GasLeft         int64
	Stack, AltStack [][]byte // of the outermost program, bottom first
}

// Run is [Execute] with exactly the given gas, even 0, in place of
// ctx.GasLimit. It also returns the final stacks, whether or not it fails.
func Run(program []byte, witness [][]byte, ctx *Context, gas int64) (Result, error) {
	if ctx == nil {
		ctx = new(Context)
	}
	var result Result
	gasLeft, err := execute(program, witness, ctx, gas, &result)
	result.GasLeft = gasLeft
	return result, err
}

func execute(program []byte, witness [][]byte, ctx *Context, gas int64, stacks *Result) (int64, error) {
	if err := ctx.Version.check(); err != nil {
		return 0, err
	}
	m := newMachine()
	defer m.release()
	m.load(program, witness, ctx, gas)
	m.runUntil(math.MaxInt64)
	if stacks != nil {
		stacks.Stack, stacks.AltStack = m.outermostStacks()
	}
	gasLeft := m.gas
	if m.err == nil {
		return gasLeft, nil
	}
	return gasLeft, m.explain(record(program, witness, ctx, gas))
}
