package lint_test

import (
	"testing"

	"github.com/equity-lang/equity/bvm"
)

func TestAnAddedStatementFitsTheLayout(t *testing.T) {
	const head, lock = "contract C(p: Program) locks v { clause c() {", "lock v with p } }"
	for gap, want := range map[string]string{
		" ":                     " verify inputIndex() == 0 ",
		"\n\t":                  "\n\tverify inputIndex() == 0\n\t",
		" // why\n  // how\n  ": " // why\n  verify inputIndex() == 0\n  // how\n  ",
		" /* a\n b */ ":         " verify inputIndex() == 0 /* a\n b */ ",
		" /* a\n b */\n  ":      "\n  verify inputIndex() == 0 /* a\n b */\n  ",
	} {
		src := head + gap + lock
		c := compile(t, src, bvm.Bytom1)[0]
		fix := c.Fixes[c.Warnings[0]]
		if got := src[:fix.At.Start] + fix.Text + src[fix.At.End:]; got != head+want+lock {
			t.Errorf("got %q, want %q", got, head+want+lock)
		}
	}
}

// Applying one fix after another must end, and must leave no warning that a fix was for.
func TestFixesCure(t *testing.T) {
	fixed := map[string]bool{}
	for _, c := range readCases(t) {
		src := whole(c.contract)
		for round := 0; ; round++ {
			main := compile(t, src, c.target)[0]
			if len(main.Fixes) == 0 {
				break
			}
			if round == 5 {
				t.Fatalf("%s: the fixes do not cure\n%s", c.place, src)
			}
			for _, w := range main.Warnings {
				if fix, has := main.Fixes[w]; has {
					src, fixed[string(w.Code)] = src[:fix.At.Start]+fix.Text+src[fix.At.End:], true
					break
				}
			}
		}
	}
	if len(fixed) != 7 {
		t.Errorf("there were fixes for %v", fixed)
	}
}
