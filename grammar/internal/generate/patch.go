package main

import (
	"fmt"
	"regexp"
)

// A patch replaces all matches of a pattern in a generated parser.
type patch struct{ pattern, replacement string }

// ANTLR ends each rule with a goto that cannot be reached, only to keep a label
// in use. Every rule here uses the label anyway, and go vet objects to the goto.
var dropUnreachableGoto = patch{`(?m)^\s*goto errorExit // Trick.*\n`, ""}

// patchParser fails if ANTLR's output has changed so that a patch no longer applies.
func patchParser(code []byte, pooled []string) ([]byte, error) {
	patches := []patch{dropUnreachableGoto}
	for _, context := range pooled {
		patches = append(patches, patch{regexp.QuoteMeta("new(" + context + ")"), "reuse" + context + "()"})
	}
	for _, p := range patches {
		pattern := regexp.MustCompile(p.pattern)
		if !pattern.Match(code) {
			return nil, fmt.Errorf("the generated parser has no match for %s: update or delete that patch", p.pattern)
		}
		code = pattern.ReplaceAllLiteral(code, []byte(p.replacement))
	}
	return code, nil
}
