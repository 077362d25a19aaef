package driver

import (
	"strings"
	"testing"
)

func TestAnAllowListEndsWhereItsProseStarts(t *testing.T) {
	for list, want := range map[string]string{
		" shared-output":                              "shared-output",
		" shared-output, dead-clause":                 "shared-output dead-clause",
		" shared-output dead-clause":                  "shared-output dead-clause",
		" shared-output, bogus":                       "shared-output bogus",
		" shared-output no-such-code -- a slip":       "shared-output no-such-code",
		" shared-output but not unsigned-unlock":      "shared-output",
		" shared-output, but not unsigned-unlock":     "shared-output",
		" shared-output: unsigned-unlock is a hazard": "shared-output",
		" shared-output - unsigned-unlock":            "shared-output",
		" shared-output (unsigned-unlock)":            "shared-output",
	} {
		var codes []string
		for _, w := range listedCodes(list, 0) {
			codes = append(codes, w.text)
		}
		if got := strings.Join(codes, " "); got != want {
			t.Errorf("%q lists %q, want %q", list, got, want)
		}
	}
}
