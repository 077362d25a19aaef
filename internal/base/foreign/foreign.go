// Package foreign is what Equity's compiler knows of functions written in
// another language. It lets package olang supply them without the lower
// layers importing it.
package foreign

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
)

// A Kind is how a value crosses between the languages.
type Kind uint8

// The kinds of value. Unsupported stands for arrays, tuples, structs and the
// absence of a result.
const (
	Unsupported Kind = iota
	Number
	Boolean
)

// A Function is a function that an imported file declares.
type Function struct {
	Name   string
	Params []Kind
	Result Kind
	// Limits holds the largest value of each parameter that is a Number, and
	// nil for any other. The values must not be changed.
	Limits []*big.Int
	// At is the function's name where Source declares it.
	Source *diag.File
	At     diag.Span
	// Header is its declaration as written, up to the body, for messages.
	Header string
	// Definition belongs to the Linker.
	Definition any
}

// Callable reports whether Equity has types for the parameters and the result.
func (f *Function) Callable() bool {
	return f.Result != Unsupported && !slices.Contains(f.Params, Unsupported)
}

// A Call is one place in a contract that calls a Function.
//
// The contract pushes the arguments in declared order and jumps to Entry. They
// come straight from the witness or the program, so a number may be padded or
// out of range, and any item that is not zero is true. The linked code
// replaces them by the result, a canonical item, and jumps to Return. It
// leaves the rest of the stack and the alt stack alone.
type Call struct {
	Function      *Function
	Entry, Return bvm.Label
}

// A Fault is a stretch of linked code that can fail, with the reason.
type Fault struct {
	Start, End int // offsets in the builder
	Position   diag.Position
	Function   string
	Cause      string
}

// A Linker holds the imported files of one compilation.
type Linker interface {
	// Import checks a file and returns the functions that it declares itself,
	// in source order. An error is a [diag.List].
	Import(f *diag.File) ([]*Function, error)
	// Library returns the file of the language's own library at path, or nil.
	Library(path string) *diag.File
	// Warnings returns the warnings about all files imported so far.
	Warnings() diag.List
	// Link appends to b the code that the calls can reach, and marks each
	// call's Entry. Control never falls into that code or out of its end. The
	// same calls always give the same bytes. An error is a [diag.List].
	Link(b *bvm.Builder, calls []Call) ([]Fault, error)
}
