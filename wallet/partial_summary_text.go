package wallet

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/safejson"
	"github.com/equity-lang/equity/internal/feature/show"
)

// String returns the summary as lines of text that are safe for a terminal.
func (s *Summary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "transaction %x on %s\n", s.ID, s.Chain)
	if s.TimeRange != 0 {
		fmt.Fprintf(&text, "can be mined up to height %d\n", s.TimeRange)
	}
	for i, e := range s.Inputs {
		if e.Kind == tx.Coinbase {
			fmt.Fprintf(&text, "input %d: %s\n", i, e.Kind)
			continue
		}
		fmt.Fprintf(&text, "input %d: %s of %s from %x\n", i, e.Kind, show.Value(e.Amount, e.Asset), e.Program)
		e.writeDetails(&text)
	}
	for i, e := range s.Outputs {
		fmt.Fprintf(&text, "output %d: %s to %x\n", i, show.Value(e.Amount, e.Asset), e.Program)
		e.writeDetails(&text)
	}
	fmt.Fprintf(&text, "fee: %s\n", show.Value(s.Fee, bvm.BTM()))
	for _, net := range s.Net {
		verb := "gains"
		if net.Amount.Sign() < 0 {
			verb = "loses"
		}
		fmt.Fprintf(&text, "this account %s %d of %s\n", verb, new(big.Int).Abs(net.Amount), show.Asset(net.Asset))
	}
	if s.NotAtomic {
		fmt.Fprintf(&text, "warning: anyone can have %s mine this as failed, and the BTM then moves while nothing else does\n", s.Chain)
	}
	for _, slot := range s.Missing {
		fmt.Fprintf(&text, "lacks a signature: %s\n", slot)
	}
	return text.String()
}

func (e *Entry) writeDetails(text *strings.Builder) {
	if e.Own {
		fmt.Fprintf(text, "  address %s (this account)\n", e.Address)
	} else if e.Address != "" {
		fmt.Fprintf(text, "  address %s\n", e.Address)
	}
	if e.OutputID != [32]byte{} {
		fmt.Fprintf(text, "  output id %x\n", e.OutputID)
	}
	if e.Vote != nil {
		fmt.Fprintf(text, "  votes for %x\n", e.Vote)
	}
	if e.Instance != nil {
		show.Instance(text, "  ", e.Instance)
	}
	if e.Call != nil {
		show.Call(text, "  ", e.Call)
	}
}

type (
	summaryJSON struct {
		ID        string      `json:"id"`
		Chain     bvm.Version `json:"chain"`
		TimeRange uint64      `json:"time_range,omitempty"`
		Fee       uint64      `json:"fee"`
		Inputs    []entryJSON `json:"inputs"`
		Outputs   []entryJSON `json:"outputs"`
		Net       []netJSON   `json:"net,omitempty"`
		Missing   []slotJSON  `json:"missing,omitempty"`
		NotAtomic bool        `json:"not_atomic,omitempty"`
	}
	entryJSON struct {
		Kind     string           `json:"kind,omitempty"`
		OutputID string           `json:"output_id,omitempty"`
		Amount   uint64           `json:"amount"`
		Asset    string           `json:"asset"`
		Program  string           `json:"program"`
		Address  string           `json:"address,omitempty"`
		Vote     string           `json:"vote,omitempty"`
		Own      bool             `json:"own,omitempty"`
		Instance *equity.Instance `json:"instance,omitempty"`
		Clause   string           `json:"clause,omitempty"`
		Args     equity.Args      `json:"args,omitempty"`
	}
	netJSON struct {
		Asset  string   `json:"asset"`
		Amount *big.Int `json:"amount"`
	}
	slotJSON struct {
		Input int    `json:"input"`
		Param string `json:"parameter,omitempty"`
		Key   string `json:"key"`
	}
)

// MarshalJSON returns the summary with its bytes in hex.
func (s *Summary) MarshalJSON() ([]byte, error) {
	out := summaryJSON{ID: hex.EncodeToString(s.ID[:]), Chain: s.Chain, TimeRange: s.TimeRange, Fee: s.Fee, NotAtomic: s.NotAtomic}
	for _, e := range s.Inputs {
		out.Inputs = append(out.Inputs, e.toJSON(e.Kind.String()))
	}
	for _, e := range s.Outputs {
		out.Outputs = append(out.Outputs, e.toJSON(""))
	}
	for _, net := range s.Net {
		out.Net = append(out.Net, netJSON{hex.EncodeToString(net.Asset[:]), net.Amount})
	}
	for _, slot := range s.Missing {
		out.Missing = append(out.Missing, slotJSON{slot.Input, slot.Param, hex.EncodeToString(slot.Key)})
	}
	return safejson.Marshal(out)
}

func (e *Entry) toJSON(kind string) entryJSON {
	out := entryJSON{
		Kind: kind, Amount: e.Amount, Asset: hex.EncodeToString(e.Asset[:]), Program: hex.EncodeToString(e.Program),
		Address: e.Address, Vote: hex.EncodeToString(e.Vote), Own: e.Own, Instance: e.Instance,
	}
	if e.OutputID != [32]byte{} {
		out.OutputID = hex.EncodeToString(e.OutputID[:])
	}
	if e.Call != nil {
		out.Clause, out.Args = e.Call.Clause, e.Call.Args
	}
	return out
}
