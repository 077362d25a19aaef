package balance

import "math/big"

// totals holds, for each asset, what the inputs hold less what the outputs take.
// The sums are big numbers, so that absurd amounts cannot wrap around.
type totals struct {
	assets  [][32]byte // in the order of their first mention
	amounts map[[32]byte]*big.Int
}

func (t *totals) of(asset [32]byte) *big.Int {
	if t.amounts == nil {
		t.amounts = map[[32]byte]*big.Int{}
	}
	if t.amounts[asset] == nil {
		t.assets, t.amounts[asset] = append(t.assets, asset), new(big.Int)
	}
	return t.amounts[asset]
}

func (t *totals) add(asset [32]byte, amount uint64) {
	total := t.of(asset)
	total.Add(total, new(big.Int).SetUint64(amount))
}

func (t *totals) subtract(asset [32]byte, amount uint64) {
	total := t.of(asset)
	total.Sub(total, new(big.Int).SetUint64(amount))
}
