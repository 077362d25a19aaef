package format_test

import (
	"errors"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/format"
)

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// eachCase visits the sources in a language's file of cases, with their formatted text.
func (l language) eachCase(tb testing.TB, visit func(src, want string)) {
	text := regexp.MustCompile(`(?m)^#.*\n`).ReplaceAllString(read(tb, "testdata/"+l.name+".txt"), "")
	for c := range strings.SplitSeq(text, "---\n") {
		src, want, _ := strings.Cut(c, "=>\n")
		visit(src, want)
	}
}

func TestStyle(t *testing.T) {
	for _, l := range languages {
		l.eachCase(t, func(src, want string) {
			if diff := cmp.Diff(want, l.mustFormat(t, src)); diff != "" {
				t.Errorf("%s (-want +got):\n%s", l.name, diff)
			}
		})
	}
}

func TestFilesKeepTheirEncoding(t *testing.T) {
	const (
		messy = "contract C()locks v{ // NOTE\nclause c(){/* NOTE\n*/unlock v}}"
		tidy  = "contract C() locks v { // NOTE\n  clause c() { /* NOTE\n*/\n    unlock v\n  }\n}\n"
	)
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
		return func(text string) string {
			saved, _ := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(text, "NOTE", "中文 😀"))
			return saved
		}
	}
	withNote := func(note string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, "NOTE", note) }
	}
	for name, save := range map[string]func(string) string{
		"UTF-8 with a mark":       func(text string) string { return "\ufeff" + text },
		"UTF-16LE":                utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":                utf16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without a mark": utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE without a mark": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"GBK":                     withNote("\xd6\xd0\xce\xc4\x81\x5c"),
		// The last two bytes of each are a space in UTF-8.
		"GBK that ends in c2 a0":     withNote("\xd6\xd0\xc2\xa0"),
		"Latin-1 that ends in c2 85": withNote("caf\xe9 \xc2\x85"),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			got, err := format.Equity("c", []byte(save(strings.ReplaceAll(messy, "\n", lineEnd))))
			if want := save(tidy); err != nil || string(got) != want {
				t.Errorf("%s with %q: got %q, %v\nwant %q", name, lineEnd, got, err, want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	const unlock = "contract C() locks v { clause c() { unlock v } }"
	deep := "fn f() " + strings.Repeat("{", 200) + strings.Repeat("f();", 10_000) + strings.Repeat("}", 200)
	halfPair := "\xff\xfe/\x00/\x00\x00\xd8\n\x00"
	for _, c := range []struct {
		language
		src  string
		code diag.Code
		want string
	}{
		{equityLanguage, "", diag.Syntax, `name:1:1: expected "import" or "contract"`},
		{equityLanguage, unlock + "\n}", diag.Syntax, "name:2:1: "},
		{equityLanguage, "import '\xd6\xd0' " + unlock, diag.BadEncoding, "this string is not UTF-8"},
		{equityLanguage, unlock + strings.Repeat(" ", 1<<20), diag.Limit, "larger than the limit of 1 MiB"},
		{olangLanguage, "fn f() { u32 a = ; }", diag.Syntax, "name:1:18: "},
		{olangLanguage, halfPair, diag.BadEncoding, "half of a surrogate pair"},
		{olangLanguage, deep, diag.Limit, "once formatted"},
	} {
		got, err := c.format("name", []byte(c.src))
		if list, _ := errors.AsType[diag.List](err); got != nil || len(list) != 1 || list[0].Code != c.code || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60q gives %.60q, %v; want %s", c.src, got, err, c.want)
		}
	}
}

// largeSources returns files of about that many bytes, in shapes that could take quadratic work.
func largeSources(size int) map[string]string {
	clause := func(start, repeated, end string) string {
		return "contract C() locks v { clause c() { " + start + strings.Repeat(repeated, size/len(repeated)) + end + " unlock v } }"
	}
	return map[string]string{
		"one line":    clause("", "verify a+b>c ", ""),
		"pinned line": clause("", "verify a /* equity:allow */ ", ""),
		"comments":    clause("", "verify a // note\n", ""),
		"list":        clause("verify f(", "a\n,", "a)"),
		"blank lines": clause("", "\n", ""),
	}
}

func TestMemoryIsInProportion(t *testing.T) {
	const size = 200_000
	for name, src := range largeSources(size) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if _, err := format.Equity(name, []byte(src)); err != nil {
			t.Error(err)
		}
		runtime.ReadMemStats(&after)
		if perByte := (after.TotalAlloc - before.TotalAlloc) / size; perByte > 1000 {
			t.Errorf("%s allocates %d bytes for each of the source", name, perByte)
		}
	}
}

func BenchmarkFormat(b *testing.B) {
	for name, src := range largeSources(200_000) {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(src)))
			for b.Loop() {
				if _, err := format.Equity(name, []byte(src)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
