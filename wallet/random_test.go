package wallet_test

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/wallet"
)

var seeds = flag.Uint64("seeds", 2, "the number of seeds for each random test")

// A game is random life on a chain: payments, contracts, failures and reorganisations.
type game struct {
	*world
	*rand.Rand
	players []*party
	taps    []*equity.Instance
}

func newGame(w *world, seed uint64) *game {
	g := &game{world: w, Rand: rand.New(rand.NewPCG(seed, 0))}
	tap := w.compile(tapSource)
	w.compile(offerSource)
	for round := range 3 {
		g.taps = append(g.taps, instantiate(tap, equity.Args{"round": round}))
	}
	for _, name := range []string{"alice", "bob"} {
		g.players = append(g.players, w.party(name))
	}
	return g
}

func pick[T any](g *game, values ...T) T { return values[g.IntN(len(values))] }

// program stays within the gap limit, so that a restored wallet finds it whatever is undone.
func (g *game) program() []byte { return pick(g, g.players...).program(false, 1+g.Uint32N(15)) }

func (g *game) action(p *party) wallet.Action {
	asset := pick(g, btm, gold)
	amount := 1 + g.Uint64N(oneBTM/4)
	switch contracts := must(p.Contracts(ctx)); {
	case len(contracts) > 0 && g.IntN(2) == 0:
		o := pick(g, contracts...)
		if round, ok := o.Instance.Args()["round"].(int64); ok {
			return draw(o, 1+g.IntN(int(o.Amount)), int(round)+1+g.IntN(20))
		}
		return wallet.Spend(o, pick(g, "take", "reclaim"), nil)
	case g.IntN(2) == 0:
		return wallet.Pay(g.program(), amount, asset)
	case g.IntN(2) == 0:
		return wallet.Lock(instantiate(g.templates[1], equity.Args{"deadline": g.best() + g.Uint64N(6)}), amount, gold)
	}
	return pick(g, wallet.Lock, wallet.LockWrapped)(pick(g, g.taps...), amount, asset)
}

// transact may well be refused, since the player's wallet is often behind the chain.
func (g *game) transact(p *party) {
	actions := []wallet.Action{g.action(p)}
	if unsettled := must(p.Unsettled(ctx)); len(unsettled) > 0 && g.IntN(6) == 0 {
		actions = append(actions, wallet.Replace(pick(g, unsettled...).ID))
	} else if g.IntN(3) == 0 {
		actions = append(actions, g.action(p))
	}
	partial, err := p.Build(ctx, actions...)
	if err != nil {
		return
	}
	check(partial.Sign(p.root))
	if g.IntN(6) == 0 {
		_ = g.Submit(ctx, spoilt(partial))
	}
	if id, err := p.Submit(ctx, partial); err != nil && !errors.Is(err, wallet.ErrPending) {
		_ = p.Release(ctx, id)
	}
}

func (g *game) step() {
	switch p, n := pick(g, g.players...), g.IntN(40); {
	case n < 6:
		g.Grant(g.program(), oneBTM+g.Uint64N(oneBTM), pick(g, btm, btm, gold))
	case n < 21:
		g.transact(p)
	case n < 28:
		g.Mine(1)
	case n < 36:
		p.sync()
	case n < 37:
		check(p.Watch(ctx, pick(g, g.taps...)))
	case n < 38:
		p.restart()
	default:
		depth := 1 + g.IntN(3)
		g.Rewind(depth)
		g.Mine(g.IntN(depth + 2))
	}
}

// wantTrueStatuses checks what a party says of its transactions against the chain.
func (p *party) wantTrueStatuses() {
	onChain := map[[32]byte]wallet.Status{}
	for height := range p.world.best() + 1 {
		b := must(p.world.Block(ctx, height))
		for i, t := range b.Txs {
			onChain[t.ID()] = map[bool]wallet.Status{false: wallet.StatusMined, true: wallet.StatusFailed}[b.Failed[i]]
		}
	}
	known := must(p.Unsettled(ctx))
	for _, e := range p.events(0) {
		if e.Output == nil {
			known = append(known, must(p.Transaction(ctx, e.TxID)))
		}
	}
	for _, t := range known {
		if onChain[t.ID] != "" || t.Status == wallet.StatusMined || t.Status == wallet.StatusFailed {
			wantEqual(p.world, fmt.Sprintf("the status of %x", t.ID), t.Status, onChain[t.ID])
		}
	}
}

func TestRandomLifeEndsEqualToAFreshSync(t *testing.T) {
	onEachStore(t, func(t *testing.T, db database) {
		kinds := map[wallet.EventKind]int{}
		for seed := range *seeds {
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				g := newGame(newWorld(t, bvm.Version(seed%2), db.another(t)), seed)
				for range 400 {
					g.step()
				}
				for _, p := range g.players {
					for _, tap := range g.taps {
						check(p.Watch(ctx, tap))
					}
					p.sync()
					p.wantSameAsRestored(g.taps...)
					p.wantTrueStatuses()
					for _, e := range p.events(0) {
						kinds[e.Kind]++
					}
				}
			})
		}
		for _, kind := range []wallet.EventKind{wallet.Received, wallet.Locked, wallet.Spent, wallet.Mined, wallet.Failed, wallet.Replaced, wallet.Undone} {
			if kinds[kind] == 0 {
				t.Errorf("no event is of the kind %s: %v", kind, kinds)
			}
		}
	})
}
