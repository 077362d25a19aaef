package equity

import (
	"bytes"

	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// Match returns the instance that a program is. It takes either spelling. It
// refuses a program that is anything more than an instance, and one that no
// arguments give, such as one with a padded number; see [Templates.Find].
func (t *Template) Match(program []byte) (*Instance, bool) { return Templates{t}.Match(program) }

// Match returns the instance that a program is, of the first template that
// fits. See [Template.Match].
func (ts Templates) Match(program []byte) (*Instance, bool) {
	return ts.find(program, contract.ExactFit)
}

// Find is like [Templates.Match], but where that finds nothing it takes any
// program that runs a template's body. That is for following value which others
// have locked. [Instance.Oddities] says what is odd about the instance.
func (ts Templates) Find(program []byte) (*Instance, bool) {
	return ts.find(program, contract.OddFit)
}

// find returns the instance of the first template that fits best, if that is well enough.
func (ts Templates) find(code []byte, least contract.Fit) (*Instance, bool) {
	shape, ok := program.Parse(code)
	if !ok {
		return nil, false
	}
	var found *Template
	for _, t := range ts {
		if fit := t.fit(shape); fit >= least {
			found, least = t, fit+1
		}
	}
	if found == nil {
		return nil, false
	}
	return &Instance{found, bytes.Clone(code)}, true
}

func (t *Template) fit(shape program.Shape) contract.Fit {
	if t == nil || !bytes.Equal(t.Body, shape.Body) {
		return contract.NoFit // without the cost of a model
	}
	return t.model().Fit(shape)
}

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
func (x *Index) Match(program []byte) (instances []*Instance) {
	for _, t := range x.candidates(program) {
		if instance, ok := t.Match(program); ok {
			instances = append(instances, instance)
		}
	}
	return instances
}

// Find is like [Templates.Find]. A miss does not allocate.
func (x *Index) Find(program []byte) (*Instance, bool) { return x.candidates(program).Find(program) }

// candidates returns the templates whose body a program runs.
func (x *Index) candidates(code []byte) Templates {
	if shape, ok := program.Parse(code); ok && x != nil {
		return x.byBody[string(shape.Body)]
	}
	return nil
}
