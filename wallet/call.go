package wallet

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/cosign"
)

// A call is the input that spends a contract's output.
type call struct {
	spend
	id     [32]byte
	script []byte // the instance's program, as the output spells it
	// signers are the Signature arguments that can sign.
	signers []crypto.Signer

	position int
	plan     *equity.Plan
	// input has a placeholder for each signature.
	input      tx.Input
	components []cosign.Component
	// lastHeight is the last at which the call holds, or 0 if it always does.
	lastHeight uint64
	// pricedAt holds the heights, beside the next, at which the call may need the most gas.
	pricedAt []uint64
}

// String returns text such as "Escrow.release (output 3fa2c1d0)".
func (c *call) String() string {
	return fmt.Sprintf("%s.%s (output %x)", c.output.Instance.Template().Name, c.clause, c.id[:4])
}

func (c *call) params() []equity.Param {
	for _, clause := range c.output.Instance.Template().Clauses {
		if clause.Name == c.clause {
			return clause.Params
		}
	}
	return nil
}

// requiredAt returns the output that the plan demands at an index, or nil.
func (c *call) requiredAt(index uint64) *equity.RequiredOutput {
	for i := range c.plan.Outputs {
		if required := &c.plan.Outputs[i]; uint64(required.Index) == index {
			return required
		}
	}
	return nil
}

// planCalls works out what each contract demands, and where its input stands.
func (b *builder) planCalls() error {
	for _, s := range b.spends {
		c, err := b.newCall(s)
		if err != nil {
			return err
		}
		b.calls = append(b.calls, c)
	}
	if err := b.placeCalls(); err != nil {
		return err
	}
	for _, c := range b.calls {
		if c.plan.NotRelayed != nil {
			return fmt.Errorf("%s: %w", c, c.plan.NotRelayed)
		}
		for _, step := range []func(*call) error{b.checkAtomic, b.draft, b.checkHeights, b.auditSuccessors} {
			if err := step(c); err != nil {
				return err
			}
		}
	}
	return nil
}

func (b *builder) newCall(s spend) (c *call, err error) {
	c = &call{spend: s, id: s.output.OutputID(b.chain), input: s.output.Input}
	for _, script := range [][]byte{s.output.Instance.Program(), s.output.Instance.NestedProgram()} {
		if bytes.Equal(c.input.Program, script) || bytes.Equal(c.input.Program, address.P2WSH(script)) {
			c.script = script
		}
	}
	switch {
	case c.script == nil:
		return nil, fmt.Errorf("%s: the output's program is not that of its instance", c)
	case slices.ContainsFunc(b.calls, func(other *call) bool { return other.id == c.id }):
		return nil, fmt.Errorf("%s: the output is spent twice", c)
	}
	if err := b.checkAvailable(c.id, b.replaced); err != nil {
		return nil, fmt.Errorf("%s: %w", c, err)
	}
	if o := b.unspent[c.id]; o != nil && !b.isMature(o, b.best) {
		return nil, fmt.Errorf("%s: the output is a mining reward that cannot be spent yet", c)
	}
	if err := c.readSignatures(); err != nil {
		return nil, err
	}
	if c.plan, err = s.output.Instance.Plan(c.clause, c.args, b.situation(c, b.best+1)); err != nil {
		return nil, err
	}
	b.preferOwnKeys(c)
	return c, nil
}

func (b *builder) situation(c *call, height uint64) equity.Situation {
	return equity.Situation{Amount: c.input.Amount, Asset: c.input.Asset, BlockHeight: height}
}

// readSignatures copies the arguments, and checks those that are signatures.
func (c *call) readSignatures() error {
	args := equity.Args{}
	maps.Copy(args, c.args)
	c.args = args
	for _, p := range c.params() {
		value, given := args[p.Name]
		if p.Type != equity.Signature || !given {
			continue
		}
		switch value := value.(type) {
		case equity.WillSign, crypto.Signer, chainkd.XPrv, *chainkd.XPrv:
			continue
		case string:
			if value == "" {
				continue
			}
		case []byte:
			if len(value) == 0 {
				continue
			}
			if bytes.Equal(value, placeholder(nil)) {
				delete(args, p.Name)
				continue
			}
		}
		// Such bytes could be a private key, which must never reach a witness.
		return fmt.Errorf("%s: argument %q cannot be a signature of a transaction that is not built yet; leave it out, or give equity.WillSign", c, p.Name)
	}
	return nil
}

// signerOf returns nil for an argument that cannot sign. Plan has refused a nil pointer.
func signerOf(arg any) crypto.Signer {
	switch arg := arg.(type) {
	case chainkd.XPrv:
		return arg.Signer(nil)
	case *chainkd.XPrv:
		return arg.Signer(nil)
	case crypto.Signer:
		return arg
	}
	return nil
}

// preferOwnKeys plans again where the account has a key that the plan passed
// over, as in a multisig that lists it last.
func (b *builder) preferOwnKeys(c *call) {
	instance := c.output.Instance
	values := instance.Args()
	for _, p := range instance.Template().Params {
		key, _ := values[p.Name].([]byte)
		if _, own := b.ownKey(key); !own || slices.ContainsFunc(c.plan.Signatures, func(s equity.RequiredSignature) bool { return bytes.Equal(s.Key, key) }) {
			continue
		}
		for _, required := range slices.Backward(c.plan.Signatures) {
			if _, given := c.args[required.Param]; given {
				continue
			}
			args := maps.Clone(c.args)
			args[required.Param] = equity.WillSign(key)
			plan, err := instance.Plan(c.clause, args, b.situation(c, b.best+1))
			if err == nil && b.countOwn(plan) > b.countOwn(c.plan) {
				c.args, c.plan = args, plan
				break
			}
		}
	}
}

func (b *builder) countOwn(plan *equity.Plan) (count int) {
	for _, required := range plan.Signatures {
		if _, own := b.ownKey(required.Key); own {
			count++
		}
	}
	return count
}

// draft gives a planned call its witness, with a slot for each signature that the plan needs.
func (b *builder) draft(c *call) error {
	args, keys := maps.Clone(c.args), map[string]ed25519.PublicKey{}
	for _, p := range c.params() {
		if p.Type == equity.Signature {
			args[p.Name] = []byte{}
		}
	}
	for _, required := range c.plan.Signatures {
		keys[required.Param] = required.Key
		if signer := signerOf(c.args[required.Param]); signer != nil {
			c.signers = append(c.signers, signer)
		}
	}
	witness, err := c.output.Instance.Witness(c.clause, args)
	if err != nil {
		return err
	}
	if !bytes.Equal(c.script, c.input.Program) {
		witness = append(witness, c.script)
	}
	c.components = make([]cosign.Component, len(witness))
	for i, item := range witness {
		c.components[i].Data = item
	}
	for i, p := range c.params() {
		if key := keys[p.Name]; key != nil {
			witness[i], c.components[i] = placeholder(key), cosign.Component{Keys: []cosign.Key{b.keyOf(key)}, Quorum: 1, Param: p.Name}
		}
	}
	c.input.Witness = witness
	return nil
}
