package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/wallet"
)

func (a *app) txCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "tx RAW [FILE...]",
		Short: "Decode and validate a transaction, or a template that is being signed",
		Long: `Decode a transaction, and validate it as a node would.

RAW is hex, or a file that holds hex or a node's template. The chain is found
from the transaction. With the FILEs of its contracts, the command also names
those, the clauses called, and a statement that fails.`,
		Example: `  equity tx claim.hex atomic_swap.equity --height 900
  equity tx --json --network testnet - < template.json`,
	}
	var height uint64
	addNumberFlag(c, &height, "height", 0, "the block `height` to validate at")
	network := addNetworkFlag(c)
	asJSON := c.Flags().Bool("json", false, "print the transaction and the verdict as JSON")
	traced := c.Flags().Bool("trace", false, "print every step of each input")
	return action(c, 1, unlimited, func(args []string) error {
		t, missing, err := a.readTx(args[0])
		if err != nil {
			return err
		}
		if *traced && len(missing) > 0 {
			return errors.New("--trace needs a transaction that has all its signatures")
		}
		a.target, a.targetGiven = t.Chain, true
		templates, err := a.load(args[1:]...)
		if err != nil {
			return err
		}
		summary := wallet.Summarize(t, *network, height, templates)
		summary.Missing = missing
		v := judge(t, summary, height, templates)
		if *traced {
			v.Trace = traceInputs(t, summary, height)
		}
		if *asJSON {
			return a.printVerdictJSON(summary, v)
		}
		a.printf("%s%s", summary, v.Trace)
		return a.printVerdict(v)
	})
}

// readTx reads a raw transaction, or a template and the signatures that it lacks.
func (a *app) readTx(arg string) (t *tx.Tx, missing []wallet.Slot, err error) {
	in, err := a.readHexOrFile(arg)
	if err != nil {
		return nil, nil, err
	}
	if in.isJSON() {
		var p wallet.Partial
		if err := p.UnmarshalJSON(in.data); err != nil {
			return nil, nil, fmt.Errorf("%s: %w", in.name, err)
		}
		t, missing = p.Tx(), p.Missing()
	} else {
		raw, err := in.bytes()
		if err != nil {
			return nil, nil, err
		}
		if t, err = cosign.DecodeAny(raw); err != nil {
			return nil, nil, err
		}
	}
	if a.targetGiven && t.Chain != a.target {
		return nil, nil, fmt.Errorf("it is a transaction of %s, not %s; leave out --target", t.Chain, a.target)
	}
	return t, missing, nil
}

// A verdict is what a node would say of a transaction. One that lacks
// signatures is judged as it will be once it has them.
type verdict struct {
	Height      uint64 `json:"height"`
	Valid       bool   `json:"valid"`
	ValidSigned bool   `json:"valid_once_signed,omitempty"`
	Gas         int64  `json:"gas,omitempty"`
	Error       string `json:"error,omitempty"`
	Explanation string `json:"explanation,omitempty"`
	NotRelayed  string `json:"not_relayed,omitempty"`
	Trace       string `json:"trace,omitempty"`
}

func judge(t *tx.Tx, summary *wallet.Summary, height uint64, templates equity.Templates) verdict {
	v := verdict{Height: height}
	var err error
	if len(summary.Missing) == 0 {
		v.Gas, err = t.Validate(height)
		v.Valid = err == nil
	} else {
		err = checkUnsigned(t, height)
		v.ValidSigned = err == nil
	}
	if err != nil {
		v.Error = err.Error()
		if explanation, ok := templates.Explain(err); ok {
			v.Explanation = explanation.Error()
		}
	} else if err := t.CheckRelay(); err != nil {
		v.NotRelayed = err.Error()
	}
	return v
}

func checkUnsigned(t *tx.Tx, height uint64) error {
	paid, unbalanced := t.Fee()
	needed, err := t.MinFee(height)
	if err = cmp.Or(unbalanced, err); err == nil && paid < needed {
		return fmt.Errorf("%w: it pays %d, and needs %d", tx.ErrFee, paid, needed)
	}
	return err
}

func (a *app) printVerdict(v verdict) error {
	switch {
	case v.Valid:
		a.printf("valid at height %d, with %d gas\n", v.Height, v.Gas)
	case v.ValidSigned:
		a.printf("not complete; once it is signed, it passes at height %d\n", v.Height)
	default:
		a.report(fmt.Errorf("invalid at height %d: %s", v.Height, v.Error))
		if v.Explanation != "" {
			fmt.Fprintln(a.stderr, v.Explanation)
		}
		return errReported
	}
	if v.NotRelayed != "" {
		fmt.Fprintln(a.stderr, "equity: note:", v.NotRelayed)
	}
	return nil
}

// printVerdictJSON prints one object, with the fields of both.
func (a *app) printVerdictJSON(summary *wallet.Summary, v verdict) error {
	fields := map[string]json.RawMessage{}
	for _, part := range []any{summary, v} {
		data, err := json.Marshal(part)
		if err = cmp.Or(err, json.Unmarshal(data, &fields)); err != nil {
			return err
		}
	}
	if err := a.printJSON(fields); err != nil || v.Error == "" {
		return err
	}
	return errReported
}
