package dryrun

import (
	"fmt"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/standard"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// A Refusal is why the chain takes no transaction with a spend, although the
// contract's program succeeds.
type Refusal struct {
	// Class is one of package tx's errors.
	Class error
	// Offset is where in the body the output at fault is demanded, or -1.
	Offset int
	Reason string
}

func (r *Refusal) Error() string { return r.Reason }

func (r *Refusal) Unwrap() error { return r.Class }

// verdict returns the program's own error, or why no transaction can hold the spend.
func (r *run) verdict() error {
	// This comes first, since Bytom 1 reads such an amount as negative and fails for odd reasons.
	if r.at.Amount > math.MaxInt64 {
		return &Refusal{tx.ErrUnbalanced, -1, fmt.Sprintf("no output can hold %d, which is 2^63 or more", r.at.Amount)}
	}
	if r.err != nil {
		return r.err
	}
	outputs := r.sortedOutputs()
	if err := r.checkOutputs(outputs); err != nil {
		return err
	}
	return r.checkGas(outputs)
}

func (r *run) checkOutputs(outputs []Output) error {
	totals := map[[32]byte]uint64{}
	for _, o := range outputs {
		refuse := func(class error, format string, args ...any) error {
			return &Refusal{class, o.Offset, fmt.Sprintf("output %d ", o.Index) + fmt.Sprintf(format, args...)}
		}
		switch {
		case o.Amount > math.MaxInt64:
			return refuse(tx.ErrUnbalanced, "must hold %d, but no output can hold 2^63 or more", o.Amount)
		case totals[o.Asset]+o.Amount > math.MaxInt64:
			return refuse(tx.ErrUnbalanced, "brings the outputs of its asset to 2^63 or more, which no transaction can hold")
		case !standard.Allows(r.Target, o.Output):
			return refuse(tx.ErrNotStandard, "must pay %d of BTM to a program that is not standard (%s), which %s refuses: "+
				"a contract can hold BTM there only when it is wrapped in P2WSH", o.Amount, contract.ShortHex(o.Program), r.Target)
		}
		totals[o.Asset] += o.Amount
	}
	return nil
}

// relayFault returns why nodes would not pass on the run's outputs, or nil.
func (r *run) relayFault() *Refusal {
	for _, o := range r.sortedOutputs() {
		if fault := standard.RelayFault(r.Target, o.Output); fault != "" {
			return &Refusal{tx.ErrNotRelayed, o.Offset, fmt.Sprintf("nodes do not relay output %d: %s", o.Index, fault)}
		}
	}
	return nil
}

func (r *run) checkGas(outputs []Output) error {
	rules, gas := chain.Of(r.Target), r.gas
	if r.at.Asset == bvm.BTM() && rules.StandardBTM {
		// Only a wrapped instance can hold the BTM, and the wrapper uses gas too.
		wrapper := tx.Expand(r.Target, address.P2WSH(r.Program))
		var err error
		if gas, err = r.execute(wrapper, append(slices.Clip(r.witness), r.Program), rules.MaxGas, nil); err != nil {
			gas = rules.MaxGas
		}
	}
	if r.at.Asset == bvm.BTM() && rules.BTMInputGas > 0 && gas > rules.BTMInputGas {
		return &Refusal{tx.ErrFee, -1, fmt.Sprintf("the spend uses %d gas, but on %s the inputs that hold BTM may use only %d", gas, r.Target, rules.BTMInputGas)}
	}
	size := r.leastSize(outputs)
	if gas+size >= rules.MaxGas {
		return &Refusal{tx.ErrFee, -1, fmt.Sprintf("the spend uses %d gas and storing its transaction at least %d, but on %s no fee buys more than %d", gas, size, r.Target, rules.MaxGas)}
	}
	// On Bytom 1 an input of another asset runs after storage is paid. What is left
	// must cover the run's peak, which is above the gas that it uses in the end.
	if rules.MinesFailed && r.at.Asset != bvm.BTM() {
		if _, err := r.execute(r.Program, r.witness, rules.MaxGas-size, nil); err != nil {
			return &Refusal{tx.ErrFee, -1, fmt.Sprintf("storing the transaction takes at least %d of the %d gas that a fee buys on %s, "+
				"and the spend needs more than the rest while it runs", size, rules.MaxGas, r.Target)}
		}
	}
	return nil
}

// leastSize returns a number of bytes that every transaction with the spend exceeds.
func (r *run) leastSize(outputs []Output) int64 {
	const leastInput, leastOutput = 72, 38
	size := (int64(min(r.input, mostInputs))+1)*leastInput + int64(len(r.Program))
	for _, item := range r.witness {
		size += int64(len(item))
	}
	for _, o := range outputs {
		size += int64(len(o.Program))
	}
	if len(outputs) > 0 {
		size += (int64(outputs[len(outputs)-1].Index) + 1) * leastOutput
	}
	return size
}
