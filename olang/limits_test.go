package olang_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

const mebibyte = 1 << 20

// lines joins n copies of a pattern, in which %[1]d counts from 1 and %[2]d from 0.
func lines(n int, pattern string) string {
	var out strings.Builder
	for i := range n {
		fmt.Fprintf(&out, pattern, i+1, i)
	}
	return out.String()
}

func nest(n int, opener, core, closer string) string {
	return strings.Repeat(opener, n) + core + strings.Repeat(closer, n)
}

func returning(expr string) string { return "fn f(field a) -> field { return " + expr + "; }" }

// A hostile case is main.ola with the files that it imports, and the words of
// the limit that refuses it, if one does.
type hostile struct {
	name  string
	files func() fstest.MapFS
	limit string
}

func alone(src func() string) func() fstest.MapFS {
	return func() fstest.MapFS { return fstest.MapFS{"main.ola": {Data: []byte(src())}} }
}

func withImports(n int, src func(i int) string) func() fstest.MapFS {
	return func() fstest.MapFS {
		files := fstest.MapFS{"main.ola": {Data: []byte(lines(n, "import \"./%[2]d.ola\" as m%[1]d;\n"))}}
		for i := range n {
			files[fmt.Sprint(i, ".ola")] = &fstest.MapFile{Data: []byte(src(i))}
		}
		return files
	}
}

// hostileCases repeats each shape until its file has about size bytes.
func hostileCases(size int) []hostile {
	fillTo := func(size int, before, part, after string) string {
		return before + strings.Repeat(part, (size-len(before)-len(after))/len(part)) + after
	}
	fill := func(before, part, after string) string { return fillTo(size, before, part, after) }
	overfill := func(before, part, after string) func() fstest.MapFS { // enough to pass a limit on bytes
		return alone(func() string { return fillTo(max(size, mebibyte/3), before, part, after) })
	}
	links := size / 27
	chain := func(link, last string) func() fstest.MapFS {
		return alone(func() string { return lines(links, link) + fmt.Sprintf(last, links) })
	}
	const depth, body, value = "depth limit of 250", "body is larger than the limit of 256 KiB", "type is larger than the limit of 256 KiB"
	const head = "fn f(field mut a, bool mut b) { "
	filled := func(before, part, after string) func() fstest.MapFS {
		return alone(func() string { return fill(before, part, after) })
	}
	given := func(src string) func() fstest.MapFS { return alone(func() string { return src }) }
	variables := func(n int) string { return head + lines(n, "field mut v%[1]d=a;") }
	useAll := func(n int) string { return "a=0;" + lines(n, "a+=v%[1]d;") + "}" }
	return []hostile{
		{"large file", given(strings.Repeat(" ", mebibyte+1)), "1 MiB"},
		{"large imports", withImports(4*mebibyte/size+1, func(int) string { return fill("const bool[1] A=[true];"+head, "a=a+1;", "}") }), "4 MiB"},
		{"parentheses at the limit", given(returning(nest(249, "(", "a", ")"))), ""},
		{"parentheses past it", given(returning(nest(250, "(", "a", ")"))), depth},
		{"blocks at the limit", given("fn f() " + nest(250, "{", "", "}")), ""},
		{"blocks past it", given("fn f() " + nest(251, "{", "", "}")), depth},
		{"open parentheses", filled(head, "(", ""), depth},
		{"long sum", filled(head+"a=a", "+a", "}"), depth},
		{"negations", filled(head+"b=", "!", "b}"), depth},
		{"ternaries", filled(head+"a=", "b?a:", "a}"), depth},
		{"if expressions", filled(head+"a=", "if b{a}else ", "{a}}"), depth},
		{"conditions in conditions", filled(head, "if ", "b}"), depth},
		{"indices", filled(head+"a", "[0]", "}"), depth},
		{"dimensions", filled("type T=bool", "[1]", ""), depth},
		{"nested brackets in a row", filled(head, "a="+nest(240, "(", "a", ")")+";", "}"), ""},
		{"nested tuple types in a row", filled(head, nest(240, "(", "bool", ",bool)")+"[1]\n", "}"), "100 diagnostics"},
		{"nested loops in a row", filled(head, lines(240, "for u32 i%[1]d in 0..2{")+strings.Repeat("a=a;", size/50)+strings.Repeat("}", 240), "}"), ""},
		{"else if", overfill(head, "if b{a=1}else ", "{}}"), body},
		{"statements", overfill(head, "a++;", "}"), body},
		{"empty blocks", filled(head, "{}", "}"), ""},
		{"elements", overfill(head+"log(\"{}\",[", "a,", "])}"), value},
		{"numbers", overfill("const u32[1] A=[", "1,", "];"), value},
		{"digits", filled("const u32 A=", "9", ";"), "does not fit any type"},
		{"errors", filled(head, "x=y;", "}"), "100 diagnostics"},
		{"misspellings", alone(func() string { return lines(links, "const u32 name%[1]d=1;") + head + lines(200, "a=nme%[1]d;") + "}" }), "100 diagnostics"},
		{"chain of constants", chain("const u32 C%[2]d=C%[1]d;", "const u32 C%d=1;"), ""},
		{"cycle of constants", chain("const u32 C%[2]d=C%[1]d;", "const u32 C%d=C0;"), "in terms of itself"},
		{"chain of aliases", chain("type T%[2]d=T%[1]d;", "type T%d=u32;"), ""},
		{"chain of structs", chain("struct S%[2]d{a:S%[1]d}", "type S%d=u32;"), depth},
		{"cycle of structs", chain("struct S%[2]d{a:S%[1]d}", "type S%d=S0;"), "in terms of itself"},
		{"chain of calls", chain("fn f%[2]d(){f%[1]d()}", "fn f%d(){}"), ""},
		{"calls that double", given("fn f0(){}" + lines(100, "fn f%[1]d(){f%[2]d();f%[2]d()}")), ""},
		{"types that double", given("type T0=bool;" + lines(100, "type T%[1]d=(T%[2]d,T%[2]d);")), value},
		{"equal types that double", filled("type A0=bool;type B0=bool;"+lines(18, "type A%[1]d=(A%[2]d,A%[2]d);type B%[1]d=(B%[2]d,B%[2]d);")+"fn f(A18 mut a,B18 b){", "a=b;", "}"), ""},
		{"constants that double", given("const bool[1] C0=[true];" + lines(100, "const bool[1] C%[1]d=[[C%[2]d,C%[2]d]==[C%[2]d;2]];")), ""},
		{"huge array", given("fn f() { log(\"{}\", [0; 1000000000]); }"), value},
		{"huge dimensions", given("type T = u256[1ll << 255][1 << 62][65536];"), value},
		{"largest array", given("fn f(u32 a) -> u32[65536] { return [a; 65536]; }"), ""},
		{"large constants", alone(func() string { return lines(links/2, "const u32[65536] C%[1]d=[%[2]d;65536];") }), "64 MiB"},
		{"large comparisons", filled("const u32[65536] A=[1;65536];const u32[65536] B=[1;65536];"+head, "b=A==B;", "}"), "64 MiB"},
		{"large constant used often", overfill("const u32[65536] A=[1;65536];fn f(u32[65536] mut a){", "a=A;", "}"), body},
		{"repetitions", overfill("fn f(bool b,bool[99999] mut a){", "a=[b;99999];", "}"), body},
		{"variables", alone(func() string { return variables(max(links, 5000)) + "}" }), "limit of 4096"},
		{"branches over many variables", overfill(variables(4000), "if b{}", useAll(4000)), body},
		{"assignments over many variables", overfill(variables(4000), "if b{v1=a;v2000=a}", useAll(4000)), body},
		{"chain of imports", withImports(300, func(i int) string { return fmt.Sprintf("import \"./%d.ola\";", i+1) }), depth},
		{"imported names", withImports(100, func(i int) string {
			if i == 0 {
				return lines(30000, "type T%[1]d=u32;")
			}
			return `import "./0.ola";`
		}), "1,048,576"},
	}
}

func TestLimits(t *testing.T) {
	for _, c := range hostileCases(mebibyte / 16) {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			_, err := olang.CompileFS(c.files(), "main.ola")
			if c.limit == "" {
				if err != nil {
					t.Fatalf("%.300v", err)
				}
				return
			}
			list := diagnostics(t, err)
			last := list[len(list)-1]
			if !strings.Contains(last.Message, c.limit) || strings.Contains(last.Message, "limit") != (last.Code == diag.Limit) || len(list) > 100 {
				t.Errorf("the last of %d errors is %.300v; want %q", len(list), last, c.limit)
			}
		})
	}
}

// BenchmarkLimits shows the time and memory that each hostile source takes.
func BenchmarkLimits(b *testing.B) {
	for _, c := range hostileCases(mebibyte) {
		b.Run(c.name, func(b *testing.B) {
			files := c.files()
			b.ReportAllocs()
			for b.Loop() {
				_, _ = olang.CompileFS(files, "main.ola")
			}
		})
	}
}
