package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// A store is a place that files come from.
type store interface {
	open(name string) (io.ReadCloser, error)
	// checkRegular keeps an import away from pipes and devices, which can block.
	checkRegular(name string) error
	// resolve returns the name of the file that from imports by that path.
	resolve(from, imported string) (string, error)
	// identify returns the same text for all the names of one file.
	identify(name string) string
}

func checkRegular(info fs.FileInfo, err error) error {
	if err == nil && !info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	return err
}

type osStore struct{}

func (osStore) open(name string) (io.ReadCloser, error) { return os.Open(name) }
func (osStore) checkRegular(name string) error          { return checkRegular(os.Stat(name)) }

func (osStore) resolve(from, imported string) (string, error) {
	imported = filepath.FromSlash(imported)
	if filepath.IsAbs(imported) {
		return imported, nil
	}
	return filepath.Join(filepath.Dir(from), imported), nil
}

func (osStore) identify(name string) string { return RealPath(name) }

// RealPath returns the same text for all the names of a file, which need not exist.
func RealPath(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		return target
	}
	// A file that an editor has not saved yet may be in a folder that is a link.
	if folder, err := filepath.EvalSymlinks(filepath.Dir(name)); err == nil {
		return filepath.Join(folder, filepath.Base(name))
	}
	return name
}

// An overlayStore is the operating system's files, with some texts in their place.
type overlayStore struct {
	osStore
	texts map[string]string // by RealPath
}

func (s overlayStore) open(name string) (io.ReadCloser, error) {
	if text, ok := s.texts[s.identify(name)]; ok {
		return io.NopCloser(strings.NewReader(text)), nil
	}
	return s.osStore.open(name)
}

func (s overlayStore) checkRegular(name string) error {
	if _, ok := s.texts[s.identify(name)]; ok {
		return nil
	}
	return s.osStore.checkRegular(name)
}

type fsStore struct{ fsys fs.FS }

func (s fsStore) open(name string) (io.ReadCloser, error) {
	if s.fsys == nil {
		return nil, errors.New("the file system is nil")
	}
	if !fs.ValidPath(name) {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	return s.fsys.Open(name)
}

func (s fsStore) checkRegular(name string) error { return checkRegular(fs.Stat(s.fsys, name)) }

func (fsStore) resolve(from, imported string) (string, error) {
	name := path.Join(path.Dir(from), imported)
	if path.IsAbs(imported) || !fs.ValidPath(name) {
		return "", errors.New("the path leads outside the file system")
	}
	return name, nil
}

func (fsStore) identify(name string) string { return name }
