package prove

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

// item returns the value of an expression, and requires that working it out succeeds.
func (w *walker) item(e ast.Expr) term {
	if b, ok := w.contract.BytesOf(e); ok {
		return w.Bytes(b)
	}
	switch e := e.(type) {
	case *ast.Integer:
		return w.Bytes(w.contract.ItemOf(e))
	case *ast.Boolean:
		return w.FromCondition(symbolic.Bool(e.Value))
	case *ast.Operation:
		return w.operation(e)
	case *ast.Call:
		return w.call(e)
	}
	return w.vars[w.contract.VarOf(e).Index]
}

func (w *walker) items(exprs []ast.Expr) []term {
	items := make([]term, len(exprs))
	for i, e := range exprs {
		items[i] = w.item(e)
	}
	return items
}

// itemsLastFirst is items in the other order. The order has no effect on the
// meaning. Following the calling convention lists imported calls as a body has them.
func (w *walker) itemsLastFirst(exprs []ast.Expr) []term {
	items := make([]term, len(exprs))
	for i, e := range slices.Backward(exprs) {
		items[i] = w.item(e)
	}
	return items
}

func (w *walker) number(x term) term {
	w.require(w.IsNumber(x))
	return w.Decode(x)
}

func (w *walker) calculate(op bvm.Op, x, y term) term {
	z, ok := w.Calculate(op, x, y)
	w.require(ok)
	return z
}

var (
	arithmetic = map[string]bvm.Op{
		"+": bvm.OpAdd, "-": bvm.OpSub, "*": bvm.OpMul, "/": bvm.OpDiv, "%": bvm.OpMod, "<<": bvm.OpLShift, ">>": bvm.OpRShift,
	}
	bitwise = map[string]symbolic.Kind{"&": symbolic.BitAnd, "|": symbolic.BitOr, "^": symbolic.BitXor}
)

func (w *walker) operation(e *ast.Operation) term {
	if e.Operator == "!" {
		return w.FromCondition(w.Not(w.condition(e.Operands[0])))
	}
	x := w.item(e.Operands[0])
	if e.Operator == "~" {
		return w.Invert(x)
	} else if len(e.Operands) == 1 {
		return w.Encode(w.calculate(bvm.OpSub, w.Int(0), w.number(x)))
	}
	y := w.item(e.Operands[1])
	switch e.Operator {
	case "&&":
		return w.FromCondition(w.And(w.Truth(x), w.Truth(y)))
	case "||":
		return w.FromCondition(w.Or(w.Truth(x), w.Truth(y)))
	case "==":
		return w.FromCondition(w.equal(w.contract.TypeOf(e.Operands[0]), x, y))
	case "!=":
		return w.FromCondition(w.Not(w.equal(w.contract.TypeOf(e.Operands[0]), x, y)))
	case "<":
		return w.FromCondition(w.Less(w.number(x), w.number(y)))
	case ">":
		return w.FromCondition(w.Less(w.number(y), w.number(x)))
	case "<=":
		return w.FromCondition(w.AtLeast(w.number(y), w.number(x)))
	case ">=":
		return w.FromCondition(w.AtLeast(w.number(x), w.number(y)))
	case "&", "|", "^":
		return w.Bitwise(bitwise[e.Operator], x, y)
	}
	if op, ok := arithmetic[e.Operator]; ok {
		return w.Encode(w.calculate(op, w.number(x), w.number(y)))
	}
	return w.unknown(e.Operator)
}

func (w *walker) equal(typ types.Type, x, y term) term {
	switch {
	case typ == types.Boolean:
		return w.Same(w.FromCondition(w.Truth(x)), w.FromCondition(w.Truth(y)))
	case typ.IsNumber():
		w.markCompared(x)
		w.markCompared(y)
		return w.Equal(w.number(x), w.number(y))
	}
	return w.Same(x, y)
}

func (w *walker) markCompared(x term) {
	if !w.compared[x] {
		if w.compared[x] = true; w.Kind(x) == symbolic.If {
			w.markCompared(w.Args(x)[1])
			w.markCompared(w.Args(x)[2])
		}
	}
}

func (w *walker) call(e *ast.Call) term {
	switch callee := w.contract.ObjectOf(e).(type) {
	case *types.Contract:
		return w.instance(callee, w.itemsLastFirst(e.Args))
	case types.Foreign:
		args := w.items(e.Args)
		w.imports.calls = append(w.imports.calls, callee.Function)
		result, ok := w.callImported(callee.Function, args)
		w.require(ok)
		return result
	}
	switch name := w.contract.ObjectOf(e).(*types.Function).Name; name {
	case "checkTxMultiSig":
		signatures := w.itemsLastFirst(ast.Children(e.Args[1]))
		return w.FromCondition(w.MultiSigned(w.itemsLastFirst(ast.Children(e.Args[0])), w.ctx.SigHash, signatures))
	case "concat", "concatpush", "slice", "toBytes":
		return w.function(name, w.items(e.Args))
	default:
		return w.function(name, w.itemsLastFirst(e.Args))
	}
}

func (w *walker) function(name string, args []term) term {
	switch name {
	case "abs":
		if chain.Of(w.Version()).WideNumbers {
			return args[0]
		}
		n := w.number(args[0])
		w.require(w.InRange(w.Neg(n)))
		return w.Encode(w.Abs(n))
	case "min":
		return w.Encode(w.Min(w.number(args[0]), w.number(args[1])))
	case "max":
		return w.Encode(w.Max(w.number(args[0]), w.number(args[1])))
	case "size":
		return w.Encode(w.Size(args[0]))
	case "concat":
		return w.Concat(args...)
	case "concatpush":
		return w.Concat(args[0], w.Push(args[1]))
	case "above":
		return w.FromCondition(w.Less(w.number(args[0]), w.ctx.Height))
	case "below":
		return w.FromCondition(w.Less(w.ctx.Height, w.number(args[0])))
	case "sha3":
		return w.Hash(symbolic.SHA3, args[0])
	case "sha256":
		return w.Hash(symbolic.SHA256, args[0])
	case "checkTxSig":
		return w.FromCondition(w.Signed(args[0], w.ctx.SigHash, args[1]))
	case "checkMsgSig":
		w.require(w.HasSize(args[1], types.Hash.Size()))
		return w.FromCondition(w.Signed(args[0], args[1], args[2]))
	case "inputIndex":
		return w.Encode(w.ctx.Index)
	case "wrap":
		return w.Concat(w.ops(bvm.OpFalse), w.Push(w.Hash(symbolic.SHA3, args[0])))
	case "slice":
		from, size := w.number(args[1]), w.number(args[2])
		w.require(w.IsCount(from))
		w.require(w.IsCount(size))
		w.require(w.AtLeast(w.Size(args[0]), w.Add(from, size)))
		return w.Slice(args[0], from, size)
	case "toNumber":
		return w.Encode(w.calculate(bvm.OpAdd, w.number(args[0]), w.Int(0)))
	case "toBytes":
		return w.toBytes(w.calculate(bvm.OpAdd, w.number(args[0]), w.Int(0)), int(w.IntValue(w.Decode(args[1])).Int64()))
	}
	return w.unknown(name)
}

func (w *walker) toBytes(n term, size int) term {
	if !chain.Of(w.Version()).WideNumbers {
		w.require(w.AtLeast(n, w.Int(0)))
	}
	if size < w.NumberSize() {
		w.require(w.Less(n, w.Big(new(big.Int).Lsh(big.NewInt(1), uint(8*size)))))
	}
	return w.Bitwise(symbolic.BitOr, w.Encode(n), w.Bytes(make([]byte, size)))
}

// unknown gives up on a word that the language has gained without this package.
func (w *walker) unknown(word string) term {
	w.unsupported = word
	return w.Bytes(nil)
}

// instance returns the program of a contract, as one contract demands it of another.
func (w *walker) instance(callee *types.Contract, args []term) term {
	program := w.Bytes(nil)
	for _, arg := range slices.Backward(args) {
		program = w.Concat(program, w.Push(arg))
	}
	body, end := w.Push(w.Bytes(w.bodyOf(callee))), w.ops(bvm.OpFalse, bvm.OpCheckPredicate)
	if callee.Recursive {
		return w.Concat(program, body, w.ops(bvm.OpDepth, bvm.OpOver), end)
	}
	return w.Concat(program, w.ops(bvm.OpDepth), body, end)
}

func (w *walker) ops(ops ...bvm.Op) term {
	code := make([]byte, len(ops))
	for i, op := range ops {
		code[i] = byte(op)
	}
	return w.Bytes(code)
}
