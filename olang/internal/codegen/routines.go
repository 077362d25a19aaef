package codegen

import (
	"strings"

	"github.com/equity-lang/equity/olang/internal/ir"
)

// A routine is code that is too long to repeat, in the words of [ir.Builder.Text].
//
// None of them fails, since a failure has to lie at the place in the source
// that is to blame. Where a u256 overflows, the result is an item of more than
// 32 bytes, and the caller checks for that.
type routine struct {
	params, results int
	text            string
}

// bothSmall pushes whether a and b are so short that their sum is native.
const bothSmall = " a SIZE NIP b SIZE NIP MAX 32 LESSTHAN "

func filled(digits string, size int) string { return " 0x" + strings.Repeat(digits, size) + " " }

var routines = map[string]routine{
	"pad":    {1, 1, filled("00", 32) + "OR"},
	"invert": {1, 1, filled("ff", 32) + "XOR"},

	// a → its low and its high 128 bits
	"split": {1, 2, `DUP SIZE 16 MIN LEFT  SWAP SIZE 16 MAX 16 SUB RIGHT`},

	// low, high → high * 2^128 + low % 2^128
	"join": {2, 1, `=high  SIZE 16 MIN LEFT  0` + filled("00", 16) + `CAT high CAT  OR`},

	// a → a / 2, which is native
	"halve": {1, 1, `@split 127 LSHIFT SWAP 2DIV ADD`},

	"less": {2, 1, `=b =a` + bothSmall + `JUMPIF:$small
		a @split =aHigh  b @split =bHigh
		LESSTHAN bHigh ADD aHigh GREATERTHAN RETURN
		$small a b LESSTHAN`},

	"add": {2, 1, `=b =a` + bothSmall + `JUMPIF:$small
		a @split =aHigh  b @split =bHigh
		ADD  DUP 128 RSHIFT aHigh ADD bHigh ADD  @join RETURN
		$small a b ADD`},

	"subtract": {2, 1, `=b =a` + bothSmall + `NOT JUMPIF:$wide
		a b LESSTHAN JUMPIF:$wide
		a b SUB RETURN
		$wide a @split =aHigh =aLow  b @split =bHigh =bLow
		aLow bLow LESSTHAN =borrow
		bHigh borrow ADD =bHigh
		borrow 128 LSHIFT aLow ADD bLow SUB
		aHigh bHigh LESSTHAN 129 LSHIFT aHigh ADD bHigh SUB // too long if below zero
		@join`},

	"multiply": {2, 1, `=b =a  a SIZE NIP b SIZE NIP ADD 32 LESSTHAN JUMPIF:$small
		a @split =aHigh =x  b @split =bHigh =y
		// At most one may have a high limb: make the product (high * 2^128 + x) * y.
		aHigh JUMPIF:$ordered  x y =x =y  $ordered
		aHigh bHigh BOOLAND 128 LSHIFT =tooLarge
		aHigh bHigh ADD =high
		// Two limbs multiply to 256 bits, so y is split again.
		y 64 RSHIFT =y1  y SIZE 8 MIN LEFT =y0
		x y1 MUL =middle
		x y0 MUL  middle SIZE 8 MIN LEFT 64 LSHIFT ADD
		DUP 128 RSHIFT  middle 64 RSHIFT ADD  high y0 MUL ADD
		high y1 MUL 18446744073709551616 MIN 64 LSHIFT ADD // from 2^64 on, it overflows anyway
		tooLarge ADD  @join RETURN
		$small a b MUL`},

	// a, b → quotient, remainder, where b is not zero
	"divide": {2, 2, `=b =a` + bothSmall + `JUMPIF:$small
		b @split =bHigh =bLow  bHigh 127 RSHIFT JUMPIF:$huge
		// Divide half of a, and then bring down its last bit: 2r + bit may hold b once more.
		a @halve =half  half b DIV =q  half b MOD =r
		a 1 AND r ADD =rest  b r SUB =gap
		rest gap GREATERTHANOREQUAL =carry
		q SIZE 16 MIN LEFT 2MUL carry ADD  q 127 RSHIFT  @join
		carry JUMPIF:$carried  rest r ADD RETURN
		$carried rest gap SUB RETURN
		// From 2^255 on, b goes into a at most once.
		$huge a @split =aHigh =aLow
		aLow bLow LESSTHAN bHigh ADD aHigh GREATERTHAN JUMPIF:$less
		1  aHigh bHigh SUB 128 LSHIFT aLow ADD bLow SUB RETURN
		$less 0 a RETURN
		$small a b DIV  a b MOD`},

	// count → the same below 256, and else something from 256 to 511
	"clamp": {1, 1, `DUP 255 AND TUCK XOR 1 BOOLAND 8 LSHIFT ADD`},

	// a, native count: the limbs shift by the odd bits, and zero bytes go in front.
	"shiftLeft": {2, 1, `256 MIN =count  count 7 AND =bits
		@split bits LSHIFT =high  bits LSHIFT
		DUP 128 RSHIFT high ADD @join =shifted
		0` + filled("00", 32) + `count 3 RSHIFT LEFT CAT shifted CAT  SIZE 32 MIN LEFT`},

	// a, native count
	"shiftRight": {2, 1, `=count  count NOT JUMPIF:$done  @halve count 1SUB RSHIFT  $done`},

	// Euclid's algorithm on p and a, which is not zero. Modulo p, r1 stays t1 * a
	// and r0 stays -t0 * a.
	"inverse": {1, 1, `=r1  18446744069414584321 =p  p =r0  0 =t0  1 =t1
		LOOP
			r1 1 NUMEQUAL JUMPIF:$positive
			r0 r1 DIV t1 MUL t0 ADD =t0  r0 r1 MOD =r0
			r0 1 NUMEQUAL JUMPIF:$negative
			r1 r0 DIV t0 MUL t1 ADD =t1  r1 r0 MOD =r1
		REPEAT
		$negative p t0 SUB RETURN
		$positive t1`},
}

func (g *generator) routine(name string) *ir.Proc {
	return once(g.routines, name, func() *ir.Proc {
		r := routines[name]
		return ir.NewProc(r.params, r.results, func(b *ir.Builder) { b.Text(r.text, g.routine) })
	})
}

func (f *function) callRoutine(name string) { f.Call(f.routine(name)) }
