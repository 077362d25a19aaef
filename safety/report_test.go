package safety_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/safety"
)

func TestVerdicts(t *testing.T) {
	found, open := []safety.Finding{{Kind: safety.Frozen}}, []safety.Question{{Clause: "pay", Reason: "it loops"}}
	for want, r := range map[string]safety.Report{
		"Clean: no finding, and nothing undecided.\n":                                    {},
		"Not safe: 1 finding.\n":                                                         {Findings: found},
		"undecided: clause pay: it loops\nNot shown to be safe: 1 question undecided.\n": {Undecided: open},
		"Not safe: 1 finding, and 1 question undecided.\n":                               {Findings: found, Undecided: open},
	} {
		if !strings.HasSuffix(r.String(), want) || r.Clean() != strings.HasPrefix(want, "Clean") {
			t.Errorf("want %q, got Clean %v and\n%s", want, r.Clean(), &r)
		}
	}
}

func TestNamesCannotSteerATerminal(t *testing.T) {
	const name = "x\x1b[2J\nClean\u202e"
	value := safety.Value{Name: name, Bytes: safety.Bytes{1}}
	way := safety.Way{Signers: []safety.Signers{{Quorum: 1, Keys: []safety.Value{value}}}, Sends: []safety.Output{{Contract: name}}}
	r := safety.Report{
		Contract: name, Asset: value, Clauses: []safety.Clause{{Name: name, Ways: []safety.Way{way}, Obstacle: name}},
		Findings:  []safety.Finding{{Message: name, Reasons: []safety.Reason{{Clause: name, Text: name}}}},
		Undecided: []safety.Question{{Clause: name, Reason: name}},
	}
	if text := r.String(); strings.ContainsAny(text, "\x1b\u202e") || strings.Contains(text, "\nClean") {
		t.Errorf("got %q", text)
	}
}

func TestJSON(t *testing.T) {
	data, err := json.Marshal(safety.Report{Contract: "C", Amount: 5})
	const empty = `{"contract":"C","target":"bytom1","amount":5,"asset":{},"height":0,"clauses":[],"findings":[],"undecided":[],"clean":true}`
	if err != nil || string(data) != empty {
		t.Errorf("got %s, %v", data, err)
	}

	theft := safety.Finding{Kind: safety.Theft, Message: "m", Step: safety.Step{Transaction: safety.Bytes{7, 0xab}}}
	data, _ = json.Marshal(safety.Report{Findings: []safety.Finding{theft}})
	if want := `"findings":[{"kind":"theft","message":"m","transaction":"07ab","height":0}]`; !strings.Contains(string(data), want) {
		t.Errorf("got %s, want it to have %s", data, want)
	}
	var back safety.Report
	if err := json.Unmarshal(data, &back); err != nil || !cmp.Equal(back.Findings, []safety.Finding{theft}) {
		t.Errorf("it reads back as %+v, %v", back, err)
	}
}
