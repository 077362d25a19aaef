package audit_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/safety"
)

var update = flag.Bool("update", false, "rewrite the golden file")

// The golden file has the first label of each of these cases.
var summarized = []string{
	"a window of one block", "a deadline that overflows", "instalments of BTM to a bare contract", "a dead end two contracts on",
	"two members who must differ", "a chair who also sits on the board", "an oracle's price", "an offer with odd arguments",
	"a price that rounds to nothing", "an auction", "a back door at one height", "a hash lock", "a key that is fixed by its hash",
	"a program that is fixed by its hash", "a multisig in which the guest needs a host", "a position that one branch forgets",
	"a vault whose payout is open", "a delegate whom the owner has named", "a cheque", "a message that may be anything",
}

func TestReportsAsText(t *testing.T) {
	const path = "testdata/reports.golden"
	var got strings.Builder
	eachCase(t, func(t *testing.T, s subject, _ []string) {
		_, name, _ := strings.Cut(strings.ReplaceAll(t.Name(), "_", " "), "/")
		if slices.Contains(summarized, name) {
			fmt.Fprintf(&got, "-- %s --\n%s", name, s.audit(t))
		}
	})
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(readFile(t, path), got.String()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestSummaryAsData(t *testing.T) {
	s := exampleSubject(t, "call_option", "strike=40 currency=COIN expiry=1000 holder=KEY1 writer=PAY1 --height 7")
	token, coin, writer := filled(0xa1), filled(0xc0), safety.Value{Name: "writer", Bytes: payTo(11)}
	want := []safety.Clause{
		{Name: "exercise", Ways: []safety.Way{{
			Signers: []safety.Signers{{Quorum: 1, Keys: []safety.Value{{Name: "holder", Bytes: safety.Bytes(publicKey(1))}}}},
			Heights: safety.Range{Min: 7, Max: 999},
			Pays:    []safety.Output{{Amount: safety.Range{Min: 40, Max: 40}, Asset: safety.Value{Name: "currency", Bytes: coin[:]}, To: writer}},
			Takes:   safety.Range{Min: 100, Max: 100},
		}}},
		{Name: "expire", Ways: []safety.Way{{
			Heights: safety.Range{Min: 1000, Max: safety.Forever},
			Sends:   []safety.Output{{Amount: safety.Range{Min: 100, Max: 100}, Asset: safety.Value{Bytes: token[:]}, To: writer}},
		}}},
	}
	if diff := cmp.Diff(want, s.audit(t).Clauses); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestOnlySomeKinds(t *testing.T) {
	const source = "contract C(a, b: PublicKey) locks value { clause c(s, t: Signature) { verify checkTxMultiSig([a, b], [s, t]) || below(5)\nunlock value } }"
	s := newSubject(t, source, "a=KEY1 b=KEY1")
	for _, kind := range []safety.Kind{safety.Theft, safety.WeakKeys} {
		if report := s.audit(t, kind, safety.Frozen); !slices.Equal(verdict(report), []string{string(kind)}) || report.Clauses != nil {
			t.Errorf("asked for %s, got\n%s", kind, report)
		}
	}
}

func TestWrongArguments(t *testing.T) {
	s := exampleSubject(t, "atomic_swap", "digest=HASH recipient=KEY1 sender=KEY2 timeout=9")
	for want, audit := range map[string]func() (*safety.Report, error){
		"the amount is 0":                     func() (*safety.Report, error) { return s.Audit(equity.Situation{}, nil) },
		"the amount is 9223372036854775808":   func() (*safety.Report, error) { return s.Audit(equity.Situation{Amount: 1 << 63}, nil) },
		"must be below 2^63":                  func() (*safety.Report, error) { return s.Audit(equity.Situation{Amount: 1, BlockHeight: 1 << 63}, nil) },
		`did you mean "secret"`:               func() (*safety.Report, error) { return s.Audit(s.at, equity.Args{"secrt": "x"}) },
		`AtomicSwap.claim: argument "secret"`: func() (*safety.Report, error) { return s.Audit(s.at, equity.Args{"secret": 1.5}) },
		"it is a private key":                 func() (*safety.Report, error) { return s.Audit(s.at, equity.Args{"sig": privateKey(1)}) },
		`no kind of finding "thef"`:           func() (*safety.Report, error) { return s.Audit(s.at, nil, "thef") },
		"the instance is nil":                 func() (*safety.Report, error) { return (*equity.Instance)(nil).Audit(s.at, nil) },
	} {
		if report, err := audit(); report != nil || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
