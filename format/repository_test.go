package format_test

import (
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"
)

func TestEverySourceInTheRepositoryIsFormatted(t *testing.T) {
	byExtension := map[string]language{".equity": equityLanguage, ".ola": olangLanguage}
	checked := 0
	err := fs.WalkDir(os.DirFS(".."), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		// The folders "errors" and "diagnostics" hold sources that are wrong on purpose.
		if base := entry.Name(); entry.IsDir() && name != "." && (strings.HasPrefix(base, ".") || base == "errors" || base == "diagnostics") {
			return fs.SkipDir
		}
		if l, ok := byExtension[path.Ext(name)]; ok && !entry.IsDir() {
			src := read(t, "../"+name)
			if formatted, err := l.format(name, []byte(src)); err != nil {
				t.Error(err)
			} else if string(formatted) != src {
				t.Errorf("%s is not formatted; run: go run ./cmd/equity fmt -w %[1]s", name)
			}
			checked++
		}
		return nil
	})
	if err != nil || checked < 50 {
		t.Fatalf("checked %d files: %v", checked, err)
	}
}
