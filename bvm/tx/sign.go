package tx

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm/address"
)

// Sign sets the witness of every P2WPKH input that pays to the signer's Ed25519
// key. It is an error if there is none. On an error, the transaction is unchanged.
func (t *Tx) Sign(signer crypto.Signer) error {
	key, program, err := signerProgram(signer)
	if err != nil {
		return err
	}
	witnesses := map[int][][]byte{}
	for i, hash := range t.SigHashes() {
		if bytes.Equal(t.Inputs[i].Program, program) {
			if witnesses[i], err = keyWitness(signer, key, hash); err != nil {
				return fmt.Errorf("input %d: %w", i, err)
			}
		}
	}
	if len(witnesses) == 0 {
		return fmt.Errorf("no input pays to key %x", []byte(key))
	}
	for i, witness := range witnesses {
		t.Inputs[i].Witness = witness
	}
	return nil
}

// SignInput sets the witness of one P2WPKH input, which must pay to the signer's
// Ed25519 key.
func (t *Tx) SignInput(input int, signer crypto.Signer) error {
	if input < 0 || input >= len(t.Inputs) {
		return fmt.Errorf("there is no input %d: the transaction has %d", input, len(t.Inputs))
	}
	key, program, err := signerProgram(signer)
	if err != nil {
		return err
	}
	if !bytes.Equal(t.Inputs[input].Program, program) {
		return fmt.Errorf("input %d is not the P2WPKH of key %x", input, []byte(key))
	}
	witness, err := keyWitness(signer, key, t.SigHash(input))
	if err != nil {
		return fmt.Errorf("input %d: %w", input, err)
	}
	t.Inputs[input].Witness = witness
	return nil
}

func signerProgram(signer crypto.Signer) (ed25519.PublicKey, []byte, error) {
	if signer == nil {
		return nil, nil, errors.New("the signer is nil")
	}
	if private, ok := signer.(ed25519.PrivateKey); ok && len(private) != ed25519.PrivateKeySize {
		return nil, nil, fmt.Errorf("an ed25519.PrivateKey has %d bytes, not %d", ed25519.PrivateKeySize, len(private))
	}
	key, ok := signer.Public().(ed25519.PublicKey)
	if !ok {
		return nil, nil, fmt.Errorf("the signer's key is a %T, not an ed25519.PublicKey", signer.Public())
	}
	program, err := address.P2WPKH(key)
	return key, program, err
}

func keyWitness(signer crypto.Signer, key ed25519.PublicKey, hash [32]byte) ([][]byte, error) {
	signature, err := signer.Sign(rand.Reader, hash[:], crypto.Hash(0))
	if err != nil {
		return nil, fmt.Errorf("signing: %w", err)
	}
	return [][]byte{signature, bytes.Clone(key)}, nil
}
