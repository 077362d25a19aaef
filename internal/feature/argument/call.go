package argument

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// A Call is a clause of an instance with its arguments, whose signatures may
// not exist yet.
type Call struct {
	contract.Instance
	// Signatures are the arguments of the Signature parameters, in order.
	Signatures []Signature

	binding Binding
	clause  int
	items   [][]byte
}

// A Signature is the argument of a Signature parameter: absent, a key that
// will sign, or bytes.
type Signature struct {
	// Index is the parameter's place in its clause.
	Index  int
	Absent bool
	Key    ed25519.PublicKey
	// Signer is set if the holder of Key is at hand.
	Signer crypto.Signer
	Bytes  []byte
}

// IsPlaceholder reports whether an item is the 64 zeros that keep room for a signature.
func IsPlaceholder(item []byte) bool {
	return len(item) == ed25519.SignatureSize && !bvm.Truth(item)
}

// NewCall checks and encodes the arguments of a clause.
func NewCall(instance contract.Instance, clause string, args map[string]any) (*Call, error) {
	index, err := instance.ClauseIndex(clause)
	if err != nil {
		return nil, err
	}
	b := ForClause(instance.Template, index, args)
	c := &Call{Instance: instance, binding: b, clause: index, items: make([][]byte, len(b.Params))}
	for i, p := range b.Params {
		switch value, given := args[p.Name]; {
		case p.Type == types.Signature:
			s := Signature{Absent: true}
			if given {
				s, err = readSignature(value)
			}
			s.Index = i
			c.items[i], c.Signatures = s.Bytes, append(c.Signatures, s)
		case given:
			c.items[i], err = Encode(p.Type, value, b.Target)
		default:
			return nil, b.Missing(p)
		}
		if err != nil {
			return nil, b.Misfit(p, err)
		}
	}
	for i, item := range c.items {
		if !c.IsUnchecked(i) && c.isPrivateKey(item) {
			return nil, c.Refuse(i, errPrivateKey)
		}
	}
	return c, b.Unknown()
}

// Params returns the parameters of the clause.
func (c *Call) Params() []contract.Param { return c.binding.Params }

// IsUnchecked reports whether the caller vouched for the bytes of a parameter.
func (c *Call) IsUnchecked(param int) bool {
	_, ok := fromJSONObject(c.binding.Args[c.Params()[param].Name]).(Unchecked)
	return ok
}

// GivesSignatureBytes reports whether the argument of a parameter is the
// caller's own bytes for a signature, of the transaction or of a message.
func (c *Call) GivesSignatureBytes(param int) bool {
	t := c.Params()[param].Type
	return (t == types.Signature || t == types.Sign) && c.items[param] != nil
}

// ErrAbsent is what a function that makes signatures returns for one that must not be left out.
var ErrAbsent = errors.New("absent")

// Refuse returns the error for the argument of a parameter.
func (c *Call) Refuse(param int, reason error) error {
	if errors.Is(reason, ErrAbsent) {
		return c.binding.Missing(c.Params()[param])
	}
	return c.binding.Misfit(c.Params()[param], reason)
}

// Witness returns the witness, with the item that sign gives for each signature.
// It shares no memory with the arguments.
func (c *Call) Witness(sign func(Signature) ([]byte, error)) ([][]byte, error) {
	const roomForIndexAndScript = 2
	items := append(make([][]byte, 0, len(c.items)+roomForIndexAndScript), c.items...)
	for _, s := range c.Signatures {
		var err error
		if items[s.Index], err = sign(s); err != nil {
			return nil, c.Refuse(s.Index, err)
		}
	}
	for i, item := range items {
		items[i] = append([]byte{}, item...)
	}
	return c.Template.Witness(c.clause, items), nil
}

// isPrivateKey reports whether an item is the private half of a key that the
// instance or the call holds. Once it is a plain slice, its type cannot tell.
func (c *Call) isPrivateKey(item []byte) bool {
	if len(item) != ed25519.PrivateKeySize {
		return false
	}
	holds := func(key []byte) bool {
		return bytes.Contains(c.Program, key) || slices.ContainsFunc(c.items, func(other []byte) bool { return bytes.Equal(other, key) })
	}
	seed, public := item[:ed25519.SeedSize], item[ed25519.SeedSize:]
	if holds(public) && bytes.Equal(item, ed25519.NewKeyFromSeed(seed)) {
		return true
	}
	// The scalar of every ChainKD key is a multiple of 8 with bit 254 set.
	return item[0]%8 == 0 && item[31]>>6 == 1 && holds(chainkd.XPrv(item).XPub().PublicKey())
}

func readSignature(value any) (s Signature, err error) {
	if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.IsNil() {
		return s, wrongKind(nil)
	}
	switch value := fromJSONObject(value).(type) {
	case WillSign:
		s.Key = slices.Clone(ed25519.PublicKey(value))
	case ed25519.PublicKey, chainkd.XPub:
		return s, errors.New("it is a public key; pass its signer, or equity.WillSign to name the key")
	case chainkd.XPrv:
		s.Signer = value.Signer(nil)
	case *chainkd.XPrv:
		s.Signer = value.Signer(nil)
	case *ed25519.PrivateKey:
		return readSignature(*value)
	case ed25519.PrivateKey:
		if len(value) != ed25519.PrivateKeySize {
			return s, fmt.Errorf("the private key has %d bytes, not %d", len(value), ed25519.PrivateKeySize)
		}
		s.Signer = value
	case crypto.Signer:
		s.Signer = value
	default:
		s.Bytes, err = encodeBytes(types.Signature, value, 0)
		return s, err
	}
	if s.Signer != nil {
		s.Key, _ = s.Signer.Public().(ed25519.PublicKey)
	}
	if len(s.Key) != ed25519.PublicKeySize {
		return s, errors.New("its key is not an Ed25519 public key of 32 bytes")
	}
	return s, nil
}
