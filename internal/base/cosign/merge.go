package cosign

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
)

// Merge adds what another copy of the template has: its signatures, and the
// paths and parameter names that this one lacks. On an error it adds nothing.
func (t *Template) Merge(other *Template) error {
	if t.tx.Chain != other.tx.Chain {
		return fmt.Errorf("one transaction is of %v, and the other of %v", t.tx.Chain, other.tx.Chain)
	}
	if id, otherID := t.tx.ID(), other.tx.ID(); id != otherID {
		return fmt.Errorf("%w: its id is %x, not %x", ErrChanged, otherID, id)
	}
	for i := range t.inputs {
		if !slices.EqualFunc(t.inputs[i], other.inputs[i], sameComponent) {
			return fmt.Errorf("%w: input %d has other arguments or other signers", ErrChanged, i)
		}
	}
	for i := range t.inputs {
		for n := range t.inputs[i] {
			t.inputs[i][n].merge(&other.inputs[i][n])
		}
	}
	return nil
}

func sameComponent(a, b Component) bool {
	sameKey := func(a, b Key) bool { return a.Public.Equal(b.Public) }
	return bytes.Equal(a.Data, b.Data) && a.Quorum == b.Quorum && slices.EqualFunc(a.Keys, b.Keys, sameKey)
}

func (c *Component) merge(other *Component) {
	c.Param = cmp.Or(c.Param, other.Param)
	for k := range c.Keys {
		if len(c.signatures[k]) == 0 {
			c.signatures[k] = other.signatures[k]
		}
		if c.Keys[k].isBare() {
			c.Keys[k] = other.Keys[k]
		}
	}
}
