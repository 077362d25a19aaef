package symbolic

import (
	"fmt"
	"strings"
)

var kindNames = [...]string{
	If: "if", Not: "not", And: "and", Or: "or", AtLeast: "atLeast", Equal: "equal", Same: "same", Truth: "truth",
	IsNumber: "isNumber", Signed: "signed", MultiSigned: "multiSigned", Pays: "pays", Retires: "retires",
	Sum: "sum", Product: "product", Quotient: "quotient", Remainder: "remainder", ShiftLeft: "shiftLeft",
	ShiftRight: "shiftRight", Decode: "decode", Size: "size", Encode: "encode", Concat: "concat", Push: "push",
	Slice: "slice", Invert: "invert", BitAnd: "bitAnd", BitOr: "bitOr", BitXor: "bitXor",
	SHA256: "sha256", SHA3: "sha3", Hash160: "hash160",
}

// String spells a term for tests and debugging. A long one is cut short.
func (t *Table) String(x Term) string {
	var b strings.Builder
	t.write(&b, x)
	return b.String()
}

func (t *Table) write(b *strings.Builder, x Term) {
	const longest = 4000
	switch n := &t.nodes[x]; {
	case n.kind == Variable:
		b.WriteString(n.text)
	case n.kind == Constant && n.sort == Condition:
		fmt.Fprint(b, x == True)
	case n.kind == Constant && n.sort == Number:
		fmt.Fprint(b, n.low)
	case n.kind == Constant:
		fmt.Fprintf(b, "0x%.64x", n.text)
	default:
		b.WriteString(kindNames[n.kind] + n.text + "(")
		for i, arg := range n.args {
			if i > 0 {
				b.WriteString(", ")
			}
			if b.Len() > longest {
				b.WriteString("…")
				break
			}
			t.write(b, arg)
		}
		b.WriteString(")")
	}
}
