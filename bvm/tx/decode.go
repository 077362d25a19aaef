package tx

import (
	"bytes"
	"crypto/sha3"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// Decode reads a transaction of a chain. The result shares no memory with raw.
// For bytes that are not exactly one transaction, the error matches [ErrMalformed].
func Decode(v bvm.Version, raw []byte) (*Tx, error) {
	if !v.Valid() {
		return nil, fmt.Errorf("cannot decode a transaction of the unknown chain %v", v)
	}
	t, err := decode(v, bytes.Clone(raw))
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
	r := reader{raw: raw, end: len(raw)}
	if flags := r.byte("the flags byte"); flags != serializationFlags {
		r.failf(0, "the flags are %02x, not %02x", flags, serializationFlags)
	}
	t := &Tx{Chain: v, version: wireVersion(r.int("the version") - 1), TimeRange: r.int("the time range")}

	t.Inputs = make([]Input, r.count("the list of inputs", smallestInput))
	for i := range t.Inputs {
		if t.Inputs[i].read(&r, v); r.err != nil {
			return nil, fmt.Errorf("input %d: %w", i, r.err)
		}
	}
	t.Outputs = make([]Output, r.count("the list of outputs", smallestOutput))
	for i := range t.Outputs {
		if t.Outputs[i].read(&r, v); r.err != nil {
			return nil, fmt.Errorf("output %d: %w", i, r.err)
		}
	}
	if r.pos < r.end {
		r.failf(r.pos, "%d more bytes follow the last output", r.end-r.pos)
	}
	if r.err != nil {
		return nil, r.err
	}
	if chain.Of(v).SingleReward && len(t.Outputs) == 0 {
		for i := range t.Inputs {
			if t.Inputs[i].Kind == Coinbase {
				return nil, errors.New("a coinbase has no output")
			}
		}
	}
	if r.padded {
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

func (in *Input) read(r *reader, v bvm.Version) {
	var rest leftover
	r.one("the asset version")

	outer := r.enter("the commitment")
	switch tag := r.byte("the kind"); {
	case tag == tagIssuance:
		in.Kind, in.Nonce = Issuance, r.bytes("the nonce")
		in.Asset, in.Amount = r.hash("the asset"), r.int("the amount")
	case tag == tagCoinbase:
		in.Kind, in.Arbitrary = Coinbase, r.bytes("the arbitrary data")
	case tag == tagSpend:
		rest.spent = in.readSpent(r, v)
	case tag == tagVeto && chain.Of(v).Votes:
		rest.spent = in.readSpent(r, v)
		in.Kind, in.Vote = Veto, r.bytes("the vote")
	default:
		r.failf(r.pos-1, "the kind is %02x, which %v does not have", tag, v)
	}
	rest.commitment = r.leave(outer)

	outer = r.enter("the witness")
	if in.Kind == Issuance {
		at := r.pos
		in.Definition = r.bytes("the definition")
		in.vmVersion, in.Program = wireVersion(r.int("the VM version")-1), r.bytes("the program")
		if in.asset() != in.Asset {
			r.failf(at, "the program and the definition are not those of the asset issued")
		}
	}
	if in.Kind != Coinbase {
		in.Witness = r.list("the witness")
	}
	rest.witness = r.leave(outer)

	if rest.spent != nil || rest.commitment != nil || rest.witness != nil {
		in.leftover = new(rest)
	}
}

func (in *Input) readSpent(r *reader, v bvm.Version) (rest []byte) {
	outer := r.enter("the output spent")
	in.Source, in.Asset = r.hash("the source"), r.hash("the asset")
	in.Amount, in.Position = r.int("the amount"), r.int("the position")
	in.Program, in.State = readLock(r, v)
	return r.leave(outer)
}

func (o *Output) read(r *reader, v bvm.Version) {
	r.one("the asset version")
	tag := byte(tagOriginalOutput)
	if chain.Of(v).Votes {
		if tag = r.byte("the kind"); tag > tagVoteOutput {
			r.failf(r.pos-1, "the kind is %02x, not 00 or 01", tag)
		}
	}
	outer := r.enter("the commitment")
	if tag == tagVoteOutput {
		if o.Vote = r.bytes("the vote"); o.Vote == nil {
			o.Vote = []byte{}
		}
	}
	o.Asset, o.Amount = r.hash("the asset"), r.int("the amount")
	o.Program, o.State = readLock(r, v)
	o.leftover = r.leave(outer)
	if r.bytes("the witness") != nil {
		r.padded = true
	}
}

func readLock(r *reader, v bvm.Version) (program []byte, state [][]byte) {
	r.one("the VM version")
	program = r.bytes("the program")
	if chain.Of(v).State {
		state = r.list("the state")
	}
	return program, state
}
