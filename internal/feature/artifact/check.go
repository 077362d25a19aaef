package equity

import (
	"encoding/hex"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
)

// complete gives a template that was read its body, and checks whatever the
// rest of the package takes for granted of a compiled one.
func (t *Template) complete(bodyHex string) (err error) {
	if !isName(t.Name) {
		return fmt.Errorf("%s is not the name of a contract", printable.Quote(t.Name))
	}
	if t.Body, err = hex.DecodeString(bodyHex); err != nil {
		return fmt.Errorf("the body of %s is not hex", t.Name)
	}
	for _, check := range []func() error{t.checkBody, t.checkDeclarations, t.checkSourceMap} {
		if err := check(); err != nil {
			return fmt.Errorf("%s: %w", t.Name, err)
		}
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
		if p.Type == Signature {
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
		if err := checkParams(c.Params); err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
	}
	return nil
}

func checkParams(params []Param) error {
	seen := names{}
	for _, p := range params {
		if err := seen.add("parameter", p.Name); err != nil {
			return err
		}
		if p.Type == 0 {
			return fmt.Errorf("parameter %s has no type", printable.Quote(p.Name))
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
	end := 0
	for i, s := range t.sourceMap.Statements {
		if s.Start < end || s.End < s.Start || s.End > len(t.Body) || s.Final && len(s.Terms) == 0 {
			return fmt.Errorf("statement %d of the source map does not fit the body", i+1)
		}
		end = s.End
	}
	return nil
}
