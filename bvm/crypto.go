package bvm

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/sha3"
	"fmt"
	"math"
	"slices"

	"golang.org/x/crypto/ripemd160" //nolint:staticcheck // The chain prescribes it.

	"github.com/equity-lang/equity/internal/base/signature"
)

const (
	hashCost    = 64
	keyCost     = 1024
	messageSize = 32
)

// digest is SHA256, SHA3 and HASH160.
func digest(m *machine) {
	it := m.popNow()
	cost := max(hashCost, int64(it.size))
	if m.op == OpHash160 {
		cost = hashCost + int64(it.size)
	}
	if !m.pay(cost) {
		return
	}
	var sum [32]byte
	switch m.op {
	case OpSHA256:
		sum = sha256.Sum256(m.bytes(it))
	case OpSHA3:
		sum = sha3.Sum256(m.bytes(it))
	default:
		h := ripemd160.New()
		h.Write(m.bytes(it))
		m.pushNow(m.store(h.Sum(sum[:0])))
		return
	}
	m.pushNow(m.store(sum[:]))
}

func txSigHash(m *machine) { m.pushNow(m.store(m.ctx.SigHash[:])) }

func checkSig(m *machine) {
	key, message, sig := m.pop(), m.pop(), m.pop()
	if !m.isMessage(message) {
		return
	}
	ok := key.size == ed25519.PublicKeySize && m.verifies(key, message, sig)
	if !ok && m.cause != nil {
		m.describeSignatures([]item{key}, []item{sig}, 0)
	}
	m.push(boolItem(ok))
}

func checkMultiSig(m *machine) {
	n := m.popCount()
	if n > math.MaxInt64/keyCost {
		m.fail(ErrBadValue, "there are too many keys")
	}
	m.pay(n * keyCost)
	required := m.popCount()
	if required > n || required == 0 && n > 0 {
		m.fail(ErrBadValue, "the number of signatures must be from 1 to the number of keys")
	}
	keys := m.popItems(n)
	message := m.pop()
	m.isMessage(message)
	signatures := m.popItems(required)
	if m.err != nil {
		return
	}

	matched := 0
	if !slices.ContainsFunc(keys, func(key item) bool { return key.size != ed25519.PublicKeySize }) {
		for i := 0; matched < len(signatures) && i < len(keys); i++ {
			if m.verifies(keys[i], message, signatures[matched]) {
				matched++
			}
		}
	}
	if matched < len(signatures) && m.cause != nil {
		m.describeSignatures(keys, signatures, matched)
	}
	m.push(boolItem(matched == len(signatures)))
}

// popItems pops n items, and returns them in that order. They are valid until
// the next push.
func (m *machine) popItems(n int64) []item {
	all := m.data
	for ; n > 0 && m.err == nil; n-- {
		m.pop()
	}
	popped := all[len(m.data):]
	slices.Reverse(popped)
	return popped
}

// isMessage fails the instruction unless the item has the size of a signed message.
// It returns false after any failure.
func (m *machine) isMessage(it item) bool {
	if it.size != messageSize {
		m.fail(ErrBadValue, "the message does not have 32 bytes")
	}
	return m.err == nil
}

func (m *machine) verifies(key, message, sig item) bool {
	k, msg, s := m.bytes(key), m.bytes(message), m.bytes(sig)
	if m.ctx.CheckSig != nil {
		return m.ctx.CheckSig(k, msg, s)
	}
	return signature.Verify(m.rules, k, msg, s)
}

// describeSignatures says why the signature at index failed found no key.
func (m *machine) describeSignatures(keys, signatures []item, failed int) {
	var text string
	var named [][]byte
	for _, key := range keys {
		named = append(named, bytes.Clone(m.bytes(key)))
		if key.size != ed25519.PublicKeySize && text == "" {
			text = fmt.Sprintf("key %s has %d bytes, not 32", abbreviate(m.bytes(key)), key.size)
		}
	}
	switch size := signatures[failed].size; {
	case text != "":
	case len(keys) > 1:
		text = fmt.Sprintf("signature %d of %d is not valid, in order, for any of the keys %s",
			failed+1, len(signatures), abbreviateAll(named))
	case size != ed25519.SignatureSize:
		text = fmt.Sprintf("the signature for key %x has %d bytes, not 64", named[0], size)
	default:
		text = fmt.Sprintf("the signature is not valid for key %x", named[0])
	}
	m.cause.Keys = append(m.cause.Keys, named...)
	m.cause.note(text)
}
