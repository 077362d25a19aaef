package store

import (
	"crypto/sha256"
	"database/sql/driver"
	"fmt"
)

// A table maps one kind of record to its rows. Every row also has the column
// wallet, and if the table is stamped the column revision.
type table[Record any] struct {
	name, columns string
	// key lists the columns after wallet that identify a row.
	key     string
	stamped bool
	// fields returns a pointer for each column, for reading and for writing.
	fields func(*Record) []any
}

var (
	headers = table[Header]{
		name: "equity_headers",
		columns: "revision, start_height, end_height, tip, next_height, events, " +
			"issued_receive, issued_change, used_receive, used_change, search_due",
		fields: func(h *Header) []any {
			return []any{
				&h.Revision, &h.Start, &h.End, (*hash)(&h.Tip), &h.Next, &h.Events,
				&h.Issued[0], &h.Issued[1], &h.Used[0], &h.Used[1], &h.Search,
			}
		},
	}
	blocks = table[Block]{
		name: "equity_blocks", key: "height",
		columns: "height, hash, program_filter",
		fields:  func(b *Block) []any { return []any{&b.Height, (*hash)(&b.Hash), &b.Filter} },
	}
	events = table[Event]{
		name: "equity_events", key: "number",
		columns: "number, height, kind, tx_id, input, template, script, output_height, undoes, undoable",
		fields: func(e *Event) []any {
			return []any{
				&e.Number, &e.Height, &e.Kind, (*hash)(&e.TxID), &e.Input, (*hash)(&e.Template), &e.Script,
				&e.OutputHeight, &e.Undoes, &e.Undoable,
			}
		},
	}
	addresses = table[Address]{
		name: "equity_addresses", key: "branch, key_index", stamped: true,
		columns: "branch, key_index, program, public_keys, unsearched",
		fields:  func(a *Address) []any { return []any{&a.Branch, &a.Index, &a.Program, &a.Keys, &a.Unsearched} },
	}
	templates = table[Template]{
		name: "equity_templates", key: "id", stamped: true,
		columns: "id, artifact, followed",
		fields:  func(t *Template) []any { return []any{(*hash)(&t.ID), &t.Artifact, &t.Followed} },
	}
	scripts = table[Script]{
		name: "equity_scripts", key: "id", stamped: true,
		columns: "id, program, template, script, learned, forgotten, unsearched",
		fields: func(s *Script) []any {
			id := hash(sha256.Sum256(s.Program))
			return []any{&id, &s.Program, (*hash)(&s.Template), &s.Script, &s.Learned, &s.Forgotten, &s.Unsearched}
		},
	}
	outputs = table[Output]{
		name: "equity_outputs", key: "id", stamped: true,
		columns: "id, input, template, script, height, coinbase, state, spent_by",
		fields: func(o *Output) []any {
			return []any{(*hash)(&o.ID), &o.Input, (*hash)(&o.Template), &o.Script, &o.Height, &o.Coinbase, &o.State, (*hash)(&o.SpentBy)}
		},
	}
	transactions = table[Tx]{
		name: "equity_transactions", key: "id", stamped: true,
		columns: "id, raw, status, height, deadline, accepted, problem, replaces",
		fields: func(t *Tx) []any {
			return []any{(*hash)(&t.ID), &t.Raw, &t.Status, &t.Height, &t.Deadline, &t.Accepted, &t.Problem, (*hash)(&t.Replaces)}
		},
	}
)

// A hash is a column of 32 bytes.
type hash [32]byte

func (h *hash) Value() (driver.Value, error) { return h[:], nil }

func (h *hash) Scan(value any) error {
	stored, _ := value.([]byte)
	if len(stored) != len(h) {
		return fmt.Errorf("it does not hold %d bytes", len(h))
	}
	copy(h[:], stored)
	return nil
}
