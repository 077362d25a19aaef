package types

import (
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/integer"
)

func (c *checker) integer(e *ast.Integer) {
	if strings.HasPrefix(e.Text, "-") && chain.Of(c.Target).WideNumbers {
		c.errorf(e.Span, diag.WrongTarget, "", "%s is negative, and the numbers of %s are unsigned", c.text(e), c.Target)
		return
	}
	var buffer [32]byte
	item, ok := appendLiteral(buffer[:0], e.Text, c.Target)
	if !ok {
		c.errorf(e.Span, diag.OutOfRange, "", "%s is out of range: the numbers of %s are %s", c.text(e), c.Target, integer.Range(c.Target, true))
		return
	}
	c.contract.setItem(e, item)
}

// appendLiteral appends the item of a decimal number, if the target has that number.
func appendLiteral(dst []byte, text string, target bvm.Version) ([]byte, bool) {
	const mostDigits = 78 // of a 256-bit number; converting far more would be slow
	n, err := strconv.ParseInt(text, 10, 64)
	if err == nil {
		dst, err = target.AppendInt(dst, n)
	} else if digits := strings.TrimLeft(text, "0"); len(digits) <= mostDigits {
		large, _ := new(big.Int).SetString(digits, 10) // the lexer takes only digits
		dst, err = target.AppendBig(dst, large)
	}
	return dst, err == nil
}

// address checks a call of address, and records the program that it stands for.
func (c *checker) address(e *ast.Call) {
	x := c.expr(e.Args[0])
	if x.literal == nil {
		if x.typ != invalid {
			c.errorf(e.Args[0].Base().Span, diag.TypeMismatch, "for an address that is not known yet, use a Program parameter, which takes one as its argument",
				"address takes an address in quotes, but %s is not a literal", c.text(e.Args[0]))
		}
		return
	}
	switch program, err := address.Program(c.Target, string(x.literal.Value)); {
	case errors.Is(err, address.ErrOtherChain):
		c.errorf(x.literal.Span, diag.WrongTarget, "use an address of "+c.Target.String()+", or compile for the other chain", "%v", err)
	case err != nil:
		c.errorf(x.literal.Span, diag.BadLiteral, "copy the address again from its wallet", "%v", err)
	default:
		c.contract.setItem(e, program)
	}
}

// byteCount checks the size in a call of toBytes. The body holds that many zeros.
func (c *checker) byteCount(call *ast.Call) {
	const most = 1024
	e := call.Args[1]
	x := c.expr(e)
	literal, ok := e.(*ast.Integer)
	if !ok {
		if x.typ != invalid {
			hint := "write the size in digits, as in toBytes(n, 8)"
			if _, swapped := call.Args[0].(*ast.Integer); swapped {
				hint = c.swapHint(call, 0, 1)
			}
			c.errorf(e.Base().Span, diag.TypeMismatch, hint, "the size of toBytes must be a literal number, but is %s", c.text(e))
		}
		return
	}
	if !c.contract.hasItem(e) {
		return // The literal itself is in error.
	}
	if size, err := c.Target.Int(c.contract.ItemOf(literal)); err != nil || size < 0 || size > most {
		c.errorf(literal.Span, diag.OutOfRange, "", "%s is out of range: the size of toBytes is from 0 to %d", c.text(e), most)
	}
}
