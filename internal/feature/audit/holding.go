package audit

import (
	"bytes"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// A holding is an output that some code guards. Its parts may depend on the
// witnesses of earlier spends.
type holding struct {
	amount, asset term
	// script is the whole program, or what a P2WSH program wraps.
	script  term
	wrapped bool
	// code is the body of an instance, and otherwise the script itself.
	code                  []byte
	isInstance, recursive bool
	args                  []term
	template              *contract.Template // nil if no known one fits
}

// holdingOf returns a holding without its value. It returns nil if the script is
// neither a constant nor an instance.
func (a *auditor) holdingOf(script term, wrapped bool) *holding {
	h := &holding{script: script, wrapped: wrapped}
	skeleton, pieces := a.skeleton(script)
	if shape, ok := program.Parse(skeleton); ok {
		if h.args, ok = a.argsOf(shape, skeleton, pieces); ok {
			h.code, h.isInstance, h.recursive = shape.Body, true, shape.Recursive
			known := append([]*contract.Template{a.Template}, a.Others...)
			if i := slices.IndexFunc(known, func(t *contract.Template) bool { return t.HasShape(shape) }); i >= 0 {
				h.template = known[i]
			}
			return h
		}
	}
	if code, ok := a.t.BytesValue(script); ok {
		h.code = code
		return h
	}
	return nil
}

// A piece is an unknown part of a script, and the bytes of the skeleton that stand for it.
type piece struct {
	term
	from, to int
	pushed   bool // it has an unknown size, so it must be all the data of its push
}

// skeleton returns a script with zeros for its unknown parts, so that it can be
// parsed. It returns nothing if some part has no place that is known.
func (a *auditor) skeleton(script term) (skeleton []byte, pieces []piece) {
	for _, part := range solve.Parts(a.t, script) {
		constant, isConstant := a.t.BytesValue(part)
		size, at := a.t.IntValue(a.t.Size(part)), len(skeleton)
		switch {
		case isConstant:
			skeleton = append(skeleton, constant...)
		case a.t.Kind(part) == symbolic.Push:
			skeleton, pieces = bvm.AppendPush(skeleton, []byte{0}), append(pieces, piece{a.t.Args(part)[0], at + 1, at + 2, true})
		case size != nil && size.Sign() >= 0 && size.Cmp(big.NewInt(a.rules.MaxGas-int64(at))) <= 0:
			skeleton = append(skeleton, make([]byte, size.Int64())...)
			pieces = append(pieces, piece{part, at, len(skeleton), false})
		default:
			return nil, nil
		}
	}
	return skeleton, pieces
}

// argsOf puts the pieces back into the arguments. It fails if one lies anywhere else.
func (a *auditor) argsOf(shape program.Shape, skeleton []byte, pieces []piece) ([]term, bool) {
	args := make([]term, shape.Count)
	for index, push := range shape.Pushes() {
		if args[index] = a.t.Bytes(push.Data); len(pieces) == 0 || pieces[0].from >= push.End {
			continue
		}
		var parts []term
		at := push.End - len(push.Data)
		for ; len(pieces) > 0 && pieces[0].from < push.End; pieces = pieces[1:] {
			p := pieces[0]
			if p.from < at || p.to > push.End || push.Op > bvm.OpPushData4 || p.pushed && p.from != push.Offset+1 {
				return nil, false
			}
			parts, at = append(parts, a.t.Bytes(skeleton[at:p.from]), p.term), p.to
		}
		args[index] = a.t.Concat(append(parts, a.t.Bytes(skeleton[at:push.End]))...)
	}
	return args, len(pieces) == 0
}

// stack returns the items that lie on the witness when the code starts, bottom first.
func (a *auditor) stack(h *holding) []term {
	stack := slices.Clone(h.args)
	if slices.Reverse(stack); h.recursive {
		stack = append(stack, a.t.Bytes(h.code))
	}
	return stack
}

// sameContract reports whether two holdings differ only in their arguments and their amount.
func (h *holding) sameContract(other *holding) bool {
	return bytes.Equal(h.code, other.code) && len(h.args) == len(other.args) && h.recursive == other.recursive && h.wrapped == other.wrapped
}

func (a *auditor) isConstant(terms ...term) bool {
	return !slices.ContainsFunc(terms, func(x term) bool { return a.t.Kind(x) != symbolic.Constant })
}
