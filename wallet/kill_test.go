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

var kills = flag.Int("kills", 5, "how often a syncing process is killed")

// victimVariable holds, as JSON, the orders for a process that is to be killed.
const victimVariable = "EQUITY_TEST_VICTIM"

type victimOrders struct {
	Node string
	DB   database
}

// runVictim syncs until it is killed, or until its parent has gone.
func runVictim(t *testing.T, orders victimOrders) {
	w := newWorld(t, bvm.Bytom1, orders.DB)
	w.link.Node = must(node.Connect(ctx, orders.Node))
	alice := w.party("alice")
	fmt.Println("ready")
	for {
		alice.sync()
		fmt.Println("synced")
	}
}

// killVictim starts a process that syncs, and kills it once wait returns. Wait gets its lines of output.
func killVictim(t *testing.T, orders victimOrders, wait func(lines *bufio.Scanner)) {
	victim := exec.Command(must(os.Executable()), "-test.run=^TestKilledSyncLosesAndRepeatsNoEvent$")
	victim.Env, victim.Stderr = append(os.Environ(), victimVariable+"="+string(must(json.Marshal(orders)))), os.Stderr
	lines := bufio.NewScanner(must(victim.StdoutPipe()))
	check(victim.Start())
	if lines.Scan(); lines.Text() == "ready" {
		wait(lines)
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

		// The moments are spread over the time that a whole Sync takes here.
		var whole time.Duration
		grow()
		killVictim(t, orders, func(lines *bufio.Scanner) {
			start := time.Now()
			lines.Scan()
			whole = time.Since(start)
		})

		var handled []string
		cutShort := 0
		for range *kills {
			if random.IntN(3) == 0 {
				w.Rewind(1 + random.IntN(12))
			}
			grow()
			killVictim(t, orders, func(*bufio.Scanner) { time.Sleep(time.Duration(random.Float64() * 1.5 * float64(whole))) })
			if must(alice.Height(ctx)) != w.best() {
				cutShort++
			}
			handled = append(handled, describeEvents(w.chain, alice.events(uint64(len(handled))))...)
			if random.IntN(2) == 0 {
				alice.sync() // Otherwise the next process has the work of both.
			}
		}
		t.Logf("%d of %d kills came before the Sync had ended", cutShort, *kills)

		alice.restart()
		alice.sync()
		wantEqual(t, "the events that were handled", fmt.Sprint(handled), fmt.Sprint(describeEvents(w.chain, alice.events(0))[:len(handled)]))
		alice.wantSameAsRestored()
	})
}
