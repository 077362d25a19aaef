package equity_test

import (
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func FuzzCompile(f *testing.F) {
	for i, row := range vectors.Read[contractRow](f, "testdata/contracts.jsonl.gz") {
		if len(row.Source) < 450 {
			f.Add(row.Source, byte(i))
		}
	}
	files, _ := filepath.Glob("testdata/diagnostics/*.equity")
	for _, file := range files {
		for src := range strings.SplitSeq(announcement.ReplaceAllString(readFile(f, file), ""), "---\n") {
			f.Add(src, byte(len(src)))
		}
	}
	f.Fuzz(func(t *testing.T, src string, choices byte) {
		templates, err := equity.Compile(src, equity.WithTarget(bvm.Version(choices&1)), equity.WithMode(equity.Mode(choices>>1&1)))
		if err != nil {
			list := asList(t, err)
			checkPrintable(t, list.Render(false))
			for _, d := range list {
				if d.Line < 1 || d.Column < 1 || d.Code == "" || strings.Contains(d.Message, "expected ,") {
					t.Errorf("a poor diagnostic: %#v", d)
				}
			}
			return
		}
		data, err := json.Marshal(templates)
		if err == nil {
			_, err = equity.ReadArtifact(data)
		}
		if err != nil {
			t.Fatal(err)
		}
		exercise(t, templates, choices>>2, func(err error) {
			if failed, ok := errors.AsType[*bvm.Error](err); ok && errors.Is(failed.Cause.Class, bvm.ErrUnderflow) {
				t.Errorf("compiled code fails with %v", err)
			}
		})
	})
}

func FuzzReadArtifact(f *testing.F) {
	for _, name := range []string{"allowance", "order", "swap", "vault"} {
		f.Add([]byte(strings.Join(strings.Fields(strings.SplitN(readFile(f, "testdata/official-cli/"+name+".ast.txt"), "Ast:", 3)[1]), "")))
		data, _ := json.Marshal(deployed(f, name))
		f.Add(data)
	}
	f.Add([]byte(readFile(f, "testdata/official-cli/swap.ast.txt")))
	f.Fuzz(func(t *testing.T, data []byte) {
		templates, err := equity.ReadArtifact(data)
		if err != nil {
			checkPrintable(t, err.Error())
			return
		}
		again, err := json.Marshal(templates)
		if err == nil {
			_, err = equity.ReadArtifact(again)
		}
		if err != nil {
			t.Fatal(err)
		}
		checkPrintable(t, templates.Warnings().Render(false))
		exercise(t, templates, byte(len(data)%4), func(error) {})
	})
}

// exercise instantiates, matches and plans every clause on made-up arguments.
func exercise(t *testing.T, templates equity.Templates, n byte, refused func(error)) {
	argsFor := func(params []equity.Param) equity.Args {
		args := equity.Args{}
		for _, p := range params {
			switch {
			case p.Type.IsNumber():
				args[p.Name] = n
			case p.Type == equity.Boolean:
				args[p.Name] = n%2 == 0
			case p.Type == equity.Program:
				args[p.Name] = equity.Unchecked{n}
			case p.Type != equity.Signature:
				args[p.Name] = repeat(n, max(1, p.Type.Size()))
			}
		}
		return args
	}
	for _, template := range templates {
		instance := instantiate(t, template, argsFor(template.Params))
		if _, ok := template.Match(instance.NestedProgram()); !ok {
			t.Errorf("%x does not match", instance.NestedProgram())
		}
		for _, clause := range template.Clauses {
			_, trace, err := instance.PlanTraced(clause.Name, argsFor(clause.Params), equity.Situation{Amount: 10, BlockHeight: 2})
			checkPrintable(t, trace.String())
			if trace.Reached(err); err != nil {
				checkPrintable(t, err.Error())
				refused(err)
			}
		}
	}
}

func checkPrintable(t *testing.T, text string) {
	t.Helper()
	for line := range strings.SplitSeq(text, "\n") {
		if printable.Line(line) != line {
			t.Errorf("not safe for a terminal: %q", line)
		}
	}
}
