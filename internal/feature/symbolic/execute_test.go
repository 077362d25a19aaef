package symbolic

import (
	"bytes"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
)

var (
	programs = flag.Int("programs", 2000, "how many random programs to hold to the VM")
	seed     = flag.Uint64("seed", 1, "the seed of the random programs")
	chains   = []bvm.Version{bvm.Bytom1, bvm.Bytom2}
)

func assemble(t testing.TB, v bvm.Version, text string) []byte {
	t.Helper()
	code, err := bvm.Assemble(v, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return code
}

// edgeItems are the items at which the VM's behaviour changes.
var edgeItems = []string{
	"", "", "\x00", "\x01", "\x01", "\x02", "\x03", "\x05", "\x01\x00", "\x3f", "\x40", "\xff", "\x00\x01", "\x6a", "\x51",
	strings.Repeat("\xff", 8), "\xfe" + strings.Repeat("\xff", 7), strings.Repeat("\xff", 7) + "\x7f",
	strings.Repeat("\x00", 7) + "\x80", "\x01" + strings.Repeat("\x00", 8), "\x01" + strings.Repeat("\x00", 7) + "\x01",
	strings.Repeat("\xff", 31) + "\x7f", strings.Repeat("\xa1", 32), strings.Repeat("\x02", 32), strings.Repeat("\x00", 33),
}

// A writer makes random assembly text that often succeeds.
type writer struct {
	*rand.Rand
	t       testing.TB
	version bvm.Version
	labels  int
}

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

// narrow spells an opcode that only Bytom 1 defines.
func (w *writer) narrow(name, undefined string) string {
	if w.version == bvm.Bytom1 {
		return name
	}
	return undefined
}

func (w *writer) label() string {
	w.labels++
	return fmt.Sprintf("$l%d", w.labels)
}

func (w *writer) repeat(n int, part func() string) string {
	var parts []string
	for range n {
		parts = append(parts, part())
	}
	return strings.Join(parts, " ")
}

// value returns code that adds one item.
func (w *writer) value(depth int) string {
	operand := func() string { return w.value(depth - 1) }
	if depth <= 0 {
		return w.pick("DUP", "OVER", "2 PICK", "3 PICK", "0", "1", "2", fmt.Sprintf("0x%x", w.pick(edgeItems...)),
			w.pick("AMOUNT", "ASSET", "BLOCKHEIGHT", "INDEX", "DEPTH", "TXSIGHASH", "ENTRYID", "OUTPUTID", "PROGRAM"))
	}
	switch w.IntN(14) {
	case 0, 1:
		return operand() + " " + w.pick("1ADD", "1SUB", "2MUL", "2DIV", w.narrow("NEGATE", "NOPx8f"), w.narrow("ABS", "NOPx90"), "NOT", "0NOTEQUAL", "INVERT",
			"SIZE NIP", "SHA3", "SHA256", "HASH160")
	case 2, 3, 4:
		return w.repeat(2, operand) + " " + w.pick("ADD", "SUB", "MUL", "DIV", "MOD", "LSHIFT", "RSHIFT", "MIN", "MAX")
	case 5, 6:
		return w.repeat(2, operand) + " " + w.pick("BOOLAND", "BOOLOR", "NUMEQUAL", "NUMNOTEQUAL", "LESSTHAN", "GREATERTHAN",
			"LESSTHANOREQUAL", "GREATERTHANOREQUAL", "EQUAL")
	case 7:
		return w.repeat(2, operand) + " " + w.pick("CAT", "CATPUSHDATA", "AND", "OR", "XOR", "LEFT", "RIGHT")
	case 8:
		return w.repeat(3, operand) + " " + w.pick("SUBSTR", "WITHIN", "CHECKSIG", "TXSIGHASH ROT CHECKSIG NIP")
	case 9:
		return w.repeat(2, operand) + " TXSIGHASH ASSET " + operand() + " ENTRYID " + w.pick("2 3", "2 3", "1 3", "0 0", "3 2") + " CHECKMULTISIG"
	case 10:
		return strings.Join([]string{w.pick("0", "1", "2", operand()), w.pick("5", "5", operand()), w.pick("ASSET", "ASSET", operand()),
			w.pick("1", "1", "0", operand()), w.pick("0x51", "0", operand()), "CHECKOUTPUT"}, " ")
	case 11:
		child := assemble(w.t, w.version, w.block(depth-1)+" "+operand()+" $end")
		return fmt.Sprintf("%s 0x%x 0 CHECKPREDICATE", w.pick("3DUP 3", "2DUP 2DUP 4", "DEPTH", "0", "0xffffffffffffffff"), child)
	}
	return w.value(0)
}

func (w *writer) block(depth int) string {
	return w.repeat(w.IntN(4), func() string { return w.statement(depth) })
}

func (w *writer) statement(depth int) string {
	a, b, c := w.label(), w.label(), w.label()
	inner := func() string { return w.block(depth - 1) }
	join := func(parts ...string) string { return strings.Join(parts, " ") }
	switch n := w.IntN(12); {
	case n < 3 || depth <= 0 && n < 6:
		return w.pick("SWAP", "ROT", "TUCK", "NIP", "DROP", "2DROP", "2DUP", "3DUP", "2OVER", "2SWAP", "2ROT", "3 ROLL", "IFDUP",
			"DUP TOALTSTACK", "1 TOALTSTACK FROMALTSTACK DROP", "FROMALTSTACK", "NOP", "NOPx50", w.narrow("1NEGATE", "NOPx4f"),
			w.pick("FAIL", "VERIFY", "EQUALVERIFY", "NUMEQUALVERIFY", "0xffffffffffffffff PICK", "PICK", "0x010000000000000001 ROLL"))
	case n < 6 || depth <= 0:
		return w.value(w.IntN(3)) + w.pick("", " NIP", " NIP")
	case n < 9:
		return join(w.value(1), "JUMPIF:"+a, inner(), "JUMP:"+b, a, inner(), b)
	case n == 9: // branches that cross
		return join(w.value(1), "JUMPIF:"+a, inner(), w.value(1), "JUMPIF:"+b, inner(), a, inner(), w.value(0), "JUMPIF:"+w.pick(c, "$end"), b, inner(), c)
	case n == 10: // a loop
		return join(w.pick("2", "3", "DUP 3 MOD"), a, "DUP NOT JUMPIF:"+b, "TOALTSTACK", inner(), "FROMALTSTACK 1SUB JUMP:"+a, b, "DROP")
	}
	d := w.label() // a routine that is called twice
	return join("0 JUMP:"+a, b, inner(), "1 JUMP:"+a, c, "JUMP:"+d, a, "TOALTSTACK", inner(), "FROMALTSTACK JUMPIF:"+c, "JUMP:"+b, d)
}

func fakeSignature(key, message, signature []byte) bool {
	return (int(key[0])+int(message[0])+len(signature))%3 != 0
}

// A trial is one concrete case.
type trial struct {
	witness [][]byte
	ctx     bvm.Context
}

func (w *writer) trial() (c trial) {
	for range 2 + w.IntN(7) {
		c.witness = append(c.witness, []byte(edgeItems[w.IntN(1+w.IntN(len(edgeItems)))]))
	}
	asset := [32]byte(bytes.Repeat([]byte{0xa1}, 32))
	c.ctx = bvm.Context{
		Version: w.version, GasLimit: 1 << 20, BlockHeight: w.Uint64N(4), Amount: w.Uint64N(7), Index: w.Uint64N(2),
		Asset: asset, SigHash: [32]byte{1}, EntryID: [32]byte{2}, OutputID: [32]byte{3}, CheckSig: fakeSignature,
	}
	for range w.IntN(4) {
		out := bvm.Output{Amount: 5, Asset: asset, Program: []byte(w.pick("\x51", "\x51", "\x6a", ""))}
		if w.IntN(4) == 0 {
			out.State = [][]byte{{1}}
		}
		c.ctx.Outputs = append(c.ctx.Outputs, out)
	}
	return c
}

func (c *trial) assignment(t *Table, ctx Context, program []byte) Assignment {
	number := func(n uint64) Value { return Value{Number: new(big.Int).SetUint64(n)} }
	values := map[Term]Value{
		ctx.Height: number(c.ctx.BlockHeight), ctx.Amount: number(c.ctx.Amount), ctx.Index: number(c.ctx.Index),
		ctx.Outputs: number(uint64(len(c.ctx.Outputs))), t.WitnessCount(): number(uint64(len(c.witness))),
		ctx.Asset: {Item: string(c.ctx.Asset[:])}, ctx.SigHash: {Item: string(c.ctx.SigHash[:])}, ctx.Program: {Item: string(program)},
		ctx.EntryID: {Item: string(c.ctx.EntryID[:])}, ctx.OutputID: {Item: string(c.ctx.OutputID[:])},
	}
	for i, item := range slices.Backward(c.witness) {
		values[t.WitnessItem(len(c.witness)-1-i)] = Value{Item: string(item)}
	}
	return Assignment{Values: values, Signed: fakeSignature, Outputs: c.ctx.Outputs}
}

func TestExecuteAgreesWithTheVM(t *testing.T) {
	var compared, succeeded, stopped int
	for i := range *programs {
		w := &writer{Rand: rand.New(rand.NewPCG(*seed, uint64(i))), t: t, version: chains[i%2]}
		// Taking one bit of a hash makes the verdict depend on every bit of the top items.
		text := w.block(2) + " " + w.value(2) + w.pick(" $end", " $end SHA3 0x01 AND", " $end CAT CAT SHA3 0x01 AND")
		code, outermost := assemble(t, w.version, text), w.IntN(8) == 0
		program := code
		if !outermost {
			program = bvm.Instantiate(code, nil, false)
		}
		table := NewTable(w.version)
		ctx := table.UnknownContext()
		result := table.Execute(Run{Code: code, OpenWitness: true, Outermost: outermost, Context: ctx, Record: true, Budget: 20_000})

		for range 8 {
			c := w.trial()
			given := c.assignment(table, ctx, program)
			e := table.Evaluator(given)
			if slices.ContainsFunc(result.Stops, func(s Stop) bool { return e.Holds(s.When) }) {
				stopped++
				continue
			}
			run, err := bvm.Run(program, c.witness, &c.ctx, c.ctx.GasLimit)
			if compared++; e.Holds(result.Success) != (err == nil) {
				t.Fatalf("program %d on %v: %s\nwitness %x\nthe VM says %v, unlike %s", i, w.version, text, c.witness, err, table.String(result.Success))
			}
			if folded := table.Substitute(result.Success, constants(table, given)); table.Evaluator(given).Holds(folded) != (err == nil) {
				t.Fatalf("program %d on %v: %s\nwitness %x\nthe VM says %v, but it folds to %s", i, w.version, text, c.witness, err, table.String(folded))
			}
			if err == nil {
				succeeded++
				if least, used := e.Number(result.Gas).Int64(), c.ctx.GasLimit-run.GasLeft; least > used {
					t.Fatalf("program %d: %s\nuses %d gas, and not at least %d", i, text, used, least)
				}
			}
		}
	}
	t.Logf("%d runs compared, of which %d succeed; %d stopped", compared, succeeded, stopped)
	if succeeded < compared/10 || stopped > compared/10 {
		t.Error("too few runs succeed, or too many stop")
	}
}

// constants returns a substitution that does what an assignment does.
func constants(t *Table, a Assignment) map[Term]Term {
	replace := map[Term]Term{}
	for x, v := range a.Values {
		if replace[x] = t.text(v.Item); v.Number != nil {
			replace[x] = t.Big(v.Number)
		}
	}
	return replace
}

func TestWorkDoesNotGrowWithThePaths(t *testing.T) {
	// Each branch calls a routine that lies after the main code, as linked code does.
	work := func(n int, branch string) int {
		var main, routines strings.Builder
		for i := range n {
			fmt.Fprintf(&main, "OVER %d LESSTHAN JUMPIF:$next%[1]d %s $next%[1]d ", i, strings.ReplaceAll(branch, "#", fmt.Sprint(i)))
			fmt.Fprintf(&routines, "$enter%d 1ADD JUMP:$back%[1]d ", i)
		}
		if !strings.Contains(branch, "JUMP") {
			routines.Reset()
		}
		table := NewTable(bvm.Bytom2)
		code := assemble(t, bvm.Bytom2, main.String()+"JUMP:$end "+routines.String()+"$end")
		if result := table.Execute(Run{Code: code, OpenWitness: true}); len(result.Stops) > 0 {
			t.Fatalf("%d branches: %s", n, result.Stops[0].Reason)
		}
		return table.Work()
	}
	for _, branch := range []string{"1ADD", "JUMP:$enter# $back#"} {
		if small, large := work(100, branch), work(1000, branch); large > 11*small {
			t.Errorf("%s: 100 branches take %d, and 1000 take %d", branch, small, large)
		}
	}
}

func TestStopsSayWhereAndWhy(t *testing.T) {
	for _, c := range []struct {
		text   string
		offset int
		reason string
	}{
		{"$a 1SUB DUP JUMPIF:$a", 2, "a loop runs an unknown number of times"},
		{"$a JUMP:$a", 0, "its budget ran out"},
		{"NOP PICK", 1, "the depth of a PICK is not a constant"},
		{"0 CHECKPREDICATE", 1, "the code of a CHECKPREDICATE is not a constant"},
		{"0 0x51 5 CHECKPREDICATE", 4, "a CHECKPREDICATE has a gas limit of its own"},
		{"1 0x79 0 CHECKPREDICATE", 4, "the depth of a PICK is not a constant"},
		{"CHECKMULTISIG", 0, "the number of keys is not a constant"},
		{"0x00000001 ROLL", 5, "an instruction reaches deeper than any witness"},
	} {
		for _, v := range chains {
			result := NewTable(v).Execute(Run{Code: assemble(t, v, c.text), OpenWitness: true, Budget: 100_000})
			if len(result.Stops) != 1 || result.Stops[0].Offset != c.offset || result.Stops[0].Reason != c.reason {
				t.Errorf("%s on %v: got %+v, want %q at %d", c.text, v, result.Stops, c.reason, c.offset)
			}
		}
	}
}

func TestEveryOpcodeIsModelled(t *testing.T) {
	for _, v := range chains {
		for op := range 256 {
			table := NewTable(v)
			run := Run{Code: []byte{byte(op), 0, 0, 0, 1}, OpenWitness: true, Context: table.UnknownContext()}
			for _, stop := range table.Execute(run).Stops {
				if strings.Contains(stop.Reason, "not modelled") {
					t.Errorf("on %v %s", v, stop.Reason)
				}
			}
		}
	}
}
