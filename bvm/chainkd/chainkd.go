// Package chainkd derives Ed25519 keys as Bytom wallets do, and signs with them.
// A root key comes from a mnemonic, a node's key file or a seed.
//
// A private key hides itself from fmt, log/slog and encoding/json. Go gives an
// array no say when it is printed as an unexported field, or under the misplaced
// verbs %p and %w. So keep a [XPrv.Signer] in your structs: it shows nothing
// there either.
package chainkd

import (
	"crypto/ed25519"
	"crypto/hmac"
	"crypto/sha512"
	"errors"

	"filippo.io/edwards25519"
)

// XPrv is an extended private key: a little-endian scalar, then a chain code.
// To store one on purpose, take its bytes with k[:].
type XPrv [64]byte

// XPub is an extended public key: an Ed25519 public key, then a chain code.
type XPub [64]byte

const half = 32

// Root returns the root key of a seed.
func Root(seed []byte) XPrv { return pruneRoot(mac([]byte("Root"), seed)) }

// HardenedChild returns a child that cannot be derived from k's public key.
func (k XPrv) HardenedChild(selector []byte) XPrv {
	return pruneRoot(mac(k[half:], []byte("H"), k[:half], selector))
}

// Derive returns the descendant along a path of selectors, none hardened.
func (k XPrv) Derive(path [][]byte) XPrv {
	for _, selector := range path {
		child := XPrv(k.XPub().offset(selector))
		addUnreduced(child[:half], k[:half])
		k = child
	}
	return k
}

// XPub returns k's extended public key.
func (k XPrv) XPub() XPub {
	pub := XPub(k)
	copy(pub[:half], new(edwards25519.Point).ScalarBaseMult(scalar(k[:half])).Bytes())
	return pub
}

// Sign returns the Ed25519 signature of a message, under k.XPub().PublicKey().
func (k XPrv) Sign(message []byte) []byte {
	expanded, pub := mac([]byte("Expand"), k[:]), k.XPub()
	nonce := hashToScalar(expanded[half:], message)
	commitment := new(edwards25519.Point).ScalarBaseMult(nonce).Bytes()
	challenge := hashToScalar(commitment, pub[:half], message)
	response := new(edwards25519.Scalar).MultiplyAdd(challenge, scalar(k[:half]), nonce)
	return append(commitment, response.Bytes()...)
}

// PublicKey returns the key that signatures are checked against.
func (k XPub) PublicKey() ed25519.PublicKey { return k[:half:half] }

// Derive returns the public key of the descendant that [XPrv.Derive] gives. It
// fails if k is not a point on the curve.
func (k XPub) Derive(path [][]byte) (XPub, error) {
	point, err := k.point()
	if err != nil {
		return XPub{}, err
	}
	for _, selector := range path {
		k = k.offset(selector)
		point.Add(point, new(edwards25519.Point).ScalarBaseMult(scalar(k[:half])))
		copy(k[:half], point.Bytes())
	}
	return k, nil
}

func (k XPub) point() (*edwards25519.Point, error) {
	point, err := new(edwards25519.Point).SetBytes(k[:half])
	if err != nil {
		return nil, errors.New("the extended public key is not a point on the curve")
	}
	return point, nil
}

// offset returns what a child adds to its parent's scalar, then its chain code.
func (k XPub) offset(selector []byte) [64]byte {
	f := mac(k[half:], []byte("N"), k[:half], selector)
	f[0] &= 248
	f[29] &= 1
	f[30], f[31] = 0, 0
	return f
}

func pruneRoot(k [64]byte) XPrv {
	k[0] &= 248
	k[31] = k[31]&31 | 64
	return k
}

// addUnreduced adds y to x. Wallets do not reduce the sum, and its bytes go into
// signatures and hardened children.
func addUnreduced(x, y []byte) {
	var sum [half + 1]byte
	carry := 0
	for i := range half {
		carry += int(x[i]) + int(y[i])
		sum[i], carry = byte(carry), carry>>8
	}
	if sum[half] = byte(carry); carry != 0 {
		// No key from Root gets here. Reducing keeps the public key right.
		copy(sum[:], scalar(sum[:]).Bytes())
	}
	copy(x, sum[:half])
}

// scalar reduces a little-endian number of up to 64 bytes by the group order.
func scalar(b []byte) *edwards25519.Scalar {
	var wide [64]byte
	copy(wide[:], b)
	s, _ := new(edwards25519.Scalar).SetUniformBytes(wide[:]) // It fails only on another length.
	return s
}

func hashToScalar(parts ...[]byte) *edwards25519.Scalar {
	h := sha512.New()
	for _, part := range parts {
		h.Write(part)
	}
	return scalar(h.Sum(nil))
}

func mac(key []byte, parts ...[]byte) [64]byte {
	h := hmac.New(sha512.New, key)
	for _, part := range parts {
		h.Write(part)
	}
	return [64]byte(h.Sum(nil))
}
