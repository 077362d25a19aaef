package differential

import (
	"bytes"
	"crypto/sha256"
	"crypto/sha3"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
)

// eval is told if x is a verify's condition, or is joined to it by && alone.
func (e *evaluator) eval(x ast.Expr, verified bool) value {
	switch x := x.(type) {
	case *ast.Ident:
		return e.vars[x.Name]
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
		return bitwise(op.Operator, a.item, b.item)
	}
	return e.arithmetic(op.Operator, e.toNumber(a), e.toNumber(b))
}

func (e *evaluator) unary(operator string, a value) value {
	switch operator {
	case "-":
		return e.fromNumber(new(big.Int).Neg(e.toNumber(a)))
	case "!":
		return fromBool(e.toNumber(a).Sign() == 0)
	}
	return bitwise("^", a.item, bytes.Repeat([]byte{0xff}, len(a.item)))
}

func (e *evaluator) equal(a, b value, paddingMayFail bool) bool {
	switch {
	case a.kind == boolean:
		return a.truth() == b.truth()
	case a.kind == number && !paddingMayFail && !e.official:
		return e.toNumber(a).Cmp(e.toNumber(b)) == 0
	}
	return bytes.Equal(a.item, b.item)
}

func bitwise(operator string, a, b []byte) value {
	if len(a) < len(b) {
		a, b = b, a
	}
	result := slices.Clone(a)
	for i := range b {
		result[i] = map[string]byte{"&": a[i] & b[i], "|": a[i] | b[i], "^": a[i] ^ b[i]}[operator]
	}
	if operator == "&" {
		result = result[:len(b)]
	}
	return value{item: result}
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
		demand(y.Sign() != 0)
		quotient := e.fromNumber(z.Quo(x, y))
		if operator == "/" {
			return quotient
		}
		if z.Rem(x, y); z.Sign()*y.Sign() < 0 {
			z.Add(z, y)
		}
	default:
		demand(y.Sign() >= 0)
		count := uint(300) // as good as any larger one
		if y.Cmp(big.NewInt(300)) < 0 {
			count = uint(y.Uint64())
		}
		if operator == ">>" {
			z.Rsh(x, count)
		} else if z.Lsh(x, count); e.target == bvm.Bytom2 {
			z.Mod(z, power(256))
		}
	}
	return e.fromNumber(z)
}

func power(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }

func (e *evaluator) toNumber(v value) *big.Int {
	bigEndian := slices.Clone(v.item)
	slices.Reverse(bigEndian)
	n := new(big.Int).SetBytes(bigEndian)
	if e.target == bvm.Bytom2 {
		demand(len(v.item) <= 32 && n.BitLen() <= 255)
		return n
	}
	demand(len(v.item) <= 8)
	return big.NewInt(int64(n.Uint64()))
}

func (e *evaluator) fromNumber(n *big.Int) value {
	if e.target == bvm.Bytom2 {
		demand(n.Sign() >= 0 && n.BitLen() <= 255)
	} else {
		demand(n.IsInt64())
		n = new(big.Int).SetUint64(uint64(n.Int64()))
	}
	item := n.Bytes()
	slices.Reverse(item)
	return value{number, item}
}

func (e *evaluator) fromUint(n uint64) value { return e.fromNumber(new(big.Int).SetUint64(n)) }

func (e *evaluator) all(exprs []ast.Expr) (values []value) {
	for _, x := range exprs {
		values = append(values, e.eval(x, false))
	}
	return values
}

func (e *evaluator) call(x *ast.Call) value {
	if x.Name.Name == "checkTxMultiSig" {
		keys, sigs := e.all(x.Args[0].(*ast.List).Items), e.all(x.Args[1].(*ast.List).Items)
		for _, key := range keys {
			if len(sigs) > 0 && signed(key.item, sigHash, sigs[0].item) {
				sigs = sigs[1:]
			}
		}
		return fromBool(len(sigs) == 0)
	}
	args := e.all(x.Args)
	switch name := x.Name.Name; name {
	case "abs":
		if e.target == bvm.Bytom2 {
			return args[0]
		}
		return e.fromNumber(new(big.Int).Abs(e.toNumber(args[0])))
	case "min", "max":
		a, b := e.toNumber(args[0]), e.toNumber(args[1])
		if (a.Cmp(b) < 0) != (name == "min") {
			a = b
		}
		return e.fromNumber(a)
	case "size":
		return e.fromUint(uint64(len(args[0].item)))
	case "concat", "concatpush":
		if e.official {
			slices.Reverse(args)
		}
		if name == "concatpush" {
			args[1].item = push(args[1].item)
		}
		return value{item: slices.Concat(args[0].item, args[1].item)}
	case "above":
		return e.arithmetic(">", new(big.Int).SetUint64(e.at.BlockHeight), e.toNumber(args[0]))
	case "below":
		return e.arithmetic("<", new(big.Int).SetUint64(e.at.BlockHeight), e.toNumber(args[0]))
	case "sha3":
		return value{item: new(sha3.Sum256(args[0].item))[:]}
	case "sha256":
		return value{item: new(sha256.Sum256(args[0].item))[:]}
	case "checkTxSig":
		return fromBool(signed(args[0].item, sigHash, args[1].item))
	case "checkMsgSig":
		return fromBool(signed(args[0].item, args[1].item, args[2].item))
	}
	var items [][]byte
	for _, arg := range args {
		items = append(items, arg.item)
	}
	return value{item: e.instance(x.Name.Name, items)}
}

// instance returns a contract's program, in the nested spelling.
func (e *evaluator) instance(name string, items [][]byte) (program []byte) {
	const depth, over, checkPredicate = 0x74, 0x78, 0xc0
	for _, item := range slices.Backward(items) {
		program = append(program, push(item)...)
	}
	t := e.templates.Lookup(name)
	if t.Recursive {
		return slices.Concat(program, push(t.Body), []byte{depth, over, 0, checkPredicate})
	}
	return slices.Concat(program, []byte{depth}, push(t.Body), []byte{0, checkPredicate})
}

func push(item []byte) []byte {
	switch n := len(item); {
	case n <= 75:
		return append([]byte{byte(n)}, item...)
	case n <= 0xff:
		return append([]byte{0x4c, byte(n)}, item...)
	case n <= 0xffff:
		return append([]byte{0x4d, byte(n), byte(n >> 8)}, item...)
	default:
		return append([]byte{0x4e, byte(n), byte(n >> 8), byte(n >> 16), byte(n >> 24)}, item...)
	}
}
