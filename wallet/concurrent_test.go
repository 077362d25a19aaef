package wallet_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

// A lossyServer serves a node, but drops a share of the requests and of the replies.
type lossyServer struct {
	node    http.Handler
	lossy   atomic.Bool
	dropped atomic.Int64

	mutex  sync.Mutex
	random *rand.Rand
}

func (s *lossyServer) ServeHTTP(out http.ResponseWriter, r *http.Request) {
	s.mutex.Lock()
	fate := s.random.IntN(16)
	s.mutex.Unlock()
	if fate > 1 || !s.lossy.Load() {
		s.node.ServeHTTP(out, r)
		return
	}
	if fate == 1 {
		s.node.ServeHTTP(httptest.NewRecorder(), r)
	}
	s.dropped.Add(1)
	panic(http.ErrAbortHandler) // This closes the connection.
}

// payOnce pays as a careful backend does. It never builds a second transaction
// while the first may be mined.
func (p *party) payOnce(random *rand.Rand, payment wallet.Action) {
	var partial *wallet.Partial
	for deadline := time.Now().Add(2 * time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		var err error
		if partial == nil {
			partial, err = p.Build(ctx, payment)
		}
		if err == nil {
			check(partial.Sign(p.root))
			_, err = p.Submit(ctx, partial)
		}
		_, short := errors.AsType[*wallet.ShortageError](err)
		switch {
		case err == nil, errors.Is(err, wallet.ErrPending) && random.IntN(2) == 0:
			return // If the node lacks it, Sync sends it.
		case short:
			_ = p.Sync(ctx) // Others hold the coins. A lost request is tried again in the next round.
		case !errors.Is(err, node.ErrUnavailable) && !errors.Is(err, wallet.ErrPending):
			p.world.Error(err)
			return
		}
	}
	p.world.Error("a payment was never made")
}

func TestConcurrentBuildersPayNobodyTwice(t *testing.T) {
	onEachStore(t, func(t *testing.T, db database) {
		for seed := range *seeds {
			t.Run(fmt.Sprint(seed), func(t *testing.T) { runBuilders(newWorld(t, bvm.Version(seed%2), db.another(t)), seed) })
		}
	})
}

func runBuilders(w *world, seed uint64) {
	const builders, payments, coins = 16, 3, 12
	lossy := &lossyServer{node: w.Node, random: rand.New(rand.NewPCG(seed, 0))}
	server := httptest.NewServer(lossy)
	defer server.Close()
	w.link.Node = must(node.Connect(ctx, server.URL, node.WithRetries(0)))
	alice := w.party("alice")
	assets := [][32]byte{btm, gold, silver}
	for _, asset := range assets {
		alice.fund(asset, slices.Repeat([]uint64{10 * oneBTM}, coins)...)
	}
	// With a database, each of these stands for a process.
	processes := []*party{alice, new(*alice), new(*alice), new(*alice)}
	for _, p := range processes {
		p.restart()
	}

	lossy.lossy.Store(true)
	payee := w.party("payee")
	var working sync.WaitGroup
	for b := range uint32(builders) {
		working.Go(func() {
			random, p := rand.New(rand.NewPCG(seed, uint64(b))), processes[int(b)%len(processes)]
			for i := range payments {
				p.payOnce(random, wallet.Pay(payee.program(false, b+1), 1000, assets[i]))
				if random.IntN(3) == 0 {
					w.Mine(1)
					_ = p.Sync(ctx) // It fails if a request is lost.
				}
			}
		})
	}
	working.Wait()
	lossy.lossy.Store(false)
	alice.sync()
	w.mine(alice)

	wantEqual(w, "the transactions left", len(must(alice.Unsettled(ctx))), 0)
	var fees uint64
	for _, e := range alice.events(0) {
		if e.Output == nil {
			wantEqual(w, "the fate of a transaction", e.Kind, wallet.Mined)
			fees += must(must(alice.Transaction(ctx, e.TxID)).Tx.Fee())
		}
	}
	for _, asset := range assets {
		for b := range uint32(builders) {
			wantEqual(w, "what a payee got", w.paidTo(payee.program(false, b+1), asset), 1000)
		}
		want := wallet.Balance{Spendable: coins*10*oneBTM - builders*1000}
		if asset == btm {
			want.Spendable -= fees
		}
		wantEqual(w, "the balance", alice.balance(asset), want)
	}
	alice.wantSameAsRestored()
	if lossy.dropped.Load() == 0 {
		w.Error("nothing was dropped")
	}
}
