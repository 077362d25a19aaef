package differential

import (
	"bytes"
	"crypto/sha3"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/testkit/random"
)

func TestRandomContractsUseEveryPredeclaredWord(t *testing.T) {
	var all strings.Builder
	for n := range uint64(100) {
		source, _ := random.Source(rand.New(rand.NewPCG(1, n)), bvm.Version(n%2))
		all.WriteString(source)
	}
	for word := range strings.FieldsSeq("inputIndex() wrap( BTM address( slice( toBytes( toNumber( 1_000") {
		if !strings.Contains(all.String(), word) {
			t.Errorf("no contract has %s", word)
		}
	}
}

const wordy = `contract Relay(next: Program) locks amount of asset {
  clause pass(data: String, n: Integer) requires fee: 1_000 of BTM {
    verify inputIndex() == 1
    verify slice(data, 1, 2) == toBytes(n, 2)
    verify above(toNumber(data))
    lock fee with address('%s')
    lock amount of asset with wrap(next)
  }
}`

// The evaluator cannot tell whether a plan's words and a template's metadata read well.
func TestPredeclaredWordsInPlansExplanationsAndMetadata(t *testing.T) {
	payee := append([]byte{0x00, 0x14}, bytes.Repeat([]byte{0x11}, 20)...)
	for _, target := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		must := func(err error) {
			t.Helper()
			if err != nil {
				t.Fatalf("%v: %v", target, err)
			}
		}
		text, err := address.Encode(target, address.Mainnet, payee)
		must(err)
		templates, err := equity.Compile(fmt.Sprintf(wordy, text), equity.WithTarget(target))
		must(err)
		// All of it must work from a stored template, which has no source.
		stored, err := json.Marshal(templates[0])
		must(err)
		template := new(equity.Template)
		must(json.Unmarshal(stored, template))

		clause := template.Clauses[0]
		got := []string{clause.Requires[0].Amount, clause.Requires[0].Asset, clause.Locks[0].Program, clause.Locks[1].Program, clause.Heights[0].Height}
		if want := []string{"1_000", "BTM", "address('" + text + "')", "wrap(next)", "toNumber(data)"}; !slices.Equal(got, want) || len(clause.Calls) > 0 {
			t.Errorf("%v: the metadata is %+v", target, clause)
		}

		instance, err := template.Instantiate(equity.Args{"next": []byte{0x51}})
		must(err)
		at := equity.Situation{Amount: 5, Asset: [32]byte{1}, BlockHeight: 1 << 30}
		plan, err := instance.Plan("pass", equity.Args{"data": []byte{9, 7, 1}, "n": 263}, at)
		must(err)
		if o := plan.Outputs; len(o) != 2 || o[0].Amount != 1000 || o[0].Asset != bvm.BTM() || !bytes.Equal(o[0].Program, payee) ||
			!bytes.Equal(o[1].Program, append([]byte{0x00, 0x20}, new(sha3.Sum256([]byte{0x51}))[:]...)) {
			t.Errorf("%v: the plan has the outputs %+v", target, o)
		}

		for _, c := range []struct {
			input int
			data  []byte
			n     int
			want  string
		}{
			{0, []byte{9, 7, 1}, 263, "inputIndex() is 0"},
			{1, []byte{9, 7}, 263, "slice(data, 1, 2) lies outside the 2 bytes"},
			{1, []byte{9, 7, 1}, 65536, "toBytes(n, 2) is given a number that does not fit"},
			{1, []byte{9, 7, 1}, 264, "toBytes(n, 2) is 0x0801"},
			{1, append([]byte{9, 7, 1}, make([]byte, 30)...), 263, "toNumber(data) is given bytes that the chain cannot read as a number"},
			{1, []byte{9, 7, 1, 0x7f}, 263, "toNumber(data) is 2130773769"},
		} {
			_, err := instance.PlanInput(c.input, "pass", equity.Args{"data": c.data, "n": c.n}, at)
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%v: got %v, want %q in it", target, err, c.want)
			}
		}
	}
}
