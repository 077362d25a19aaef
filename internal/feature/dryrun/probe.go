package dryrun

import (
	"bytes"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// Probe runs a witness with its checks switched off, so that a failed check does
// not hide what comes after it. It does so at each height at which the run may
// take another path, and grants every output.
//
// It calls trace, if that is set, for each step of the body, with the opcode
// that the real body has there.
func Probe(instance contract.Instance, witness [][]byte, ctx bvm.Context, trace func(bvm.Step)) {
	const mostHeights = 64
	shape := instance.Shape()
	shape.Body = withoutChecks(shape.Body)
	code := shape.Nested()

	ctx.Version, ctx.CheckOutput = instance.Target, func(uint64, bvm.Output) bool { return true }
	for heights, next := []uint64{0}, 0; next < len(heights); next++ {
		ctx.BlockHeight = heights[next]
		ctx.Trace = func(s bvm.Step) {
			if s.Depth != 1 {
				return
			}
			s.Op = bvm.Op(instance.Body[s.Offset])
			if trace != nil {
				trace(s)
			}
			if s.Op != bvm.OpBlockHeight {
				return
			}
			// The height that above or below compares with lies on top.
			if bound, err := instance.Target.Int(s.Stack.Peek(0)); err == nil && bound >= 0 {
				for _, height := range []uint64{uint64(bound), uint64(bound) + 1} {
					if len(heights) < mostHeights && !slices.Contains(heights, height) {
						heights = append(heights, height)
					}
				}
			}
		}
		_, _ = bvm.Execute(code, witness, &ctx) // without its checks, the verdict means nothing
	}
}

// withoutChecks returns a body in which each check only drops its operands. All
// offsets stay as they are.
func withoutChecks(body []byte) []byte {
	patched := bytes.Clone(body)
	for in, err := range bvm.Instructions(body) {
		if err != nil {
			break // The run reports an instruction that is cut off.
		}
		switch in.Op {
		case bvm.OpVerify:
			patched[in.Offset] = byte(bvm.OpDrop)
		case bvm.OpEqualVerify, bvm.OpNumEqualVerify:
			patched[in.Offset] = byte(bvm.Op2Drop)
		}
	}
	return patched
}
