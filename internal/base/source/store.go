package source

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// A store is a place that files come from.
type store interface {
	open(name string) (fs.File, error)
	stat(name string) (fs.FileInfo, error)
	// resolve returns the name of what the file from imports as imported.
	resolve(from, imported string) (string, error)
	// identify returns the same text for all the names of one file.
	identify(name string) string
}

type osStore struct{}

func (osStore) open(name string) (fs.File, error)     { return os.Open(name) }
func (osStore) stat(name string) (fs.FileInfo, error) { return os.Stat(name) }

func (osStore) resolve(from, imported string) (string, error) {
	imported = filepath.FromSlash(imported)
	if filepath.IsAbs(imported) {
		return imported, nil
	}
	return filepath.Join(filepath.Dir(from), imported), nil
}

func (osStore) identify(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	return name
}

type fsStore struct{ fsys fs.FS }

func (s fsStore) open(name string) (fs.File, error) {
	if s.fsys == nil {
		return nil, errors.New("the file system is nil")
	}
	if !fs.ValidPath(name) {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	return s.fsys.Open(name)
}

func (s fsStore) stat(name string) (fs.FileInfo, error) { return fs.Stat(s.fsys, name) }

func (fsStore) resolve(from, imported string) (string, error) {
	name := path.Join(path.Dir(from), imported)
	if path.IsAbs(imported) || !fs.ValidPath(name) {
		return "", errors.New("the path leads outside the file system")
	}
	return name, nil
}

func (fsStore) identify(name string) string { return name }
