package contracts_test

import (
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/equitytest"
)

// A world is a ledger where alice holds 100 gold, and bob and mallory 1000 usd each.
type world struct {
	*equitytest.Ledger
	alice, bob, carol, mallory *equitytest.Key
	gold, usd                  equitytest.Asset
	template                   *equity.Template
}

// onChains runs a test of the file's first contract on each chain. The test
// must reach every statement and make every clause succeed, and the file must
// compile without a warning.
func onChains(t *testing.T, file string, test func(*testing.T, world), chains ...bvm.Version) {
	if chains == nil {
		chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}
	}
	for _, chain := range chains {
		t.Run(chain.String(), func(t *testing.T) {
			l := equitytest.New(t, chain)
			templates := l.CompileFile(file)
			if warnings := templates.Warnings(); warnings != nil {
				t.Error(warnings)
			}
			w := world{l, l.Key("alice"), l.Key("bob"), l.Key("carol"), l.Key("mallory"), l.Asset("gold"), l.Asset("usd"), templates[0]}
			w.Issue(w.alice, 100, w.gold)
			w.Issue(w.bob, 1000, w.usd)
			w.Issue(w.mallory, 1000, w.usd)
			test(t, w)
			w.WantAllReached()
			w.WantAllSucceeded()
		})
	}
}

// lock puts some of alice's gold in an instance of the contract.
func (w world) lock(amount uint64, args equity.Args) *equitytest.Output {
	return w.Lock(w.alice, amount, w.gold, w.Instantiate(w.template, args))
}

func payLess(o *tx.Output) { o.Amount-- }

func payTo(key *equitytest.Key) func(*tx.Output) {
	return func(o *tx.Output) { o.Program = key.Program() }
}
