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

// Import opens the file that an import at that span of from names. If no file
// is at path, it tries path with the extension, which may be empty. An error
// is a [diag.List].
func (l *Loader) Import(from *diag.File, at diag.Span, path, extension string) (*diag.File, error) {
	name, err := l.find(from.Name(), path, extension)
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
	return nil, report.One(from, at, diag.BadImport, fmt.Sprintf("cannot import %s: %v", printable.Quote(path), err), hint)
}

func (l *Loader) find(from, path, extension string) (string, error) {
	if l.store == nil {
		return "", errors.New("source given as text has no files to import")
	}
	name, err := l.store.resolve(from, path)
	if err != nil {
		return "", err
	}
	err = l.checkRegular(name)
	if err != nil && extension != "" && l.checkRegular(name+extension) == nil {
		return name + extension, nil
	}
	return name, err
}

// checkRegular keeps an import away from pipes and devices, which can block.
func (l *Loader) checkRegular(name string) error {
	info, err := l.store.stat(name)
	if err == nil && !info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	return err
}
