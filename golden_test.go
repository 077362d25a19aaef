package equity_test

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var addGolden = flag.Bool("add-golden", false, "append the bodies that testdata/bodies.golden lacks")

// People find their contracts on the chain by these bytes. A line of the golden
// file changes only to correct a wrong result, so no flag rewrites one.
func TestBodiesNeverChange(t *testing.T) {
	const path = "testdata/bodies.golden"
	text := readFile(t, path)
	golden := map[string]string{}
	for line := range strings.Lines(text) {
		key, body, _ := strings.Cut(strings.TrimSpace(line), ": ")
		golden[key] = body
	}
	check := func(name string, target bvm.Version, mode equity.Mode, body []byte) {
		key, got := fmt.Sprintf("%s, %s, %s", name, target, mode), fmt.Sprintf("%x", body)
		if want, known := golden[key]; !known && *addGolden {
			text += key + ": " + got + "\n"
		} else if got != want {
			t.Errorf("%s:\n got %s\nwant %s", key, got, want)
		}
		delete(golden, key)
	}

	// The example contracts may be improved, so these are copies of their released texts.
	released := os.DirFS("testdata/released")
	files, _ := fs.Glob(released, "*.equity")
	rows := vectors.Read[contractRow](t, "testdata/contracts.jsonl.gz")
	for _, target := range bothChains {
		for _, mode := range []equity.Mode{equity.Standard, equity.Official} {
			for _, file := range files {
				// One that imports Olang has no body on Bytom 1.
				templates, _ := equity.CompileFS(released, file, equity.WithTarget(target), equity.WithMode(mode))
				for _, template := range templates {
					check(template.Name, target, mode, template.Body)
				}
			}
			// The vectors use the whole language, so they pin the corrections too.
			all := sha256.New()
			for _, row := range rows {
				if row.Target == target {
					for _, template := range compile(t, row.Source, equity.WithTarget(target), equity.WithMode(mode)) {
						fmt.Fprintf(all, "%x\n", template.Body)
					}
				}
			}
			check("the hash of all the vectors", target, mode, all.Sum(nil))
		}
	}
	for key := range golden {
		t.Errorf("%s no longer compiles", key)
	}
	if *addGolden {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}
