package source_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/source"
)

func loaderOf(texts map[string]string) *source.Loader {
	files := fstest.MapFS{}
	for name, text := range texts {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return source.FS(files)
}

func importFrom(from, path string) source.Import {
	return source.Import{From: diag.NewFile(from, ""), Path: path}
}

func TestImport(t *testing.T) {
	loader := loaderOf(map[string]string{"in/a": "bare", "in/a.ext": "a", "in/b.ext": "b", "c.ext": "c", "in/folder/d": ""})
	for path, want := range map[string]string{
		"./a":      "bare",
		"b":        "b",
		"../c":     "c",
		"./none":   "file does not exist",
		"./folder": "it is not a regular file",
		"../../c":  "the path leads outside the file system",
		"/c":       "the path leads outside the file system",
	} {
		f, err := loader.Import(importFrom("in/main", path), ".ext")
		if list, _ := errors.AsType[diag.List](err); err == nil && f.Text() != want || err != nil && (len(list) != 1 || !strings.HasSuffix(list[0].Message, ": "+want)) {
			t.Errorf("%s: got %v, %v; want %s", path, f, err, want)
		}
	}
	if _, err := new(source.Loader).Import(importFrom("main", "./loader.go"), ""); err == nil || !strings.Contains(err.Error(), "has no files to import") {
		t.Errorf("the zero loader gives %v", err)
	}
}

func TestAFileIsOneUnderAllItsNames(t *testing.T) {
	dir := t.TempDir()
	name, link := filepath.Join(dir, "a"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(name, []byte("saved"), 0o600), os.Symlink(name, link)); err != nil {
		t.Skip(err)
	}
	for want, loader := range map[string]*source.Loader{"saved": source.OS(), "unsaved": source.Overlay(map[string]string{source.RealPath(name): "unsaved"})} {
		first, err := loader.Open(link)
		if err != nil {
			t.Fatal(err)
		}
		if second, _ := loader.Open(name); first != second || first.Text() != want {
			t.Errorf("got %v and %v, want one file that holds %q", first, second, want)
		}
	}
}

func TestLimitsOnSize(t *testing.T) {
	full := strings.Repeat(" ", limit.FileBytes)
	loader := loaderOf(map[string]string{"large": full + " ", "1": full, "2": full, "3": full, "4": full, "last": " "})
	for _, step := range []struct{ name, refusal string }{
		{"large", limit.FileTooLarge}, {"1", ""}, {"2", ""}, {"3", ""}, {"4", ""}, {"1", ""}, {"last", limit.TotalTooLarge},
	} {
		if _, err := loader.Open(step.name); (err == nil) != (step.refusal == "") || !strings.Contains(fmt.Sprint(err), step.refusal) {
			t.Errorf("%s: got %v, want %q", step.name, err, step.refusal)
		}
	}
}

func TestWalk(t *testing.T) {
	// Each word of a file is an import.
	texts := map[string]string{
		"diamond": "left right", "left": "base", "right": "base", "base": "",
		"broken": "none base", "ring": "other", "other": "ring", "long": "diamond",
	}
	for root, want := range map[string]string{
		"diamond": "[base left right diamond] []",
		"broken":  "[base broken] [bad-import]",
		"ring":    "[other ring] [import-cycle]",
		"long":    "[left diamond long] [limit]",
	} {
		loader := loaderOf(texts)
		walker := source.Walker{
			Imports: func(r source.Reached) (imports []source.Import) {
				for path := range strings.FieldsSeq(r.File.Text()) {
					imports = append(imports, source.Import{From: r.File, Path: path})
				}
				return imports
			},
			Open:         func(imp source.Import) (*diag.File, error) { return loader.Import(imp, "") },
			LongestChain: 2,
		}
		f, _ := loader.Open(root)
		reached, errs := walker.Walk(f)
		var names []string
		for _, r := range reached {
			names = append(names, r.File.Name())
		}
		var codes []diag.Code
		for _, d := range errs {
			codes = append(codes, d.Code)
		}
		if got := fmt.Sprint(names, codes); got != want {
			t.Errorf("%s: got %s, want %s", root, got, want)
		}
		if again, _ := walker.Walk(f); again != nil {
			t.Errorf("%s: a second walk returns %v", root, again)
		}
	}
}
