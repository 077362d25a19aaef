package chainkd

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/pbkdf2"
	"crypto/sha256"
	"crypto/sha3"
	"crypto/subtle"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/crypto/scrypt"
)

// ErrPassword comes from [FromKeyFile]. The file's format cannot tell a wrong
// password from damage to the encrypted key.
var ErrPassword = errors.New("wrong password, or the key file is damaged")

// A key file says how much work opens it, so a hostile one could ask for any amount.
// Nodes use scrypt with n·r·p of at most 2^21.
const (
	maxKeyFile      = 1 << 16
	maxScryptWork   = 1 << 22 // n·r·p; it also bounds the memory, to 512 MiB
	maxScryptBlocks = 1 << 10 // r·p
	maxPBKDF2Rounds = 10_000_000
)

// The key derived from the password is an AES key, and then the key of the MAC.
const aesKeySize, derivedSize = 16, 32

type keyFile struct {
	Type    string `json:"type"`
	Version int    `json:"version"`
	XPub    string `json:"xpub"`
	Crypto  struct {
		Cipher       string `json:"cipher"`
		Ciphertext   string `json:"ciphertext"`
		CipherParams struct {
			IV string `json:"iv"`
		} `json:"cipherparams"`
		KDF       string    `json:"kdf"`
		KDFParams kdfParams `json:"kdfparams"`
		MAC       string    `json:"mac"`
	} `json:"crypto"`
}

type kdfParams struct {
	Size int64  `json:"dklen"`
	Salt string `json:"salt"`

	N int64 `json:"n"`
	R int64 `json:"r"`
	P int64 `json:"p"`

	Rounds int64  `json:"c"`
	PRF    string `json:"prf"`
}

// FromKeyFile returns the root key in a file from a node's keystore directory. A
// wrong password gives [ErrPassword]. It refuses a file that would take far more
// work to open than any that a node writes.
func FromKeyFile(file []byte, password string) (XPrv, error) {
	f, err := parseKeyFile(file)
	if err != nil {
		return XPrv{}, err
	}
	var key XPrv
	var iv [aes.BlockSize]byte
	var mac [32]byte
	if err := errors.Join(
		readHex(key[:], f.Crypto.Ciphertext, "ciphertext"),
		readHex(iv[:], f.Crypto.CipherParams.IV, "iv"),
		readHex(mac[:], f.Crypto.MAC, "mac"),
	); err != nil {
		return XPrv{}, err
	}
	derived, err := f.Crypto.KDFParams.derive(f.Crypto.KDF, password)
	if err != nil {
		return XPrv{}, err
	}
	if sum := sha3.Sum256(slices.Concat(derived[aesKeySize:], key[:])); subtle.ConstantTimeCompare(sum[:], mac[:]) != 1 {
		return XPrv{}, ErrPassword
	}
	block, err := aes.NewCipher(derived[:aesKeySize])
	if err != nil {
		return XPrv{}, err
	}
	cipher.NewCTR(block, iv[:]).XORKeyStream(key[:], key[:])

	// The MAC leaves out the IV, so damage there would silently give another key.
	if f.XPub != "" && !strings.EqualFold(f.XPub, key.XPub().String()) {
		return XPrv{}, errors.New("the key file is damaged: its key does not match its xpub")
	}
	return key, nil
}

// parseKeyFile's errors quote nothing of a file that is not JSON, since it may be a
// mnemonic or a password that was passed by mistake.
func parseKeyFile(file []byte) (*keyFile, error) {
	if len(file) > maxKeyFile {
		return nil, fmt.Errorf("%d bytes are too many for a key file", len(file))
	}
	text, ok := toUTF8(file)
	if !ok {
		return nil, errors.New("the key file is not UTF-8 text, nor UTF-16 with a byte-order mark")
	}
	var f keyFile
	err := json.Unmarshal(text, &f)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("the key file is not JSON, or is cut off: see byte %d", syntax.Offset)
	}
	if field, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && field.Field != "" {
		return nil, fmt.Errorf("the key file's %s has the wrong type, or is out of range", field.Field)
	}
	switch {
	case err != nil || f.Type != "bytom_kd":
		return nil, errors.New(`this is not a Bytom key file, which is a JSON object with "type": "bytom_kd"`)
	case f.Version != 1:
		return nil, fmt.Errorf("the key file's version is %d, not 1", f.Version)
	case f.Crypto.Cipher != "aes-128-ctr":
		return nil, fmt.Errorf("the key file's cipher is %.20q, not aes-128-ctr", f.Crypto.Cipher)
	}
	return &f, nil
}

func readHex(into []byte, digits, field string) error {
	b, err := hex.DecodeString(digits)
	if err != nil || len(b) != len(into) {
		return fmt.Errorf("the key file's %s is not %d bytes in hex", field, len(into))
	}
	copy(into, b)
	return nil
}

func (p kdfParams) derive(kdf, password string) ([]byte, error) {
	salt, err := hex.DecodeString(p.Salt)
	switch {
	case err != nil:
		return nil, errors.New("the key file's salt is not hex")
	case p.Size != derivedSize:
		return nil, fmt.Errorf("the key file's dklen is %d, not %d", p.Size, derivedSize)
	case kdf == "scrypt":
		return p.scrypt(password, salt)
	case kdf == "pbkdf2":
		return p.pbkdf2(password, salt)
	}
	return nil, fmt.Errorf("the key file's kdf is %.20q, not scrypt or pbkdf2", kdf)
}

func (p kdfParams) scrypt(password string, salt []byte) ([]byte, error) {
	switch {
	case p.N < 2 || p.N&(p.N-1) != 0 || p.R < 1 || p.P < 1:
		return nil, fmt.Errorf("the key file's scrypt has n=%d, r=%d and p=%d, but n must be a power of two above 1, and r and p above 0", p.N, p.R, p.P)
	case p.R > maxScryptBlocks/p.P || p.N > maxScryptWork/(p.R*p.P):
		return nil, fmt.Errorf("the key file asks for too much work: its scrypt has n=%d, r=%d and p=%d, and the limits are %d for n*r*p and %d for r*p",
			p.N, p.R, p.P, maxScryptWork, maxScryptBlocks)
	}
	return scrypt.Key([]byte(password), salt, int(p.N), int(p.R), int(p.P), derivedSize)
}

func (p kdfParams) pbkdf2(password string, salt []byte) ([]byte, error) {
	switch {
	case p.PRF != "hmac-sha256":
		return nil, fmt.Errorf("the key file's prf is %.20q, not hmac-sha256", p.PRF)
	case p.Rounds < 1:
		return nil, fmt.Errorf("the key file's pbkdf2 has c=%d, which must be above 0", p.Rounds)
	case p.Rounds > maxPBKDF2Rounds:
		return nil, fmt.Errorf("the key file asks for too much work: its pbkdf2 has c=%d, and the limit is %d", p.Rounds, maxPBKDF2Rounds)
	}
	return pbkdf2.Key(sha256.New, password, salt, int(p.Rounds), derivedSize)
}
