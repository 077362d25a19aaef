package codegen

import (
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

// A SourceMap ties a body to its source. It holds the text that it needs, so
// that a failure can be explained where the source is not at hand.
type SourceMap struct {
	// Statements are in the order of the source, which is that of the code.
	Statements []Statement `json:"statements"`
	// Imported covers the places in imported functions that can fail.
	Imported []ImportedCheck `json:"imported,omitempty"`
}

// A Statement is one statement and its code.
type Statement struct {
	Clause   string        `json:"clause"`
	Position diag.Position `json:"position"`
	// Text is the statement as written. That of an if ends with the condition.
	Text string `json:"text"`
	// The code runs from offset Start up to End. Some statements have none.
	Start int `json:"start"`
	End   int `json:"end"`
	// The statement's block runs if the JUMPIF at offset Guard is Taken, or is
	// not. Guard is -1 for the outermost block of a contract's only clause.
	Guard int  `json:"guard"`
	Taken bool `json:"taken,omitempty"`
	// Final is set if the statement's check is left as the result of the body.
	Final bool `json:"final,omitempty"`
	// Terms is the statement's expression, or a lock's amount, asset and program.
	Terms []Term `json:"terms,omitempty"`
}

// A Term is an expression, and where a run shows its value.
type Term struct {
	Text     string     `json:"text"`
	Operands []Term     `json:"operands,omitempty"`
	Kind     TermKind   `json:"kind,omitempty"`
	Type     types.Type `json:"type"`
	// The value lies at Depth in the stack just before the instruction at
	// Offset. Either is negative if no instruction shows it.
	Offset int32 `json:"offset"`
	Depth  int32 `json:"depth"`
}

// A TermKind says what a [Term] is, as far as an explanation cares. Artifacts
// store the numbers, so they cannot change.
type TermKind uint8

// The kinds of term.
const (
	Computed TermKind = iota
	Literal
	Variable
	And
	Or
	Not
	HeightCheck
	SignatureCheck
	MultiSigCheck
	ContractCall
	ImportedCall
	SliceCall
	ToBytesCall
	ToNumberCall
)

// An ImportedCheck is a stretch of an imported function's code, and why it fails if it does.
type ImportedCheck struct {
	Start    int           `json:"start"`
	End      int           `json:"end"`
	Position diag.Position `json:"position"`
	Function string        `json:"function"`
	Cause    string        `json:"cause"`
}
