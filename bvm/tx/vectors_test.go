package tx_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

var classes = map[string]error{
	"": nil, "time-range": tx.ErrTimeRange, "double-spend": tx.ErrDoubleSpend, "not-standard": tx.ErrNotStandard,
	"unbalanced": tx.ErrUnbalanced, "fee": tx.ErrFee, "false": bvm.ErrFalse, "gas": bvm.ErrGas,
}

type row struct {
	Name            string
	Target          bvm.Version
	Raw             vectors.Hex
	TimeRange       uint64 `json:"time_range"`
	Inputs, Outputs []entry
	ID              vectors.Hash
	SigHashes       []vectors.Hash
	OutputIDs       []vectors.Hash `json:"output_ids"`
	Height          *uint64
	Error           string
	GasUsed         int64 `json:"gas_used"`
}

type entry struct {
	Kind                             string
	Source, Asset                    vectors.Hash
	Position                         uint64
	Amount                           vectors.Decimal
	Program, Vote, Nonce, Definition vectors.Hex
	State, Witness                   vectors.HexList
}

func rows(tb testing.TB, v bvm.Version) []row {
	all := vectors.Read[row](tb, fmt.Sprintf("testdata/tx-bytom%d.jsonl.gz", v+1))
	for i := range all {
		all[i].Target = v
	}
	return all
}

// literal builds the row's transaction from its fields.
func (r row) literal() *tx.Tx {
	t := &tx.Tx{Chain: r.Target, TimeRange: r.TimeRange}
	for _, e := range r.Inputs {
		in := tx.Input{
			Kind:   map[string]tx.Kind{"issuance": tx.Issuance, "veto": tx.Veto}[e.Kind],
			Source: e.Source, Position: e.Position, Asset: e.Asset, Amount: uint64(e.Amount), Program: e.Program,
			State: e.State, Vote: e.Vote, Nonce: e.Nonce, Definition: e.Definition, Witness: e.Witness,
		}
		if in.Kind == tx.Issuance {
			in.Asset = tx.IssuedAsset(in.Program, in.Definition)
		}
		t.Inputs = append(t.Inputs, in)
	}
	for _, e := range r.Outputs {
		t.Outputs = append(t.Outputs, tx.Output{Asset: e.Asset, Amount: uint64(e.Amount), Program: e.Program, State: e.State, Vote: e.Vote})
	}
	return t
}

var sameFields = cmp.Options{cmpopts.EquateEmpty(), cmpopts.IgnoreUnexported(tx.Tx{}, tx.Input{}, tx.Output{})}

func (r row) check(t *testing.T) {
	got, err := tx.Decode(r.Target, r.Raw)
	if err != nil {
		t.Fatal(err)
	}
	if r.Inputs != nil {
		if diff := cmp.Diff(r.literal(), got, sameFields); diff != "" {
			t.Errorf("fields (-want +got):\n%s", diff)
		}
		if raw := r.literal().Encode(); !bytes.Equal(raw, r.Raw) {
			t.Errorf("the literal encodes as %x", raw)
		}
	}
	if raw := got.Encode(); !bytes.Equal(raw, r.Raw) {
		t.Errorf("encodes back as %x", raw)
	}
	if got.ID() != r.ID {
		t.Errorf("id %x, want %x", got.ID(), r.ID)
	}
	for i, want := range r.SigHashes {
		if got.SigHash(i) != want || got.SigHashes()[i] != want {
			t.Errorf("signature hash %d is %x, want %x", i, got.SigHash(i), want)
		}
	}
	for i, want := range r.OutputIDs {
		if got.OutputID(i) != want {
			t.Errorf("output id %d is %x, want %x", i, got.OutputID(i), want)
		}
		if in, err := got.Spend(i); err == nil && in.OutputID(r.Target) != want {
			t.Errorf("Spend(%d) takes output %x, want %x", i, in.OutputID(r.Target), want)
		}
	}
	if r.Height == nil {
		return
	}
	gas, err := got.Validate(*r.Height)
	if want, known := classes[r.Error]; !known || !errors.Is(err, want) || gas != r.GasUsed {
		t.Errorf("Validate = %d, %v; want %d, %q", gas, err, r.GasUsed, r.Error)
	}
}

func TestVectors(t *testing.T) {
	for _, v := range chains {
		for i, r := range rows(t, v) {
			t.Run(fmt.Sprint(v, "/", i+1, "/", r.Name), r.check)
		}
	}
}

// These are other people's transactions, so they are kept outside the repository.
func TestPublished(t *testing.T) {
	const path = "../../../shared/vectors/published-tx.jsonl"
	if _, err := os.Stat(path); err != nil {
		t.Skip("the published transactions are not here")
	}
	for i, r := range vectors.Read[row](t, path) {
		t.Run(fmt.Sprint(i+1, "/", r.Name), r.check)
	}
}
