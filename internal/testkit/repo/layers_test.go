package repo

import (
	"cmp"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/equity-lang/equity"

// layers lists the packages from the top down. A name also covers the
// directories under it, unless those are listed themselves.
var layers = [][]string{
	{"cmd", "examples", "grammar", "internal/testkit/speed", "internal/testkit/repo", "internal/testkit/differential"},
	{"equitytest", "internal/testkit"},
	{"wallet"},
	{"internal/feature/bind", "internal/feature/lsp", "internal/feature/show"},
	{"."},
	{"internal/feature"},
	{"format"},
	{"olang"},
	{"codegen"},
	{"types"},
	{"parser"},
	{"ast"},
	{"node/simnode"},
	{"node"},
	{"safety", "bvm/block", "internal/base/balance", "internal/base/cosign", "internal/base/utxo"},
	{"bvm/tx"},
	{"internal/base/foreign", "internal/base/integer", "internal/base/program"},
	{"internal/base/standard"},
	{"bvm/address", "bvm/chainkd"},
	{"bvm"},
	{"internal/base"},
	{"diag"},
	{"internal/base/chain", "internal/base/limit", "internal/base/printable", "internal/testkit/vectors"},
}

func layerOf(t *testing.T, importPath string) (layer int, name string) {
	name = cmp.Or(strings.TrimPrefix(strings.TrimPrefix(importPath, module), "/"), ".")
	for {
		if layer = slices.IndexFunc(layers, func(names []string) bool { return slices.Contains(names, name) }); layer >= 0 {
			return layer, name
		}
		if name = path.Dir(name); name == "." {
			t.Fatalf("%s is in no layer", importPath)
		}
	}
}

func TestPackagesImportOnlyThoseBelow(t *testing.T) {
	output, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(output)) {
		paths := strings.Fields(line)
		from, fromName := layerOf(t, paths[0])
		for _, imported := range paths[1:] {
			if !strings.HasPrefix(imported, module) {
				continue
			}
			to, toName := layerOf(t, imported)
			if to <= from && toName != fromName {
				t.Errorf("%s imports %s, which is not below it", paths[0], imported)
			}
			if strings.HasPrefix(fromName, "bvm") && (toName == "diag" || toName == "internal/base/source") {
				t.Errorf("%s imports %s, but should know nothing of the languages", paths[0], imported)
			}
		}
	}
}
