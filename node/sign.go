package node

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node/internal/api"
)

// Template is a partly signed transaction whose JSON is a node's template, such as
// a *wallet.Partial or a *json.RawMessage.
type Template interface {
	json.Marshaler
	json.Unmarshaler
}

// Sign has the node sign a template with the keys that it holds under that password,
// and reports whether all signatures are then there. One call adds at most one
// signature to each group of keys. If it adds none and some are missing, the error
// is [ErrNotSigned].
//
// The password travels in the request, so use HTTPS unless the node is local.
func (c *Client) Sign(ctx context.Context, template Template, password string) (complete bool, err error) {
	sent, err := json.Marshal(template)
	if err != nil {
		return false, fmt.Errorf("cannot send the template: %w", err)
	}
	id, before, err := c.readTemplate(sent)
	if err != nil {
		return false, fmt.Errorf("cannot send the template: %w", err)
	}
	body := api.Signing{Template: sent, Password: &password}
	signed, err := call[api.Signing](ctx, c.conn, request{path: api.PathSign, body: body, password: password})
	if err != nil {
		return false, err
	}

	// The caller must not be handed another transaction than the one it agreed to.
	signedID, after, err := c.readTemplate(signed.Template)
	if err != nil {
		return false, c.conn.badReply(api.PathSign, err)
	}
	if err := c.checkID(api.PathSign, signedID[:], id); err != nil {
		return false, err
	}
	if after <= before && !signed.Complete {
		return false, ErrNotSigned
	}
	if err := template.UnmarshalJSON(signed.Template); err != nil {
		return false, c.conn.badReply(api.PathSign, err)
	}
	return signed.Complete, nil
}

// readTemplate returns the id of a template's transaction, and how many signatures it has.
func (c *Client) readTemplate(data []byte) (id [32]byte, signatures int, err error) {
	var template struct {
		api.RawTx
		Instructions []struct {
			Components []struct {
				Signatures []string `json:"signatures"`
			} `json:"witness_components"`
		} `json:"signing_instructions"`
	}
	if err := json.Unmarshal(data, &template); err != nil {
		return id, 0, err
	}
	if len(template.Raw) == 0 {
		return id, 0, errors.New("it has no raw_transaction")
	}
	t, err := tx.Decode(c.chain, template.Raw)
	if err != nil {
		return id, 0, err
	}
	for _, instruction := range template.Instructions {
		for _, component := range instruction.Components {
			for _, signature := range component.Signatures {
				if signature != "" {
					signatures++
				}
			}
		}
	}
	return t.ID(), signatures, nil
}
