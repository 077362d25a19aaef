package tx

import (
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// GasPrice is what one gas costs, in units of BTM.
const GasPrice = 200

// Validate checks the transaction as a node does for a block at that height, and
// returns the gas that it uses. The error is an [*Error].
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
		return 0, refuse(ErrFee, "the outputs have %d more units of BTM than the inputs", uint64(-v.surplus))
	}
	v.trace = trace
	return v.run(v.surplus)
}

// A validator runs the programs of a transaction that has passed the other rules.
type validator struct {
	*Tx
	id      [32]byte
	inputs  []inputIDs
	surplus int64       // of BTM
	ctx     bvm.Context // what all inputs share
	trace   func(input int, step bvm.Step)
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
	return v, nil
}

// run spends the gas that a fee buys, on the programs and on storage.
func (v *validator) run(fee int64) (gasUsed int64, err error) {
	bought := min(fee/GasPrice, v.Chain.MaxGas())
	gas, storage, funded := bought, int64(0), v.hasBTMInput()
	if funded {
		storage = int64(v.size())
	}
	rules := chain.Of(v.Chain)
	runsFirst := func(i int) bool { return !rules.BTMInputsFirst || v.Inputs[i].holdsBTM() }

	for i := range v.Inputs {
		if !runsFirst(i) {
			continue
		}
		if failure := v.runInput(i, &gas); failure != nil {
			return 0, v.withBudget(failure, fee)
		}
		if rules.BTMInputGas > 0 && bought-gas > rules.BTMInputGas {
			return 0, refuse(ErrFee, "the BTM inputs use %d gas, and Bytom 1 allows them %d", bought-gas, rules.BTMInputGas).atInput(i)
		}
		if gas < storage {
			return 0, refuse(ErrFee, "a fee of %d leaves %d gas after this input, and storage needs %d", fee, gas, storage).atInput(i)
		}
	}
	gas -= storage
	for i := range v.Inputs {
		if runsFirst(i) {
			continue
		}
		if failure := v.runInput(i, &gas); failure != nil {
			failure.Mined = funded && rules.MinesFailed
			return 0, v.withBudget(failure, fee)
		}
	}
	if err := v.checkVotes(); err != nil {
		return 0, err
	}
	return bought - gas, nil
}

// runInput runs an input's program, and leaves the rest of the gas.
func (v *validator) runInput(i int, gas *int64) *Error {
	in, ids := &v.Inputs[i], &v.inputs[i]
	if chain.Of(v.Chain).RegisteredContracts && callsRegistered(in.Program) {
		return refuse(ErrRegistered, "its hash is %x", in.Program[len(in.Program)-32:]).atInput(i)
	}

	ctx := v.ctx
	ctx.GasLimit, ctx.Index, ctx.Asset, ctx.Amount = *gas, uint64(i), ids.asset, in.Amount
	ctx.EntryID, ctx.OutputID, ctx.SigHash = ids.entry, ids.spent, sigHash(ids.entry, v.id)
	switch in.Kind {
	case Issuance:
		ctx.Absent = bvm.FieldOutputID
	case Veto:
		ctx.State, ctx.Absent = in.State, bvm.FieldAsset|bvm.FieldAmount|bvm.FieldIndex|bvm.FieldOutputID
	default:
		ctx.State = in.State
	}
	if trace := v.trace; trace != nil {
		ctx.Trace = func(step bvm.Step) { trace(i, step) }
	}

	var err error
	if program := Expand(v.Chain, in.Program); *gas > 0 {
		*gas, err = bvm.Execute(program, in.Witness, &ctx)
	} else {
		_, err = bvm.Run(program, in.Witness, &ctx, 0) // to Execute, 0 means the maximum
	}
	if err != nil {
		return &Error{Err: err, Input: i, Output: -1}
	}
	return nil
}

// withBudget adds what the fee bought to a failure that is for lack of gas.
func (v *validator) withBudget(failure *Error, fee int64) *Error {
	if vm, ok := errors.AsType[*bvm.Error](failure.Err); !ok || !errors.Is(vm.Cause.Class, bvm.ErrGas) {
		return failure
	}
	switch {
	case !v.hasBTMInput():
		failure.detail = "without a BTM input the transaction has no gas"
	case fee/GasPrice >= v.Chain.MaxGas():
		failure.detail = "the fee already buys the most gas that a transaction can have"
	default:
		failure.detail = fmt.Sprintf("the fee of %d buys %d gas", fee, fee/GasPrice)
	}
	return failure
}
