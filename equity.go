package equity

import (
	"fmt"
	"io/fs"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
)

// Compile compiles source text. It never touches a file, so an import is an
// error. An error in the source is a [diag.List].
func Compile(src string, opts ...Option) (Templates, error) {
	return templatesOf(compileText(src, opts))
}

// CompileFile compiles a file, and the files that it imports.
func CompileFile(path string, opts ...Option) (Templates, error) {
	return templatesOf(compileFrom(source.OS(), path, opts))
}

// CompileFS is like [CompileFile], but reads only from fsys.
func CompileFS(fsys fs.FS, name string, opts ...Option) (Templates, error) {
	return templatesOf(compileFrom(source.FS(fsys), name, opts))
}

// A compilation is the templates of a source, and what the passes made of each.
type compilation struct {
	templates Templates
	contracts []driver.Contract
}

func templatesOf(c compilation, err error) (Templates, error) { return c.templates, err }

func compileText(src string, opts []Option) (compilation, error) {
	loader, s := new(source.Loader), settingsOf(opts)
	root, err := loader.Text(s.fileName, src)
	if err != nil {
		return compilation{}, err
	}
	return compile(loader, root, s)
}

func compileFrom(loader *source.Loader, name string, opts []Option) (compilation, error) {
	root, err := loader.Open(name)
	if err != nil {
		return compilation{}, err
	}
	return compile(loader, root, settingsOf(opts))
}

func compile(loader *source.Loader, root *diag.File, s settings) (compilation, error) {
	if err := s.check(); err != nil {
		return compilation{}, err
	}
	contracts, err := driver.Compile(loader, root, driver.Config{Target: s.target, Official: s.mode == Official})
	if err == nil && s.prove {
		err = requireProofs(contracts)
	}
	if err != nil {
		return compilation{}, err
	}
	templates, err := newTemplates(contracts, s)
	return compilation{templates, contracts}, err
}

// An Option changes how source is compiled.
type Option func(*settings)

// WithTarget selects the chain. The default is [bvm.Bytom1].
func WithTarget(target bvm.Version) Option { return func(s *settings) { s.target = target } }

// WithMode selects the mode. The default is [Standard].
func WithMode(mode Mode) Option { return func(s *settings) { s.mode = mode } }

// WithFileName gives the text of [Compile] a name for diagnostics and
// explanations. The default is "<input>".
func WithFileName(name string) Option { return func(s *settings) { s.fileName = name } }

// WithProof makes compiling fail with a [*ProofError] unless every body is proved
// to do what its source says. See [Prover].
func WithProof() Option { return func(s *settings) { s.prove = true } }

type settings struct {
	target   bvm.Version
	mode     Mode
	fileName string
	prove    bool
}

func settingsOf(opts []Option) settings {
	s := settings{fileName: "<input>"}
	for _, opt := range opts {
		if opt != nil {
			opt(&s)
		}
	}
	return s
}

func (s settings) check() error {
	if !s.target.Valid() {
		return fmt.Errorf("unknown target %d: use bvm.Bytom1 or bvm.Bytom2", int(s.target))
	}
	_, err := s.mode.MarshalText()
	return err
}
