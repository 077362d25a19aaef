package dryrun

import (
	"bytes"
	"cmp"
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A plannedSignature is a Signature parameter, and the item that stands for it.
type plannedSignature struct {
	param string
	item  []byte
	// key is nil if any key may make the signature.
	key ed25519.PublicKey
	// optional is set if the caller left it open whether anybody signs.
	optional bool
}

// choices fix who makes some of the signatures in a run. They hold a key, or
// nobody, or anybody, for each signature in order.
type choices []string

const (
	anybody = ""
	nobody  = "nobody"
)

func (c choices) with(signature int, signer string) choices {
	c = slices.Clone(c)
	c[signature] = signer
	return c
}

// signers decides the signature checks of one run. A signature that anybody may
// make goes to the first key that it is checked against.
type signers struct {
	signatures []plannedSignature
	chosen     choices
	// granted holds the key that each signature was found valid for, or "".
	granted []string
	// denied holds the other keys that each signature was checked against.
	denied [][]string
	// steers is set for a signature whose check was not verified at once, so that
	// another answer may lead to another path. pending are those just checked.
	steers  []bool
	pending []int
}

func newSigners(signatures []plannedSignature, chosen choices) *signers {
	n := len(signatures)
	return &signers{signatures: signatures, chosen: chosen, granted: make([]string, n), denied: make([][]string, n), steers: make([]bool, n)}
}

// indexOf returns the first signature that an item stands for, or -1.
func (s *signers) indexOf(item []byte) int {
	return slices.IndexFunc(s.signatures, func(p plannedSignature) bool { return bytes.Equal(p.item, item) })
}

// check answers a signature check. In a replay it records nothing.
func (s *signers) check(key, item []byte, replay bool) bool {
	i := s.indexOf(item)
	if i < 0 || len(item) != ed25519.SignatureSize {
		return false
	}
	if replay {
		return s.granted[i] == string(key)
	}
	s.pending = append(s.pending, i)
	if signer := cmp.Or(s.granted[i], s.chosen[i]); signer == anybody || signer == string(key) {
		s.granted[i] = string(key)
		return true
	}
	s.denied[i] = append(s.denied[i], string(key))
	return false
}

// step takes the opcode of the run's next instruction.
func (s *signers) step(op bvm.Op) {
	for _, i := range s.pending {
		s.steers[i] = s.steers[i] || op != bvm.OpVerify
	}
	s.pending = s.pending[:0]
}

// alternatives returns the choices that may get past where this run failed.
// Choosing nobody also brings to light the keys that the other paths check.
func (s *signers) alternatives() (all []choices) {
	for i, signer := range s.chosen {
		if signer != anybody && signer != nobody {
			continue
		}
		for _, key := range s.denied[i] {
			all = append(all, s.chosen.with(i, key))
		}
		if signer == anybody && s.steers[i] {
			all = append(all, s.chosen.with(i, nobody))
		}
	}
	return all
}

// isAcceptable reports whether a caller would accept that the signatures which
// fell to nobody stay unsigned: they are optional, and some other is made.
func (s *signers) isAcceptable() bool {
	for i, signer := range s.chosen {
		if signer == nobody && !s.signatures[i].optional {
			return false
		}
	}
	return !slices.Contains(s.chosen, nobody) || len(s.required()) > 0
}

// required returns the keys that must sign.
func (s *signers) required() (required []Signer) {
	for _, p := range s.signatures {
		if key := s.granted[s.indexOf(p.item)]; key != "" {
			required = append(required, Signer{p.param, ed25519.PublicKey(key)})
		}
	}
	return required
}
