// Package safety holds the result of an audit: who can spend a contract, and how
// it could lose money. equity.Instance.Audit makes a [Report], which prints for a
// terminal and marshals as JSON.
package safety

import (
	"encoding/hex"
	"encoding/json"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Report is the audit of one instance that holds one output.
type Report struct {
	Contract string      `json:"contract"`
	Chain    bvm.Version `json:"target"`
	Amount   uint64      `json:"amount"`
	Asset    Value       `json:"asset"`
	// Height is the first that the audit considers.
	Height uint64 `json:"height"`

	Clauses  []Clause  `json:"clauses"`
	Findings []Finding `json:"findings"`
	// Undecided lists what the audit could neither find nor rule out.
	Undecided []Question `json:"undecided"`
}

// Clean reports whether the audit ruled out all that it looked for. A report
// without findings is not clean while anything is undecided.
func (r *Report) Clean() bool { return len(r.Findings) == 0 && len(r.Undecided) == 0 }

// Find returns the first finding of a kind, or nil.
func (r *Report) Find(kind Kind) *Finding {
	if i := slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Kind == kind }); i >= 0 {
		return &r.Findings[i]
	}
	return nil
}

// MarshalJSON adds the field "clean", and writes an empty list as [].
func (r Report) MarshalJSON() ([]byte, error) {
	type fields Report
	r.Clauses, r.Findings, r.Undecided = append([]Clause{}, r.Clauses...), append([]Finding{}, r.Findings...), append([]Question{}, r.Undecided...)
	return json.Marshal(struct {
		fields
		Clean bool `json:"clean"`
	}{fields(r), r.Clean()})
}

// A Kind is a way to lose money. Later releases may add kinds.
type Kind string

// The kinds of finding.
const (
	// Theft means that someone without the instance's keys can take value and pay nothing.
	Theft Kind = "theft"
	// Underpayment means that one payment buys two equal instances.
	Underpayment Kind = "underpayment"
	// Frozen means that the value can never leave.
	Frozen Kind = "frozen"
	// WeakKeys means that fewer keys suffice than the contract counts, or that anyone can sign for one.
	WeakKeys Kind = "weak-keys"
	// NotAtomic means that a clause trades BTM against another asset on a chain
	// that can move the BTM alone.
	NotAtomic Kind = "not-atomic"
)

// A Finding is a loss that the audit has shown or proved.
type Finding struct {
	Kind    Kind   `json:"kind"`
	Message string `json:"message"`
	// Clauses are those of the audited contract that the loss starts in.
	Clauses []string `json:"clauses,omitempty"`
	// Params names the parameters that hold weak keys.
	Params []string `json:"params,omitempty"`
	// Reasons says, for a frozen contract, why each clause is no way out.
	Reasons []Reason `json:"reasons,omitempty"`

	// Step is the transaction that shows a theft or an underpayment. Its inputs
	// are made up, so no node would mine it. If the loss lies in a contract that
	// Clauses move the value to, it spends that contract.
	Step
	// Then holds the transactions that follow it, if the loss takes several.
	Then []Step `json:"then,omitempty"`
}

// A Step is a transaction, and a height at which it is valid.
type Step struct {
	Transaction Bytes  `json:"transaction,omitempty"`
	Height      uint64 `json:"height"`
}

// Decode returns the transaction, given the report's chain.
func (s Step) Decode(chain bvm.Version) (*tx.Tx, error) { return tx.Decode(chain, s.Transaction) }

// A Reason says why a clause cannot free the value.
type Reason struct {
	Clause string `json:"clause"`
	Text   string `json:"reason"`
}

// A Question is something that the audit left undecided.
type Question struct {
	// Kind is the finding that was not ruled out. It is empty if a clause could not be followed at all.
	Kind   Kind   `json:"kind,omitempty"`
	Clause string `json:"clause,omitempty"`
	Reason string `json:"reason"`
}

// Bytes are written in hex, as text and in JSON.
type Bytes []byte

// String returns the bytes in hex.
func (b Bytes) String() string { return hex.EncodeToString(b) }

// MarshalText returns the bytes in hex.
func (b Bytes) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, b), nil }

// UnmarshalText reads hex.
func (b *Bytes) UnmarshalText(text []byte) (err error) {
	*b, err = hex.AppendDecode(nil, text)
	return err
}
