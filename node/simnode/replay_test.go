package simnode_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node/internal/api"
	"github.com/equity-lang/equity/node/simnode"
)

// An outcome is what the simulated node's reply shares with a real node's.
type outcome struct {
	Status, Code, Msg string
	Data              struct {
		ID         string
		TxID       string   `json:"tx_id"`
		TxIDs      []string `json:"tx_ids"`
		BlockCount uint64   `json:"block_count"`
		Network    string   `json:"network_id"`
		Statuses   struct {
			Txs []api.TxStatus `json:"verify_status"`
		} `json:"transaction_status"`
	}
}

func TestRecordedExchangesHaveTheRecordedOutcomes(t *testing.T) {
	const firstSpend = 116 // The blocks before it hold only coinbases.
	paths := []string{api.PathNetInfo, api.PathBlockCount, api.PathBlockHash, api.PathRawBlock, api.PathSubmit, api.PathPooled, api.PathPool, "/get-nothing"}
	eachChain(t, func(t *testing.T, v bvm.Version) {
		n, recorded := simnode.New(v), vectors.Blocks(t, v)
		var start [][]byte
		for _, b := range recorded[:firstSpend] {
			start = append(start, b.Raw)
		}
		if err := n.Load(start); err != nil {
			t.Fatal(err)
		}
		next := uint64(firstSpend)
		for _, e := range vectors.Exchanges(t, v) {
			// Our blocks have other coinbases, and so other hashes.
			if !slices.Contains(paths, e.Path) || e.Note == "a block by its hash" {
				continue
			}
			if e.Path == api.PathRawBlock && e.Status == http.StatusOK && vectors.Parse[api.BlockQuery](t, e.Request).Height == next {
				var want [][32]byte
				for _, id := range recorded[next].TxIDs[1:] {
					want = append(want, id)
				}
				if got := mine(t, n); !slices.Equal(got, want) {
					t.Errorf("%s: mined %x, want %x", e.Note, got, want)
				}
				next++
			}
			w := httptest.NewRecorder()
			n.ServeHTTP(w, httptest.NewRequest(http.MethodPost, e.Path, bytes.NewReader(e.Request)))
			if diff := cmp.Diff(vectors.Parse[outcome](t, e.Response), vectors.Parse[outcome](t, w.Body.Bytes())); diff != "" || w.Code != e.Status {
				t.Errorf("%s: status %d, want %d (-node +simnode):\n%s", e.Note, w.Code, e.Status, diff)
			}
		}
		if next != uint64(len(recorded)) {
			t.Errorf("the replay ended before block %d of %d", next, len(recorded))
		}
	})
}
