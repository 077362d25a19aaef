package witness

import (
	"bytes"
	"crypto/ed25519"
	"slices"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/dryrun"
	"github.com/equity-lang/equity/types"
)

// context returns what the input's program can learn of the transaction.
func (in Input) context() bvm.Context {
	spent := &in.tx.Inputs[in.index]
	return bvm.Context{Amount: spent.Amount, Asset: spent.Asset, Index: uint64(in.index)}
}

// branchesOnSigner reports whether the clause goes on after it has checked a
// signature against a key that did not make it. The witness has placeholders
// that name their keys. Pricing such a spend needs those, and not plain zeros.
func (in Input) branchesOnSigner(call *argument.Call, witness [][]byte) (branches bool) {
	if !slices.ContainsFunc(call.Signatures, func(s argument.Signature) bool { return s.Key != nil }) {
		return false
	}
	ctx, afterCheck := in.context(), false
	ctx.CheckSig = func(key, _, sig []byte) bool {
		return len(sig) == ed25519.SignatureSize && (bvm.Truth(sig[len(key):]) || !bvm.Truth(sig) || bytes.HasPrefix(sig, key))
	}
	dryrun.Probe(call.Instance, witness, ctx, func(s bvm.Step) {
		endsClause := s.Op == bvm.OpJump && int(s.Target) == len(s.Program)
		branches = branches || afterCheck && s.Op != bvm.OpVerify && !endsClause && !bvm.Truth(s.Stack.Peek(0))
		afterCheck = (s.Op == bvm.OpCheckSig || s.Op == bvm.OpCheckMultiSig) && s.End < len(s.Program)
	})
	return branches
}

// wrongSignatures returns the parameters for which the caller gave bytes as a
// signature that is valid for none of the clause's keys. Empty bytes, zeros and
// unchecked bytes are never wrong.
func (in Input) wrongSignatures(call *argument.Call, witness [][]byte) (wrong []int) {
	var checks *signatureChecks
	for i, p := range call.Params() {
		item := witness[i]
		if !call.GivesSignatureBytes(i) || len(item) == 0 || argument.IsPlaceholder(item) || call.IsUnchecked(i) {
			continue
		}
		if checks == nil {
			checks = in.probeChecks(call, witness)
		}
		var messages []string
		if p.Type == types.Signature {
			hash := in.sigHash()
			messages = append(messages, string(hash[:]))
		} else if messages = checks.messages[string(item)]; messages == nil {
			// The path does not check it, so its message is unknown.
			if !mayBeSignature(item) {
				wrong = append(wrong, i)
			}
			continue
		}
		keys := checks.keys
		if checks.messages[string(item)] == nil {
			keys = append(possibleKeys(call.Instance, witness), keys...)
		}
		if !checks.isValidForAny(keys, messages, item) {
			wrong = append(wrong, i)
		}
	}
	return wrong
}

// mayBeSignature reports whether 64 bytes have a signature's form: a point of the
// curve and a number of 253 bits. An Ed25519 private key never counts.
func mayBeSignature(item []byte) bool {
	const half = ed25519.SignatureSize / 2
	_, err := new(edwards25519.Point).SetBytes(item[:half])
	return err == nil && item[len(item)-1]>>5 == 0 && !bytes.Equal(item, ed25519.NewKeyFromSeed(item[:half]))
}

// signatureChecks are the checks that a clause makes at any height.
type signatureChecks struct {
	rules *chain.Rules
	keys  []string
	// messages holds, for each signature, those that it was checked against.
	messages map[string][]string
	verdicts map[[3]string]bool
}

func (in Input) probeChecks(call *argument.Call, witness [][]byte) *signatureChecks {
	c := &signatureChecks{rules: chain.Of(call.Target), messages: map[string][]string{}, verdicts: map[[3]string]bool{}}
	ctx := in.context()
	ctx.SigHash = in.sigHash()
	ctx.CheckSig = func(key, message, sig []byte) bool {
		c.keys = appendOnce(c.keys, string(key))
		c.messages[string(sig)] = appendOnce(c.messages[string(sig)], string(message))
		return c.verify(string(key), string(message), sig)
	}
	dryrun.Probe(call.Instance, witness, ctx, nil)
	return c
}

func appendOnce(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

func (c *signatureChecks) verify(key, message string, sig []byte) bool {
	check := [3]string{key, message, string(sig)}
	valid, known := c.verdicts[check]
	if !known {
		valid = signature.Verify(c.rules, []byte(key), []byte(message), sig)
		c.verdicts[check] = valid
	}
	return valid
}

func (c *signatureChecks) isValidForAny(keys, messages []string, sig []byte) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		return slices.ContainsFunc(messages, func(message string) bool { return c.verify(key, message, sig) })
	})
}

// possibleKeys returns every argument and literal that has a key's size. It is
// for a signature that the witness's own path never checks.
func possibleKeys(instance contract.Instance, witness [][]byte) (keys []string) {
	items := append(instance.Shape().Items(), witness...)
	for in, err := range bvm.Instructions(instance.Body) {
		if err == nil {
			items = append(items, in.Data)
		}
	}
	for _, item := range items {
		if len(item) == ed25519.PublicKeySize {
			keys = append(keys, string(item))
		}
	}
	return keys
}
