package equity

import (
	"bytes"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// Match returns the instance that a program is, of the first template that
// fits. See [Template.Match].
func (ts Templates) Match(program []byte) (*Instance, bool) {
	if f, ok := frameOf(program); ok {
		for _, t := range ts {
			if t.accepts(f) {
				return &Instance{t, bytes.Clone(program)}, true
			}
		}
	}
	return nil, false
}

// Match returns the instance that a program is. It takes either spelling, and
// numbers that are padded with zeros. It refuses a program that is anything
// more than an instance, or whose arguments do not fit their types.
func (t *Template) Match(program []byte) (*Instance, bool) { return Templates{t}.Match(program) }

// An Index matches programs against many templates, in a time that does not
// grow with their number. It is safe for concurrent use.
type Index struct {
	byBody map[string]Templates
}

// NewIndex returns an index of the templates.
func NewIndex(templates Templates) *Index {
	x := &Index{make(map[string]Templates, len(templates))}
	for _, t := range templates {
		if t != nil {
			x.byBody[string(t.Body)] = append(x.byBody[string(t.Body)], t)
		}
	}
	return x
}

// Match returns every instance that a program is, in the order of the
// templates. There can be several, since different contracts may share a body.
func (x *Index) Match(program []byte) []*Instance {
	f, ok := frameOf(program)
	if !ok {
		return nil
	}
	var instances []*Instance
	for _, t := range x.byBody[string(f.body)] {
		if t.accepts(f) {
			instances = append(instances, &Instance{t, bytes.Clone(program)})
		}
	}
	return instances
}

// hasShape reports whether a frame runs t, whatever its arguments are.
func (t *Template) hasShape(f frame) bool {
	return f.recursive == t.Recursive && f.count == len(t.Params) && bytes.Equal(f.body, t.Body)
}

func (t *Template) accepts(f frame) bool {
	if t == nil || !t.hasShape(f) {
		return false
	}
	offset := 0
	for _, p := range slices.Backward(t.Params) {
		push, _ := bvm.ParseInstruction(f.pushes, offset) // frameOf has decoded it
		smallNumber := push.Op >= bvm.Op1 && !p.Type.IsBytes()
		if !smallNumber && !isDataPush(push) || !fits(p.Type, push.Data, t.Target) {
			return false
		}
		offset = push.End
	}
	return true
}
