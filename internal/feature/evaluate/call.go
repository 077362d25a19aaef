package evaluate

import (
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/sha3"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm/address"
)

func (e *evaluator) call(x *ast.Call) value {
	name := x.Name.Name
	if name == "checkTxMultiSig" {
		return e.multiSig(e.all(ast.Children(x.Args[0])), e.all(ast.Children(x.Args[1])))
	}
	args := e.all(x.Args)
	if result, ok := e.reserved(name, args); ok {
		return result
	}
	if contract, ok := e.Contracts[name]; ok {
		return e.instance(contract, args)
	}
	if f, ok := e.Imported[name]; ok {
		return imported(f, args)
	}
	return e.predeclared(name, args)
}

func (e *evaluator) all(exprs []ast.Expr) (values []value) {
	for _, x := range exprs {
		values = append(values, e.eval(x, false))
	}
	return values
}

// reserved applies a function whose name no source can declare, if name is one.
func (e *evaluator) reserved(name string, args []value) (value, bool) {
	switch name {
	case "abs":
		if e.wide() {
			return args[0], true
		}
		return e.fromNumber(new(big.Int).Abs(e.number(args[0]))), true
	case "min", "max":
		a, b := e.number(args[0]), e.number(args[1])
		if (a.Cmp(b) < 0) != (name == "min") {
			a = b
		}
		return e.fromNumber(a), true
	case "size":
		return e.fromUint(uint64(len(args[0].item))), true
	case "concat", "concatpush":
		if e.Official {
			slices.Reverse(args)
		}
		if name == "concatpush" {
			args[1].item = push(args[1].item)
		}
		return e.fromBytes(args[0].item, args[1].item), true
	case "above":
		return e.arithmetic(">", new(big.Int).SetUint64(e.Height), e.number(args[0])), true
	case "below":
		return e.arithmetic("<", new(big.Int).SetUint64(e.Height), e.number(args[0])), true
	case "sha3":
		return value{item: new(sha3.Sum256(args[0].item))[:]}, true
	case "sha256":
		return value{item: new(sha256.Sum256(args[0].item))[:]}, true
	case "checkTxSig":
		return fromBool(e.signed(args[0].item, e.SigHash[:], args[1].item)), true
	case "checkMsgSig":
		require(len(args[1].item) == len(e.SigHash))
		return fromBool(e.signed(args[0].item, args[1].item, args[2].item)), true
	}
	return value{}, false
}

// predeclared applies a function that the source has not hidden by one of its own.
func (e *evaluator) predeclared(name string, args []value) value {
	switch name {
	case "inputIndex":
		return e.fromUint(e.InputIndex)
	case "wrap":
		return value{item: address.P2WSH(args[0].item)}
	case "address":
		program, err := address.Program(e.Target, string(args[0].item))
		require(err == nil)
		return value{item: program}
	case "slice":
		from, size := e.number(args[1]), e.number(args[2])
		end := new(big.Int).Add(from, size)
		require(from.Sign() >= 0 && size.Sign() >= 0 && end.Cmp(big.NewInt(int64(len(args[0].item)))) <= 0)
		return value{item: args[0].item[from.Int64():end.Int64()]}
	case "toBytes":
		n, item := e.number(args[0]), make([]byte, e.number(args[1]).Int64())
		require(n.Sign() >= 0 && n.BitLen() <= 8*len(item))
		slices.Reverse(n.FillBytes(item))
		return value{item: item}
	case "toNumber":
		return e.fromNumber(e.number(args[0]))
	}
	panic("evaluate: the Env has no contract or function " + name)
}

func (e *evaluator) signed(key, message, signature []byte) bool {
	switch {
	case len(key) != ed25519.PublicKeySize:
		return false
	case e.CheckSig != nil:
		return e.CheckSig(key, message, signature)
	}
	return ed25519.Verify(key, message, signature)
}

func (e *evaluator) multiSig(keys, sigs []value) value {
	for _, key := range keys {
		if len(key.item) != ed25519.PublicKeySize {
			return fromBool(false)
		}
		if len(sigs) > 0 && e.signed(key.item, e.SigHash[:], sigs[0].item) {
			sigs = sigs[1:]
		}
	}
	return fromBool(len(sigs) == 0)
}

func imported(f Function, args []value) value {
	items := make([][]byte, len(args))
	for i, arg := range args {
		items[i] = arg.item
	}
	item, ok := f.Call(items)
	require(ok)
	if f.ReturnsBoolean {
		return value{boolean, item}
	}
	return value{numeric, item}
}

func (e *evaluator) instance(c Contract, args []value) value {
	var parts [][]byte
	for _, arg := range slices.Backward(args) {
		parts = append(parts, push(arg.item))
	}
	const depth, over, checkPredicate = 0x74, 0x78, 0xc0
	if c.Recursive {
		return e.fromBytes(append(parts, push(c.Body), []byte{depth, over, 0, checkPredicate})...)
	}
	return e.fromBytes(append(parts, []byte{depth}, push(c.Body), []byte{0, checkPredicate})...)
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
