package tx

import (
	"errors"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/standard"
)

// GasPrice is what one gas costs, in units of BTM.
const GasPrice = 200

// Validate checks the transaction as a node does for a block at that height, and
// returns the gas that it uses. The error is an [*Error].
//
// Bytom 1 runs the BTM inputs in a random order, so the fee must cover every order.
// An error that matches [bvm.ErrLimit] or [ErrRegistered] is no verdict: a node
// may accept the transaction or refuse it.
//
// Only a node knows whether the inputs exist and are unspent. See also
// [Tx.CheckRelay].
func (t *Tx) Validate(height uint64) (gasUsed int64, err error) { return t.Trace(height, nil) }

// Trace is [Tx.Validate], and calls trace before each instruction of each input.
func (t *Tx) Trace(height uint64, trace func(input int, step bvm.Step)) (gasUsed int64, err error) {
	v, err := t.newValidator(height)
	if err != nil {
		return 0, err
	}
	if v.surplus < 0 {
		return 0, errNegativeFee(v.surplus)
	}
	v.trace = trace
	b := v.budget(v.surplus, t.size())
	gasUsed, failure := v.run(b)
	if failure == nil {
		return gasUsed, nil
	}
	if v.orderMatters() {
		failure = v.blameOrder(b, failure)
	}
	return 0, failure
}

// A validator runs the programs of a transaction that has passed the other rules.
type validator struct {
	*Tx
	id      [32]byte
	inputs  []inputIDs
	surplus int64       // of BTM
	ctx     bvm.Context // what all inputs share
	trace   func(input int, step bvm.Step)

	// Storage is paid after the early inputs have run, and before the late ones.
	// Only Bytom 1 has late inputs: those that hold no BTM.
	early, late []int
}

func (t *Tx) newValidator(height uint64) (*validator, error) {
	if err := t.checkForm(); err != nil {
		return nil, err
	}
	if err := t.checkTimeRange(height); err != nil {
		return nil, err
	}
	v := &validator{Tx: t}
	v.id, v.inputs = t.allIDs()
	if err := checkDistinct(v.inputs); err != nil {
		return nil, err
	}
	if err := t.checkStandard(); err != nil {
		return nil, err
	}
	if len(t.Outputs) == 0 {
		return nil, refuse(ErrInvalid, "it has no output")
	}
	var err error
	if v.surplus, err = t.surplus(); err != nil {
		return nil, err
	}

	v.ctx = bvm.Context{Version: t.Chain, BlockHeight: height, Outputs: make([]bvm.Output, len(t.Outputs))}
	for i := range t.Outputs {
		v.ctx.Outputs[i] = t.Outputs[i].ToVM()
	}
	rules := chain.Of(t.Chain)
	for i := range t.Inputs {
		if rules.BTMInputsFirst && !t.Inputs[i].holdsBTM() {
			v.late = append(v.late, i)
		} else {
			v.early = append(v.early, i)
		}
	}
	if v.orderMatters() {
		v.ctx.CheckSig = rememberVerdicts(rules)
	}
	return v, nil
}

// A budget is the gas that a fee buys, and what storage takes of it.
type budget struct{ fee, bought, storage int64 }

func (v *validator) budget(fee int64, size int) budget {
	b := budget{fee: fee, bought: min(fee/GasPrice, v.Chain.MaxGas())}
	if v.hasBTMInput() {
		b.storage = int64(size)
	}
	return b
}

// run spends a budget on the programs and on storage.
func (v *validator) run(b budget) (gasUsed int64, failure *Error) {
	uses := make([]int64, len(v.Inputs))
	gasUsed, failure = v.runInOrder(v.early, b, uses)
	if failure == nil && v.orderMatters() {
		failure = v.checkWorstOrders(b, uses)
	}
	if failure == nil {
		failure = v.checkVotes()
	}
	return gasUsed, failure
}

// runInOrder runs the early inputs in the order given, and then the late ones. It
// stores the gas that each early input uses in uses.
func (v *validator) runInOrder(early []int, b budget, uses []int64) (gasUsed int64, failure *Error) {
	gas := b.bought
	for _, i := range early {
		left, failure := v.runInput(i, gas, v.trace)
		if failure == nil {
			failure = v.checkGasLeft(b, left)
		}
		if failure != nil {
			return 0, v.explain(failure.atInput(i), b)
		}
		uses[i], gas = gas-left, left
	}
	gas -= b.storage
	for _, i := range v.late {
		if gas, failure = v.runInput(i, gas, v.trace); failure != nil {
			failure.Mined = len(early) > 0 && chain.Of(v.Chain).MinesFailed && !errors.Is(failure, bvm.ErrLimit)
			return 0, v.explain(failure, b)
		}
	}
	return b.bought - gas, nil
}

// checkGasLeft applies the rules that hold after each early input.
func (v *validator) checkGasLeft(b budget, left int64) *Error {
	if most := chain.Of(v.Chain).BTMInputGas; most > 0 && b.bought-left > most {
		return refuse(ErrFee, "the BTM inputs use %d gas, and %v allows them %d", b.bought-left, v.Chain, most)
	}
	if left < b.storage {
		return refuse(ErrFee, "a fee of %d leaves %d gas after this input, and storage needs %d", b.fee, left, b.storage)
	}
	return nil
}

// runInput runs an input's program with that much gas.
func (v *validator) runInput(i int, gas int64, trace func(int, bvm.Step)) (left int64, failure *Error) {
	in, ids := &v.Inputs[i], &v.inputs[i]
	if in.Kind == Issuance && in.vmVersion.number() != 1 {
		return 0, refuse(ErrInvalid, "the issuance's VM version is not 1").atInput(i)
	}
	if standard.CallsRegistered(v.Chain, in.Program) {
		return 0, refuse(ErrRegistered, "its hash is %x", in.Program[len(in.Program)-32:]).atInput(i)
	}

	ctx := v.ctx
	ctx.GasLimit, ctx.Index, ctx.Asset, ctx.Amount = gas, uint64(i), ids.asset, in.Amount
	ctx.EntryID, ctx.OutputID, ctx.SigHash = ids.entry, ids.spent, sigHash(ids.entry, v.id)
	switch in.Kind {
	case Issuance:
		ctx.Absent = bvm.FieldOutputID
	case Veto:
		ctx.State, ctx.Absent = in.State, bvm.FieldAsset|bvm.FieldAmount|bvm.FieldIndex|bvm.FieldOutputID
	default:
		ctx.State = in.State
	}
	if trace != nil {
		ctx.Trace = func(step bvm.Step) { trace(i, step) }
	}

	var err error
	if program := Expand(v.Chain, in.Program); gas > 0 {
		left, err = bvm.Execute(program, in.Witness, &ctx)
	} else {
		_, err = bvm.Run(program, in.Witness, &ctx, 0) // To Execute, 0 means the maximum.
	}
	if err != nil {
		return 0, &Error{Err: err, Input: i, Output: -1}
	}
	return left, nil
}
