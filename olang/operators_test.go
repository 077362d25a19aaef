package olang_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

// A numberType is the tests' own model of a numeric type, on math/big.
type numberType struct {
	name, suffix string
	bits         uint
	modulus      *big.Int
}

func power(bits uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), bits) }

var (
	u32         = &numberType{"u32", "u", 32, power(32)}
	u64         = &numberType{"u64", "l", 64, power(64)}
	u256        = &numberType{"u256", "ll", 256, power(256)}
	field       = &numberType{"field", "f", 64, new(big.Int).SetUint64(0xffffffff00000001)}
	numberTypes = []*numberType{u32, u64, u256, field}

	arithmeticOps = []string{"+", "-", "*", "/", "%", "&", "|", "^"}
	shiftOps      = []string{"<<", ">>"}
	comparisonOps = []string{"==", "!=", "<", "<=", ">", ">="}
)

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

// draw favours the edges: of the type, of limbs, of bytes and of shift counts.
func (t *numberType) draw(r *rand.Rand) *big.Int {
	n := new(big.Int)
	switch r.IntN(8) {
	case 0:
		n.SetInt64(r.Int64N(4))
	case 1:
		n.SetInt64(r.Int64N(300))
	case 2:
		n.SetInt64(-1 - r.Int64N(3))
	case 3:
		n.Add(power(pick(r, []uint{31, 32, 63, 64, 127, 128, 192, 248, 254, 255})), big.NewInt(r.Int64N(3)-1))
	case 4:
		for range t.bits / 32 {
			n.Lsh(n, 32).Or(n, big.NewInt(int64(pick(r, []uint32{0, 0, 1<<32 - 1, 1<<32 - 1, 1, 1 << 31}))))
		}
	default:
		for range t.bits / 32 {
			n.Lsh(n, 32).Or(n, big.NewInt(int64(r.Uint32())))
		}
		n.Rsh(n, r.UintN(t.bits)*r.UintN(2))
	}
	return n.Mod(n, t.modulus)
}

func (t *numberType) literal(n *big.Int) string { return n.String() + t.suffix }

// fit returns n, or nil if it is no value of the type.
func (t *numberType) fit(n *big.Int) *big.Int {
	if n == nil || n.Sign() < 0 || n.Cmp(t.modulus) >= 0 {
		return nil
	}
	return n
}

// apply returns nil for a failure, also if an operand has failed.
func (t *numberType) apply(op string, a, b *big.Int) *big.Int {
	if a == nil || b == nil || (op == "/" || op == "%") && b.Sign() == 0 {
		return nil
	}
	z := new(big.Int)
	switch {
	case op == "<<":
		return z.Mod(z.Mul(a, z.Exp(big.NewInt(2), b, t.modulus)), t.modulus)
	case op == ">>" && b.Cmp(big.NewInt(256)) >= 0:
	case op == ">>":
		z.Rsh(a, uint(b.Int64()))
	case op == "/" && t == field:
		z.Mul(a, z.Exp(b, new(big.Int).Sub(t.modulus, big.NewInt(2)), t.modulus))
	default:
		map[string]func(a, b *big.Int) *big.Int{
			"+": z.Add, "-": z.Sub, "*": z.Mul, "/": z.Div, "%": z.Mod, "&": z.And, "|": z.Or, "^": z.Xor,
		}[op](a, b)
	}
	if t == field {
		z.Mod(z, t.modulus)
	}
	return t.fit(z)
}

// unaryOp is - for the field and ~ for an integer.
func (t *numberType) unaryOp() string {
	if t == field {
		return "-"
	}
	return "~"
}

func (t *numberType) applyUnary(a *big.Int) *big.Int {
	if t == field {
		return t.apply("-", new(big.Int), a)
	}
	return t.apply("-", new(big.Int).Sub(t.modulus, big.NewInt(1)), a)
}

func holds(op string, a, b *big.Int) bool {
	return strings.Contains([]string{" != < <= ", " == <= >= ", " != > >= "}[a.Cmp(b)+1], " "+op+" ")
}

// text returns what Eval gives for n, or "fails".
func text(n *big.Int) string {
	if n == nil {
		return "fails"
	}
	return n.String()
}

func outcome(t *testing.T, p *olang.Program, function string, args ...any) string {
	t.Helper()
	result, err := p.Call(function, args...)
	if err != nil {
		if failure := runError(t, err); strings.Contains(failure.Cause, "gas") || strings.Contains(failure.Cause, "offset") {
			t.Errorf("%s%v fails for no reason that the source gives: %v", function, args, err)
		}
		return "fails"
	}
	return fmt.Sprint(result)
}

// An operation is an expression of two operands, with its model.
type operation struct {
	form        string // such as "%s + %s"
	left, right *numberType
	result      string
	model       func(a, b *big.Int) string
}

func operations() (list []operation) {
	for _, t := range numberTypes {
		withOp := func(op string, right *numberType) operation {
			form := "%s " + strings.ReplaceAll(op, "%", "%%") + " %s"
			return operation{form, t, right, t.name, func(a, b *big.Int) string { return text(t.apply(op, a, b)) }}
		}
		for _, op := range arithmeticOps {
			list = append(list, withOp(op, t))
		}
		for _, op := range comparisonOps {
			list = append(list, operation{"%s " + op + " %s", t, t, "bool", func(a, b *big.Int) string { return fmt.Sprint(holds(op, a, b)) }})
		}
		list = append(list, operation{t.unaryOp() + "%s /* %s */", t, t, t.name, func(a, _ *big.Int) string { return text(t.applyUnary(a)) }})
		for _, other := range numberTypes {
			list = append(list, withOp("<<", other), withOp(">>", other),
				operation{other.name + "(%s /* %s */)", t, t, other.name, func(a, _ *big.Int) string { return text(other.fit(a)) }})
		}
	}
	return list
}

func (o operation) function(name, params, a, b string) string {
	return fmt.Sprintf("fn %s(%s) -> %s { return "+o.form+"; }\n", name, params, o.result, a, b)
}

// draw also finds pairs that are equal, and products at the edge of overflow.
func (o operation) draw(r *rand.Rand) (a, b *big.Int) {
	a, b = o.left.draw(r), o.right.draw(r)
	if mode := r.IntN(8); o.left == o.right && mode < 2 {
		if b.Set(a); mode == 0 && a.Sign() != 0 {
			b.Div(o.left.modulus, a)
		}
		b.Mod(b.Add(b, big.NewInt(r.Int64N(3)-1)), o.left.modulus)
	}
	return a, b
}

func eachOperation(t *testing.T, test func(*testing.T, operation, *rand.Rand)) {
	for i, o := range operations() {
		t.Run(fmt.Sprintf(o.form, o.left.name, o.right.name), func(t *testing.T) { test(t, o, rand.New(rand.NewPCG(1, uint64(i)))) })
	}
}

func TestOperatorsAtRunTime(t *testing.T) {
	eachOperation(t, func(t *testing.T, o operation, r *rand.Rand) {
		// An element keeps its trailing zero bytes, and other operands lose them.
		p := compile(t, o.function("padded", o.left.name+"[1] a, "+o.right.name+"[1] b", "a[0]", "b[0]")+
			o.function("inner", o.left.name+" a, "+o.right.name+" b", "a", "b"))
		for range 300 {
			a, b := o.draw(r)
			want := o.model(a, b)
			if got := outcome(t, p, "inner", a, b); got != want {
				t.Fatalf("on %v and %v: got %s, want %s", a, b, got, want)
			}
			if got := outcome(t, p, "padded", []any{a}, []any{b}); got != want {
				t.Fatalf("on padded %v and %v: got %s, want %s", a, b, got, want)
			}
		}
	})
}

func TestOperatorsWithAConstantOperand(t *testing.T) {
	eachOperation(t, func(t *testing.T, o operation, r *rand.Rand) {
		if strings.Contains(o.form, "/*") {
			return
		}
		for range 25 {
			a, b := o.draw(r)
			p := compile(t, o.function("left", o.right.name+" b", o.left.literal(a), "b")+o.function("right", o.left.name+" a", "a", o.right.literal(b)))
			for x, y, round := a, b, 0; round < 4; round++ {
				if got, want := outcome(t, p, "left", y), o.model(a, y); got != want {
					t.Fatalf("on the constant %v and %v: got %s, want %s", a, y, got, want)
				}
				if got, want := outcome(t, p, "right", x), o.model(x, b); got != want {
					t.Fatalf("on %v and the constant %v: got %s, want %s", x, b, got, want)
				}
				x, y = o.draw(r)
			}
		}
	})
}

func TestOperatorsOnConstants(t *testing.T) {
	eachOperation(t, func(t *testing.T, o operation, r *rand.Rand) {
		for range 60 {
			a, b := o.draw(r)
			src := fmt.Sprintf("const %s C = "+o.form+"; fn f() -> %s { return C; }", o.result, o.left.literal(a), o.right.literal(b), o.result)
			got := "fails"
			if p, err := olang.Compile(src); err == nil {
				got = outcome(t, p, "f")
			} else if diagnostics(t, err)[0].Code != diag.ConstantFails {
				t.Fatal(err)
			}
			if want := o.model(a, b); got != want {
				t.Fatalf("%s: got %s, want %s", src, got, want)
			}
		}
	})
}
