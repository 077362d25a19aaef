package chainkd

import (
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"io"
)

// Signer returns a signer for the descendant at path, or for k if path is empty.
// Like an [ed25519.PrivateKey], it signs the message itself and not a digest, and
// its public key is an [ed25519.PublicKey]. No way of printing it shows the
// private key.
func (k XPrv) Signer(path [][]byte) crypto.Signer {
	key := k.Derive(path)
	return &signer{public: [half]byte(key.XPub().PublicKey()), sign: key.Sign}
}

type signer struct {
	public [half]byte
	sign   func(message []byte) []byte // reflection cannot see into a func
}

func (s *signer) Public() crypto.PublicKey {
	public := s.public
	return ed25519.PublicKey(public[:])
}

func (s *signer) Sign(_ io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	if options, ok := opts.(*ed25519.Options); ok && options != nil && *options != (ed25519.Options{}) ||
		!ok && opts != nil && opts.HashFunc() != 0 {
		return nil, errors.New("a ChainKD key signs plain Ed25519 only: pass crypto.Hash(0)")
	}
	return s.sign(message), nil
}

func (s *signer) String() string { return fmt.Sprintf("signer for %x", s.public) }
