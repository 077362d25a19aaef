// Package olang compiles and runs Olang, a small language of pure functions
// over u32, u64, u256 and a prime field.
//
// A function compiles to code for the Bytom 2 virtual machine, and every call
// runs that code on package bvm. [Program.Eval] takes and returns text,
// [Program.Call] Go values, and [Program.Bytecode] gives the code itself.
// Equity contracts import Olang files by themselves; that needs nothing from here.
//
// A compile error is a [diag.List], and a failed run is a [*RunError].
package olang

import (
	"fmt"
	"io"
	"io/fs"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/codegen"
)

// DefaultGasLimit is the gas of a run unless [WithGasLimit] says otherwise. A
// transaction on Bytom 2 has 300,000.
const DefaultGasLimit = 50_000_000

// An Option changes how a program is compiled or run.
type Option func(*settings)

type settings struct {
	gasLimit int64
	log      io.Writer
	fileName string
}

// WithGasLimit sets the gas that each run may use. It must be positive.
func WithGasLimit(gas int64) Option { return func(s *settings) { s.gasLimit = gas } }

// WithDebug compiles log statements in, and sends their lines to w. Each line
// is one call of Write, and a program never makes two at once. With a nil w,
// as by default, a log statement leaves no byte in the code.
//
// A run logs at most 100,000 lines and 4 MiB. One more line then says so, and
// the result of the run is the same.
func WithDebug(w io.Writer) Option { return func(s *settings) { s.log = w } }

// WithFileName sets the name under which [Compile] reports its source. The
// default is "<input>".
func WithFileName(name string) Option { return func(s *settings) { s.fileName = name } }

// Compile compiles source text. It never touches a file, so it can import only
// the embedded library.
func Compile(src string, opts ...Option) (*Program, error) {
	loader := new(source.Loader)
	return compile(loader, opts, func(s settings) (*diag.File, error) { return loader.Text(s.fileName, src) })
}

// CompileFile compiles a file, with the files that it imports. If the file
// cannot be read, the error is the operating system's.
func CompileFile(path string, opts ...Option) (*Program, error) {
	return compileFrom(source.OS(), path, opts)
}

// CompileFS is [CompileFile] on a file system, which imports cannot leave.
func CompileFS(fsys fs.FS, name string, opts ...Option) (*Program, error) {
	return compileFrom(source.FS(fsys), name, opts)
}

func compileFrom(loader *source.Loader, name string, opts []Option) (*Program, error) {
	return compile(loader, opts, func(settings) (*diag.File, error) { return loader.Open(name) })
}

func compile(loader *source.Loader, opts []Option, open func(settings) (*diag.File, error)) (*Program, error) {
	s := settings{gasLimit: DefaultGasLimit, fileName: "<input>"}
	for _, opt := range opts {
		if opt != nil {
			opt(&s)
		}
	}
	if s.gasLimit <= 0 {
		return nil, fmt.Errorf("the gas limit must be positive, but is %d", s.gasLimit)
	}
	file, err := open(s)
	if err != nil {
		return nil, err
	}
	importer := check.NewImporter(loader)
	module, err := importer.Check(file)
	if err != nil {
		return nil, err
	}
	if err := codegen.Measure(module, s.log != nil); err != nil {
		return nil, err
	}
	return &Program{settings: s, module: module, warnings: importer.Warnings()}, nil
}
