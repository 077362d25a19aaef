package evaluate

import (
	"bytes"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/ast"
)

// eval returns the value of x. Verified is set if x is a verify's condition, or
// is joined to it by && alone.
func (e *evaluator) eval(x ast.Expr, verified bool) value {
	switch x := x.(type) {
	case *ast.Ident:
		return e.read(x.Name)
	case *ast.Integer:
		n, _ := new(big.Int).SetString(x.Text, 10)
		return e.fromNumber(n)
	case *ast.Bytes:
		return value{item: x.Value}
	case *ast.Boolean:
		return fromBool(x.Value)
	case *ast.Call:
		return e.call(x)
	}
	op := x.(*ast.Operation)
	a := e.eval(op.Operands[0], verified && op.Operator == "&&")
	if len(op.Operands) == 1 {
		return e.unary(op.Operator, a)
	}
	b := e.eval(op.Operands[1], verified && op.Operator == "&&")
	switch op.Operator {
	case "&&":
		return fromBool(a.truth() && b.truth())
	case "||":
		return fromBool(a.truth() || b.truth())
	case "==":
		return fromBool(e.equal(a, b, verified))
	case "!=":
		return fromBool(!e.equal(a, b, false))
	case "&", "|", "^":
		return e.bitwise(op.Operator, a.item, b.item)
	}
	return e.arithmetic(op.Operator, e.number(a), e.number(b))
}

func (e *evaluator) read(name string) value {
	if v, ok := e.vars[name]; ok {
		return v
	}
	if v, ok := e.params[name]; ok {
		return v
	}
	switch split := e.contract.Value == nil; {
	case split && name == e.contract.Amount.Name:
		return e.fromUint(e.Amount)
	case split && name == e.contract.Asset.Name:
		return value{item: e.Asset[:]}
	}
	return value{item: bytes.Repeat([]byte{0xff}, len(e.Asset))} // BTM is the only other name.
}

func (e *evaluator) unary(operator string, a value) value {
	switch operator {
	case "-":
		return e.fromNumber(new(big.Int).Neg(e.number(a)))
	case "!":
		return fromBool(e.number(a).Sign() == 0)
	}
	return e.bitwise("^", a.item, bytes.Repeat([]byte{0xff}, len(a.item)))
}

func (e *evaluator) equal(a, b value, paddingMayFail bool) bool {
	switch {
	case a.kind == boolean:
		return a.truth() == b.truth()
	case a.kind == numeric && !paddingMayFail && !e.Official:
		return e.number(a).Cmp(e.number(b)) == 0
	}
	return bytes.Equal(a.item, b.item)
}

func (e *evaluator) bitwise(operator string, a, b []byte) value {
	if len(a) < len(b) {
		a, b = b, a
	}
	result := slices.Clone(a)
	for i := range b {
		switch operator {
		case "&":
			result[i] &= b[i]
		case "|":
			result[i] |= b[i]
		default:
			result[i] ^= b[i]
		}
	}
	if operator == "&" {
		result = result[:len(b)]
	}
	return e.fromBytes(result)
}

func (e *evaluator) arithmetic(operator string, x, y *big.Int) value {
	z, order := new(big.Int), x.Cmp(y)
	switch operator {
	case "<", "<=", ">", ">=":
		return fromBool(map[string]bool{"<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0}[operator])
	case "+":
		z.Add(x, y)
	case "-":
		z.Sub(x, y)
	case "*":
		z.Mul(x, y)
	case "/", "%":
		require(y.Sign() != 0)
		quotient := e.fromNumber(z.Quo(x, y))
		if operator == "/" {
			return quotient
		}
		if z.Rem(x, y); z.Sign()*y.Sign() < 0 {
			z.Add(z, y)
		}
	default:
		require(y.Sign() >= 0)
		count := uint(300) // Any shift past 256 bits has the same result.
		if y.Cmp(big.NewInt(300)) < 0 {
			count = uint(y.Uint64())
		}
		if operator == ">>" {
			z.Rsh(x, count)
		} else if z.Lsh(x, count); e.wide() {
			z.Mod(z, power(256))
		}
	}
	return e.fromNumber(z)
}
