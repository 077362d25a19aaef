package tx

import (
	"cmp"
	"math"

	"github.com/equity-lang/equity/internal/base/standard"
)

// CheckRelay reports why a node would refuse a transaction even if it is valid in
// a block. The error is an [*Error] that matches [ErrNotRelayed]. The reasons are:
//
//   - It has no BTM input, or pays a fee above 10 BTM.
//   - An output has the amount 0, or registers a contract on Bytom 2.
//   - It was decoded with extra data that the node's API charges for twice, and the
//     fee does not cover that.
func (t *Tx) CheckRelay() error {
	if !t.hasBTMInput() {
		return refuse(ErrNotRelayed, "it has no BTM input")
	}
	for i := range t.Outputs {
		if fault := standard.RelayFault(t.Chain, t.Outputs[i].ToVM()); fault != "" {
			return refuse(ErrNotRelayed, "%s", fault).atOutput(i)
		}
	}
	// Without a fee the transaction is not valid, which is for Validate to report.
	fee, _ := t.Fee()
	if fee > standard.MaxFee {
		return refuse(ErrNotRelayed, "the fee of %d is above the %d (10 BTM) that nodes allow", fee, standard.MaxFee)
	}
	if size := t.largestSize(); size > t.size() && !t.feeCovers(int64(fee), size) {
		return refuse(ErrNotRelayed, "a node's API charges twice for the extra data in it, and the fee of %d does not cover %d bytes", fee, size)
	}
	return nil
}

// feeCovers reports whether the fee pays for the programs and for storing size
// bytes. The height is not known, so it tries the first and the last.
func (t *Tx) feeCovers(fee int64, size int) bool {
	covered := fee/GasPrice >= t.Chain.MaxGas()
	for _, height := range []uint64{0, cmp.Or(t.TimeRange, math.MaxInt64)} {
		v, err := t.newDraft(height)
		if err != nil {
			continue
		}
		if _, failure := v.run(v.budget(fee, t.size())); failure != nil {
			continue
		}
		if _, failure := v.run(v.budget(fee, size)); failure != nil {
			return false
		}
		covered = true
	}
	return covered
}
