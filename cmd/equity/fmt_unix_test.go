//go:build unix

package main

import (
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

const (
	messySource = "fn  f( ) { } // \xd6\xd0\xce\xc4\n"
	tidySource  = "fn f() {} // \xd6\xd0\xce\xc4\n"
)

func orPanic[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// messyFile returns the path of an unformatted file, alone in a new folder.
func messyFile(t *testing.T, mode os.FileMode) string {
	path := filepath.Join(t.TempDir(), "f.ola")
	orPanic(path, os.WriteFile(path, []byte(messySource), mode))
	return orPanic(path, os.Chmod(path, mode))
}

func TestFmtKeepsLinksPermissionsAndOwner(t *testing.T) {
	path, links := messyFile(t, 0o664), t.TempDir()
	orPanic(path, os.Symlink(path, filepath.Join(links, "link.ola")))
	owner := os.Getuid()
	if owner == 0 {
		owner = orPanic(1234, os.Chown(path, 1234, -1))
	}

	run(t, links, "", "fmt", "-w", ".").want(t, outcome{})
	if readFile(t, path) != messySource {
		t.Error("a link in a folder was followed")
	}
	run(t, links, "", "fmt", "-w", "link.ola").want(t, outcome{})
	if got := readFile(t, path); got != tidySource {
		t.Errorf("the file holds %q", got)
	}
	if target, err := os.Readlink("link.ola"); target != path {
		t.Errorf("the link leads to %q, %v", target, err)
	}
	info := orPanic(os.Stat(path))
	if uid := int(info.Sys().(*syscall.Stat_t).Uid); info.Mode() != 0o664 || uid != owner {
		t.Errorf("the file has mode %v and owner %d", info.Mode(), uid)
	}
}

func TestFmtReplacesAFileInOneStep(t *testing.T) {
	path := messyFile(t, 0o644)
	reader := orPanic(os.Open(path))
	defer reader.Close()

	run(t, filepath.Dir(path), "", "fmt", "-w", path).want(t, outcome{})
	if got := string(orPanic(io.ReadAll(reader))); got != messySource {
		t.Errorf("the file was written in place: a reader of the old one sees %q", got)
	}
	if entries := orPanic(os.ReadDir(".")); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}

	formatted := orPanic(os.Stat(path))
	run(t, ".", "", "fmt", "-w", path).want(t, outcome{})
	if !os.SameFile(formatted, orPanic(os.Stat(path))) {
		t.Error("a formatted file was written again")
	}
}

func TestFmtRefusesAReadOnlyFile(t *testing.T) {
	path := messyFile(t, 0o444)
	run(t, ".", "", "fmt", "-w", path).want(t, outcome{stderr: "it is read-only", failed: true})
	if readFile(t, path) != messySource {
		t.Error("the file was changed")
	}
}
