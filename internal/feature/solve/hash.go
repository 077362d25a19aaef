package solve

import (
	"bytes"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// hashing is what a solver knows of hashes and their preimages.
type hashing struct {
	public    [][]byte
	suggested map[symbolic.Term][][]byte
	constants map[string]bool // those that items are compared with
	secrets   map[symbolic.Term][]secret
}

// A secret is a digest whose preimage is not public.
type secret struct {
	digest []byte
	// matched holds where the hash equals the digest.
	matched smt.Cond
}

// Publish makes a value public knowledge. It must come before any term is translated.
func (s *Solver) Publish(value []byte) {
	if !slices.ContainsFunc(s.public, func(b []byte) bool { return bytes.Equal(b, value) }) {
		s.public = append(s.public, value)
	}
}

// Public returns the values that were published.
func (s *Solver) Public() [][]byte { return s.public }

// IsSecret reports whether a hash has been compared with a digest whose preimage is not public.
func (s *Solver) IsSecret(hash symbolic.Term, digest []byte) bool {
	return slices.ContainsFunc(s.secrets[hash], func(d secret) bool { return bytes.Equal(d.digest, digest) })
}

func isHash(kind symbolic.Kind) bool {
	return kind == symbolic.SHA256 || kind == symbolic.SHA3 || kind == symbolic.Hash160
}

// digest applies the function of a hash term to other bytes.
func (s *Solver) digest(hash symbolic.Term, preimage []byte) []byte {
	s.Spend(100 + len(preimage))
	b, _ := s.table.BytesValue(s.table.Hash(s.table.Kind(hash), s.table.Bytes(preimage)))
	return b
}

// hash returns the item of a hash term. Its value is free until a model depends on it.
func (s *Solver) hash(x symbolic.Term) item {
	arg, size := s.table.Args(x)[0], s.Number(s.table.Size(x))
	actual := func(m *smt.Model) *big.Int { return valueOf(s.digest(x, s.Bytes(m, arg))) }
	var value linear.Sum
	value = s.Derive(valuesOfSize(int(size.Offset().Int64())), actual, func(m *smt.Model) []smt.Fact {
		want := actual(m)
		if m.Int(value).Cmp(want) == 0 || slices.ContainsFunc(s.secrets[x], func(d secret) bool { return m.Holds(d.matched) }) {
			return nil
		}
		if claimed := s.Bytes(m, x); s.constants[string(claimed)] || s.Preimage(s.table.Kind(x), claimed) != 0 {
			return []smt.Fact{{Holds: s.Implies(s.AsIn(m, value), s.SameItem(x, s.table.Bytes(claimed)))}}
		}
		here := s.AsIn(m, s.item(arg).size, s.item(arg).value)
		return []smt.Fact{{Holds: s.Implies(here, s.Equal(value, linear.Big(want))), Guess: here}}
	})
	return item{size, value}
}

// Preimage returns the public or computed item that has that digest, or 0.
func (s *Solver) Preimage(function symbolic.Kind, digest []byte) symbolic.Term {
	t := s.table
	want := t.Bytes(digest)
	if known := t.Preimage(want); known != 0 && t.Hash(function, known) == want {
		return known
	}
	for _, b := range s.public {
		if s.Spend(100 + len(b)); t.Hash(function, t.Bytes(b)) == want {
			return t.Bytes(b)
		}
	}
	return 0
}

// shortestSecret is the fewest bytes of a digest that nobody can match by trying.
const shortestSecret = 16

// PartOfHash returns the hash that x is, or is a long slice of, and where that slice starts.
func PartOfHash(t *symbolic.Table, x symbolic.Term) (hash symbolic.Term, offset int, ok bool) {
	args := t.Args(x)
	if t.Kind(x) != symbolic.Slice || !isHash(t.Kind(args[0])) {
		return x, 0, isHash(t.Kind(x))
	}
	from, size := t.IntValue(args[1]), t.IntValue(args[2])
	if from == nil || size == nil || from.Sign() < 0 || size.Cmp(big.NewInt(shortestSecret)) < 0 || new(big.Int).Add(from, size).Cmp(t.IntValue(t.Size(args[0]))) > 0 {
		return 0, 0, false
	}
	return args[0], int(from.Int64()), true
}

// hashesTo returns the condition that a hash, or a long slice of one, equals a constant of its size.
func (s *Solver) hashesTo(part symbolic.Term, digest []byte) smt.Cond {
	x, offset, _ := PartOfHash(s.table, part)
	arg := s.table.Args(x)[0]
	if preimage := s.Preimage(s.table.Kind(x), digest); preimage != 0 && part == x {
		return s.SameItem(arg, preimage)
	}
	matches := func(preimage []byte) bool { return bytes.HasPrefix(s.digest(x, preimage)[offset:], digest) }
	if i := slices.IndexFunc(s.public, matches); i >= 0 {
		return s.SameItem(arg, s.table.Bytes(s.public[i]))
	}
	if preimage, ok := s.Guess(arg, matches); ok {
		return s.SameItem(arg, s.table.Bytes(preimage))
	}
	matched := s.Equal(s.item(part).value, linear.Big(valueOf(digest)))
	s.Define(s.item(x).value, s.Implies(matched, s.UsesSecret))
	s.secrets[x] = append(s.secrets[x], secret{digest, matched})
	return matched
}
