package equity_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

func utf16Of(order binary.AppendByteOrder, text string) string {
	var saved []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		saved = order.AppendUint16(saved, unit)
	}
	return string(saved)
}

// encodings are the ways of saving any text file.
var encodings = map[string]func(string) string{
	"byte-order mark":   func(s string) string { return "\ufeff" + s },
	"UTF-16LE":          func(s string) string { return utf16Of(binary.LittleEndian, "\ufeff"+s) },
	"UTF-16BE":          func(s string) string { return utf16Of(binary.BigEndian, "\ufeff"+s) },
	"UTF-16LE, no mark": func(s string) string { return utf16Of(binary.LittleEndian, s) },
	"UTF-16BE, no mark": func(s string) string { return utf16Of(binary.BigEndian, s) },
	"CRLF":              strings.NewReplacer("\n", "\r\n").Replace,
	"CR":                strings.NewReplacer("\n", "\r").Replace,
	"UTF-16LE with CRLF": func(s string) string {
		return utf16Of(binary.LittleEndian, "\ufeff"+strings.ReplaceAll(s, "\n", "\r\n"))
	},
	"no final newline": func(s string) string { return strings.TrimSuffix(s, "\n") },
}

// pastings are what else happens to source.
var pastings = map[string]func(string) string{
	"no-break spaces":    strings.NewReplacer(" ", "\u00a0").Replace,
	"ideographic spaces": strings.NewReplacer(" ", "\u3000").Replace,
	"GBK in comments":    strings.NewReplacer("remark", "\xd6\xd0\xce\xc4\x95\x5c").Replace,
	"binary in comments": strings.NewReplacer("remark", "\x00\xff\x1b\x85\xe4").Replace,
	"quotes in comments": strings.NewReplacer("remark", "“全角”，it's ```").Replace,
}

const (
	cleanEquity = "// remark\ncontract C(p: Program) locks v { /* remark */\n  clause c(s: String) {\n    verify s == '汉\u00a0😀'\n    lock v with p\n  }\n} // remark\n"
	cleanOlang  = "// remark\nfn main(u32 a) -> u32 { /* remark */\n  u32 b = a + 1\n  return b * 2\n} // remark\n"
)

func TestSourceAsPeopleSaveIt(t *testing.T) {
	olangCode := func(t *testing.T, src string) []byte {
		program, err := olang.Compile(src)
		if err != nil {
			t.Fatal(err)
		}
		code, _ := program.Bytecode("main")
		return code
	}
	want, wantOlang := compile(t, cleanEquity)[0], olangCode(t, cleanOlang)
	if !bytes.Contains(want.Body, []byte("汉\u00a0😀")) {
		t.Fatalf("the literal is not in %x", want.Body)
	}
	for _, forms := range []map[string]func(string) string{encodings, pastings} {
		for name, save := range forms {
			t.Run(name, func(t *testing.T) {
				got := compile(t, save(cleanEquity))[0]
				if !bytes.Equal(got.Body, want.Body) || got.SourceMap()[1].Position != want.SourceMap()[1].Position {
					t.Errorf("got %x with %v, want %x with %v", got.Body, got.SourceMap(), want.Body, want.SourceMap())
				}
				if got := olangCode(t, save(cleanOlang)); !bytes.Equal(got, wantOlang) {
					t.Errorf("Olang: got %x, want %x", got, wantOlang)
				}
			})
		}
	}
}

func TestArtifactAsPeopleSaveIt(t *testing.T) {
	want := compile(t, cleanEquity)
	ours, _ := json.MarshalIndent(want, "", "  ")
	official := readFile(t, "testdata/official-cli/vault.ast.txt")
	forms := maps.Clone(encodings)
	forms["trailing spaces"] = strings.NewReplacer("\n", "  \n").Replace
	for name, save := range forms {
		if got, err := equity.ReadArtifact([]byte(save(string(ours) + "\n"))); err != nil || !cmp.Equal(got, want, wholeTemplate) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
		if got, err := equity.ReadArtifact([]byte(save(official))); err != nil || len(got) != 2 {
			t.Errorf("%s, official: got %v, %v", name, got, err)
		}
	}
}

func TestTextThatCannotBeRead(t *testing.T) {
	literal := func(text string) string { return strings.Replace(cleanEquity, "汉", text, 1) }
	for name, c := range map[string]struct{ src, want string }{
		"GBK literal":        {literal("\xd6\xd0"), "4:18: this string is not UTF-8: it holds the byte 0xd6 [bad-encoding]"},
		"half a UTF-16 pair": {strings.Replace(encodings["UTF-16BE"](literal("#")), "\x00#", "\xd8\x00", 1), "4:18: this string is not UTF-8"},
		"GBK outside":        {"contract \xa3\xa8", "1:10: the byte 0xa3 is not UTF-8 [bad-encoding]"},
		"cut UTF-16":         {encodings["UTF-16LE"](cleanEquity) + "x", "ends in half a character"},
		"UTF-32":             {"\xff\xfe\x00\x00c\x00\x00\x00", "saved as UTF-32"},
		"zero-width space":   {"contract\u200b C", "1:9: unexpected invisible character U+200B"},
		"escape":             {"contract \x1b[2J", "unexpected invisible character U+001B"},
		"empty":              {"", `1:1: expected "import" or "contract", but found the end of the file`},
	} {
		list := diagnose(t, c.src)
		if len(list) != 1 || !strings.Contains(list.Error(), c.want) || strings.Contains(list.Render(false), "\x1b") {
			t.Errorf("%s: got %q, want %q", name, list.Render(false), c.want)
		}
	}
}

func TestAnyFileName(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"no extension", "合约 (1).EQUITY.txt", "-dash.ola", ".hidden"} {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(cleanEquity), 0o600); err != nil {
			t.Fatal(err)
		}
		if templates, err := equity.CompileFile(path); err != nil || templates[0].Clauses[0].Position.File != path {
			t.Errorf("%s: got %v, %v", name, templates, err)
		}
	}
	if _, err := equity.CompileFile(filepath.Join(dir, "absent")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v, want fs.ErrNotExist", err)
	}
}

func mapFS(files map[string]string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for name, text := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

func trivial(name string) string {
	return "contract " + name + "() locks v { clause c() { unlock v } }\n"
}

func TestImports(t *testing.T) {
	fsys := mapFS(map[string]string{
		"app/main.equity":  `import "./left" import "../lib/right.equity" import "./left.equity" contract Main() locks v { clause c() { lock v with Base() } }`,
		"app/left.equity":  `import "../lib/base"` + trivial("Left"),
		"app/left/unused":  "a directory does not hide the file",
		"lib/right.equity": `import "base"` + trivial("Right"),
		"lib/base":         trivial("Base"),
		"lib/base.equity":  "the exact name comes first",
		"unrelated.equity": "never read",
	})
	onDisk := t.TempDir()
	if err := os.CopyFS(onDisk, fsys); err != nil {
		t.Fatal(err)
	}
	fromFS, errFS := equity.CompileFS(fsys, "app/main.equity")
	fromDisk, errDisk := equity.CompileFile(filepath.Join(onDisk, "app", "main.equity"))
	if errFS != nil || errDisk != nil {
		t.Fatal(errFS, errDisk)
	}
	for _, templates := range []equity.Templates{fromFS, fromDisk} {
		var names []string
		for _, template := range templates {
			names = append(names, template.Name)
		}
		if got := strings.Join(names, " "); got != "Base Left Right Main" {
			t.Errorf("got %s", got)
		}
	}
}

func TestBadImports(t *testing.T) {
	fsys := mapFS(map[string]string{
		"outside.equity":   trivial("Outside"),
		"in/broken.equity": "\ncontract Broken(n: Integer) locks v { clause c() { unlock v } }",
		"in/loop.equity":   `import "./main"` + trivial("Loop"),
		"in/twin.equity":   trivial("Main"),
		"in/pair.ola":      "fn pair(u32 a) -> (u32, u32) { return (a, a); }",
		"in/bad.ola":       "fn f() -> u32 { return true; }",
	})
	for path, want := range map[string]string{
		"./absent":        `main.equity:1:8: cannot import "./absent": file does not exist [bad-import]`,
		"../outside":      "leads outside the file system",
		"/outside.equity": "leads outside the file system",
		".":               "not a regular file",
		"./main":          `main.equity:1:8: import cycle`,
		"./loop":          `loop.equity:1:8: import cycle`,
		"./broken":        `broken.equity:2:17: parameter "n" is not used`,
		"./twin":          `main.equity:2:10: "Main" is already the name of a contract`,
		"./bad.ola":       `bad.ola:1:24: `,
	} {
		fsys["in/main.equity"] = &fstest.MapFile{Data: []byte(`import "` + path + "\"\n" + trivial("Main"))}
		inside, _ := fs.Sub(fsys, "in")
		_, err := equity.CompileFS(inside, "main.equity", equity.WithTarget(bvm.Bytom2))
		if got := asList(t, err); len(got) != 1 || !strings.Contains(got.Error(), want) {
			t.Errorf("%s: got %v, want %s", path, got, want)
		}
	}
}

func TestCompileReadsNoFile(t *testing.T) {
	_, err := equity.Compile(`import "./examples/contracts/loan.equity"` + trivial("Main"))
	if got := asList(t, err); got[0].Code != diag.BadImport {
		t.Errorf("got %v", got)
	}
}
