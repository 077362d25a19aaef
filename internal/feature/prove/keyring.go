package prove

import (
	"crypto/ed25519"
	"crypto/sha3"
	"strconv"
)

const keySize = ed25519.PublicKeySize

// A keyring makes the keys and signatures of counterexamples, each only once. The
// keys come from fixed seeds, and protect nothing. The zero value is ready to use.
type keyring struct {
	public     []string
	private    map[string]ed25519.PrivateKey
	signatures map[[2]string]string
}

// key returns public key number i.
func (k *keyring) key(i int) string {
	if k.private == nil {
		k.private, k.signatures = map[string]ed25519.PrivateKey{}, map[[2]string]string{}
	}
	for len(k.public) <= i {
		seed := digest("key " + strconv.Itoa(len(k.public)))
		private := ed25519.NewKeyFromSeed(seed[:])
		public := string(private.Public().(ed25519.PublicKey))
		k.public, k.private[public] = append(k.public, public), private
	}
	return k.public[i]
}

func (k *keyring) has(public string) bool { return k.private[public] != nil }

func (k *keyring) sign(public, message string) string {
	pair := [2]string{public, message}
	if k.signatures[pair] == "" {
		k.signatures[pair] = string(ed25519.Sign(k.private[public], []byte(message)))
	}
	return k.signatures[pair]
}

// digest returns 32 bytes that stand for a name.
func digest(name string) [32]byte { return sha3.Sum256([]byte(name)) }
