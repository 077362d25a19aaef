package wallet_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

// A recording is a node that serves the blocks of a real one.
type recording struct {
	chain  bvm.Version
	blocks []vectors.Block
}

func (r recording) Network() (bvm.Version, address.Network) { return r.chain, address.Solonet }

func (r recording) Height(context.Context) (uint64, error) { return uint64(len(r.blocks) - 1), nil }

func (r recording) Submit(context.Context, *tx.Tx) error {
	return errors.New("a recording takes no transaction")
}

func (r recording) Block(_ context.Context, height uint64) (*block.Block, error) {
	if height >= uint64(len(r.blocks)) {
		return nil, node.ErrNoBlock
	}
	b, err := block.Decode(r.chain, r.blocks[height].Raw)
	for _, i := range r.blocks[height].Failed {
		b.Failed[i] = true
	}
	return b, err
}

// recorded returns the request and the reply's data of the exchange with that path and note.
func recorded[Request, Data any](w *world, path, note string) (Request, Data) {
	exchanges := vectors.Exchanges(w, w.chain)
	// The last of a kind is wanted.
	slices.Reverse(exchanges)
	e := exchanges[slices.IndexFunc(exchanges, func(e vectors.Exchange) bool { return e.Path == path && e.Note == note })]
	return vectors.Parse[Request](w, e.Request), vectors.Parse[struct{ Data Data }](w, e.Response).Data
}

func recordedAlice(w *world, templates equity.Templates) *party {
	key, _ := recorded[struct{ Mnemonic string }, json.RawMessage](w, "/create-key", "a key from a mnemonic")
	w.link.Node, w.templates = recording{w.chain, vectors.Blocks(w, w.chain)}, templates
	alice := &party{world: w, root: must(chainkd.FromMnemonic(key.Mnemonic))}
	alice.Wallet = alice.open(w.db)
	alice.sync()
	return alice
}

type listedOutput struct {
	ID          vectors.Hash
	Asset       vectors.Hash `json:"asset_id"`
	Amount      uint64
	ValidHeight uint64 `json:"valid_height"`
}

func wantListed(w *world, got []*wallet.Output, listed []listedOutput) {
	var gotLines, wantLines []string
	for _, o := range got {
		gotLines = append(gotLines, fmt.Sprintf("%x %d %x", o.OutputID(w.chain), o.Amount, o.Asset))
	}
	for _, o := range listed {
		wantLines = append(wantLines, fmt.Sprintf("%x %d %x", o.ID, o.Amount, o.Asset))
	}
	slices.Sort(gotLines)
	slices.Sort(wantLines)
	wantEqual(w, "the outputs", strings.Join(gotLines, "\n"), strings.Join(wantLines, "\n"))
}

func TestRestoredWalletFindsWhatTheNodeListed(t *testing.T) {
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		onEachStore(t, func(t *testing.T, db database) {
			w := newWorld(t, v, db)
			alice := recordedAlice(w, nil)
			alice.restart()
			_, listed := recorded[json.RawMessage, []listedOutput](w, "/list-unspent-outputs", "every unspent output of Alice's account")
			wantListed(w, must(alice.Coins(ctx)), listed)

			var want wallet.Balance
			for _, o := range listed {
				if o.Asset != btm {
					continue
				}
				if o.ValidHeight > must(alice.Height(ctx)) {
					want.Immature += o.Amount
				} else {
					want.Spendable += o.Amount
				}
			}
			wantEqual(w, "the balance", alice.balance(btm), want)

			_, addresses := recorded[json.RawMessage, []struct{ Address string }](w, "/list-addresses", "its addresses")
			if next := alice.address().Text; slices.Contains(addresses, struct{ Address string }{next}) {
				t.Errorf("%s is handed out again", next)
			}
		})
	}
}

func TestAddressesOfSeveralKeysAreTheNodes(t *testing.T) {
	onEachChain(t, func(w *world) {
		type account struct {
			Keys   []chainkd.XPub `json:"xpubs"`
			Quorum int
			Index  uint32 `json:"key_index"`
		}
		_, board := recorded[json.RawMessage, account](w, "/create-account", "an account of two of three keys")
		_, first := recorded[json.RawMessage, struct{ Address string }](w, "/create-account-receiver", "its first address")
		got := must(must(wallet.Open(ctx, w.Node, wallet.Account(board), nil)).NewAddress(ctx))
		wantEqual(w, "the address", got.Text, first.Address)
		wantEqual(w, "the size of its key", len(got.Key), 0)
	})
}

const dealSource = `contract Deal(deadline: Integer, a, b: PublicKey, payee: Program) locks funds {
  clause settle(note: String, sigA, sigB: Signature) {
    verify size(note) > 0 && checkTxSig(a, sigA) && checkTxSig(b, sigB)
    unlock funds
  }
  clause early() {
    verify below(deadline)
    lock funds with payee
  }
}`

func TestRecordedContractsAreFollowed(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	alice := recordedAlice(w, equity.Templates{w.compile(dealSource)})
	_, listed := recorded[json.RawMessage, []listedOutput](w, "/list-unspent-outputs", "the bare contracts that are left")
	if len(listed) == 0 {
		t.Fatal("the node lists no contract")
	}
	wantListed(w, must(alice.Contracts(ctx)), listed)
	if news := alice.news(); !strings.Contains(news, "by Deal.settle") {
		t.Errorf("no call of settle is among %s", news)
	}
}
