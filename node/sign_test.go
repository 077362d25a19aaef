package node_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"testing"

	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/internal/api"
	"github.com/equity-lang/equity/wallet"
)

func TestAPartialTakesTheRecordedSignatures(t *testing.T) {
	for _, v := range chains {
		completed := 0
		for _, e := range vectors.Exchanges(t, v) {
			if e.Path != api.PathSign {
				continue
			}
			request, reply := vectors.Parse[api.Signing](t, e.Request), vectors.Parse[recordedReply](t, e.Response).Data
			var p wallet.Partial
			if err := json.Unmarshal(request.Template, &p); err != nil {
				t.Fatalf("%v, %s: %v", v, e.Note, err)
			}
			missing := len(p.Missing())
			complete, err := connectTo(t, v, answer(e.Status, string(e.Response))).Sign(t.Context(), &p, *request.Password)
			switch left := len(p.Missing()); {
			case *request.Password == "wrong":
				if !errors.Is(err, node.ErrNotSigned) || left != missing {
					t.Errorf("%v, %s: %v, and %d of %d signatures are still missing", v, e.Note, err, left, missing)
				}
			case err != nil || left >= missing || complete != (left == 0):
				t.Errorf("%v, %s: Sign = %v, %v, and %d of %d signatures are still missing", v, e.Note, complete, err, left, missing)
			case complete:
				completed++
				if !bytes.Equal(p.Tx().Encode(), vectors.Parse[api.RawTx](t, reply.Template).Raw) {
					t.Errorf("%v, %s: the transaction is not the node's", v, e.Note)
				}
			}
		}
		if completed < 3 {
			t.Errorf("%v: only %d templates were completed", v, completed)
		}
	}
}
