package lsp

import (
	"encoding/json"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func readRepositoryFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("../../../" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// wordsIn returns the words that a pattern's first group captures in a text, in order of the alphabet.
func wordsIn(text, pattern string) (words []string) {
	for _, m := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		words = append(words, regexp.MustCompile(`\w+`).FindAllString(m[1], -1)...)
	}
	slices.Sort(words)
	return words
}

func namesOf(table []builtIn) (names []string) {
	for _, b := range table {
		names = append(names, b.name)
	}
	slices.Sort(names)
	return names
}

// highlighted returns the words that a TextMate grammar lists as keywords, and those that it lists as built in.
func highlighted(t *testing.T, language string) (keywords, builtIns []string) {
	var grammar struct {
		Patterns []struct{ Name, Match string }
	}
	if err := json.Unmarshal([]byte(readRepositoryFile(t, "editors/vscode/syntaxes/"+language+".tmLanguage.json")), &grammar); err != nil {
		t.Fatal(err)
	}
	var ofKeywords, ofBuiltIns string
	for _, p := range grammar.Patterns {
		if strings.HasPrefix(p.Name, "support.") {
			ofBuiltIns += p.Match
		} else if p.Name != "" {
			ofKeywords += p.Match
		}
	}
	const wordList = `\\b\(([\w|]+)\)`
	return wordsIn(ofKeywords, wordList), wordsIn(ofBuiltIns, wordList)
}

func TestTheEditorsKnowEveryWordOfTheLanguages(t *testing.T) {
	const (
		keywordRule = `(?m)^[A-Z]+ *: '([a-z]+)';`
		functionRow = `(?m)^\t\{"(\w+)", `
	)
	functions := wordsIn(strings.ReplaceAll(readRepositoryFile(t, "types/function.go"), "{btmName,", `{"BTM",`), functionRow)
	typeNames := wordsIn(readRepositoryFile(t, "types/type.go"), `[A-Z]\w+: "(\w+)"`)
	_, table, _ := strings.Cut(readRepositoryFile(t, "docs/language.md"), "| Function | Gives |")
	table, _, _ = strings.Cut(table, "\n\n")
	equityKeywords, equityBuiltIns := highlighted(t, "equity")
	olangKeywords, olangBuiltIns := highlighted(t, "olang")

	for what, lists := range map[string]struct{ got, want []string }{
		"the functions that hover documents": {namesOf(builtInFunctions), functions},
		"the types that hover documents":     {namesOf(builtInTypes), typeNames},
		"the functions in the manual":        {wordsIn(table, "(?m)(?:^\\| |`, )`([a-z]\\w+\\(|BTM`)"), functions},
		"Equity's highlighted keywords":      {equityKeywords, wordsIn(readRepositoryFile(t, "grammar/Equity.g4"), keywordRule)},
		"Equity's highlighted names":         {equityBuiltIns, slices.Sorted(slices.Values(slices.Concat(functions, typeNames)))},
		"Olang's highlighted keywords":       {olangKeywords, wordsIn(readRepositoryFile(t, "grammar/Olang.g4"), keywordRule)},
		"Olang's highlighted names":          {olangBuiltIns, wordsIn(readRepositoryFile(t, "docs/olang.md"), "(?m)^\\| Built-in names.*`(.*)` \\|$")},
	} {
		if diff := cmp.Diff(lists.want, lists.got); diff != "" || len(lists.want) == 0 {
			t.Errorf("%s (-want +got):\n%s", what, diff)
		}
	}
}
