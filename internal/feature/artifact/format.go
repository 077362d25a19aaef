// Package artifact reads and writes templates as JSON.
//
// The types in this file are a stored format. They repeat those of other
// packages on purpose, so that a field added there cannot change it. A change
// here needs a new version, and every older one must still open whole.
package artifact

import (
	"encoding/hex"
	"encoding/json"
	"errors"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

const (
	formatName    = "equity-artifact"
	formatVersion = 1
)

type header struct {
	Format  string      `json:"format"`
	Version json.Number `json:"version"`
}

type file struct {
	header
	Templates []Template `json:"templates"`
}

// The modes.
const (
	standardMode = "standard"
	OfficialMode = "official"
)

// A Template has pointers where a missing field must not pass for a zero.
type Template struct {
	Name       string       `json:"name"`
	Target     *bvm.Version `json:"target"`
	Mode       string       `json:"mode"`
	Params     []Param      `json:"params,omitempty"`
	Value      Value        `json:"value"`
	Clauses    []Clause     `json:"clauses"`
	Recursive  *bool        `json:"recursive"`
	Body       Hex          `json:"body"`
	Checksum   string       `json:"checksum"`
	Departures []Departure  `json:"departures,omitempty"`
	Warnings   []Warning    `json:"warnings,omitempty"`
	SourceMap  SourceMap    `json:"source_map"`
}

// Hex is a body, which is stored as hex.
type Hex []byte

// MarshalText returns the bytes in hex.
func (h Hex) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, h), nil }

// UnmarshalText reads hex.
func (h *Hex) UnmarshalText(text []byte) (err error) {
	if *h, err = hex.AppendDecode([]byte{}, text); err != nil {
		return errors.New("the body is not hex")
	}
	return nil
}

// A Param is an equity.Param.
type Param struct {
	Name         string     `json:"name"`
	Type         types.Type `json:"type"`
	HashFunction string     `json:"hash_function,omitempty"`
	Preimage     types.Type `json:"preimage,omitempty"`
}

// A Value is an equity.Value.
type Value struct {
	Name   string `json:"name,omitempty"`
	Amount string `json:"amount,omitempty"`
	Asset  string `json:"asset,omitempty"`
}

// A Clause is an equity.Clause.
type Clause struct {
	Name     string        `json:"name"`
	Position Position      `json:"position,omitzero"`
	Params   []Param       `json:"params,omitempty"`
	Requires []Value       `json:"requires,omitempty"`
	Locks    []Transfer    `json:"locks,omitempty"`
	Unlocks  []Transfer    `json:"unlocks,omitempty"`
	Heights  []HeightCheck `json:"heights,omitempty"`
	Calls    []string      `json:"calls,omitempty"`
}

// A Transfer is an equity.Transfer.
type Transfer struct {
	Index int `json:"index"`
	Value
	Program    string      `json:"program,omitempty"`
	Conditions []Condition `json:"conditions,omitempty"`
}

// A Condition is an equity.Condition.
type Condition struct {
	Text  string `json:"text"`
	Holds bool   `json:"holds"`
}

// A HeightCheck is an equity.HeightCheck.
type HeightCheck struct {
	Function string `json:"function"`
	Height   string `json:"height"`
}

// A Departure is an equity.Departure.
type Departure struct {
	Position     Position `json:"position"`
	Reason       string   `json:"reason"`
	Reproducible bool     `json:"reproducible,omitempty"`
}

// A Position is a diag.Position.
type Position struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

// A Warning is a diag.Diagnostic.
type Warning struct {
	Position
	Warning bool    `json:"warning,omitempty"`
	Code    string  `json:"code"`
	Message string  `json:"message"`
	Hint    string  `json:"hint,omitempty"`
	Excerpt excerpt `json:"excerpt,omitzero"`
}

type excerpt struct {
	Before string `json:"before"`
	Marked string `json:"marked"`
	After  string `json:"after"`
}

// A SourceMap is a codegen.SourceMap.
type SourceMap struct {
	Statements []statement     `json:"statements"`
	Imported   []importedCheck `json:"imported,omitempty"`
}

type statement struct {
	Clause   string   `json:"clause"`
	Position Position `json:"position"`
	Text     string   `json:"text"`
	Start    int      `json:"start"`
	End      int      `json:"end"`
	Guard    int      `json:"guard"`
	Taken    bool     `json:"taken,omitempty"`
	Final    bool     `json:"final,omitempty"`
	Terms    []term   `json:"terms,omitempty"`
}

type term struct {
	Text     string     `json:"text"`
	Operands []term     `json:"operands,omitempty"`
	Kind     uint8      `json:"kind,omitempty"`
	Type     types.Type `json:"type"`
	Offset   int32      `json:"offset"`
	Depth    int32      `json:"depth"`
}

type importedCheck struct {
	Start    int      `json:"start"`
	End      int      `json:"end"`
	Position Position `json:"position"`
	Function string   `json:"function"`
	Cause    string   `json:"cause"`
}
