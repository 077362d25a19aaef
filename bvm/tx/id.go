package tx

import (
	"crypto/sha3"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/wire"
)

// ID returns the transaction's id. It covers everything but the witnesses.
func (t *Tx) ID() [32]byte { return t.headerID(t.muxID(nil)) }

// SigHash returns the message that signatures in an input's witness sign, or the
// zero hash if there is no such input. It hashes the whole transaction; for many
// inputs use [Tx.SigHashes].
func (t *Tx) SigHash(input int) [32]byte {
	if input < 0 || input >= len(t.Inputs) {
		return [32]byte{}
	}
	return sigHash(t.Inputs[input].ids(t.Chain).entry, t.ID())
}

// SigHashes returns [Tx.SigHash] of every input.
func (t *Tx) SigHashes() [][32]byte {
	id, inputs := t.allIDs()
	hashes := make([][32]byte, len(inputs))
	for i := range inputs {
		hashes[i] = sigHash(inputs[i].entry, id)
	}
	return hashes
}

// OutputID returns the id of an output, or the zero hash if there is no such output.
func (t *Tx) OutputID(output int) [32]byte {
	if output < 0 || output >= len(t.Outputs) {
		return [32]byte{}
	}
	return t.outputID(t.muxID(nil), output)
}

// OutputID returns the id of the output that a spend or a veto takes on a chain,
// and the zero hash for other kinds.
func (in Input) OutputID(v bvm.Version) [32]byte { return in.ids(v).spent }

// IssuedAsset returns the id of the asset that an issuance with this program and
// definition makes.
func IssuedAsset(program, definition []byte) [32]byte {
	return (&Input{Kind: Issuance, Program: program, Definition: definition}).asset()
}

func (in *Input) asset() [32]byte {
	if in.Kind != Issuance {
		return in.Asset
	}
	var space wire.Scratch
	return sha3.Sum256(wire.Body(space[:0]).Program(in.vmVersion.number(), in.Program).Hash(sha3.Sum256(in.Definition)))
}

type inputIDs struct{ entry, spent, asset [32]byte }

func (t *Tx) allIDs() (id [32]byte, inputs []inputIDs) {
	inputs = make([]inputIDs, len(t.Inputs))
	return t.headerID(t.muxID(inputs)), inputs
}

func (in *Input) ids(v bvm.Version) (ids inputIDs) {
	var space wire.Scratch
	b := wire.Body(space[:0])
	ids.asset = in.asset()
	switch in.Kind {
	case Issuance:
		ids.entry = b.Hash(sha3.Sum256(in.Nonce)).Value(ids.asset, in.Amount).ID("issuance1")
	case Coinbase:
		ids.entry = wire.Body(appendBytes(b, in.Arbitrary)).ID("coinbase1")
	default:
		spent := Output{Asset: in.Asset, Amount: in.Amount, Program: in.Program, State: in.State}
		entryType := "spend1"
		if in.Kind == Veto {
			spent.Vote, entryType = append([]byte{}, in.Vote...), "vetoInput1"
		}
		ids.spent = spent.id(v, in.Source, in.Position)
		ids.entry = b.Hash(ids.spent).ID(entryType)
	}
	return ids
}

// muxID returns the id of the entry that gathers the inputs' values. It also
// stores the inputs' ids, unless keep is nil.
func (t *Tx) muxID(keep []inputIDs) [32]byte {
	var space wire.Scratch
	b := wire.Body(appendCount(space[:0], len(t.Inputs)))
	var reward *Output
	for i := range t.Inputs {
		in := &t.Inputs[i]
		ids := in.ids(t.Chain)
		if keep != nil {
			keep[i] = ids
		}
		if in.Kind != Coinbase {
			b = b.Hash(ids.entry).Value(ids.asset, in.Amount).Number(0)
			continue
		}
		if reward == nil {
			reward = t.reward()
		}
		b = b.Hash(ids.entry).Value(reward.Asset, reward.Amount).Number(0)
	}
	return b.Program(vmVersion, []byte{byte(bvm.OpTrue)}).ID("mux1")
}

// reward returns the value of a coinbase.
func (t *Tx) reward() *Output {
	if chain.Of(t.Chain).SingleReward && len(t.Outputs) > 0 {
		return &t.Outputs[0]
	}
	sum := &Output{Asset: bvm.BTM()}
	for i := range t.Outputs {
		sum.Amount += t.Outputs[i].Amount
	}
	return sum
}

func (t *Tx) outputID(mux [32]byte, i int) [32]byte {
	out := &t.Outputs[i]
	if !out.isRetirement() {
		return out.id(t.Chain, mux, uint64(i))
	}
	var space wire.Scratch
	return wire.Body(space[:0]).Hash(mux).Value(out.Asset, out.Amount).Number(uint64(i)).ID("retirement1")
}

func (o *Output) id(v bvm.Version, source [32]byte, position uint64) [32]byte {
	var space wire.Scratch
	b := wire.Body(space[:0]).Hash(source).Value(o.Asset, o.Amount).Number(position).Program(vmVersion, o.Program)
	switch rules := chain.Of(v); {
	case !rules.State:
		return b.ID(rules.OutputEntry)
	case o.Vote == nil:
		return wire.Body(appendList(b, o.State)).ID(rules.OutputEntry)
	}
	return wire.Body(appendList(appendBytes(b, o.Vote), o.State)).ID("voteOutput1")
}

func (t *Tx) headerID(mux [32]byte) [32]byte {
	var space wire.Scratch
	b := wire.Body(appendCount(wire.Body(space[:0]).Number(t.version.number()).Number(t.TimeRange), len(t.Outputs)))
	for i := range t.Outputs {
		b = b.Hash(t.outputID(mux, i))
	}
	return b.ID("txheader")
}

func sigHash(entry, tx [32]byte) [32]byte {
	var space [64]byte
	return sha3.Sum256(wire.Body(space[:0]).Hash(entry).Hash(tx))
}
