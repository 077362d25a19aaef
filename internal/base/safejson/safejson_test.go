package safejson_test

import (
	"encoding/json"
	"testing"

	"github.com/equity-lang/equity/internal/base/safejson"
)

func TestMarshalEscapesWhatAScreenHides(t *testing.T) {
	for text, want := range map[string]string{
		"plain 合约 é":                  `"plain 合约 é"`,
		"\u202ea\u2066b\u200f\u061c":  `"\u202ea\u2066b\u200f\u061c"`,
		"a\u2028b\u2029c\u0085d\x7fe": `"a\u2028b\u2029c\u0085d\u007fe"`,
		"\\\U000e0041":                `"\\\udb40\udc41"`,
	} {
		var back string
		got, err := safejson.Marshal(text)
		if err != nil || string(got) != want || json.Unmarshal(got, &back) != nil || back != text {
			t.Errorf("got %s, which reads as %q (%v); want %s", got, back, err, want)
		}
	}
}
