package symbolic

// Substitute returns x with each key of replace changed to its value, and folded
// again. It adds every term that it visits to replace, so further calls with the
// same map share that work.
func (t *Table) Substitute(x Term, replace map[Term]Term) Term {
	if result, ok := replace[x]; ok {
		return result
	}
	t.work++
	old := t.Args(x)
	args, changed := make([]Term, len(old)), false
	for i, arg := range old {
		args[i] = t.Substitute(arg, replace)
		changed = changed || args[i] != arg
	}
	result := x
	if changed {
		result = t.Rebuild(x, args)
	}
	replace[x] = result
	return result
}

// Rebuild returns the operation of x on other operands.
func (t *Table) Rebuild(x Term, args []Term) Term {
	switch kind := t.Kind(x); kind {
	case Constant, Variable:
		return x
	case Opaque:
		return t.Call(t.Name(x), t.Sort(x), args...)
	case If:
		return t.If(args[0], args[1], args[2])
	case Not:
		return t.Not(args[0])
	case And:
		return t.And(args...)
	case Or:
		return t.Or(args...)
	case AtLeast, Equal:
		return t.compare(kind, args[0], args[1])
	case Same:
		return t.Same(args[0], args[1])
	case Truth:
		return t.Truth(args[0])
	case IsNumber:
		return t.IsNumber(args[0])
	case Signed:
		return t.Signed(args[0], args[1], args[2])
	case Pays:
		return t.Pays(args[0], args[1], args[2], args[3], args[4:]...)
	case MultiSigned, Retires:
		return t.condition(kind, args...)
	case Sum:
		sum := args[0]
		for i := 1; i < len(args); i += 2 {
			sum = t.sum(t.combine(sum, t.IntValue(args[i]), args[i+1]))
		}
		return sum
	case Product:
		return t.Mul(args[0], args[1])
	case Quotient:
		return t.Div(args[0], args[1])
	case Remainder:
		return t.Mod(args[0], args[1])
	case ShiftLeft:
		return t.Shl(args[0], args[1])
	case ShiftRight:
		return t.Shr(args[0], args[1])
	case Decode:
		return t.Decode(args[0])
	case Size:
		return t.Size(args[0])
	case Encode:
		return t.Encode(args[0])
	case Concat:
		return t.Concat(args...)
	case Push:
		return t.Push(args[0])
	case Slice:
		return t.Slice(args[0], args[1], args[2])
	case Invert:
		return t.Invert(args[0])
	case BitAnd, BitOr, BitXor:
		return t.Bitwise(kind, args[0], args[1])
	default:
		return t.Hash(kind, args[0])
	}
}
