package wallet

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// fund chooses the account's coins, and returns the balanced transaction and its fee.
func (b *builder) fund() (*tx.Tx, uint64, error) {
	p := &picker{builder: b, mergeLimit: b.mostCoins()}
	for {
		t, fee, err := b.balance(p.reset())
		shortage, isShort := errors.AsType[*ShortageError](err)
		_, tooMany := errors.AsType[*TooManyCoinsError](err)
		if asset, count := p.mostTaken(); count > 1 && (errors.Is(err, tx.ErrFee) || errors.Is(err, bvm.ErrGas)) {
			err, tooMany = &TooManyCoinsError{asset}, true
		}
		switch {
		case tooMany && p.mostMerged > 2:
			p.mergeLimit, p.mostMerged = p.mostMerged-1-p.mostMerged/32, 0
		case (isShort || tooMany) && p.lastTier < heavyTier:
			p.lastTier++
		case isShort:
			if shortage.Asset == bvm.BTM() {
				shortage.Needed = max(shortage.Needed, b.leastBTM(p))
			}
			shortage.Balance = b.balances(b.best)[shortage.Asset]
			return nil, 0, err
		case err != nil:
			return nil, 0, explainInput(err, func(input int) *equity.Template {
				if c := b.callAt(input); c != nil {
					return c.output.Instance.Template()
				}
				return nil
			})
		default:
			return t, fee, nil
		}
	}
}

// leastBTM returns what the transaction would take from one large coin, the fee
// included, or 0 if that coin would not be enough to make it.
func (b *builder) leastBTM(p *picker) uint64 {
	in := tx.Input{Asset: bvm.BTM(), Amount: math.MaxInt64 / 2, Program: b.change.Program}
	p.imagined = b.withPlaceholders(in, b.change)
	t, _, err := b.balance(p.reset())
	if err != nil || p.imagined != nil {
		return 0
	}
	taken := cappedSum(in.Amount, p.sums[bvm.BTM()])
	for _, out := range t.Outputs {
		if out.Asset == bvm.BTM() && bytes.Equal(out.Program, b.change.Program) {
			taken -= out.Amount
		}
	}
	return taken
}

// withPlaceholders returns the input of a coin with a witness that costs as much as the real one.
func (b *builder) withPlaceholders(in tx.Input, at *store.Address) *tx.Input {
	parts := b.account.witness(at)
	for _, key := range parts[0].Keys[:b.account.Quorum] {
		in.Witness = append(in.Witness, placeholder(key.Public))
	}
	in.Witness = append(in.Witness, parts[1].Data)
	return &in
}

// mostCoins is a little above the number of coins that a transaction has gas for.
func (w *Wallet) mostCoins() int { return int(w.chain.MaxGas() / w.account.gasPerCoin()) }

// mostCoinsOf also minds the chain's limit on the gas of BTM inputs, which leaves out their storage.
func (w *Wallet) mostCoinsOf(asset [32]byte) int {
	if limit := w.rules().BTMInputGas; limit > 0 && asset == bvm.BTM() {
		return max(int(limit/w.account.signatureGas()), 2)
	}
	return w.mostCoins()
}

// A picker chooses coins for one attempt at a transaction.
type picker struct {
	*builder
	// lastTier is the last from which coins may be taken.
	lastTier tier
	// mergeLimit is the most coins that a Merge may take, and mostMerged the most that one took.
	mergeLimit, mostMerged int

	taken  map[*output]bool
	sums   map[[32]byte]uint64 // of the coins taken, by asset
	counts map[[32]byte]int
	// imagined, until it is taken, stands in for the account's BTM.
	imagined *tx.Input
}

func (p *picker) reset() *picker {
	p.taken, p.sums, p.counts = map[*output]bool{}, map[[32]byte]uint64{}, map[[32]byte]int{}
	return p
}

func (p *picker) take(coins ...*output) (inputs []tx.Input) {
	for _, o := range coins {
		p.taken[o], p.sums[o.asset] = true, cappedSum(p.sums[o.asset], o.amount)
		p.counts[o.asset]++
		in := o.input(p.chain)
		inputs = append(inputs, *p.withPlaceholders(in, p.addressOf(in.Program)))
	}
	return inputs
}

// mostTaken returns the asset whose coins are the likeliest cause of a lack of gas.
func (p *picker) mostTaken() (asset [32]byte, count int) {
	btm := p.counts[bvm.BTM()]
	if limit := p.rules().BTMInputGas; limit > 0 && int64(btm+2)*p.account.gasPerCoin() > limit {
		return bvm.BTM(), btm
	}
	for _, candidate := range slices.SortedFunc(maps.Keys(p.counts), compareIDs) {
		if p.counts[candidate] > count {
			asset, count = candidate, p.counts[candidate]
		}
	}
	return asset, count
}

// required returns the coins that Replace and Merge ask for.
func (p *picker) required() (inputs []tx.Input, err error) {
	if p.replaced != nil {
		for _, id := range p.replaced.spends {
			if o := p.coin(id); o != nil && !o.vote {
				if err := p.checkAvailable(id, p.replaced); err != nil {
					return nil, fmt.Errorf("output %x: %w", id, err)
				}
				inputs = append(inputs, p.take(o)...)
			}
		}
	}
	for _, asset := range p.merges {
		coins := p.first(min(p.mergeLimit, p.mostCoinsOf(asset)), p.free[coinKind{asset, minedTier}].ascending(p.leastUseful(asset)))
		if len(coins) < 2 {
			return nil, fmt.Errorf("there is nothing to merge: fewer than two coins %s are spendable and worth their fee", ofAsset(asset))
		}
		inputs, p.mostMerged = append(inputs, p.take(coins...)...), max(p.mostMerged, len(coins))
	}
	return inputs, nil
}

// leastUseful returns the smallest amount that is worth the fee for spending a coin.
func (p *picker) leastUseful(asset [32]byte) uint64 {
	if asset == bvm.BTM() {
		return uint64(p.account.gasPerCoin()) * tx.GasPrice
	}
	return 1
}

// first returns up to that many of the coins that are mature and not taken.
func (p *picker) first(count int, coins iter.Seq[*output]) (found []*output) {
	for o := range coins {
		if !p.taken[o] && p.isMature(o, p.best) {
			if found = append(found, o); len(found) == count {
				break
			}
		}
	}
	return found
}

// candidates returns up to that many coins from each set that may be used, smallest first.
func (p *picker) candidates(asset [32]byte, count int, order func(*coinSet, uint64) iter.Seq[*output], least uint64) []*output {
	var coins []*output
	for tier := range p.lastTier + 1 {
		// A replacement must not come to depend on the transaction that it replaces.
		if tier != pendingTier || p.replaced == nil {
			coins = append(coins, p.first(count, order(p.free[coinKind{asset, tier}], least))...)
		}
	}
	slices.SortFunc(coins, compareCoins)
	return coins
}

// fund takes the smallest coin that is enough by itself, which leaves the large
// ones to other builders. If there is none, it takes as few as it can.
func (p *picker) fund(asset [32]byte, amount uint64) ([]tx.Input, error) {
	if in := p.imagined; in != nil && asset == in.Asset {
		p.imagined = nil
		return []tx.Input{*in}, nil
	}
	enough := amount
	if asset == bvm.BTM() {
		// The fee is not known yet, so the coin should cover the highest.
		enough = cappedSum(amount, uint64(p.chain.MaxGas())*tx.GasPrice)
	}
	if coins := p.candidates(asset, 1, (*coinSet).ascending, enough); len(coins) > 0 {
		return p.take(coins[0]), nil
	}
	needed := cappedSum(p.sums[asset], amount)
	coins, sum := p.candidates(asset, p.mostCoinsOf(asset), (*coinSet).descending, p.leastUseful(asset)), uint64(0)
	slices.Reverse(coins)
	for i, o := range coins[:min(len(coins), p.mostCoinsOf(asset))] {
		if sum = cappedSum(sum, o.amount); sum >= amount {
			return p.take(coins[:i+1]...), nil
		}
	}
	sum = 0
	for _, o := range p.candidates(asset, math.MaxInt, (*coinSet).descending, p.leastUseful(asset)) {
		sum = cappedSum(sum, o.amount)
	}
	if sum >= amount {
		return nil, &TooManyCoinsError{asset}
	}
	return nil, &ShortageError{Asset: asset, Needed: needed}
}
