package bvm_test

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestAssemble(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     "",
		"0 FALSE TRUE 1 16 17 256 007":         "00005151600111020001" + "57",
		"-1 1NEGATE":                           "08ffffffffffffffff4f",
		"0x 0x01 0xAbcd":                       "00010102abcd",
		`'' 'a b' 'it\'s' '\\' 'DUP:'`:         "00036120620469742773015c044455503a",
		"PUSHDATA1:0x PUSHDATA2:'a' NOPx50":    "4c004d01006150",
		"PUSHDATA4:0x01\n\tJUMP:123":           "4e0100000001637b000000",
		"$a JUMP:$b JUMPIF:$b JUMP:$a $b 2DUP": "630f000000640f00000063000000006e",
	} {
		if got := hex.EncodeToString(assemble(t, bvm.Bytom1, text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestAssembleRefusals(t *testing.T) {
	for text, says := range map[string]string{
		"1\ndup":                     `line 2: "dup": not an opcode`,
		"1x":                         "not an opcode",
		"1-1":                        "not an opcode",
		"-1":                         "0 to 2^255-1",
		strings.Repeat("9", 100_000): "out of range",
		"NEGATE":                     "Bytom 2 has no such opcode",
		"NOPx61":                     "as NOP",
		"NOPx5":                      "two hex digits",
		"0x1":                        "pairs of hex digits",
		"'a":                         "closing quote is missing",
		`'a\'`:                       "closing quote is missing",
		"'a'b":                       "follows the closing quote",
		"JUMP":                       "needs an operand",
		"DUP:1":                      "takes no operand",
		"JUMP:4294967296":            "below 2^32",
		"JUMP:$x":                    `"$x" is never defined`,
		"$x $x":                      "defined twice",
		"JUMP:$":                     "$ and a name",
		"DATA_2:0x01":                "cannot push 1 bytes",
		"PUSHDATA1:5":                "data is 0x",
		"PUSHDATA1:0x" + strings.Repeat("00", 256): "cannot push 256 bytes",
	} {
		if _, err := bvm.Assemble(bvm.Bytom2, text); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%.40q: %v; want %q", text, err, says)
		}
	}
}

func TestDisassemble(t *testing.T) {
	program := vectors.Unhex("005101014c01014f6400000000631700000063030000" + "00")
	for v, negate := range map[bvm.Version]string{bvm.Bytom1: "1NEGATE", bvm.Bytom2: "NOPx4f"} {
		want := "$L0 0 1 0x01 PUSHDATA1:0x01 " + negate + " JUMPIF:$L0 JUMP:$L23 JUMP:3 $L23"
		if got, err := bvm.Disassemble(v, program); got != want {
			t.Errorf("%v: %q, %v", v, got, err)
		}
	}
	if _, err := bvm.Disassemble(bvm.Bytom1, program[:22]); !errors.Is(err, bvm.ErrShort) || !strings.Contains(err.Error(), "JUMP at offset 18") {
		t.Error(err)
	}
}

func TestPushesAreTheShortest(t *testing.T) {
	for size, header := range map[int]string{
		0: "00", 1: "01", 75: "4b", 76: "4c4c", 255: "4cff", 256: "4d0001", 65535: "4dffff", 65536: "4e00000100",
	} {
		item := bytes.Repeat([]byte{1}, size)
		want := append(vectors.Unhex(header), item...)
		run, err := bvm.Run([]byte{byte(bvm.OpCatPushData)}, [][]byte{{7}, item}, nil, 1e6)
		if got := bvm.AppendPush(nil, item); !bytes.Equal(got, want) || err != nil || !bytes.Equal(run.Stack[0][1:], want) {
			t.Errorf("%d bytes: AppendPush gives %.6x and CATPUSHDATA %.6x, %v", size, got, run.Stack, err)
		}
		if in, err := bvm.ParseInstruction(want, 0); err != nil || in.End != len(want) || !bytes.Equal(in.Data, item) {
			t.Errorf("%d bytes parse as %v up to %d, %v", size, in.Op, in.End, err)
		}
	}
}

func TestInstantiate(t *testing.T) {
	args := []bvm.Arg{
		{Item: []byte{16}, Number: true}, {Item: []byte{16}}, {Item: []byte{17}, Number: true},
		{Item: []byte{1, 0}, Number: true}, {Number: true},
	}
	for recursive, want := range map[bool]string{false: "740187" + "00c0", true: "01877478" + "00c0"} {
		if got := hex.EncodeToString(bvm.Instantiate([]byte{0x87}, args, recursive)); got != "00"+"020100"+"0111"+"0110"+"60"+want {
			t.Errorf("recursive %t: %s", recursive, got)
		}
		if n := testing.AllocsPerRun(10, func() { bvm.Instantiate(orderBody, args, recursive) }); n != 1 {
			t.Errorf("recursive %t: %v allocations", recursive, n)
		}
	}
}

func TestReadingDoesNotAllocate(t *testing.T) {
	program, total := fillPart(bvm.Bytom1).program, 0
	if n := testing.AllocsPerRun(10, func() {
		total = 0
		for in, err := range bvm.Instructions(program) {
			if err == nil {
				total += in.End - in.Offset
			}
		}
		var space [8]byte
		item, _ := bvm.Bytom2.AppendInt(space[:0], 1000)
		_, _ = bvm.Bytom2.Int(item)
	}); n != 0 || total != len(program) {
		t.Errorf("%v allocations for %d of %d bytes", n, total, len(program))
	}
}

func TestBuilderMisuse(t *testing.T) {
	for says, misuse := range map[string]func(*bvm.Builder){
		"needs an operand": func(b *bvm.Builder) { b.Op(bvm.OpPushData1) },
		"never marked":     func(b *bvm.Builder) { b.Jump(b.NewLabel()) },
		"marked twice":     func(b *bvm.Builder) { l := b.NewLabel(); b.Mark(l); b.Mark(l) },
		"not made by":      func(b *bvm.Builder) { b.JumpIf(0); b.Mark(9) },
	} {
		var b bvm.Builder
		misuse(&b)
		if _, err := b.Program(); !strings.Contains(fmt.Sprint(err), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}
