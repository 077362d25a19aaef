package equity

import (
	"crypto/ed25519"

	"github.com/equity-lang/equity/internal/feature/argument"
)

// Args gives parameters their values, by name.
//
//	Integer, Amount  any Go integer, *big.Int, json.Number, a decimal string,
//	                 or a whole float64 below 2^53
//	Boolean          bool, "true", "false", "1" or "0"
//	String           bytes; a string is its own bytes, and is never read as hex
//	other bytes      a byte slice or array, or hex with or without 0x
//	Program          also an address of the target's chain, or an *Instance
//	Signature        also a crypto.Signer or a chainkd.XPrv; see [Instance.Sign]
//
// A Program is refused if what is paid to it would be lost: if it is empty, a
// public key, a bare hash, the text of an address as bytes, or cannot run. See
// [Unchecked].
type Args map[string]any

// Unchecked is a Program, Signature or Sign argument whose bytes are taken as
// they are. It is for a caller who means an odd program, and for a test that
// tries a wrong signature.
type Unchecked []byte

// WillSign is a Signature argument for [Instance.Plan] and [Instance.Draft] that
// says which key is going to make the signature.
type WillSign ed25519.PublicKey

// MarshalJSON writes the arguments so that [Template.ReadArgs] reads them back
// without loss. Bytes become {"hex": "…"}, and a number of 2^53 or more becomes a
// string. A private key is an error, and so is a value that no parameter takes.
func (args Args) MarshalJSON() ([]byte, error) { return argument.Marshal(args.model()) }

// ReadArgs reads a JSON object of arguments for a clause, or for the contract
// itself if clause is empty. They come back as from [Instance.Args]. It refuses
// an unknown name, but does not ask for all the arguments.
func (t *Template) ReadArgs(clause string, data []byte) (Args, error) {
	if t == nil {
		return nil, errNilTemplate
	}
	model := t.model()
	binding := argument.ForContract(model, nil)
	if clause != "" {
		index, err := model.ClauseIndex(clause)
		if err != nil {
			return nil, err
		}
		binding = argument.ForClause(model, index, nil)
	}
	args, err := binding.Read(data)
	return argsOf(args), err
}
