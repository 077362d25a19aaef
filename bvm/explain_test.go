package bvm_test

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
)

func causeOf(t *testing.T, err error) bvm.Cause {
	t.Helper()
	failure, ok := errors.AsType[*bvm.Error](err)
	if !ok {
		t.Fatalf("got %v, want a *bvm.Error", err)
	}
	return failure.Cause
}

// scenario assembles text in which {…} runs as a child on no items, sigA and sigB
// are signature checks that fail, and badOut is a CHECKOUTPUT that is false.
func scenario(t *testing.T, text string) []byte {
	text = strings.NewReplacer(
		"sigA", fmt.Sprintf("0 TXSIGHASH 0x%x CHECKSIG", filled('A')),
		"sigB", fmt.Sprintf("0 TXSIGHASH 0x%x CHECKSIG", filled('B')),
		"badOut", "0 4999 ASSET 1 0x51 CHECKOUTPUT",
	).Replace(text)
	for child := regexp.MustCompile(`\{[^{}]*\}`); child.MatchString(text); {
		text = child.ReplaceAllStringFunc(text, func(body string) string {
			return fmt.Sprintf("0 0x%x 0 CHECKPREDICATE", assemble(t, bvm.Bytom1, strings.Trim(body, "{}")))
		})
	}
	return assemble(t, bvm.Bytom1, text)
}

func TestTheRealCauseIsFollowed(t *testing.T) {
	for _, c := range []struct {
		text         string
		class, inner error
		want         string // depth, opcode, the keys' letters, and "out" for an output
	}{
		{"{1 0 DIV}", bvm.ErrFalse, bvm.ErrDivZero, "1 DIV"},
		{"{{{DROP}}}", bvm.ErrFalse, bvm.ErrUnderflow, "3 DROP"},
		{"{{FAIL} VERIFY 1}", bvm.ErrFalse, bvm.ErrFail, "2 FAIL"},
		{"{FAIL} VERIFY", bvm.ErrVerify, bvm.ErrFail, "1 FAIL"},
		{"{FAIL} 1 EQUALVERIFY", bvm.ErrVerify, bvm.ErrFail, "1 FAIL"},
		{"{FAIL} {1} BOOLAND", bvm.ErrFalse, bvm.ErrFail, "1 FAIL"},
		{"{FAIL} {DROP} DROP", bvm.ErrFalse, bvm.ErrFail, "1 FAIL"},
		{"{0 0xff CAT -1 LEFT}", bvm.ErrFalse, bvm.ErrBadValue, "1 LEFT"},

		// A failure that the parent gets over is not the cause.
		{"{FAIL} DROP 0", bvm.ErrFalse, bvm.ErrFalse, "0 FALSE"},
		{"{FAIL} NOT VERIFY 1 2 EQUAL", bvm.ErrFalse, bvm.ErrFalse, "0 EQUAL"},
		{"{FAIL} 1 BOOLOR 0 BOOLAND", bvm.ErrFalse, bvm.ErrFalse, "0 BOOLAND"},
		{"{FAIL} 0 VERIFY", bvm.ErrVerify, bvm.ErrVerify, "0 VERIFY"},
		{"{FAIL} 0 DIV", bvm.ErrDivZero, bvm.ErrDivZero, "0 DIV"},
		{"{1} NOT", bvm.ErrFalse, bvm.ErrFalse, "0 NOT"},

		// A program that ends on a false item is blamed where the item came from.
		{"{1 2 GREATERTHAN JUMP:$end FAIL $end NOP}", bvm.ErrFalse, bvm.ErrFalse, "1 GREATERTHAN"},
		{"{1 2 EQUAL 1 VERIFY NOPx50}", bvm.ErrFalse, bvm.ErrFalse, "1 EQUAL"},
		{"{0 1 1 ROT}", bvm.ErrFalse, bvm.ErrFalse, "1 ROT"},
		{"0 1 0x5175 0 CHECKPREDICATE", bvm.ErrFalse, bvm.ErrFalse, "1 NOP"},
		{"{}", bvm.ErrFalse, bvm.ErrFalse, "1 NOP"},

		{"{sigA}", bvm.ErrFalse, bvm.ErrFalse, "1 CHECKSIG A"},
		{"{sigA VERIFY}", bvm.ErrFalse, bvm.ErrVerify, "1 VERIFY A"},
		{"{sigA sigB BOOLOR}", bvm.ErrFalse, bvm.ErrFalse, "1 BOOLOR A B"},
		{"{sigA NOT sigB BOOLAND}", bvm.ErrFalse, bvm.ErrFalse, "1 BOOLAND B"},
		{"{sigA sigB DROP}", bvm.ErrFalse, bvm.ErrFalse, "1 CHECKSIG A"},
		{"{sigA TOALTSTACK sigB FROMALTSTACK DUP VERIFY}", bvm.ErrFalse, bvm.ErrVerify, "1 VERIFY A"},
		{"{sigA NOT NOT}", bvm.ErrFalse, bvm.ErrFalse, "1 NOT A"},
		{"{sigA DROP 0 VERIFY}", bvm.ErrFalse, bvm.ErrVerify, "1 VERIFY"},
		{"{sigA 1 BOOLOR VERIFY 0}", bvm.ErrFalse, bvm.ErrFalse, "1 FALSE"},
		{"{0 TXSIGHASH 'B' 'A' 1 2 CHECKMULTISIG}", bvm.ErrFalse, bvm.ErrFalse, "1 CHECKMULTISIG A B"},
		{"{badOut VERIFY}", bvm.ErrFalse, bvm.ErrVerify, "1 VERIFY out"},
		{"{badOut DROP sigB}", bvm.ErrFalse, bvm.ErrFalse, "1 CHECKSIG B"},
		{"{badOut sigB BOOLAND}", bvm.ErrFalse, bvm.ErrFalse, "1 BOOLAND B out"},
		{"{9 1 ASSET 1 0x51 CHECKOUTPUT}", bvm.ErrFalse, bvm.ErrBadValue, "1 CHECKOUTPUT out"},
	} {
		_, err := bvm.Execute(scenario(t, c.text), nil, vectorContext(bvm.Bytom1))
		cause := causeOf(t, err)
		got := fmt.Sprint(cause.Depth, " ", cause.Op)
		for _, key := range cause.Keys {
			got += " " + string(key[:1])
		}
		if cause.Output != nil {
			got += " out"
		}
		if got != c.want || !errors.Is(cause.Class, c.inner) {
			t.Errorf("%s: blames %q for %v; want %q for %v", c.text, got, cause.Class, c.want, c.inner)
		}
		for _, class := range classes {
			if class != nil && errors.Is(err, class) != errors.Is(c.class, class) {
				t.Errorf("%s: %v; want it to match just %v", c.text, err, c.class)
			}
		}
	}
}

func TestTheCauseShowsTheStackBeforeTheInstruction(t *testing.T) {
	body := assemble(t, bvm.Bytom1, "9 TOALTSTACK 3 EQUALVERIFY")
	_, err := bvm.Execute(bvm.Instantiate(body, []bvm.Arg{{Item: []byte{2}}}, false), [][]byte{{1}}, nil)
	cause := causeOf(t, err)
	if got := fmt.Sprintf("%x %x %d", cause.Stack, cause.AltStack, cause.Offset); got != "[01 02 03] [09] 3" || !bytes.Equal(cause.Program, body) {
		t.Errorf("got %s in %x", got, cause.Program)
	}
}

func TestAnErrorOwnsItsMemory(t *testing.T) {
	s := fillPart(bvm.Bytom2)
	want := bvm.Output{Amount: 40, Asset: s.ctx.Outputs[0].Asset, Program: bytes.Clone(s.ctx.Outputs[0].Program)}
	found := want
	found.Amount = 39
	s.ctx.Outputs[0].Amount = found.Amount
	var first, again []string
	logTo := func(log *[]string) func(bvm.Step) {
		return func(s bvm.Step) { *log = append(*log, fmt.Sprint(s.Op, s.GasLeft, s.Stack.Items())) }
	}
	s.ctx.Trace = logTo(&first)
	_, err := s.execute()

	s.ctx.Outputs[0].Amount, s.witness[0][0] = 40, 41
	clear(s.ctx.Outputs[0].Program)
	clear(s.program)
	failure, _ := errors.AsType[*bvm.Error](err)
	failure.Replay(logTo(&again))
	if diff := cmp.Diff(first, again); diff != "" {
		t.Errorf("the replay differs:\n%s", diff)
	}
	if diff := cmp.Diff(&bvm.OutputMismatch{Demanded: want, Found: &found}, failure.Cause.Output); diff != "" {
		t.Error(diff)
	}
}

func TestAnImpureHookStillGetsAVerdict(t *testing.T) {
	for honest := 1; honest < 3; honest++ {
		calls := 0
		ctx := &bvm.Context{CheckSig: func(_, _, _ []byte) bool { calls++; return calls > honest }}
		if _, err := bvm.Execute(scenario(t, "{sigA VERIFY 1 1 1}"), nil, ctx); !errors.Is(err, bvm.ErrFalse) {
			t.Error(err)
		}
	}
}

func TestMessages(t *testing.T) {
	short := strings.NewReplacer(strings.Repeat("a1", 32), "<a1>", strings.Repeat("41", 32), "<A>", strings.Repeat("42", 32), "<B>")
	for text, want := range map[string]string{
		"1 0 MOD": "division by zero (MOD at offset 2)",
		"":        "false result: the stack is empty",
		"{sigA}":  "false result at depth 1 (CHECKSIG at offset 35): the signature for key <A> has 0 bytes, not 64",
		"{badOut VERIFY}": "false result: verification failed at depth 1 (VERIFY at offset 9): " +
			"output 0 must pay 4999 of <a1> to 51, but its amount is 5000",
		"1 7 ASSET 1 0x53 CHECKOUTPUT": "false result (CHECKOUTPUT at offset 6): " +
			"output 1 must pay 7 of <a1> to 53, but its asset is BTM, and its program is 52, which differs from byte 0 on",
		"2 7 ASSET 1 0 CHECKOUTPUT": "bad value (CHECKOUTPUT at offset 5): " +
			"output 2 must pay 7 of <a1> to (empty), but there is no such output",
	} {
		if _, err := bvm.Execute(scenario(t, text), nil, vectorContext(bvm.Bytom1)); short.Replace(err.Error()) != want {
			t.Errorf("%s:\n got %s\nwant %s", text, short.Replace(err.Error()), want)
		}
	}
	if _, err := bvm.Run([]byte{0x51}, [][]byte{{1}}, nil, 8); err.Error() != "out of gas: the gas does not cover the witness" {
		t.Error(err)
	}
}
