package equity

import (
	"errors"

	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/witness"
)

// A Call is what a witness asks of an instance. Reading one does not tell
// whether the spend is valid.
type Call struct {
	// Instance is as from [Templates.Find], so it may have [Instance.Oddities].
	Instance *Instance
	Clause   string
	// Args are as from [Instance.Args]. The chain does not check their types, so
	// bytes may have any length, and an item that is no number stays a []byte. The
	// first parameters have no entry if the witness leaves them out, which it can
	// where its path does not read them.
	Args Args
	// Wrapped is set for a spend of a P2WSH program.
	Wrapped bool
}

// ErrNoMatch is the error for an input that spends an instance of none of the templates.
var ErrNoMatch = errors.New("the input spends none of these contracts")

// ReadCall reads the call in an input with that program and witness. It finds a
// wrapped instance in the witness. It reads every spend that the chain accepts.
func (ts Templates) ReadCall(program []byte, witness [][]byte) (*Call, error) {
	return readInput(ts.Find, program, witness)
}

// ReadCall is like [Templates.ReadCall], with the first template that fits.
func (x *Index) ReadCall(program []byte, witness [][]byte) (*Call, error) {
	return readInput(x.Find, program, witness)
}

func readInput(find func([]byte) (*Instance, bool), spent []byte, items [][]byte) (*Call, error) {
	script, items, wrapped := program.Script(spent, items)
	instance, ok := find(script)
	if !ok || wrapped && !program.Wraps(spent, script) {
		return nil, ErrNoMatch
	}
	return instance.readCall(items, wrapped)
}

// ReadCall reads the call in a witness that spends the instance, wrapped or not.
// If a witness can be read both ways, it takes the reading that shows more secrets
// and signatures. [Templates.ReadCall] has the input's program, and need not choose.
func (i *Instance) ReadCall(items [][]byte) (*Call, error) {
	if i.isNil() {
		return nil, errNilInstance
	}
	if witness.IsWrapped(i.model(), items) {
		return i.readCall(items[:len(items)-1], true)
	}
	return i.readCall(items, false)
}

func (i *Instance) readCall(items [][]byte, wrapped bool) (*Call, error) {
	call, err := witness.Read(i.template.model(), items)
	if err != nil {
		return nil, err
	}
	return &Call{i, call.Clause.Name, call.Args(), wrapped}, nil
}
