package equity

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/printable"
)

// A Call is what a witness asks of an instance. Reading one does not tell
// whether the spend is valid.
type Call struct {
	Instance *Instance
	Clause   string
	// Args are as from [Instance.Args]. The chain does not check their types, so
	// bytes may have any length, and an item that is no number stays a []byte.
	Args Args
	// Wrapped is set for a spend of a P2WSH program.
	Wrapped bool
}

// ErrNoMatch is the error for an input that spends an instance of none of the templates.
var ErrNoMatch = errors.New("the input spends none of these contracts")

// ReadCall reads the call in an input with that program and witness. It finds a
// wrapped instance in the witness.
func (ts Templates) ReadCall(program []byte, witness [][]byte) (*Call, error) {
	return ts.readCall(unwrap(program, witness))
}

func (ts Templates) readCall(script []byte, witness [][]byte, wrapped bool) (*Call, error) {
	instance, ok := ts.Match(script)
	if !ok {
		return nil, ErrNoMatch
	}
	return instance.readCall(witness, wrapped)
}

// ReadCall is like [Templates.ReadCall], with the first template that fits.
func (x *Index) ReadCall(program []byte, witness [][]byte) (*Call, error) {
	script, rest, wrapped := unwrap(program, witness)
	f, _ := frameOf(script)
	return x.byBody[string(f.body)].readCall(script, rest, wrapped)
}

// ReadCall reads the call in a witness that spends the instance, wrapped or not.
func (i *Instance) ReadCall(witness [][]byte) (*Call, error) {
	if n := len(witness) - 1; n >= 0 && (bytes.Equal(witness[n], i.program) || bytes.Equal(witness[n], i.NestedProgram())) {
		return i.readCall(witness[:n], true)
	}
	return i.readCall(witness, false)
}

// unwrap returns the script that an input runs, and that script's witness.
func unwrap(program []byte, witness [][]byte) (script []byte, rest [][]byte, wrapped bool) {
	if n := len(witness) - 1; n >= 0 && address.IsP2WSH(program) && bytes.Equal(program, address.P2WSH(witness[n])) {
		return witness[n], witness[:n], true
	}
	return program, witness, false
}

func (i *Instance) readCall(witness [][]byte, wrapped bool) (*Call, error) {
	t := i.template
	clause, items, err := t.dispatch(witness)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t.Name, err)
	}
	return &Call{i, clause.Name, decodeArgs(clause.Params, items, t.Target), wrapped}, nil
}

// dispatch returns the clause that a witness runs, and its arguments. It reads
// the witness as the body does, so that no odd but valid spend can hide them.
// The clause comes with an error if it only lacks arguments.
func (t *Template) dispatch(witness [][]byte) (*Clause, [][]byte, error) {
	clause, items := &t.Clauses[0], witness
	if len(t.Clauses) > 1 {
		if len(witness) == 0 {
			return nil, nil, errors.New("the witness is empty, so the clause index is missing")
		}
		items = witness[:len(witness)-1]
		selector := witness[len(items)]
		if index, isIndex := t.indexIn(selector); isIndex {
			clause = &t.Clauses[index]
		} else if len(t.Clauses) > 2 && !fits(Integer, selector, t.Target) {
			return nil, nil, t.missingIndex(selector)
		} else if bvm.Truth(selector) {
			clause = &t.Clauses[1]
		}
	}
	if len(items) < len(clause.Params) {
		return clause, nil, t.tooFewItems(clause, len(witness))
	}
	return clause, items[len(items)-len(clause.Params):], nil
}

func (t *Template) indexIn(item []byte) (int, bool) {
	n, err := t.Target.Int(item)
	return int(n), err == nil && n >= 0 && n < int64(len(t.Clauses))
}

func (t *Template) missingIndex(last []byte) error {
	return fmt.Errorf("the clause index is missing: the last witness item must be a number from 0 to %d, but it is %s",
		len(t.Clauses)-1, briefHex(last))
}

func (t *Template) tooFewItems(clause *Clause, given int) error {
	var needs []string
	for _, p := range clause.Params {
		needs = append(needs, p.Name)
	}
	if len(t.Clauses) > 1 {
		needs = append(needs, "the clause index")
	}
	return fmt.Errorf("too few witness items: %s needs %d (%s), but has %d", clause.Name, len(needs), printable.List(needs, "and"), given)
}
