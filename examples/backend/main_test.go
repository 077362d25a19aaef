package main

import (
	"context"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node/simnode"
)

func Example() {
	if err := run(context.Background(), settings{}, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Alice locks 100000000
	// Alice withdraws 40000000 of 100000000
	//   Bob agrees to withdraw 40000000
	//   Alice submits it, and restarts
	// Alice withdraws 60000000 of 60000000
	//   Bob agrees to withdraw 60000000
	//   Alice submits it, and restarts
	// Bob's events:
	//   1 locked 100000000
	//   2 spent 100000000
	//   3 locked 60000000
	//   4 spent 60000000
}

func TestRunsOnANodeOfEitherChain(t *testing.T) {
	words := strings.Repeat("abandon ", 11) + "about"
	t.Setenv("EQUITY_MNEMONIC", words)
	t.Setenv("EQUITY_TOKEN", "")
	root, err := chainkd.FromMnemonic(words)
	if err != nil {
		t.Fatal(err)
	}
	program, err := address.P2WPKH(root.Derive(chainkd.WalletPath(1, false, 3)).XPub().PublicKey())
	if err != nil {
		t.Fatal(err)
	}
	for _, chain := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		sim := simnode.New(chain)
		sim.Grant(program, 2*oneBTM, bvm.BTM())
		sim.Mine(1)
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if sim.ServeHTTP(w, r); r.URL.Path == "/submit-transaction" {
				sim.Mine(1)
			}
		}))
		defer server.Close()

		// The second run finds the first one's wallets.
		s := settings{url: server.URL, file: filepath.Join(t.TempDir(), "wallets.db")}
		for _, want := range []string{"4 spent 60000000\n", "8 spent 60000000\n"} {
			var out strings.Builder
			if err := run(t.Context(), s, &out); err != nil || !strings.HasSuffix(out.String(), want) {
				t.Errorf("on %s: %v\n%s", chain, err, &out)
			}
		}
	}
}

func TestANodeNeedsAMnemonic(t *testing.T) {
	t.Setenv("EQUITY_MNEMONIC", "")
	server := httptest.NewServer(simnode.New(bvm.Bytom1))
	defer server.Close()
	if err := run(t.Context(), settings{url: server.URL}, os.Stdout); err == nil || !strings.Contains(err.Error(), "EQUITY_MNEMONIC") {
		t.Errorf("got %v", err)
	}
}
