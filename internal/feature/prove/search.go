package prove

import (
	"crypto/ed25519"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

// A search builds a real spend under which a condition holds: one with true hashes,
// signatures and outputs, which a solver's model leaves open. It keeps repairing one
// part of the condition that is wrong. Nothing that it finds is trusted.
type search struct {
	*proof
	*rand.Rand
	values  model
	outputs []bvm.Output
	// signed holds the valid signatures, with false for those that are only assumed.
	signed map[signature]bool
	// keysUsed counts the keys taken from the keyring.
	keysUsed int
	// hint evaluates the solver's model, if there is one.
	hint *symbolic.Evaluator
	// repaired holds the conditions that this round has already visited.
	repaired map[term]bool
	// exploring lets this round try other branches at random.
	exploring bool
}

type signature struct{ key, message, bytes string }

// newSearch starts from values that look like those of a real contract. Every third
// attempt takes only the numbers from the model, and the others take all of it. From
// attempt 6 on, and in any retry without a model, the numbers are random.
func (p *proof) newSearch(inputs []input, m model, attempt int) *search {
	s := &search{
		proof: p, Rand: rand.New(rand.NewPCG(uint64(attempt), 0)), values: model{},
		signed: map[signature]bool{}, repaired: map[term]bool{},
	}
	s.values[p.ctx.Amount] = symbolic.Value{Number: big.NewInt(100)}
	for _, x := range []term{p.ctx.Asset, p.ctx.SigHash} {
		s.values[x] = symbolic.Value{Item: string(new(digest(p.Name(x)))[:])}
	}
	keep := map[term]bool{p.ctx.Asset: true, p.ctx.SigHash: true}
	for _, in := range inputs {
		s.values[in.item], keep[in.item] = symbolic.Value{Item: s.sample(in)}, in.Type.IsBytes()
	}
	if m == nil || attempt >= 6 {
		for _, in := range inputs {
			if !in.Type.IsBytes() && attempt > 0 {
				s.randomize(in.item)
			}
		}
		return s
	}
	s.hint = p.Evaluator(symbolic.Assignment{Values: m})
	for x, v := range m {
		if p.Kind(x) == symbolic.Variable && x != p.ctx.Outputs && (!keep[x] || attempt%3 != 0) {
			s.values[x] = v
		}
	}
	return s
}

func (s *search) sample(in input) string {
	bytes := digest(in.Name)
	switch in.Type {
	case types.PublicKey:
		return s.newKey()
	case types.Hash, types.Asset:
		return string(bytes[:])
	case types.Program:
		const p2wpkh = "\x00\x14"
		return p2wpkh + string(bytes[:20])
	case types.Signature, types.Sign:
		return string(make([]byte, ed25519.SignatureSize))
	case types.String:
		return in.Name
	}
	return "\x01"
}

func (s *search) newKey() string {
	s.keysUsed++
	return s.keyring.key(s.keysUsed - 1)
}

// reevaluate brings current up to date with all that has been repaired.
func (s *search) reevaluate() {
	s.values[s.ctx.Outputs] = symbolic.Value{Number: big.NewInt(int64(len(s.outputs)))}
	s.steps += len(s.values)
	s.current.Reset(symbolic.Assignment{
		Values: s.values, Outputs: s.outputs, Call: s.evaluateImported,
		Signed: func(key, message, bytes []byte) bool {
			_, ok := s.signed[signature{string(key), string(message), string(bytes)}]
			return ok
		},
	})
}

// satisfy reports whether it could make the goal hold.
func (s *search) satisfy(goal term) bool { return s.satisfyWithin(goal, 30) }

// prefer briefly tries for a stricter goal, and otherwise keeps the spend as it is.
func (s *search) prefer(goal term) {
	values, outputs, signed := maps.Clone(s.values), slices.Clone(s.outputs), maps.Clone(s.signed)
	if !s.satisfyWithin(goal, 8) {
		s.values, s.outputs, s.signed = values, outputs, signed
		s.reevaluate()
	}
}

func (s *search) satisfyWithin(goal term, rounds int) bool {
	for range rounds {
		if s.reevaluate(); s.current.Holds(goal) {
			return true
		}
		if s.exhausted() || s.outOfGas() {
			break
		}
		clear(s.repaired)
		s.exploring = s.IntN(2) == 0
		s.repair(goal, true)
	}
	return false
}

func (s *search) items(xs []term) (items [][]byte) {
	for _, x := range xs {
		items = append(items, s.current.Item(x))
	}
	return items
}

// sign makes a signature check succeed. Where the key is fixed, so that only its
// owner could sign, a stand-in for that signature is assumed to be valid.
func (s *search) sign(key, message, sig term) {
	public := s.current.Value(key).Item
	if !s.keyring.has(public) && s.Kind(s.chosen(key)) == symbolic.Variable {
		public = s.newKey()
		s.setItem(key, public)
	}
	made := signature{key: public, message: s.current.Value(message).Item}
	switch {
	case len(public) != keySize:
		s.resize(key, keySize)
		return
	case s.keyring.has(public):
		made.bytes = s.keyring.sign(public, made.message)
	case solve.IsKey([]byte(public)) && s.Kind(s.chosen(sig)) == symbolic.Variable:
		made.bytes = public + made.message
	default: // Nobody could make such a signature.
		s.randomize(key)
		return
	}
	s.setItem(sig, made.bytes)
	s.signed[made] = s.keyring.has(public)
}

// assumedKeys returns the keys of the signatures that are only assumed, in order.
func (s *search) assumedKeys() (keys [][]byte) {
	var names []string
	for sig, genuine := range s.signed {
		if !genuine {
			names = append(names, sig.key)
		}
	}
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		keys = append(keys, []byte(name))
	}
	return keys
}

// checkSig returns a check that takes the assumed signatures as well as valid ones.
func (s *search) checkSig() func(key, message, bytes []byte) bool {
	signed := s.signed
	return func(key, message, bytes []byte) bool {
		_, ok := signed[signature{string(key), string(message), string(bytes)}]
		return ok || len(key) == keySize && ed25519.Verify(key, message, bytes)
	}
}

// setOutputCount adds outputs that no contract is likely to demand, or drops some.
func (s *search) setOutputCount(n *big.Int) bool {
	const mostOutputs = 1 << 14
	if n.Sign() < 0 || n.Cmp(big.NewInt(mostOutputs)) > 0 {
		return false
	}
	for len(s.outputs) < int(n.Int64()) {
		s.outputs = append(s.outputs, bvm.Output{Amount: 1, Asset: bvm.BTM(), Program: []byte{byte(bvm.OpTrue)}})
	}
	s.outputs = s.outputs[:n.Int64()]
	return true
}

// pay makes the output that a term of kind Pays or Retires describes, or spoils it.
func (s *search) pay(x term, want bool) {
	args := s.Args(x)
	index, amount, asset := s.current.Number(args[0]), s.current.Number(args[1]), s.current.Item(args[2])
	switch {
	case !want && s.IntN(2) == 0 && index.IsInt64() && 0 <= index.Int64() && index.Int64() < int64(len(s.outputs)):
		s.outputs[index.Int64()].Amount ^= 1
	case !want:
		s.randomize(x)
	case index.Sign() < 0 || index.Cmp(big.NewInt(int64(len(s.outputs)))) >= 0:
		if index.Sign() >= 0 && s.setOutputCount(new(big.Int).Add(index, big.NewInt(1))) {
			s.pay(x, want)
		} else {
			s.setNumber(args[0], big.NewInt(s.Int64N(4)))
		}
	case amount.Sign() < 0 || !amount.IsInt64():
		s.setNumber(args[1], big.NewInt(s.Int64N(4)))
	case len(asset) != types.Asset.Size():
		s.resize(args[2], types.Asset.Size())
	default:
		out := bvm.Output{Amount: amount.Uint64(), Asset: [32]byte(asset), Program: []byte{byte(bvm.OpFail)}}
		if s.Kind(x) == symbolic.Pays {
			if out.Program, out.State = s.current.Item(args[3]), s.items(args[4:]); out.IsRetirement() {
				s.randomize(args[3])
			}
		}
		s.outputs[index.Int64()] = out
	}
}
