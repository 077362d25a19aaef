package repo

import (
	"errors"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

func pages() []string {
	docs, _ := fs.Glob(root, "docs/*.md")
	return append(docs, "README.md")
}

// A block is fenced code in the manual.
type block struct {
	page     string
	language string
	options  []string // the words after the language
	code     string
	// shows is the diagnostic code in the heading above, if there is one.
	shows diag.Code
}

var headingOrBlock = regexp.MustCompile("(?ms)^#+ (?:`([a-z-]+)`$)?|^````?([a-z]+)([^\n]*)\n(.*?)^````?$")

func blocks(t *testing.T) (all []block) {
	for _, page := range pages() {
		var shows diag.Code
		for _, m := range headingOrBlock.FindAllStringSubmatch(read(t, page), -1) {
			if m[2] == "" && (strings.Contains(page, "diagnostics") || strings.Contains(page, "warnings")) {
				shows = diag.Code(m[1])
			} else if m[2] != "" {
				all = append(all, block{page, m[2], strings.Fields(m[3]), m[4], shows})
			}
		}
	}
	return all
}

func flatten(code string) string {
	var lines []string
	for line := range strings.Lines(code) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return "\n" + strings.Join(lines, "\n") + "\n"
}

func TestGoInTheManualIsCompiled(t *testing.T) {
	var compiled []string
	for _, name := range goFiles(t) {
		compiled = append(compiled, flatten(read(t, name)))
	}
	for _, b := range blocks(t) {
		if b.language == "go" && !slices.ContainsFunc(compiled, func(file string) bool { return strings.Contains(file, flatten(b.code)) }) {
			t.Errorf("%s has Go that is no excerpt of a compiled file:\n%s", b.page, b.code)
		}
	}
}

// diagnose compiles a block as the file "example", beside the example contracts.
func (b block) diagnose(t *testing.T) (list diag.List) {
	code := b.code
	if slices.Contains(b.options, "gbk") {
		code = strings.ReplaceAll(code, "中", "\xd6\xd0")
	}
	if slices.Contains(b.options, "hidden") {
		code = strings.ReplaceAll(code, "<U+2028>", "\u2028")
	}
	if slices.Contains(b.options, "fenced") {
		code = "```\n" + code + "```\n"
	}
	name := "example.equity"
	if b.language == "olang" {
		name = "example.ola"
	}
	files := fstest.MapFS{name: {Data: []byte(code)}, "pool.ola": {Data: []byte(read(t, "examples/contracts/pool.ola"))}}

	var err error
	if b.language == "olang" {
		var program *olang.Program
		if program, err = olang.CompileFS(files, name); err == nil {
			return program.Warnings()
		}
	} else {
		var opts []equity.Option
		if slices.Contains(b.options, "bytom2") {
			opts = append(opts, equity.WithTarget(bvm.Bytom2))
		}
		if slices.Contains(b.options, "official") {
			opts = append(opts, equity.WithMode(equity.Official))
		}
		var templates equity.Templates
		if templates, err = equity.CompileFS(files, name, opts...); err == nil {
			return templates.Warnings()
		}
	}
	if !errors.As(err, &list) {
		t.Fatal(err)
	}
	return list
}

func TestEachCodeHasAnExampleAndOtherSourceCompiles(t *testing.T) {
	unshown := map[diag.Code]bool{}
	files, _ := fs.Glob(root, "diag/codes*.go")
	for _, file := range files {
		for _, m := range regexp.MustCompile(`Code = "(.*)"`).FindAllStringSubmatch(read(t, file), -1) {
			unshown[diag.Code(m[1])] = true
		}
	}
	if !unshown[diag.Syntax] {
		t.Fatal("the codes were not found")
	}
	for _, b := range blocks(t) {
		if b.language != "equity" && b.language != "olang" {
			continue
		}
		got := b.diagnose(t)
		if b.shows == "" && len(got) > 0 || b.shows != "" && (len(got) != 1 || got[0].Code != b.shows) {
			t.Errorf("%s: want %q from\n%sbut got\n%s", b.page, b.shows, b.code, got.Render(false))
		}
		delete(unshown, b.shows)
	}
	for code := range unshown {
		t.Errorf("the manual has no example of %s", code)
	}
}
