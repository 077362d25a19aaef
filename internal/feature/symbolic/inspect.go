package symbolic

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// keyGas is what CHECKSIG and CHECKMULTISIG pay for each key.
const keyGas = 1024

// leastGas returns the gas that an instruction uses whatever its operands are.
func leastGas(op bvm.Op) int64 {
	switch op {
	case bvm.OpCheckSig:
		return keyGas
	case bvm.OpTxSigHash:
		return 256
	case bvm.OpSHA256, bvm.OpSHA3, bvm.OpHash160, bvm.OpCheckPredicate:
		return 64
	case bvm.OpCheckOutput:
		return 16
	case bvm.OpCheckMultiSig:
		return 0
	}
	return 1
}

// inspect runs the instructions that hash, check signatures, read the
// transaction or start a child.
func (e *executor) inspect(s *state, op bvm.Op) {
	switch ctx := &e.run.Context; op {
	case bvm.OpSHA256, bvm.OpSHA3, bvm.OpHash160:
		s.push(e.Hash(itemKinds[op], s.pop()))
	case bvm.OpCheckSig:
		key, message := s.pop(), e.popMessage(s)
		e.query(s, e.Signed(key, message, s.pop()))
	case bvm.OpCheckMultiSig:
		e.checkMultiSig(s)
	case bvm.OpCheckOutput:
		e.checkOutput(s)
	case bvm.OpCheckPredicate:
		e.checkPredicate(s)
	case bvm.OpTxSigHash:
		s.pushShared(ctx.SigHash)
	case bvm.OpAsset:
		s.pushShared(ctx.Asset)
	case bvm.OpProgram:
		s.pushShared(ctx.Program)
	case bvm.OpEntryID:
		s.pushShared(ctx.EntryID)
	case bvm.OpOutputID:
		s.pushShared(ctx.OutputID)
	case bvm.OpAmount:
		s.push(e.Encode(ctx.Amount))
	case bvm.OpIndex:
		s.push(e.Encode(ctx.Index))
	case bvm.OpBlockHeight:
		s.push(e.Encode(ctx.Height))
	default:
		e.unknown(s, op)
	}
}

func (e *executor) popMessage(s *state) Term {
	message := s.pop()
	e.require(s, e.HasSize(message, hashSize), bvm.ErrBadValue)
	return message
}

func (e *executor) checkMultiSig(s *state) {
	keyCount, signatureCount := e.popCount(s), e.popCount(s)
	n, _ := e.known(s, keyCount, "the number of keys")
	m, _ := e.known(s, signatureCount, "the number of signatures")
	if !e.require(s, Bool(m <= n && (m > 0 || n == 0)), bvm.ErrBadValue) || !e.need(s, n+1+m) {
		return
	}
	s.fixedGas += int64(n) * keyGas
	keys, message, signatures := s.popAll(n), e.popMessage(s), s.popAll(m)
	slices.Reverse(keys)
	slices.Reverse(signatures)
	e.query(s, e.MultiSigned(keys, message, signatures))
}

func (e *executor) checkOutput(s *state) {
	e.needState(s)
	program, version, asset := s.pop(), e.popWord(s), s.pop()
	amount := e.popNumber(s)
	e.require(s, e.IsAmount(amount), bvm.ErrBadValue)
	index := e.popWord(s)
	e.require(s, e.Less(index, e.run.Context.Outputs), bvm.ErrBadValue)

	// Where outputs have state, an alt stack that was used and emptied matches
	// only retirements, and any other only ordinary outputs.
	ordinary, retirement := e.Equal(version, e.Int(1)), e.Equal(version, e.Int(0))
	if e.rules.State {
		emptied := e.And(s.altUsed, Bool(len(s.alt) == 0))
		ordinary, retirement = e.And(ordinary, e.Not(emptied)), e.And(retirement, emptied)
	}
	if !e.run.Outermost {
		retirement = e.And(retirement, e.HasSize(program, 0))
	}
	var outputState []Term
	if e.rules.State {
		outputState = termsOf(s.alt)
	}
	ordinary = e.And(ordinary, e.Pays(index, amount, asset, program, outputState...))
	if retirement != False {
		retirement = e.And(retirement, e.Retires(index, amount, asset))
	}
	e.query(s, e.Or(ordinary, retirement))
}

// popWord pops the index or the version of an output.
func (e *executor) popWord(s *state) Term {
	n := e.popNumber(s)
	e.require(s, e.isNatural(n), bvm.ErrBadValue)
	return e.lowWord(n)
}
