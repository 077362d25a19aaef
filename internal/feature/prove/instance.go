package prove

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/types"
)

// Program holds a whole instance to a contract's source, for the arguments that
// it pushes. All of the program is executed, whatever surrounds its body.
func (p *Prover) Program(c *types.Contract, code []byte) Result {
	if address.IsP2WSH(code) {
		return undecided(c, "the program is P2WSH, which is only a hash; prove the script that it wraps")
	}
	pushed, body, found := findFrame(code)
	if !found {
		return undecided(c, "the program is no instance: it does not push arguments and pass them to a body")
	}
	if len(pushed) < len(c.Params) {
		return undecided(c, fmt.Sprintf("the program has %s, and the contract has %s",
			printable.Count(len(pushed), "argument"), printable.Count(len(c.Params), "parameter")))
	}
	s := subject{contract: c, body: body, program: code}
	for i, param := range c.Params {
		item, ok := canonicalArgument(c.Target(), param.Type, pushed[len(pushed)-1-i])
		if !ok {
			return undecided(c, fmt.Sprintf("the argument for %s is no %s", param.Name, param.Type))
		}
		s.params = append(s.params, item)
	}

	result := p.prove(s)
	if _, usual := program.Parse(code); !usual && result.Verdict == Proved {
		// Code around the body may act differently where the program is not the outermost.
		if s.wrapped = true; p.prove(s).Verdict != Proved {
			return undecided(c, "the program is right as it stands, but not proved as the script of a P2WSH output")
		}
	}
	if result.Verdict == Proved && c.Recursive && p.prove(subject{contract: c, body: body}).Verdict != Proved {
		return undecided(c, "the instance passes its body on to others, and that is not proved for all arguments")
	}
	return p.withCallees(c, result)
}

// findFrame returns the body of an instance, and the items that are pushed just
// before the DEPTH that goes with it. It is only a reading of what the program is
// meant to be; the proof shows whether it is that.
func findFrame(code []byte) (pushed [][]byte, body []byte, found bool) {
	for in, err := range bvm.Instructions(code) {
		if err != nil {
			break
		}
		if in.Op.IsPush() {
			pushed = append(pushed, in.Data)
			continue
		}
		if next, err := bvm.ParseInstruction(code, in.End); err == nil && in.Op == bvm.OpDepth {
			if last := len(pushed) - 1; next.Op == bvm.OpOver && last >= 0 {
				return pushed[:last], pushed[last], true
			} else if next.Op.IsPush() {
				return pushed, next.Data, true
			}
		}
		if in.Op != bvm.OpNop {
			pushed = nil
		}
	}
	return nil, nil, false
}

// canonicalArgument returns the item that a wallet would write for the value of
// another, and whether that is a value of the type at all.
func canonicalArgument(v bvm.Version, typ types.Type, item []byte) ([]byte, bool) {
	switch {
	case typ == types.Boolean && bvm.Truth(item):
		return []byte{1}, true
	case typ == types.Boolean:
		return nil, true
	case typ.IsNumber():
		_, err := v.Big(item)
		return slices.Clone(bytes.TrimRight(item, "\x00")), err == nil
	}
	return slices.Clone(item), typ.Size() == 0 || typ.Size() == len(item)
}
