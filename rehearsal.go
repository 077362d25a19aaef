package equity

import (
	"bytes"
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A plannedSignature is a Signature parameter, and the item that stands for it.
type plannedSignature struct {
	param string
	item  []byte
	key   ed25519.PublicKey // nil if any key may make it
}

// signedBy is the guess that a key made a signature.
type signedBy struct{ signature, key string }

// A rehearsal runs a program without a transaction. It grants whatever outputs
// and signatures the program asks for, as long as they can all exist at once.
type rehearsal struct {
	target     bvm.Version
	signatures []plannedSignature
	ruledOut   []signedBy

	outputs  map[uint64]bvm.Output
	accepted map[string]string // the key of each signature
	guesses  []signedBy        // the entries of accepted that were a free choice, in order
	// disputed is set if a guess made a later check false.
	disputed bool
	// over is set after the run. The error of a failed run keeps the hooks to
	// replay it, and they must then change nothing.
	over bool
}

// rehearsedSigHash stands for the signature hash, which is not known yet.
func rehearsedSigHash() [32]byte { return [32]byte(standIn("signature hash")) }

func newRehearsal(target bvm.Version, signatures []plannedSignature, ruledOut []signedBy) *rehearsal {
	return &rehearsal{
		target: target, signatures: signatures, ruledOut: ruledOut,
		outputs: map[uint64]bvm.Output{}, accepted: map[string]string{},
	}
}

func (r *rehearsal) run(program []byte, witness [][]byte, at Situation, trace func(bvm.Step)) (gasUsed int64, err error) {
	sigHash := rehearsedSigHash()
	gasLeft, err := bvm.Execute(program, witness, &bvm.Context{
		Version: r.target, BlockHeight: at.BlockHeight, Amount: at.Amount, Asset: at.Asset, SigHash: sigHash,
		Trace:       trace,
		CheckOutput: r.checkOutput,
		CheckSig: func(key, message, signature []byte) bool {
			if bytes.Equal(message, sigHash[:]) {
				return r.checkTxSig(key, signature)
			}
			// The signature of any other message exists already, and the VM can judge it.
			_, err := bvm.Execute([]byte{byte(bvm.OpCheckSig)}, [][]byte{signature, message, key}, &bvm.Context{Version: r.target})
			return err == nil
		},
	})
	r.over = true
	return r.target.MaxGas() - gasLeft, err
}

func (r *rehearsal) checkOutput(index uint64, demanded bvm.Output) bool {
	if o, ok := r.outputs[index]; ok {
		return o.Amount == demanded.Amount && o.Asset == demanded.Asset && bytes.Equal(o.Program, demanded.Program) &&
			slices.EqualFunc(o.State, demanded.State, bytes.Equal)
	}
	if !r.over {
		kept := bvm.Output{Amount: demanded.Amount, Asset: demanded.Asset, Program: bytes.Clone(demanded.Program)}
		for _, item := range demanded.State {
			kept.State = append(kept.State, bytes.Clone(item))
		}
		r.outputs[index] = kept
	}
	return true
}

func (r *rehearsal) checkTxSig(key, signature []byte) bool {
	at := slices.IndexFunc(r.signatures, func(s plannedSignature) bool { return bytes.Equal(s.item, signature) })
	if at < 0 || len(signature) != ed25519.SignatureSize {
		return false
	}
	chosen, guess := r.signatures[at].key, signedBy{string(signature), string(key)}
	if chosen != nil && !bytes.Equal(chosen, key) || slices.Contains(r.ruledOut, guess) {
		return false
	}
	signer, known := r.accepted[guess.signature]
	switch {
	case r.over:
	case known:
		r.disputed = r.disputed || signer != guess.key
	default:
		signer = guess.key
		r.accepted[guess.signature] = signer
		if chosen == nil {
			r.guesses = append(r.guesses, guess)
		}
	}
	return signer == guess.key
}

// allSigned reports whether another key was found for each guess that was
// ruled out. If not, the run took a branch for a signature that is missing,
// which the caller did not ask for.
func (r *rehearsal) allSigned() bool {
	return !slices.ContainsFunc(r.ruledOut, func(g signedBy) bool { return r.accepted[g.signature] == "" })
}

// alternatives returns, for each guess of a run that may have failed by one,
// what to rule out in order to try the next key there.
func (r *rehearsal) alternatives() (all [][]signedBy) {
	if r.disputed {
		for _, guess := range r.guesses {
			all = append(all, append(slices.Clone(r.ruledOut), guess))
		}
	}
	return all
}
