package contract

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/printable"
)

// A Call is a witness as the body reads it.
type Call struct {
	Template *Template
	Clause   Clause
	// Items are the arguments of the clause's last parameters. A witness can leave
	// out the first ones, if its path never reads them.
	Items [][]byte
}

// Dispatch returns the call that a witness makes. It picks the clause as the
// body does, so that no odd but valid spend can hide its arguments.
func (t *Template) Dispatch(witness [][]byte) (Call, error) {
	clause, items := 0, witness
	if len(t.Clauses) > 1 {
		if len(witness) == 0 {
			return Call{}, errors.New("the witness is empty, so the clause index is missing")
		}
		items = witness[:len(witness)-1]
		selector := witness[len(items)]
		switch index, isIndex := t.IndexIn(selector); {
		case isIndex:
			clause = index
		case len(t.Clauses) > 2 && !IsNumber(selector, t.Target):
			return Call{}, t.MissingIndex(selector)
		case bvm.Truth(selector):
			clause = 1
		}
	}
	extra := max(0, len(items)-len(t.Clauses[clause].Params))
	return Call{t, t.Clauses[clause], items[extra:]}, nil
}

// IndexIn returns the clause index that an item is, if it is one.
func (t *Template) IndexIn(item []byte) (int, bool) {
	n, err := t.Target.Int(item)
	return int(n), err == nil && n >= 0 && n < int64(len(t.Clauses))
}

// MissingIndex returns the error for a witness whose last item is no clause index.
func (t *Template) MissingIndex(last []byte) error {
	return fmt.Errorf("the clause index is missing: the last witness item must be a number from 0 to %d, but it is %s",
		len(t.Clauses)-1, ShortHex(last))
}

// Omitted returns the parameters that the witness has no items for.
func (c Call) Omitted() []Param { return c.Clause.Params[:len(c.Clause.Params)-len(c.Items)] }

// Args returns the arguments that the witness has, as [Decode] does.
func (c Call) Args() map[string]any {
	args := make(map[string]any, len(c.Items))
	for i, p := range c.Clause.Params[len(c.Omitted()):] {
		args[p.Name] = Decode(p.Type, c.Items[i], c.Template.Target)
	}
	return args
}

// IsTooShort reports whether the witness leaves out an argument that the clause
// reads outside any branch, so that the spend is certain to fail. Without a
// source map that is never certain.
func (c Call) IsTooShort() bool {
	if len(c.Omitted()) == 0 {
		return false
	}
	omitted := map[string]bool{}
	for _, p := range c.Omitted() {
		omitted[p.Name] = true
	}
	var readsOmitted func(codegen.Term) bool
	readsOmitted = func(x codegen.Term) bool {
		return x.Kind == codegen.Variable && omitted[x.Text] || slices.ContainsFunc(x.Operands, readsOmitted)
	}
	statements := c.Template.Map.Statements
	first := slices.IndexFunc(statements, func(s codegen.Statement) bool { return s.Clause == c.Clause.Name })
	return first >= 0 && slices.ContainsFunc(statements[first:], func(s codegen.Statement) bool {
		outermost := s.Clause == c.Clause.Name && s.Guard == statements[first].Guard
		return outermost && !onlyCopies(s) && slices.ContainsFunc(s.Terms, readsOmitted)
	})
}

// onlyCopies reports whether a statement gives one variable the value of another.
// That may need no code, and then it passes without the item. It goes by the text,
// since stored source maps do not record the kind of a statement.
func onlyCopies(s codegen.Statement) bool {
	sets := strings.HasPrefix(s.Text, "define") || strings.HasPrefix(s.Text, "assign")
	return sets && len(s.Terms) == 1 && s.Terms[0].Kind == codegen.Variable
}

// TooFewItems returns the error for a witness that fails for an omitted argument.
func (c Call) TooFewItems() error {
	needs := Names(c.Clause.Params)
	if len(c.Template.Clauses) > 1 {
		needs = append(needs, "the clause index")
	}
	return fmt.Errorf("too few witness items: %s needs %d (%s), but has %d",
		c.Clause.Name, len(needs), printable.List(needs, "and"), len(needs)-len(c.Omitted()))
}
