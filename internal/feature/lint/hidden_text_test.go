package lint_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
)

func TestHiddenText(t *testing.T) {
	const sound = "contract C(k: PublicKey) locks v { clause c(s: Signature) {\n%s\nverify checkTxSig(k, s) unlock v } }\n"
	for _, r := range "\u2028\u2029\u0085\v\f\u202a\u202e\u2066\u2069\u200f" {
		for place, src := range map[string]string{
			"comment":  fmt.Sprintf(sound, "// note"+string(r)+"verify above(5)"),
			"comment ": fmt.Sprintf(sound, "/* equity:allow unknown-code, hidden-text "+string(r)+" */ verify true"),
			"comment.": fmt.Sprintf(sound, "") + "//" + string(r),
			"line":     fmt.Sprintf(sound, "verify size('a"+string(r)+"') > 0"),
		} {
			got := compile(t, src, bvm.Bytom1)[0].Warnings
			want := fmt.Sprintf("%s holds %U", strings.Trim(place, " ."), r)
			if len(got) != 1 || got[0].Code != diag.HiddenText || !strings.Contains(got[0].Message, want) || strings.ContainsRune(got.Render(false), r) {
				t.Errorf("%q: got %q, want %q", src, got.Render(false), want)
			}
		}
	}
	if got := codesOf(t, fmt.Sprintf(sound, "// 注释, שלום, é"), bvm.Bytom1); got != nil {
		t.Errorf("ordinary text gets %v", got)
	}
}
