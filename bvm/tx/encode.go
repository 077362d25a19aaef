package tx

import (
	"encoding/binary"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// Constants of the wire format.
const (
	serializationFlags = 7
	assetVersion       = 1
	vmVersion          = 1

	tagIssuance, tagSpend, tagCoinbase, tagVeto = 0, 1, 2, 3
	tagOriginalOutput, tagVoteOutput            = 0, 1
)

// Encode returns the transaction as nodes exchange it; their API takes these
// bytes in hex. It does not judge the fields: [Tx.Validate] reports those that the
// chain's format cannot hold.
func (t *Tx) Encode() []byte {
	const typicalInput, typicalOutput = 256, 80
	return t.appendTo(make([]byte, 0, 32+typicalInput*len(t.Inputs)+typicalOutput*len(t.Outputs)))
}

// largestSize returns the most bytes that any node charges storage on. A node's
// API encodes the transaction again, and writes some of the leftover data twice.
func (t *Tx) largestSize() int {
	if !slices.ContainsFunc(t.Inputs, func(in Input) bool { return in.leftover != nil }) &&
		!slices.ContainsFunc(t.Outputs, func(out Output) bool { return out.leftover != nil }) {
		return t.size()
	}
	twice := *t
	twice.Inputs, twice.Outputs = slices.Clone(t.Inputs), slices.Clone(t.Outputs)
	for i := range twice.Inputs {
		if in := &twice.Inputs[i]; in.leftover != nil {
			in.leftover = new(*in.leftover)
			in.leftover.spent = slices.Repeat(in.leftover.spent, 2)
		}
	}
	if chain.Of(t.Chain).RepeatsOutputLeftover {
		for i := range twice.Outputs {
			twice.Outputs[i].leftover = slices.Repeat(twice.Outputs[i].leftover, 2)
		}
	}
	return max(t.size(), len(twice.Encode()))
}

func (t *Tx) appendTo(b []byte) []byte {
	b = append(b, serializationFlags)
	b = binary.AppendUvarint(b, t.version.number())
	b = binary.AppendUvarint(b, t.TimeRange)
	b = appendCount(b, len(t.Inputs))
	for i := range t.Inputs {
		b = t.Inputs[i].appendTo(b, t.Chain)
	}
	b = appendCount(b, len(t.Outputs))
	for i := range t.Outputs {
		b = t.Outputs[i].appendTo(b, t.Chain)
	}
	return b
}

func (in *Input) appendTo(b []byte, v bvm.Version) []byte {
	var rest leftover
	if in.leftover != nil {
		rest = *in.leftover
	}
	b = append(b, assetVersion)

	commitment := len(b)
	switch in.Kind {
	case Issuance:
		b = appendBytes(append(b, tagIssuance), in.Nonce)
		b = appendValue(b, in.asset(), in.Amount)
	case Coinbase:
		b = appendBytes(append(b, tagCoinbase), in.Arbitrary)
	case Veto:
		b = appendBytes(in.appendSpent(append(b, tagVeto), v, rest.spent), in.Vote)
	default:
		b = in.appendSpent(append(b, tagSpend), v, rest.spent)
	}
	b = wrap(append(b, rest.commitment...), commitment)

	witness := len(b)
	if in.Kind == Issuance {
		b = appendBytes(b, in.Definition)
		b = appendBytes(binary.AppendUvarint(b, in.vmVersion.number()), in.Program)
	}
	if in.Kind != Coinbase {
		b = appendList(b, in.Witness)
	}
	return wrap(append(b, rest.witness...), witness)
}

func (in *Input) appendSpent(b []byte, v bvm.Version, rest []byte) []byte {
	start := len(b)
	b = appendValue(append(b, in.Source[:]...), in.Asset, in.Amount)
	b = appendLock(binary.AppendUvarint(b, in.Position), v, in.Program, in.State)
	return wrap(append(b, rest...), start)
}

func (o *Output) appendTo(b []byte, v bvm.Version) []byte {
	b = append(b, assetVersion)
	start := len(b)
	if chain.Of(v).Votes {
		start++
		if o.Vote == nil {
			b = append(b, tagOriginalOutput)
		} else {
			b = appendBytes(append(b, tagVoteOutput), o.Vote)
		}
	}
	b = appendLock(appendValue(b, o.Asset, o.Amount), v, o.Program, o.State)
	return appendBytes(wrap(append(b, o.leftover...), start), nil)
}

func appendValue(b []byte, asset [32]byte, amount uint64) []byte {
	return binary.AppendUvarint(append(b, asset[:]...), amount)
}

func appendLock(b []byte, v bvm.Version, program []byte, state [][]byte) []byte {
	b = appendBytes(append(b, vmVersion), program)
	if chain.Of(v).State {
		b = appendList(b, state)
	}
	return b
}

func appendCount(b []byte, n int) []byte { return binary.AppendUvarint(b, uint64(n)) }

func appendBytes(b, data []byte) []byte { return append(appendCount(b, len(data)), data...) }

func appendList(b []byte, items [][]byte) []byte {
	b = appendCount(b, len(items))
	for _, item := range items {
		b = appendBytes(b, item)
	}
	return b
}

// wrap turns b[start:] into a byte string, by putting its length before it.
func wrap(b []byte, start int) []byte {
	var length [binary.MaxVarintLen64]byte
	return slices.Insert(b, start, appendCount(length[:0], len(b)-start)...)
}
