package wallet_test

import (
	"crypto/sha256"
	"crypto/sha3"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/examples/contracts"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

// exampleArguments returns a value for every parameter of the example contracts
// and their clauses, by its name, or else by its type.
func exampleArguments(params []equity.Param, clause string, alice, bob *party) equity.Args {
	secret, best := strings.Repeat("s", 32), alice.world.best()
	first := alice.root.Derive(chainkd.WalletPath(1, false, 1)).XPub().PublicKey()
	byName := equity.Args{
		"secret": secret, "digest": sha256.Sum256([]byte(secret)), "owner": first, "fingerprint": sha3.Sum256(first),
		"expiry": best + 100, "from": best + 100, "least": 1, "takings": 1000,
	}
	if clause == "expire" {
		byName["expiry"] = 1
	}
	args, holder := equity.Args{}, bob
	for _, p := range params {
		switch {
		case byName[p.Name] != nil:
			args[p.Name] = byName[p.Name]
		case p.Type == equity.PublicKey:
			// The parties hold the keys in turn, so that some clauses need both.
			args[p.Name] = holder.address().Key
			holder = map[*party]*party{alice: bob, bob: alice}[holder]
		case p.Type == equity.Program:
			args[p.Name] = elsewhere
		case p.Type == equity.Asset:
			args[p.Name] = silver
		case p.Type == equity.Amount:
			args[p.Name] = 3
		case p.Type == equity.Integer:
			args[p.Name] = 1
		}
	}
	return args
}

func exampleTemplates(w *world) (all equity.Templates) {
	for _, name := range must(fs.Glob(contracts.FS, "*.equity")) {
		if name != "pool.equity" || w.chain == bvm.Bytom2 {
			all = append(all, must(equity.CompileFS(contracts.FS, name, equity.WithTarget(w.chain)))...)
		}
	}
	return all
}

// cosign has a party sign a copy that travels as JSON, if it holds any of the missing keys.
func (p *party) cosign(partial *wallet.Partial) {
	var theirs wallet.Partial
	check(json.Unmarshal(must(json.Marshal(partial)), &theirs))
	check(p.AddPaths(ctx, &theirs))
	if err := theirs.Sign(p.root); !errors.Is(err, wallet.ErrNoSlot) {
		check(err)
	}
	check(json.Unmarshal(must(json.Marshal(theirs)), partial))
}

func TestEveryClauseOfEveryExampleContract(t *testing.T) {
	type funding struct {
		name    string
		lock    func(*equity.Instance, uint64, [32]byte) wallet.Action
		asset   [32]byte
		wrapped bool
	}
	onEachChain(t, func(w *world) {
		server := httptest.NewServer(w.Node)
		defer server.Close()
		w.link.Node, w.templates = must(node.Connect(ctx, server.URL)), exampleTemplates(w)
		alice, bob := w.party("alice").fund(btm, 1000*oneBTM).fund(gold, 1000*oneBTM).fund(silver, 1000), w.party("bob")
		spent := 0
		for _, f := range []funding{
			{"bare", wallet.Lock, gold, false},
			{"wrapped", wallet.LockWrapped, gold, true},
			{"in BTM", wallet.Lock, btm, w.chain == bvm.Bytom1},
		} {
			for _, template := range w.templates {
				for _, clause := range template.Clauses {
					name := fmt.Sprintf("%s.%s, %s", template.Name, clause.Name, f.name)
					instance := instantiate(template, exampleArguments(template.Params, clause.Name, alice, bob))
					check(bob.Watch(ctx, instance))
					alice.confirm(alice.signed(f.lock(instance, oneBTM, f.asset), wallet.Allow(wallet.NotAtomic)))
					o := alice.newContracts()[0]
					wantEqual(w, name+": whether it is wrapped", address.IsP2WSH(o.Program), f.wrapped)

					p := must(alice.Build(ctx, wallet.Spend(o, clause.Name, exampleArguments(clause.Params, clause.Name, alice, bob))))
					alice.cosign(p)
					bob.cosign(p)
					alice.confirm(p)
					bob.sync()
					wantEqual(w, name+": what Bob sees", strings.Count(bob.news(), " by "+template.Name+"."+clause.Name), 1)
					wantEqual(w, name+": the successors that Bob follows", len(bob.newContracts()), len(clause.Calls))
					spent++
				}
			}
		}
		if spent < 60 {
			w.Errorf("only %d clauses were spent", spent)
		}
	})
}

// newContracts returns the outputs that the last block has paid to contracts.
func (p *party) newContracts() []*wallet.Output {
	return slices.DeleteFunc(must(p.Contracts(ctx)), func(o *wallet.Output) bool { return o.Height != p.world.best() })
}
