package solve

import (
	"crypto/ed25519"
	"math"
	"slices"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

const assetSize = 32

// IsKey reports whether bytes are a point of the curve. No signature is valid for others.
func IsKey(key []byte) bool {
	_, err := new(edwards25519.Point).SetBytes(key)
	return err == nil
}

// HasSmallOrder reports whether a key is one of the few that anyone can sign for.
func HasSmallOrder(key []byte) bool {
	p, err := new(edwards25519.Point).SetBytes(key)
	return err == nil && p.MultByCofactor(p).Equal(edwards25519.NewIdentityPoint()) == 1
}

func (s *Solver) hasSize(x symbolic.Term, size int) smt.Cond { return s.Cond(s.table.HasSize(x, size)) }

// signed lets the search choose whether a signature is valid. It can be valid
// for only one key, unless those are of small order.
func (s *Solver) signed(key, message, signature symbolic.Term) smt.Cond {
	valid := s.And(s.Flag(), s.hasSize(key, ed25519.PublicKeySize), s.hasSize(signature, ed25519.SignatureSize))
	switch constant, ok := s.table.BytesValue(key); {
	case ok && !IsKey(constant):
		return smt.False
	case ok && HasSmallOrder(constant):
		return valid
	}
	pair := [2]symbolic.Term{signature, message}
	if _, ok := s.signers[pair]; !ok {
		s.signers[pair] = s.Int(linear.Range{})
	}
	return s.And(valid, s.Equal(s.signers[pair], s.item(key).value))
}

func (s *Solver) multiSigned(keys []symbolic.Term, message symbolic.Term, signatures []symbolic.Term) smt.Cond {
	if !s.Spend(1000 * len(keys) * len(signatures)) {
		return s.Flag()
	}
	// rest[j] holds if the keys after the current one match the signatures from j on.
	rest := append(slices.Repeat([]smt.Cond{smt.False}, len(signatures)), smt.True)
	var sized []smt.Cond
	for i, key := range slices.Backward(keys) {
		sized = append(sized, s.hasSize(key, ed25519.PublicKeySize))
		for j := max(0, len(signatures)-len(keys)+i); j <= i && j < len(signatures); j++ {
			rest[j] = s.Or(s.And(s.Cond(s.table.Signed(key, message, signatures[j])), rest[j+1]), rest[j])
		}
	}
	return s.And(append(sized, rest[0])...)
}

// pays lets the search choose whether an output is there, if one can be.
func (s *Solver) pays(index, amount, asset symbolic.Term) smt.Cond {
	return s.And(s.Flag(), s.Negative(s.Number(index)).Not(), s.Within(s.Number(amount), linear.Between(0, math.MaxInt64)), s.hasSize(asset, assetSize))
}

// SameIndex returns the condition that two terms of kind Pays both hold, of one output.
func (s *Solver) SameIndex(a, b symbolic.Term) smt.Cond {
	return s.And(s.Equal(s.Number(s.table.Args(a)[0]), s.Number(s.table.Args(b)[0])), s.Cond(a), s.Cond(b))
}

// OutputsAgree returns the condition that no output is described in two ways, by
// one of the first terms of kind Pays and one of the second.
func (s *Solver) OutputsAgree(first, second []symbolic.Term) smt.Cond {
	var conds []smt.Cond
	for _, a := range first {
		for _, b := range second {
			if a == b || !s.Spend(10) {
				continue
			}
			if both := s.SameIndex(a, b); both != smt.False {
				conds = append(conds, s.Implies(both, s.sameOutput(s.table.Args(a), s.table.Args(b))))
			}
		}
	}
	return s.And(conds...)
}

func (s *Solver) sameOutput(a, b []symbolic.Term) smt.Cond {
	if len(a) != len(b) {
		return smt.False
	}
	const firstItem = 2 // after the index and the amount
	conds := []smt.Cond{s.Equal(s.Number(a[1]), s.Number(b[1]))}
	for i := firstItem; i < len(a); i++ {
		conds = append(conds, s.SameItem(a[i], b[i]))
	}
	return s.And(conds...)
}
