package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// A Loader reads the files of one compilation, each once, within the limits on
// their size. The zero value reads no file at all.
type Loader struct {
	store store
	files map[string]*diag.File // by the store's identity
	total int
}

// OS returns a loader that reads from the operating system.
func OS() *Loader { return &Loader{store: osStore{}} }

// Overlay is like [OS], but reads the files that unsaved names from there, even
// if they are not on the disk. A language server holds its open files there.
// Each key must be a [RealPath].
func Overlay(unsaved map[string]string) *Loader { return &Loader{store: overlayStore{texts: unsaved}} }

// FS returns a loader that never leaves fsys.
func FS(fsys fs.FS) *Loader { return &Loader{store: fsStore{fsys}} }

// Text returns saved text as a file. An error is a [diag.List].
func (l *Loader) Text(name, saved string) (*diag.File, error) {
	refuse := func(code diag.Code, message, hint string) (*diag.File, error) {
		return nil, report.One(diag.NewFile(name, ""), diag.Span{}, code, message, hint)
	}
	if len(saved) > limit.FileBytes {
		return refuse(diag.Limit, limit.FileTooLarge, "")
	}
	if l.total += len(saved); l.total > limit.TotalBytes {
		return refuse(diag.Limit, limit.TotalTooLarge, "")
	}
	text, err := Decode(saved)
	if err != nil {
		return refuse(diag.BadEncoding, err.Error(), "save it as UTF-8")
	}
	return diag.NewFile(name, text), nil
}

// Open reads a file. The same file gives the same pointer, whatever path leads
// to it. A file that cannot be read is the file system's error, and one that
// cannot be source is a [diag.List].
func (l *Loader) Open(name string) (*diag.File, error) {
	identity := l.store.identify(name)
	if f, ok := l.files[identity]; ok {
		return f, nil
	}
	r, err := l.store.open(name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	var saved strings.Builder
	if _, err := io.Copy(&saved, io.LimitReader(r, limit.FileBytes+1)); err != nil {
		return nil, err
	}
	f, err := l.Text(name, saved.String())
	if err != nil {
		return nil, err
	}
	if l.files == nil {
		l.files = map[string]*diag.File{}
	}
	l.files[identity] = f
	return f, nil
}

// Import opens the file that an import names. If no file is at its path, it
// tries the path with the extension, which may be empty. An error is a [diag.List].
func (l *Loader) Import(imp Import, extension string) (*diag.File, error) {
	name, err := l.find(imp, extension)
	if err == nil {
		var f *diag.File
		if f, err = l.Open(name); err == nil || errors.As(err, new(diag.List)) {
			return f, err
		}
	}
	hint := ""
	if l.store == nil {
		hint = "compile it from a file, with CompileFile or CompileFS"
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return nil, imp.Refuse(diag.BadImport, fmt.Sprintf("cannot import %s: %v", printable.Quote(imp.Path), err), hint)
}

// Lacks reports whether there is nothing at all at the path of an import.
func (l *Loader) Lacks(imp Import) bool {
	_, err := l.find(imp, "")
	return l.store == nil || errors.Is(err, fs.ErrNotExist)
}

func (l *Loader) find(imp Import, extension string) (string, error) {
	if l.store == nil {
		return "", errors.New("source given as text has no files to import")
	}
	name, err := l.store.resolve(imp.From.Name(), imp.Path)
	if err != nil {
		return "", err
	}
	err = l.store.checkRegular(name)
	if err != nil && extension != "" && l.store.checkRegular(name+extension) == nil {
		return name + extension, nil
	}
	return name, err
}
