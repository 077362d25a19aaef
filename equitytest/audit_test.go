package equitytest_test

import (
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
	"github.com/equity-lang/equity/safety"
)

func TestWantSafe(t *testing.T) {
	const late = `contract Late(day: Integer, owner: PublicKey) locks value {
  clause take(sig: Signature) {
    verify below(day) && checkTxSig(owner, sig)
    unlock value
  }
}`
	lock := func(f fixture) *equitytest.Output {
		return f.Lock(f.alice, 10, f.gold, f.Instantiate(f.Compile(late)[0], equity.Args{"day": 50, "owner": f.bob}))
	}
	for name, test := range map[string]struct {
		run     func(fixture)
		failure string
	}{
		"a safe contract": {func(f fixture) { f.WantSafe(lock(f), nil) }, ""},
		"a later height":  {func(f fixture) { f.SetHeight(50); f.WantSafe(lock(f), nil) }, "frozen: nobody can ever get the value out"},
		"an expected one": {func(f fixture) { f.SetHeight(50); f.WantSafe(lock(f), nil, safety.Frozen) }, ""},
		"a missing one":   {func(f fixture) { f.WantSafe(lock(f), nil, safety.NotAtomic) }, "has no finding of the kind not-atomic"},
		"a theft":         {func(f fixture) { f.WantSafe(f.Lock(f.alice, 10, f.gold, f.safe), equity.Args{"to": f.bob}) }, "theft: anyone can take 10"},
		"a wrong name":    {func(f fixture) { f.WantSafe(lock(f), equity.Args{"other": 1}) }, `unknown argument "other"`},
		"no contract":     {func(f fixture) { f.WantSafe(nil, nil) }, "no known contract"},
		"an open question": {func(f fixture) {
			const work = "contract Work() locks value { clause mine(nonce: String) { verify slice(sha3(nonce), 0, 3) == 0x000000\nunlock value } }"
			f.WantSafe(f.Lock(f.alice, 10, f.gold, f.Instantiate(f.Compile(work)[0], nil)), nil)
		}, "undecided: theft"},
	} {
		got := firstFailure(t, func(tb testing.TB) { test.run(newFixture(tb, bvm.Bytom1)) })
		if (got == "") != (test.failure == "") || got != "" && !strings.HasPrefix(got, "audit_test.go: ") || !strings.Contains(got, test.failure) {
			t.Errorf("%s: got the failure %q, want %q", name, got, test.failure)
		}
	}
}
