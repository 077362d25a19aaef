package repo

import (
	"go/ast"
	"go/parser"
	"go/token"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/equity-lang/equity/internal/base/chain"
)

func TestCodeAsksForRulesAndNotForVersions(t *testing.T) {
	comparison := regexp.MustCompile(`(?m)^[^/\n]*((==|!=|case) *(bvm\.)?Bytom[12]\b|\bBytom[12] *(==|!=))`)
	for _, name := range goFiles(t) {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		for _, line := range comparison.FindAllString(read(t, name), -1) {
			t.Errorf("%s compares with a version, where it should ask chain.Of for a rule: %s", name, strings.TrimSpace(line))
		}
	}
}

// A rule that an entry left out would silently be false or zero.
func TestEachChainNamesEveryRule(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "", read(t, "internal/base/chain/chain.go"), 0)
	if err != nil {
		t.Fatal(err)
	}
	entries, rules := 0, reflect.TypeFor[chain.Rules]().NumField()
	for node := range ast.Preorder(file) {
		if entry, ok := node.(*ast.CompositeLit); ok && entry.Type == nil {
			if entries++; len(entry.Elts) != rules {
				t.Errorf("chain %d names %d of the %d rules", entries, len(entry.Elts), rules)
			}
		}
	}
	if entries != chain.Count {
		t.Errorf("found %d entries for %d chains", entries, chain.Count)
	}
}
