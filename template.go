package equity

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

// Templates are the contracts of a compilation: imported ones first, and then
// in the order of the source.
type Templates []*Template

// Lookup returns the template of that name, or nil.
func (ts Templates) Lookup(name string) *Template {
	for _, t := range ts {
		if t != nil && t.Name == name {
			return t
		}
	}
	return nil
}

// Warnings returns the warnings of all the templates.
func (ts Templates) Warnings() diag.List {
	var all diag.List
	for _, t := range ts {
		if t != nil {
			all = append(all, t.Warnings...)
		}
	}
	return all
}

// A Template is a compiled contract whose parameters have no values yet. It
// must not be changed.
type Template struct {
	Name    string
	Params  []Param
	Value   Value
	Clauses []Clause
	// Body is the code that all instances share.
	Body []byte
	// Recursive is set if the contract calls itself.
	Recursive bool
	Target    bvm.Version
	Mode      Mode
	Warnings  diag.List
	// Departures says where and why Body is not, or may not be, what the
	// official compiler gives. It is empty if the bytes are the official ones.
	Departures []Departure

	sourceMap codegen.SourceMap
	// callees are the other contracts that this one builds instances of, as far
	// as they were compiled or stored with it.
	callees Templates
}

// orEmpty lets a method that cannot return an error work on a nil template.
func (t *Template) orEmpty() *Template {
	if t == nil {
		return new(Template)
	}
	return t
}

// Callees returns the other contracts that t builds instances of, directly or
// through one another, as far as they were compiled or stored with it.
func (t *Template) Callees() Templates {
	found, seen := Templates{t.orEmpty()}, map[*Template]bool{t: true}
	for i := 0; i < len(found); i++ {
		for _, callee := range found[i].callees {
			if !seen[callee] {
				found, seen[callee] = append(found, callee), true
			}
		}
	}
	return found[1:]
}

// linkCallees lets each template find those that it calls.
func (ts Templates) linkCallees() {
	byName := make(map[string]*Template, len(ts))
	for _, t := range ts {
		byName[t.Name] = t
	}
	for _, t := range ts {
		linked := map[*Template]bool{nil: true, t: true}
		for _, clause := range t.Clauses {
			for _, name := range clause.Calls {
				if callee := byName[name]; !linked[callee] {
					t.callees, linked[callee] = append(t.callees, callee), true
				}
			}
		}
	}
}

// A Type is the type of a parameter. It prints as in source.
type Type = types.Type

// The types.
const (
	Integer   = types.Integer
	Amount    = types.Amount
	Boolean   = types.Boolean
	String    = types.String
	Program   = types.Program
	Hash      = types.Hash
	Asset     = types.Asset
	PublicKey = types.PublicKey
	Signature = types.Signature // of the transaction
	Sign      = types.Sign      // of a message
)

// A Param is a parameter of a contract or a clause.
type Param struct {
	Name string `json:"name"`
	Type Type   `json:"type"`
	// HashFunction is "sha3" or "sha256" for a Hash that is compared with that
	// function's result, and Preimage is the type of what is hashed.
	HashFunction string `json:"hash_function,omitempty"`
	Preimage     Type   `json:"preimage,omitempty"`
}

// A Value holds what a contract calls its locked value: Name in the named
// dialect, and Amount and Asset in the split one.
type Value struct {
	Name   string `json:"name,omitempty"`
	Amount string `json:"amount,omitempty"`
	Asset  string `json:"asset,omitempty"`
}

// A Clause is one way to spend a contract. Its expressions are source text,
// for people to read; [Instance.Plan] gives their values.
type Clause struct {
	Name     string        `json:"name"`
	Position diag.Position `json:"position,omitzero"`
	Params   []Param       `json:"params,omitempty"`
	// Requires holds the payments that the clause declares.
	Requires []Value       `json:"requires,omitempty"`
	Locks    []Transfer    `json:"locks,omitempty"`
	Unlocks  []Transfer    `json:"unlocks,omitempty"`
	Heights  []HeightCheck `json:"heights,omitempty"`
	// Calls names the contracts that the clause builds instances of.
	Calls []string `json:"calls,omitempty"`
}

// A Transfer is a lock or an unlock.
type Transfer struct {
	// Index is that of the output. It is -1 for an unlock whose index depends on
	// the path, and where the official compiler's output does not tell.
	Index int `json:"index"`
	// Value is as the statement has it. A payment has all three parts.
	Value
	Program string `json:"program,omitempty"` // of a lock
	// Conditions are those of the ifs around the statement, outermost first.
	Conditions []Condition `json:"conditions,omitempty"`
}

// A Condition is that of an if, and the branch that a statement is in.
type Condition struct {
	Text  string `json:"text"`
	Holds bool   `json:"holds"`
}

// A HeightCheck is a call of above or below. The official compiler's output
// does not tell which.
type HeightCheck struct {
	Function string `json:"function"`
	Height   string `json:"height"`
}

// A Departure is a place where a body differs from the official compiler's.
type Departure struct {
	Position diag.Position `json:"position"`
	// Reason completes the sentence "the official compiler …".
	Reason string `json:"reason"`
	// Reproducible is set if [Official] mode gives that compiler's bytes here.
	Reproducible bool `json:"reproducible,omitempty"`
}

// Assembly returns the body as assembly text, which [bvm.Assemble] reads. It is
// empty if the body does not decode, which no compiler or artifact allows.
func (t *Template) Assembly() string {
	t = t.orEmpty()
	text, _ := bvm.Disassemble(t.Target, t.Body)
	return text
}
