package cosign

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
)

// These bound the work of reading a template from a stranger. The gas of a
// transaction pays for some 300 keys and 300 kB, and a wallet's path has 5 steps.
const (
	mostBytes     = 16 << 20
	mostKeys      = 1024
	mostPathSteps = 16
)

// Read reads a template, and verifies its signatures. It also takes the replies
// of a node's /build-transaction and /sign-transaction, which hold one.
func Read(data []byte) (*Template, error) {
	if len(data) > mostBytes {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", mostBytes>>20)
	}
	var reply replyJSON
	if err := json.Unmarshal(data, &reply); err != nil {
		if field, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return nil, fmt.Errorf("%s cannot be a JSON %s", printable.Quote(field.Field), printable.Shorten(field.Value, 30))
		}
		return nil, err
	}
	return reply.unwrap().template()
}

// A replyJSON is a template, or one of the objects that a node puts around it.
type replyJSON struct {
	templateJSON
	Data        *replyJSON `json:"data"`
	Transaction *replyJSON `json:"transaction"`
}

func (r *replyJSON) unwrap() *templateJSON {
	switch {
	case r.Raw == nil && r.Data != nil:
		return r.Data.unwrap()
	case r.Raw == nil && r.Transaction != nil:
		return r.Transaction.unwrap()
	}
	return &r.templateJSON
}

func (s *templateJSON) template() (*Template, error) {
	if len(s.Raw) == 0 {
		return nil, errors.New(`it has no "raw_transaction"`)
	}
	t, err := DecodeAny(s.Raw)
	if err != nil {
		return nil, err
	}
	if id := t.ID(); s.ID != nil && !bytes.Equal(s.ID, id[:]) {
		return nil, fmt.Errorf(`%w: its id is %x, which is not its "tx_id"`, ErrChanged, id)
	}
	// A node writes 0 for a template that it did not build.
	if fee, _ := t.Fee(); s.Fee != 0 && s.Fee != fee {
		return nil, fmt.Errorf(`%w: it pays a fee of %d, and its "fee" says %d`, ErrChanged, fee, s.Fee)
	}
	inputs, err := s.components(t)
	if err != nil {
		return nil, err
	}
	template, err := New(t, inputs)
	if err != nil {
		return nil, err
	}
	template.statedFee, template.statesID = s.Fee, s.ID != nil
	return template, nil
}

// DecodeAny decodes a transaction of whichever chain it is. The chains write
// an output differently, so one that has any output is of one chain only.
func DecodeAny(raw []byte) (t *tx.Tx, firstErr error) {
	for v := range bvm.Version(chain.Count) {
		t, err := tx.Decode(v, raw)
		if err == nil {
			return t, nil
		}
		if firstErr == nil {
			firstErr = err
		}
	}
	return nil, firstErr
}

func (s *templateJSON) components(t *tx.Tx) ([][]Component, error) {
	inputs, keys := make([][]Component, len(t.Inputs)), 0
	for _, instruction := range s.Instructions {
		i := instruction.Position
		if i < 0 || i >= len(inputs) {
			return nil, fmt.Errorf("%w: there are instructions for input %d, and it has %s", ErrChanged, i, printable.Count(len(inputs), "input"))
		} else if inputs[i] != nil {
			return nil, fmt.Errorf("there are two instructions for input %d", i)
		}
		inputs[i] = []Component{}
		for _, stored := range instruction.Components {
			if keys += len(stored.Keys); keys > mostKeys {
				return nil, fmt.Errorf("it names more than %d keys", mostKeys)
			}
			c, err := stored.component()
			if err != nil {
				return nil, fmt.Errorf("input %d: %w", i, err)
			}
			inputs[i] = append(inputs[i], c)
		}
	}
	// As on a node, an input without instructions keeps its witness.
	for i := range inputs {
		if inputs[i] == nil {
			inputs[i] = DataComponents(t.Inputs[i].Witness)
		}
	}
	return inputs, nil
}

// DataComponents returns the components of witness items that are already known.
func DataComponents(items [][]byte) []Component {
	components := make([]Component, len(items))
	for i, item := range items {
		components[i].Data = item
	}
	return components
}

var paramName = regexp.MustCompile(`^([A-Za-z_]\w*)?$`)

func (s componentJSON) component() (Component, error) {
	switch {
	case s.Type == dataType && s.Value != nil:
		return Component{Data: *s.Value}, nil
	case s.Type == dataType:
		return Component{}, errors.New(`a "data" component has no "value"`)
	case s.Type == "signature":
		return Component{}, errors.New(`a "signature" component is for an account from before addresses existed, and is not supported`)
	case s.Type != signatureType:
		return Component{}, fmt.Errorf("a component has the unknown type %s", printable.Quote(s.Type))
	case len(s.Keys) == 0:
		return Component{}, errors.New("a signature component has no keys")
	case !paramName.MatchString(s.Param):
		return Component{}, fmt.Errorf("%s is not the name of a parameter", printable.Quote(s.Param))
	}
	c := Component{Quorum: s.Quorum, Param: s.Param, signatures: convertItems[[]byte](s.Signatures)}
	for _, stored := range s.Keys {
		k, err := stored.key()
		if err != nil {
			return c, err
		}
		c.Keys = append(c.Keys, k)
	}
	return c, nil
}

func (s keyJSON) key() (Key, error) {
	if size := len(chainkd.XPub{}); len(s.XPub) != size {
		return Key{}, fmt.Errorf("an xpub has %d bytes, not %d", size, len(s.XPub))
	}
	if len(s.Path) > mostPathSteps {
		return Key{}, fmt.Errorf("a path has more than %d steps", mostPathSteps)
	}
	k := Key{Root: chainkd.XPub(s.XPub), Path: convertItems[[]byte](s.Path)}
	derived, err := k.Root.Derive(k.Path)
	k.Public = derived.PublicKey()
	return k, err
}
