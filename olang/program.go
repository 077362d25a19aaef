package olang

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/codegen"
)

// A Program is a compiled file. It is safe for concurrent use.
//
// Its methods name a function as the file itself would: its own and imported
// ones as "name", and one under an alias as "alias.name".
type Program struct {
	settings
	module   *check.Module
	warnings diag.List

	linked  sync.Map   // *check.Func → *executable, made on first use
	logging sync.Mutex // held while a line is written
}

// An executable is the program that runs one function.
type executable struct {
	code      []byte
	sourceMap *codegen.SourceMap
}

// A Function describes a function of a [Program].
type Function struct {
	Name string `json:"name"`
	// Signature is its header with aliases spelt out, such as
	// "fn fee(u64 amount, u32[2] rate) -> u64".
	Signature string `json:"signature"`
}

// Functions returns the functions that the file itself declares, in source order.
func (p *Program) Functions() []Function {
	list := make([]Function, len(p.module.Funcs))
	for i, fn := range p.module.Funcs {
		list[i] = Function{Name: fn.Name, Signature: fn.Signature()}
	}
	return list
}

// Warnings returns the warnings about the file and those that it imports.
func (p *Program) Warnings() diag.List { return slices.Clone(p.warnings) }

// Bytecode returns a program that runs a function under [bvm.Bytom2]. It holds
// only the code that the function can reach.
//
// The witness has one item for each parameter, in declared order:
//
//   - A number is little-endian in at most 32 bytes, with or without trailing zero bytes.
//   - A bool is true if any byte is not zero.
//   - An array, tuple or struct is its parts in order, each in its full width:
//     1 byte for a bool (0 or 1), 4 for a u32, 8 for a u64 or a field, 32 for a u256.
//
// The program fails if an item is no value of its type. Otherwise it succeeds
// whenever the function returns, even with false. It leaves the result, if the
// function has one, in the same encoding under a true item; [bvm.Run] shows it.
func (p *Program) Bytecode(function string) ([]byte, error) {
	fn, err := p.lookup(function)
	if err != nil {
		return nil, err
	}
	exe, err := p.link(fn)
	if err != nil {
		return nil, err
	}
	return bytes.Clone(exe.code), nil
}

// Eval runs a call that is given as text, such as "main(3, [1, 2])", and returns
// the result as text: 7, true, [1, 2], (1, true), Point { x: 1, y: 2 }, or ()
// for a function that has none. An argument may be any constant expression.
//
// A mistake in the call is a [diag.List], and a failed run a [*RunError].
func (p *Program) Eval(call string) (string, error) {
	return p.EvalContext(context.Background(), call)
}

// maxResultText bounds the text that [Program.Eval] returns.
const maxResultText = 64 << 20

// EvalContext is like [Program.Eval], but returns the context's error as soon as that is done.
func (p *Program) EvalContext(ctx context.Context, call string) (string, error) {
	text, err := new(source.Loader).Text("call", call)
	if err != nil {
		return "", err
	}
	fn, args, err := p.module.Call(text)
	if err != nil {
		return "", err
	}
	witness := make([][]byte, len(args))
	for i, arg := range args {
		witness[i] = fn.Params[i].Type.Append(nil, arg)
	}
	packed, err := p.run(ctx, fn, witness)
	if err != nil {
		return "", err
	}
	result := fn.Result.AppendText(nil, packed, maxResultText)
	if len(result) > maxResultText {
		return "", errors.New("the result as text is longer than the limit of 64 MiB")
	}
	return string(result), nil
}

// Call runs a function on Go values.
//
//	Olang          an argument may be                      a result is
//	u32            any Go integer, *big.Int, json.Number,  uint32
//	u64, field     a decimal string, or a whole float64    uint64
//	u256           up to 2^53                              *big.Int
//	bool           bool                                    bool
//	array, tuple   a slice or an array                     []any
//	struct         a map with string keys                  map[string]any
//
// A function without a result gives nil. An argument that does not fit is an
// error that names it, and a failed run is a [*RunError].
func (p *Program) Call(function string, args ...any) (any, error) {
	return p.CallContext(context.Background(), function, args...)
}

// CallContext is like [Program.Call], but returns the context's error as soon as that is done.
func (p *Program) CallContext(ctx context.Context, function string, args ...any) (any, error) {
	fn, err := p.lookup(function)
	if err != nil {
		return nil, err
	}
	if len(args) != len(fn.Params) {
		return nil, fmt.Errorf("%s takes %s, but is given %d", fn.Signature(), printable.Count(len(fn.Params), "argument"), len(args))
	}
	witness := make([][]byte, len(args))
	for i, param := range fn.Params {
		var wrong *badValue
		if witness[i], wrong = appendValue(nil, param.Type, args[i]); wrong != nil {
			return nil, fmt.Errorf("argument %s%s of %s: %s", param.Name, wrong.path, fn.Name, wrong.reason)
		}
	}
	packed, err := p.run(ctx, fn, witness)
	if err != nil {
		return nil, err
	}
	return goValue(fn.Result, packed), nil
}

func (p *Program) lookup(name string) (*check.Func, error) {
	fn, hint := p.module.Func(name)
	if fn == nil {
		return nil, errors.New(strings.TrimSuffix("there is no function "+printable.Quote(name)+"; "+hint, "; "))
	}
	return fn, nil
}

func (p *Program) link(fn *check.Func) (*executable, error) {
	if exe, ok := p.linked.Load(fn); ok {
		return exe.(*executable), nil
	}
	code, sourceMap, err := codegen.Program(fn, p.log != nil)
	if err != nil {
		return nil, err
	}
	exe := &executable{code, sourceMap}
	p.linked.Store(fn, exe)
	return exe, nil
}
