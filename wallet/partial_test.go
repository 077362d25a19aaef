package wallet

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// A recordedSigning is a node's answer when it was asked to sign a template.
type recordedSigning struct {
	Chain          bvm.Version
	Note, Mnemonic string
	Template       json.RawMessage
	Reply          signingReply
}

type signingReply struct {
	Data struct {
		Transaction  json.RawMessage `json:"transaction"`
		SignComplete bool            `json:"sign_complete"`
	} `json:"data"`
}

func recordedSignings(t testing.TB) (all []recordedSigning) {
	type fields struct {
		Password, Mnemonic string
		Transaction        json.RawMessage
		Data               struct{ Mnemonic string }
	}
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		mnemonics := map[string]string{} // by the password of their keys
		for _, e := range vectors.Exchanges(t, v) {
			if e.Path != "/create-key" && e.Path != "/sign-transaction" {
				continue
			}
			request := vectors.Parse[fields](t, e.Request)
			if e.Path == "/create-key" {
				mnemonics[request.Password] = request.Mnemonic + vectors.Parse[fields](t, e.Response).Data.Mnemonic
			} else if words, known := mnemonics[request.Password]; known {
				all = append(all, recordedSigning{v, e.Note, words, request.Transaction, vectors.Parse[signingReply](t, e.Response)})
			}
		}
	}
	return all
}

// signingNoted returns the Bytom 1 recording with that note.
func signingNoted(t *testing.T, note string) recordedSigning {
	t.Helper()
	for _, r := range recordedSignings(t) {
		if r.Note == note {
			return r
		}
	}
	t.Fatalf("no recording has the note %q", note)
	return recordedSigning{}
}

func (r recordedSigning) root(t *testing.T) chainkd.XPrv {
	t.Helper()
	root, err := chainkd.FromMnemonic(r.Mnemonic)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func partialOf(t *testing.T, data []byte) *Partial {
	t.Helper()
	p := new(Partial)
	if err := json.Unmarshal(data, p); err != nil {
		t.Fatal(err)
	}
	return p
}

func wantSameJSON(t *testing.T, p *Partial, want []byte) {
	t.Helper()
	got, err := json.Marshal(p)
	var gotValue, wantValue any
	if err = errors.Join(err, json.Unmarshal(got, &gotValue), json.Unmarshal(want, &wantValue)); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(wantValue, gotValue); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestSigningRecordedTemplatesGivesTheNodesBytes(t *testing.T) {
	for _, r := range recordedSignings(t) {
		t.Run(fmt.Sprint(r.Chain, " ", r.Note), func(t *testing.T) {
			p := partialOf(t, r.Template)
			if err := p.Sign(r.root(t)); err != nil {
				t.Fatal(err)
			}
			wantSameJSON(t, p, r.Reply.Data.Transaction)
			if complete := len(p.Missing()) == 0; complete != r.Reply.Data.SignComplete || p.Tx().Chain != r.Chain {
				t.Errorf("it is of %v, and lacks %v", p.Tx().Chain, p.Missing())
			}
			reply, _ := json.Marshal(r.Reply)
			wantSameJSON(t, partialOf(t, reply), r.Reply.Data.Transaction)
		})
	}
}

func TestCopiesSignedApartMergeInEitherOrder(t *testing.T) {
	first, second := signingNoted(t, "the first of two signs"), signingNoted(t, "the second signs")
	signed := func(by recordedSigning) *Partial {
		p := partialOf(t, first.Template)
		if missing := len(p.Missing()); missing != 3 {
			t.Errorf("%d of the three keys can sign", missing)
		}
		if err := p.Sign(by.root(t)); err != nil || len(p.Missing()) != 2 {
			t.Fatal(p.Missing(), err)
		}
		return p
	}
	for _, order := range [][2]recordedSigning{{first, second}, {second, first}} {
		p := signed(order[0])
		if err := p.Merge(signed(order[1])); err != nil {
			t.Fatal(err)
		}
		wantSameJSON(t, p, second.Reply.Data.Transaction)
		if _, err := p.Tx().Validate(200); err != nil || p.Missing() != nil {
			t.Error(p.Missing(), err)
		}
	}
}

func TestAPartialTakesOnlyCopiesOfItsOwnTransaction(t *testing.T) {
	r := signingNoted(t, "the node signs it")
	p, other := partialOf(t, r.Template), signingNoted(t, "Alice signs").Template
	for _, err := range []error{p.Merge(partialOf(t, other)), json.Unmarshal(other, p)} {
		if !errors.Is(err, ErrChanged) {
			t.Error(err)
		}
	}
	all := recordedSignings(t)
	if err := json.Unmarshal(all[len(all)-1].Template, p); err == nil || !strings.Contains(err.Error(), "of Bytom 1, and the other of Bytom 2") {
		t.Error(err)
	}
	if err := json.Unmarshal(r.Reply.Data.Transaction, p); err != nil || p.Missing() != nil {
		t.Error(p.Missing(), err)
	}

	contract := signingNoted(t, "Bob signs").Template
	otherNote := bytes.Replace(contract, []byte(`"646f6e65"`), []byte(`"646f6e66"`), 1)
	if err := partialOf(t, contract).Merge(partialOf(t, otherNote)); err == nil || !strings.Contains(err.Error(), "input 0 has other arguments") {
		t.Error(err)
	}
}

func TestBadTemplatesAreRefused(t *testing.T) {
	unsigned, signed := string(signingNoted(t, "the node signs it").Template), string(signingNoted(t, "the second signs").Template)
	wrapped := string(signingNoted(t, "the node signs a template that it did not build").Template)
	const payee = "ea562e47370f803fbaa361a812234250d48c08d1"
	for _, c := range []struct{ template, from, to, want string }{
		{signed, payee, strings.Repeat("ab", 20), "has been changed: the signature of key"},
		{unsigned, "80cfcf8717", "80cfcf8716", `has been changed: it pays a fee of 278435456, and its "fee" says 10000000`},
		{unsigned, `"fee"`, `"tx_id": "00", "fee"`, `which is not its "tx_id"`},
		{unsigned, `"03000000"`, `"04000000"`, "a signature by a key that the input does not pay to"},
		{unsigned, `"8f7002`, `"8f7003`, "the key in the witness is not"},
		{wrapped, `"160014ea`, `"160014eb`, "the script in the witness is not"},
		{unsigned, `"position":0`, `"position":1`, "instructions for input 1, and it has 1 input"},
		{wrapped, `"position":1`, `"position":0`, "two instructions for input 0"},
		{unsigned, `"raw_tx_signature"`, `"signature"`, `a "signature" component is for an account from before addresses`},
		{unsigned, `"raw_tx_signature"`, `"x\u001b"`, `unknown type "x\x1b"`},
		{unsigned, `"quorum":1`, `"quorum":2`, "asks for 2 signatures of 1 keys"},
		{unsigned, `"quorum":1`, `"quorum":"1"`, `quorum" cannot be a JSON string`},
		{unsigned, `"quorum":1`, `"quorum":1, "parameter": "a\nb"`, "is not the name of a parameter"},
		{unsigned, `"signatures":null`, `"signatures":["", ""]`, "2 signatures for 1 keys"},
		{unsigned, `"xpub":"2e19`, `"xpub":"`, "an xpub has 64 bytes, not 62"},
		{unsigned, `"2c000000",`, strings.Repeat(`"00",`, 20), "more than 16 steps"},
		{unsigned, `"0701`, `"0x0701`, "is not pairs of hex digits"},
		{unsigned, `"0701`, `"0801`, "malformed transaction"},
		{unsigned, `"raw_transaction"`, `"raw"`, `no "raw_transaction"`},
	} {
		var p Partial
		err := json.Unmarshal([]byte(strings.Replace(c.template, c.from, c.to, 1)), &p)
		if err == nil || !strings.Contains(err.Error(), c.want) || p.Tx() != nil {
			t.Errorf("%s for %s: got %v, want %q", c.to, c.from, err, c.want)
		}
	}
}

// A lyingSigner claims a key, and returns zeros.
type lyingSigner struct{ key ed25519.PublicKey }

func (s lyingSigner) Public() crypto.PublicKey { return s.key }

func (lyingSigner) Sign(io.Reader, []byte, crypto.SignerOpts) ([]byte, error) {
	return make([]byte, ed25519.SignatureSize), nil
}

func TestOnlyValidSignaturesAreAdded(t *testing.T) {
	r := signingNoted(t, "the node signs it")
	p := partialOf(t, r.Template)
	slot, stranger := p.Missing()[0], chainkd.Root([]byte("stranger"))
	for want, err := range map[string]error{
		"is not valid for key " + hex.EncodeToString(slot.Key): p.SignWith(lyingSigner{slot.Key}),
		"use SignWith":         p.Sign(stranger),
		"by this key":          p.SignWith(stranger.Signer(nil)),
		"the signer is nil":    p.SignWith(nil),
		"has 64 bytes, not 3":  p.SignWith(ed25519.PrivateKey{1, 2, 3}),
		"the Partial is empty": (*Partial)(nil).Sign(stranger),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	p.Tx().Outputs[0].Program[5]++
	if err := p.SignWith(r.root(t).Signer(chainkd.WalletPath(1, false, 3))); err != nil {
		t.Fatal(err)
	}
	wantSameJSON(t, p, r.Reply.Data.Transaction)
}

func FuzzPartial(f *testing.F) {
	for _, r := range recordedSignings(f) {
		f.Add([]byte(r.Template))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var p Partial
		if p.UnmarshalJSON(data) != nil || p.isEmpty() {
			return
		}
		written, err := p.MarshalJSON()
		if err != nil {
			t.Fatal(err)
		}
		wantSameJSON(t, partialOf(t, written), written)
	})
}
