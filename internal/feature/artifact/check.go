package artifact

import (
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

// check checks whatever the other packages take for granted of a compiled template.
func (t *Template) check() error {
	if !isName(t.Name) {
		return fmt.Errorf("%s is not the name of a contract", printable.Quote(t.Name))
	}
	if err := checkMode(t.Mode); err != nil {
		return err
	}
	for _, check := range []func() error{t.checkBody, t.checkDeclarations, t.checkSourceMap} {
		if err := check(); err != nil {
			return fmt.Errorf("%s: %w", t.Name, err)
		}
	}
	return nil
}

func checkMode(mode string) error {
	if mode != standardMode && mode != OfficialMode {
		return fmt.Errorf("unknown mode %s: use standard or official", printable.Quote(mode))
	}
	return nil
}

func isName(s string) bool {
	for i, c := range []byte(s) {
		if letter := c|0x20 >= 'a' && c|0x20 <= 'z'; !letter && c != '_' && (i == 0 || c < '0' || c > '9') {
			return false
		}
	}
	return s != ""
}

func (t *Template) checkBody() error {
	if len(t.Body) > limit.BodyBytes {
		return errors.New(limit.BodyTooLarge)
	}
	for in, err := range bvm.Instructions(t.Body) {
		if err != nil {
			return fmt.Errorf("the body is cut off in the instruction at offset %d", in.Offset)
		}
	}
	return nil
}

func (t *Template) checkDeclarations() error {
	if len(t.Clauses) == 0 {
		return errors.New("it has no clause")
	}
	for _, p := range t.Params {
		if p.Type == types.Signature {
			return fmt.Errorf("contract parameter %s is a Signature", printable.Quote(p.Name))
		}
	}
	if err := checkParams(t.Params); err != nil {
		return err
	}
	seen := names{}
	for _, c := range t.Clauses {
		if err := seen.add("clause", c.Name); err != nil {
			return err
		}
		if err := t.checkClause(c); err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
	}
	return nil
}

func (t *Template) checkClause(c Clause) error {
	// Only the official compiler's output does not tell all of these.
	mayNotTell := t.Mode == OfficialMode && len(t.SourceMap.Statements) == 0
	for _, lock := range c.Locks {
		if lock.Index < 0 && (lock.Index != unknownIndex || !mayNotTell) {
			return fmt.Errorf("a lock has the negative output index %d", lock.Index)
		}
	}
	for _, unlock := range c.Unlocks {
		if unlock.Index < unknownIndex {
			return fmt.Errorf("an unlock has the negative output index %d", unlock.Index)
		}
	}
	for _, h := range c.Heights {
		if h.Function != "above" && h.Function != "below" && (h.Function != "" || !mayNotTell) {
			return fmt.Errorf("unknown height check %s: use above or below", printable.Quote(h.Function))
		}
	}
	for _, name := range c.Calls {
		if !isName(name) {
			return fmt.Errorf("it calls %s, which is not the name of a contract", printable.Quote(name))
		}
	}
	return checkParams(c.Params)
}

func checkParams(params []Param) error {
	seen := names{}
	for _, p := range params {
		if err := seen.add("parameter", p.Name); err != nil {
			return err
		}
		switch name := printable.Quote(p.Name); {
		case p.Type == 0:
			return fmt.Errorf("parameter %s has no type", name)
		case p.HashFunction != "" && p.HashFunction != "sha3" && p.HashFunction != "sha256":
			return fmt.Errorf("parameter %s has the unknown hash function %s: use sha3 or sha256", name, printable.Quote(p.HashFunction))
		case p.HashFunction != "" && p.Type != types.Hash:
			return fmt.Errorf("parameter %s has a hash function, but is no Hash", name)
		}
	}
	return nil
}

type names map[string]bool

func (seen names) add(kind, name string) error {
	if !isName(name) {
		return fmt.Errorf("%s is not the name of a %s", printable.Quote(name), kind)
	}
	if seen[name] {
		return fmt.Errorf("two %ss are named %s", kind, printable.Quote(name))
	}
	seen[name] = true
	return nil
}

func (t *Template) checkSourceMap() error {
	clauses := names{}
	for _, c := range t.Clauses {
		clauses[c.Name] = true
	}
	end := 0
	for i, s := range t.SourceMap.Statements {
		if s.Start < end || s.End < s.Start || s.End > len(t.Body) || s.Guard < -1 || s.Guard >= len(t.Body) || s.Final && len(s.Terms) == 0 {
			return fmt.Errorf("statement %d of the source map does not fit the body", i+1)
		}
		if !clauses[s.Clause] {
			return fmt.Errorf("statement %d of the source map is in the unknown clause %s", i+1, printable.Quote(s.Clause))
		}
		if lacksType(s.Terms) {
			return fmt.Errorf("statement %d of the source map has a term without a type", i+1)
		}
		end = s.End
	}
	for i, c := range t.SourceMap.Imported {
		if c.Start < 0 || c.End < c.Start || c.End > len(t.Body) {
			return fmt.Errorf("imported check %d of the source map does not fit the body", i+1)
		}
	}
	return nil
}

func lacksType(terms []term) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return t.Type == 0 || lacksType(t.Operands) })
}
