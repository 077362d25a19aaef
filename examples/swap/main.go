// Command swap plays an atomic swap between the two chains. Alice locks BTM on
// Bytom 1, and Bob on Bytom 2. Her claim shows her secret, and he reads it from
// his wallet's events to claim in turn.
package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"log"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/examples/contracts"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

const price = 500_000_000

var ctx = context.Background()

func main() {
	one, two := simnode.New(bvm.Bytom1), simnode.New(bvm.Bytom2)
	alice1, alice2 := open("Alice", one), open("Alice", two)
	bob1, bob2 := open("Bob", one), open("Bob", two)

	// A real secret comes from crypto/rand.
	secret := []byte("thirty-two bytes that Alice hid.")
	digest := sha256.Sum256(secret)

	// Alice knows the secret, so her refund must come well after Bob's.
	// Each chain counts its own blocks, at its own pace.
	forBob := lock(alice1, bob1, digest, 2000)
	forAlice := lock(bob2, alice2, digest, 1000)

	alice2.claim(forAlice, secret)
	bob1.claim(forBob, bob2.readSecret(digest))
}

// A party is one person's wallet on one chain.
type party struct {
	*wallet.Wallet
	name  string
	root  chainkd.XPrv
	chain bvm.Version
	node  *simnode.Node
}

func open(name string, node *simnode.Node) *party {
	root := chainkd.Root([]byte(name))
	w := must(wallet.Open(ctx, node, wallet.Account{Keys: []chainkd.XPub{root.XPub()}}, nil))
	node.Grant(must(w.NewAddress(ctx)).Program, 2*price, bvm.BTM())
	node.Mine(1)
	check(w.Sync(ctx))
	chain, _ := node.Network()
	return &party{w, name, root, chain, node}
}

// lock funds one side of the swap, and returns its output as the recipient finds it.
func lock(sender, recipient *party, digest [32]byte, timeout int) *wallet.Output {
	templates := must(equity.CompileFS(contracts.FS, "atomic_swap.equity", equity.WithTarget(sender.chain)))
	swap := must(templates.Lookup("AtomicSwap").Instantiate(equity.Args{
		"digest":    digest,
		"recipient": must(recipient.NewAddress(ctx)).Key,
		"sender":    must(sender.NewAddress(ctx)).Key,
		"timeout":   timeout,
	}))
	sender.send(wallet.Lock(swap, price, bvm.BTM()))
	fmt.Printf("%s locks %d on %s\n", sender.name, price, sender.chain)

	// The recipient watches the instance that was agreed, and checks what it holds.
	// On a real chain, also wait until a reorganisation is unlikely.
	check(recipient.Watch(ctx, swap))
	check(recipient.Sync(ctx))
	for _, o := range must(recipient.Contracts(ctx)) {
		if bytes.Equal(o.Instance.Program(), swap.Program()) && o.Asset == bvm.BTM() && o.Amount >= price {
			return o
		}
	}
	log.Fatal("the swap is not funded")
	return nil
}

// claim leaves out the signature, so Sign adds it.
func (p *party) claim(swap *wallet.Output, secret []byte) {
	p.send(wallet.Spend(swap, "claim", equity.Args{"secret": secret}))
	fmt.Printf("%s claims on %s\n", p.name, p.chain)
}

func (p *party) readSecret(digest [32]byte) []byte {
	check(p.Sync(ctx))
	for e, err := range p.Events(ctx, 0) {
		check(err)
		if e.Kind == wallet.Spent && e.Call != nil && e.Call.Clause == "claim" {
			if secret, _ := e.Call.Args["secret"].([]byte); sha256.Sum256(secret) == digest {
				fmt.Printf("%s reads the secret %q\n", p.name, secret)
				return secret
			}
		}
	}
	log.Fatal("nobody has claimed")
	return nil
}

// send has a transaction mined.
func (p *party) send(action wallet.Action) {
	partial := must(p.Build(ctx, action))
	check(partial.Sign(p.root))
	id := must(p.Submit(ctx, partial))
	p.node.Mine(1)
	check(p.Sync(ctx))
	if status := must(p.Transaction(ctx, id)).Status; status != wallet.StatusMined {
		log.Fatalf("the transaction is %s", status)
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
