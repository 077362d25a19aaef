package tx

import (
	"bytes"
	"crypto/sha3"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/wire"
)

// Decode reads a transaction of a chain. The result shares no memory with raw.
// For bytes that are not exactly one transaction, the error matches [ErrMalformed].
func Decode(v bvm.Version, raw []byte) (*Tx, error) {
	if !v.Valid() {
		return nil, fmt.Errorf("cannot decode a transaction of the unknown chain %v", v)
	}
	t, err := decode(v, bytes.Clone(raw))
	if (err != nil || t.mayBeVapor()) && hasVaporOutput(raw) {
		return nil, fmt.Errorf("%w: it looks like a transaction of the Vapor side chain, which has another format", ErrMalformed)
	}
	if err == nil {
		return t, nil
	}
	if bytes.HasPrefix(raw, []byte("07")) {
		return nil, fmt.Errorf("%w: this is hex text, and Decode takes the bytes", ErrMalformed)
	}
	for other := range bvm.Version(chain.Count) {
		if _, otherErr := decode(other, raw); otherErr == nil {
			return nil, fmt.Errorf("%w: it decodes on %v, but not on %v: %w", ErrMalformed, other, v, err)
		}
	}
	return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
}

func decode(v bvm.Version, raw []byte) (*Tx, error) {
	const smallestInput, smallestOutput = 5, 38
	r := wire.NewReader(raw)
	if flags := r.Byte("the flags byte"); flags != serializationFlags {
		r.Failf(0, "the flags are %02x, not %02x", flags, serializationFlags)
	}
	t := &Tx{Chain: v, version: wireVersion(r.Int("the version") - 1), TimeRange: r.Int("the time range")}

	t.Inputs = make([]Input, r.Count("the list of inputs", smallestInput))
	for i := range t.Inputs {
		if t.Inputs[i].read(&r, v); r.Err != nil {
			return nil, fmt.Errorf("input %d: %w", i, r.Err)
		}
	}
	t.Outputs = make([]Output, r.Count("the list of outputs", smallestOutput))
	for i := range t.Outputs {
		if t.Outputs[i].read(&r, v); r.Err != nil {
			return nil, fmt.Errorf("output %d: %w", i, r.Err)
		}
	}
	if r.Left() > 0 {
		r.Failf(r.Pos(), "%d more bytes follow the last output", r.Left())
	}
	if r.Err != nil {
		return nil, r.Err
	}
	if chain.Of(v).SingleReward && len(t.Outputs) == 0 {
		for i := range t.Inputs {
			if t.Inputs[i].Kind == Coinbase {
				return nil, errors.New("a coinbase has no output")
			}
		}
	}
	if r.Padded {
		t.received = &received{size: len(raw), encoding: sha3.Sum256(t.Encode())}
	}
	return t, nil
}

// received remembers the size of a transaction that came with padding, on which
// storage is paid. It applies until the transaction is changed.
type received struct {
	size     int
	encoding [32]byte // the hash of what Encode gave
}

// size returns the number of bytes that storage is paid on.
func (t *Tx) size() int {
	encoded := t.Encode()
	if t.received != nil && t.received.encoding == sha3.Sum256(encoded) {
		return t.received.size
	}
	return len(encoded)
}

func (in *Input) read(r *wire.Reader, v bvm.Version) {
	var rest leftover
	r.One("the asset version")

	outer := r.Enter("the commitment")
	switch tag := r.Byte("the kind"); {
	case tag == tagIssuance:
		in.Kind, in.Nonce = Issuance, r.Bytes("the nonce")
		in.Asset, in.Amount = r.Hash("the asset"), r.Int("the amount")
	case tag == tagCoinbase:
		in.Kind, in.Arbitrary = Coinbase, r.Bytes("the arbitrary data")
	case tag == tagSpend:
		rest.spent = in.readSpent(r, v)
	case tag == tagVeto && chain.Of(v).Votes:
		rest.spent = in.readSpent(r, v)
		in.Kind, in.Vote = Veto, r.Bytes("the vote")
	default:
		r.Failf(r.Pos()-1, "the kind is %02x, which %v does not have", tag, v)
	}
	rest.commitment = r.Leave(outer)

	outer = r.Enter("the witness")
	if in.Kind == Issuance {
		at := r.Pos()
		in.Definition = r.Bytes("the definition")
		in.vmVersion, in.Program = wireVersion(r.Int("the VM version")-1), r.Bytes("the program")
		if in.asset() != in.Asset {
			r.Failf(at, "the program and the definition are not those of the asset issued")
		}
	}
	if in.Kind != Coinbase {
		in.Witness = r.List("the witness")
	}
	rest.witness = r.Leave(outer)

	if rest.spent != nil || rest.commitment != nil || rest.witness != nil {
		in.leftover = new(rest)
	}
}

func (in *Input) readSpent(r *wire.Reader, v bvm.Version) (rest []byte) {
	outer := r.Enter("the output spent")
	in.Source, in.Asset = r.Hash("the source"), r.Hash("the asset")
	in.Amount, in.Position = r.Int("the amount"), r.Int("the position")
	in.Program, in.State = readLock(r, v)
	return r.Leave(outer)
}

func (o *Output) read(r *wire.Reader, v bvm.Version) {
	r.One("the asset version")
	tag := byte(tagOriginalOutput)
	if chain.Of(v).Votes {
		if tag = r.Byte("the kind"); tag > tagVoteOutput {
			r.Failf(r.Pos()-1, "the kind is %02x, not 00 or 01", tag)
		}
	}
	outer := r.Enter("the commitment")
	if tag == tagVoteOutput {
		if o.Vote = r.Bytes("the vote"); o.Vote == nil {
			o.Vote = []byte{}
		}
	}
	o.Asset, o.Amount = r.Hash("the asset"), r.Int("the amount")
	o.Program, o.State = readLock(r, v)
	o.leftover = r.Leave(outer)
	if r.Bytes("the witness") != nil {
		r.Padded = true
	}
}

func readLock(r *wire.Reader, v bvm.Version) (program []byte, state [][]byte) {
	r.One("the VM version")
	program = r.Bytes("the program")
	if chain.Of(v).State {
		state = r.List("the state")
	}
	return program, state
}
