package cosign

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
)

// These types are the node's JSON. The node ignores "tx_id" and "parameter",
// and does not send them back.
type (
	templateJSON struct {
		Raw             hexBytes          `json:"raw_transaction"`
		Instructions    []instructionJSON `json:"signing_instructions"`
		Fee             uint64            `json:"fee"`
		AllowAdditional bool              `json:"allow_additional_actions"`
		ID              hexBytes          `json:"tx_id,omitempty"`
	}
	instructionJSON struct {
		Position   int             `json:"position"`
		Components []componentJSON `json:"witness_components"`
	}
	componentJSON struct {
		Type       string     `json:"type"`
		Value      *hexBytes  `json:"value,omitempty"`
		Quorum     int        `json:"quorum,omitempty"`
		Keys       []keyJSON  `json:"keys,omitempty"`
		Signatures []hexBytes `json:"signatures,omitempty"`
		Param      string     `json:"parameter,omitempty"`
	}
	keyJSON struct {
		XPub hexBytes   `json:"xpub"`
		Path []hexBytes `json:"derivation_path"`
	}
)

const (
	dataType      = "data"
	signatureType = "raw_tx_signature"
)

type hexBytes []byte

func (h hexBytes) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, h), nil }

func (h *hexBytes) UnmarshalText(text []byte) (err error) {
	if *h, err = hex.AppendDecode([]byte{}, text); err != nil {
		return fmt.Errorf("a field of %d characters is not pairs of hex digits", len(text))
	}
	return nil
}

func convertItems[To, From ~[]byte](from []From) []To {
	to := make([]To, len(from))
	for i, item := range from {
		to[i] = To(item)
	}
	return to
}

// MarshalJSON returns the node's template.
func (t *Template) MarshalJSON() ([]byte, error) {
	stored := templateJSON{Raw: t.Tx().Encode(), Fee: t.statedFee, Instructions: make([]instructionJSON, len(t.inputs))}
	if t.statesID {
		id := t.tx.ID()
		stored.ID = id[:]
	}
	for i, components := range t.inputs {
		stored.Instructions[i] = instructionJSON{i, make([]componentJSON, len(components))}
		for n := range components {
			stored.Instructions[i].Components[n] = components[n].toJSON()
		}
	}
	return json.Marshal(stored)
}

func (c *Component) toJSON() componentJSON {
	if c.isData() {
		return componentJSON{Type: dataType, Value: new(hexBytes(c.Data))}
	}
	stored := componentJSON{Type: signatureType, Quorum: c.Quorum, Signatures: convertItems[hexBytes](c.signatures), Param: c.Param}
	for _, k := range c.Keys {
		stored.Keys = append(stored.Keys, keyJSON{k.Root[:], convertItems[hexBytes](k.Path)})
	}
	return stored
}
