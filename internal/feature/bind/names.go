package bind

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// exported returns a name of the source as an exported Go name: "unit_price"
// becomes "UnitPrice". Go's keywords and predeclared names are all in lower case,
// and so are the generated code's imports, so it can be none of those.
func exported(name string) string {
	var out strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '_' }) {
		out.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	if text := out.String(); text != "" && unicode.IsLetter(rune(text[0])) {
		return text
	}
	return "X" + out.String()
}

// A scope hands out Go names that differ from one another.
type scope struct {
	taken map[string]bool
	// lastSuffix keeps many equal names from trying the same suffixes again.
	lastSuffix map[string]int
}

func newScope(reserved ...string) scope {
	s := scope{map[string]bool{}, map[string]int{}}
	for _, name := range reserved {
		s.taken[name] = true
	}
	return s
}

// declare takes the names that the patterns make of a name, and returns the name
// that it used. If one is taken, that ends in _2, _3 and so on. No result of
// [exported] has an underscore, so this never takes another declaration's own name.
func (s scope) declare(name string, patterns ...string) string {
	candidate := name
	for slices.ContainsFunc(patterns, func(pattern string) bool { return s.taken[fmt.Sprintf(pattern, candidate)] }) {
		s.lastSuffix[name] = max(s.lastSuffix[name], 1) + 1
		candidate = fmt.Sprintf("%s_%d", name, s.lastSuffix[name])
	}
	for _, pattern := range patterns {
		s.taken[fmt.Sprintf(pattern, candidate)] = true
	}
	return candidate
}
