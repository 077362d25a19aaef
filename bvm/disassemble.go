package bvm

import (
	"encoding/hex"
	"fmt"
	"strings"
)

// Disassemble returns the text that [Assemble] turns into exactly this program.
// A label is named after its offset, as in $L12. The error matches [ErrShort] if
// the last instruction is cut off.
func Disassemble(v Version, program []byte) (string, error) {
	if err := v.check(); err != nil {
		return "", err
	}
	// A label goes where a jump leads, if an instruction starts or the program ends there.
	places := make([]struct{ boundary, target bool }, len(program)+1)
	places[len(program)].boundary = true
	inside := func(target uint32) bool { return uint64(target) <= uint64(len(program)) }
	for in, err := range Instructions(program) {
		if err != nil {
			return "", err
		}
		places[in.Offset].boundary = true
		if in.Op.isJump() && inside(in.Target) {
			places[in.Target].target = true
		}
	}

	var text strings.Builder
	label := func(offset int) {
		if places[offset].target {
			fmt.Fprintf(&text, "$L%d ", offset)
		}
	}
	for in := range Instructions(program) { //nolint:errcheck // The first pass found none.
		label(in.Offset)
		switch op := in.Op; {
		case !op.Defined(v):
			text.WriteString(op.undefinedName())
		case op == OpFalse:
			text.WriteString("0")
		case op.isJump() && inside(in.Target) && places[in.Target].boundary:
			fmt.Fprintf(&text, "%v:$L%d", op, in.Target)
		case op.isJump():
			fmt.Fprintf(&text, "%v:%d", op, in.Target)
		case !op.hasOperand():
			text.WriteString(op.String())
		case op == shortestPush(len(in.Data)):
			text.WriteString("0x" + hex.EncodeToString(in.Data))
		default:
			fmt.Fprintf(&text, "%v:0x%x", op, in.Data)
		}
		text.WriteByte(' ')
	}
	label(len(program))
	return strings.TrimSuffix(text.String(), " "), nil
}
