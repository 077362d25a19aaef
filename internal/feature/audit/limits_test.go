package audit_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/safety"
)

func TestCodeThatCannotBeFollowedIsUndecided(t *testing.T) {
	const signed = " TXSIGHASH SWAP CHECKSIG"
	for name, test := range map[string]struct{ code, reason string }{
		"code from the witness":    {"DROP 0 SWAP 0 CHECKPREDICATE", "not a constant"},
		"a loop":                   {"DROP $again 1SUB DUP JUMPIF:$again DROP 0", "cannot follow"},
		"an endless loop":          {"$again JUMP:$again", "cannot follow"},
		"a depth from the witness": {"SWAP ROLL" + signed, "cannot follow"},
		"a child that may starve":  {"DROP 1 1 0x51 0 CHECKPREDICATE NOT", "theft"},
	} {
		body, err := bvm.Assemble(bvm.Bytom1, test.code)
		if err != nil {
			t.Fatal(name, err)
		}
		report := withBody(t, bvm.Bytom1, body).audit(t)
		if len(report.Findings) > 0 || !strings.Contains(fmt.Sprint(report.Undecided), test.reason) {
			t.Errorf("%s: want it undecided for %q, got\n%s", name, test.reason, report)
		}
	}
}

// repeat joins a text for each number below n.
func repeat(n int, format string) (text string) {
	for i := range n {
		text += fmt.Sprintf(format, i)
	}
	return text
}

func TestLargeContracts(t *testing.T) {
	const signed = "verify checkTxSig(owner, sig)\nunlock amount of asset }"
	const payee = "0x00140000000000000000000000000000000000000%03[1]d"
	for name, test := range map[string]struct{ clauses, want string }{
		"400 branches": {"clause c(x: Integer, sig: Signature) {\n" + repeat(400, "if above(%[1]d) { verify x != %[1]d }\n") + signed, "nothing"},
		"30 clauses": {repeat(30, "clause c%[1]d() { verify inputIndex() == 0\nlock amount of asset with "+payee+" }\n") +
			"clause c(sig: Signature) {" + signed, "nothing"},
		"99 of 100 shares": {"clause p() { verify inputIndex() == 0\n" + repeat(99, "lock amount / 100 of asset with "+payee+"\n") +
			"}\nclause c(sig: Signature) {" + signed, "theft"},
		"more outputs than it compares": {"clause p() { verify inputIndex() == 0\n" + repeat(700, "lock 1 of asset with "+payee+"\n") +
			"}\nclause c(sig: Signature) {" + signed, "undecided"},
	} {
		report := newSubject(t, "contract C(owner: PublicKey) locks amount of asset {\n"+test.clauses+"}", "owner=KEY1").audit(t)
		if got := verdict(report); !slices.Equal(got, []string{test.want}) {
			t.Errorf("%s: got %v, want %s: %v", name, got, test.want, report.Undecided)
		}
	}
}

func TestReportsAreDeterministic(t *testing.T) {
	n := 0
	eachCase(t, func(t *testing.T, s subject, _ []string) {
		if n++; n%4 > 0 {
			return
		}
		var reports [2]*safety.Report
		var group sync.WaitGroup
		for i := range reports {
			group.Go(func() { reports[i], _ = s.Audit(s.at, s.public) })
		}
		group.Wait()
		first, err := json.Marshal(reports[0])
		if second, _ := json.Marshal(reports[1]); err != nil || reports[0] == nil || string(first) != string(second) {
			t.Errorf("two audits differ, or fail with %v:\n%s\n%s", err, first, second)
		}
	})
}
