package witness

import (
	"bytes"
	"cmp"
	"crypto/ed25519"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/dryrun"
	"github.com/equity-lang/equity/types"
)

// Read returns the call in the witness that an instance's own program got. It is
// an error only if no such spend can be valid.
func Read(t *contract.Template, witness [][]byte) (contract.Call, error) {
	call, err := t.Dispatch(witness)
	if err == nil && call.IsTooShort() {
		err = call.TooFewItems()
	}
	if err != nil {
		return call, fmt.Errorf("%s: %w", t.Name, err)
	}
	return call, nil
}

// IsWrapped tells from the witness alone whether a spend is of the instance's
// P2WSH program. Such a witness ends with the instance. But so can that of a bare
// spend, which may use any true item to select its second clause, and so could
// hide its secret. The reading that proves more wins.
func IsWrapped(instance contract.Instance, witness [][]byte) bool {
	last := len(witness) - 1
	if last < 0 || !bytes.Equal(witness[last], instance.Program) && !bytes.Equal(witness[last], instance.Shape().Nested()) {
		return false
	}
	wrapped, bare := weigh(instance, witness[:last]), weigh(instance, witness)
	switch {
	case !bare.readable:
		return true
	case !wrapped.readable:
		return len(bare.secrets) == 0 && len(bare.signatures) == 0 && bare.lacksSignature
	}
	return cmp.Or(len(wrapped.secrets)-len(bare.secrets), len(wrapped.signatures)-len(bare.signatures)) >= 0
}

// evidence is what speaks for one reading of a witness.
type evidence struct {
	readable bool
	// secrets are the instance's own hashes whose preimages the reading has.
	secrets map[string]bool
	// signatures are the items of a signature's size that it has where the clause
	// checks one. lacksSignature is set if it has something else there.
	signatures     map[string]bool
	lacksSignature bool
}

func weigh(instance contract.Instance, witness [][]byte) (e evidence) {
	if _, err := Read(instance.Template, witness); err != nil {
		return e
	}
	e = evidence{readable: true, secrets: map[string]bool{}, signatures: map[string]bool{}}
	ctx := bvm.Context{CheckSig: func(_, _, sig []byte) bool {
		if len(sig) != ed25519.SignatureSize {
			e.lacksSignature = true
			return false
		}
		e.signatures[string(sig)] = true
		return true
	}}
	afterHash := false
	dryrun.Probe(instance, witness, ctx, func(s bvm.Step) {
		if digest := s.Stack.Peek(0); afterHash && len(digest) == types.Hash.Size() && bytes.Contains(instance.Program, digest) {
			e.secrets[string(digest)] = true
		}
		afterHash = s.Op == bvm.OpSHA256 || s.Op == bvm.OpSHA3
	})
	return e
}
