package wallet_test

import (
	"bufio"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http/httptest"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

var kills = flag.Int("kills", 5, "how often a syncing process is killed in the middle of a Sync")

// victimVariable holds, as JSON, the orders for a process that is to be killed.
const victimVariable = "EQUITY_TEST_VICTIM"

type victimOrders struct {
	Node string
	DB   database
}

// runVictim syncs until it is killed, or until its node has gone.
func runVictim(t *testing.T, orders victimOrders) {
	w := newWorld(t, bvm.Bytom1, orders.DB)
	w.link.Node = must(node.Connect(ctx, orders.Node))
	alice := w.party("alice")
	fmt.Println("ready")
	for {
		alice.sync()
	}
}

// killVictim starts a process that syncs, and kills it that long after it has begun.
func killVictim(t *testing.T, orders victimOrders, after time.Duration) {
	victim := exec.Command(must(os.Executable()), "-test.run=^TestKilledSyncLosesAndRepeatsNoEvent$")
	victim.Env, victim.Stderr = append(os.Environ(), victimVariable+"="+string(must(json.Marshal(orders)))), os.Stderr
	lines := bufio.NewScanner(must(victim.StdoutPipe()))
	check(victim.Start())
	if lines.Scan(); lines.Text() == "ready" {
		time.Sleep(after)
	} else {
		t.Errorf("the process says %q", lines.Text())
	}
	check(victim.Process.Kill())
	wantError(t, victim.Wait(), nil)
	if victim.ProcessState.ExitCode() == 2 {
		t.Fatal("the process has panicked")
	}
}

func TestKilledSyncLosesAndRepeatsNoEvent(t *testing.T) {
	if text := os.Getenv(victimVariable); text != "" {
		var orders victimOrders
		check(json.Unmarshal([]byte(text), &orders))
		runVictim(t, orders)
	}
	onEachDatabase(t, func(t *testing.T, db database) {
		w, random := newWorld(t, bvm.Bytom1, db), rand.New(rand.NewPCG(1, 2))
		server := httptest.NewServer(w.Node)
		defer server.Close()
		orders := victimOrders{server.URL, db}
		alice := w.party("alice").fund(btm, oneBTM)
		w.Mine(12) // No reorganisation goes deeper than this.
		spender := alice.restored()
		// Only the test sends transactions, so a payment that is undone is not mined again.
		w.link.submit = func(*tx.Tx) error { return node.ErrRefused }
		grow := func() {
			w.Grant(alice.program(false, 1), oneBTM, btm)
			for range 12 {
				for range 5 {
					w.Grant(alice.program(false, 1), 1+random.Uint64N(100), gold)
				}
				w.Mine(1)
			}
			spender.sync()
			p := spender.signed(wallet.Pay(elsewhere, 300, gold))
			check(w.Submit(ctx, p.Tx()))
			w.Mine(1)
		}

		// The moments are spread over a span that adapts to how long a Sync takes here.
		// Only a kill that comes before the Sync has ended counts.
		span := 50 * time.Millisecond
		var handled []string
		for cutShort := 0; cutShort < *kills && !t.Failed(); {
			if random.IntN(3) == 0 {
				w.Rewind(1 + random.IntN(12))
			}
			grow()
			killVictim(t, orders, time.Duration(random.Float64()*float64(span)))
			if must(alice.Height(ctx)) == w.best() {
				span -= span / 3
			} else {
				cutShort, span = cutShort+1, span+span/8
			}
			handled = append(handled, describeEvents(w.chain, alice.events(uint64(len(handled))))...)
			if random.IntN(2) == 0 {
				alice.sync() // Otherwise the next process has the work of both.
			}
		}

		alice.restart()
		alice.sync()
		wantEqual(t, "the events that were handled", fmt.Sprint(handled), fmt.Sprint(describeEvents(w.chain, alice.events(0))[:len(handled)]))
		alice.wantSameAsRestored()
	})
}
