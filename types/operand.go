package types

import (
	"cmp"
	"fmt"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
)

// An operand is the type of an expression, and what else it can serve as.
type operand struct {
	typ Type
	// literal is set for a byte literal, which serves as any type of its length.
	literal *ast.Bytes
	// maybeProgram is set for a concatenation that starts with a literal.
	maybeProgram bool
}

func (x operand) fits(want constraint) bool {
	switch {
	case x.typ == invalid, want == invalid, want == anything, x.typ == want:
		return true
	case want == anyBytes:
		return x.typ.IsBytes()
	case want.IsNumber():
		return x.typ.IsNumber()
	case x.literal != nil:
		return want.IsBytes() && (want.Size() == 0 || want.Size() == len(x.literal.Value))
	}
	return want == Program && x.maybeProgram
}

// require checks an expression that stands in the named place.
func (c *checker) require(e ast.Expr, want constraint, place string) {
	if x := c.expr(e); !x.fits(want) {
		c.mismatch(e, x, want, place, "")
	}
}

// mismatch reports an expression that does not fit its place. A caller that knows
// the likely cause gives a hint.
func (c *checker) mismatch(e ast.Expr, x operand, want constraint, place, likelyHint string) {
	wanted, found, hint := want.withArticle(), x.typ.withArticle(), ""
	switch {
	case want.IsNumber():
		wanted = "a number"
		if x.literal != nil {
			hint = "0x… and quotes make bytes; write a number in decimal digits"
		} else if x.typ == String {
			hint = "to read bytes as a number, write: toNumber(" + c.code(e) + ")"
		}
	case want == anyBytes:
		wanted = "bytes"
		if x.typ == Boolean {
			hint = "the operators on Booleans are &&, || and !"
		}
	case x.literal != nil && want.IsBytes():
		wanted, found = fmt.Sprintf("%s of %d bytes", wanted, want.Size()), printable.Count(len(x.literal.Value), "byte")
	case want == Boolean && x.typ.IsNumber():
		hint = "compare it: " + c.text(e) + " != 0"
	case want == Program && x.typ == PublicKey:
		hint = "a key is not a program; take a Program parameter, whose argument can be the owner's address"
	}
	hint = cmp.Or(likelyHint, hint)
	c.errorf(e.Base().Span, diag.TypeMismatch, hint, "%s must be %s, but %s is %s", place, wanted, c.text(e), found)
}

func canCompare(x, y Type) bool {
	switch {
	case x == invalid, y == invalid, x == y:
		return true
	case x.IsBytes() && y.IsBytes():
		return x == String || y == String
	}
	return x.IsNumber() && y.IsNumber()
}
