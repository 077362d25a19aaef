package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// An Import is a path that a file imports. At is the span of its string.
type Import struct {
	From *diag.File
	At   diag.Span
	Path string
}

// Refuse returns an error about the import, as a [diag.List].
func (imp Import) Refuse(code diag.Code, message, hint string) error {
	return report.One(imp.From, imp.At, code, message, hint)
}

// A Reached is a file that a walk has opened, with the first import that led
// to it. That is zero for the file where the walk started.
type Reached struct {
	File *diag.File
	By   Import
}

// A Walker follows imports for either language. It opens all files before any
// is parsed, so that too much source is refused at once.
type Walker struct {
	// Imports lists a file's imports without parsing it.
	Imports func(Reached) []Import
	// Open returns the same pointer for all paths to one file. An error is a [diag.List].
	Open func(Import) (*diag.File, error)
	// LongestChain limits how many imports may lead to a file, unless it is 0.
	LongestChain int

	finished map[*diag.File]bool // It is false for the files in chain.
	chain    []*diag.File        // the files whose imports are being followed
	reached  []Reached
	errors   diag.List
}

// Walk returns root and all the files that it leads to, each after those that
// it imports. It leaves out the files that an earlier call returned.
//
// It goes on after an import that fails, unless a limit is the cause. So there
// are files even when there are errors, and root is then still the last.
func (w *Walker) Walk(root *diag.File) ([]Reached, diag.List) {
	if w.finished == nil {
		w.finished = map[*diag.File]bool{}
	}
	w.reached, w.errors = nil, nil
	if !w.finished[root] {
		w.visit(Reached{File: root})
	}
	return w.reached, report.Cap(w.errors)
}

func (w *Walker) visit(r Reached) {
	w.finished[r.File], w.chain = false, append(w.chain, r.File)
	for _, imp := range w.Imports(r) {
		if n := len(w.errors); n > limit.Diagnostics || n > 0 && w.errors[n-1].Code == diag.Limit {
			break
		}
		if err := w.follow(imp); err != nil {
			w.fail(imp, err)
		}
	}
	w.finished[r.File], w.chain = true, w.chain[:len(w.chain)-1]
	w.reached = append(w.reached, r)
}

func (w *Walker) follow(imp Import) error {
	f, err := w.Open(imp)
	if err != nil {
		return err
	}
	switch finished, seen := w.finished[f]; {
	case seen && !finished:
		var names []string
		for _, link := range w.chain[slices.Index(w.chain, f):] {
			names = append(names, link.Name())
		}
		cycle := printable.Shorten(strings.Join(append(names, f.Name()), " imports "), 400)
		return imp.Refuse(diag.ImportCycle, "import cycle: "+cycle, "move what the files share into a file of its own")
	case w.LongestChain > 0 && len(w.chain) > w.LongestChain:
		return imp.Refuse(diag.Limit, fmt.Sprintf("the chain of imports is longer than the depth limit of %d", w.LongestChain), "")
	case !seen:
		w.visit(Reached{f, imp})
	}
	return nil
}

func (w *Walker) fail(imp Import, err error) {
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		list = diag.List{imp.From.Diagnose(imp.At, diag.BadImport, err.Error(), "")}
	}
	w.errors = append(w.errors, list...)
}
