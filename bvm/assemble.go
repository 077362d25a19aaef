package bvm

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// Assemble turns assembly text into a program for a chain. The text is words
// separated by white space:
//
//	DUP TRUE 0 16       opcodes; the numbers 0 to 16 have their own
//	-1 1000             other numbers, pushed as data
//	0x0aff 'a b'        the shortest data push; \ quotes the next character
//	PUSHDATA2:0x0aff    a push with that opcode
//	$top JUMPIF:$top    a label, and a jump to it
//	JUMP:123            a jump to an offset
//	NOPx50              an opcode that the chain does not define
func Assemble(v Version, text string) ([]byte, error) {
	if err := v.check(); err != nil {
		return nil, err
	}
	a := assembler{version: v, named: map[string]Label{}}
	for rest := text; ; {
		if rest = strings.TrimLeftFunc(rest, unicode.IsSpace); rest == "" {
			break
		}
		word := rest[:wordEnd(rest)]
		if err := a.word(word); err != nil {
			line := 1 + strings.Count(text[:len(text)-len(rest)], "\n")
			return nil, fmt.Errorf("line %d: %.48q: %w", line, word, err)
		}
		rest = rest[len(word):]
	}
	for i, name := range a.names {
		if !a.labels[i].marked {
			return nil, fmt.Errorf("label %.48q is never defined", name)
		}
	}
	return a.Program()
}

type assembler struct {
	Builder
	version Version
	named   map[string]Label
	names   []string // of Builder.labels
}

var opsByName = sync.OnceValue(func() map[string]Op {
	ops := map[string]Op{"TRUE": OpTrue}
	for op := range opcodes {
		if name := opcodes[op].name; name != "" {
			ops[name] = Op(op)
		}
	}
	return ops
})

// wordEnd finds the first white space that is not inside quotes.
func wordEnd(text string) int {
	quoted, escaped := false, false
	for i, r := range text {
		switch {
		case escaped:
			escaped = false
		case r == '\\':
			escaped = quoted
		case r == '\'':
			quoted = !quoted
		case !quoted && unicode.IsSpace(r):
			return i
		}
	}
	return len(text)
}

func (a *assembler) word(word string) error {
	name, operand, hasOperand := strings.Cut(word, ":")
	if op, ok := opsByName()[name]; ok {
		switch {
		case !op.Defined(a.version):
			return fmt.Errorf("%v has no such opcode", a.version)
		case hasOperand && op.hasOperand():
			return a.withOperand(op, operand)
		case hasOperand:
			return errors.New("the opcode takes no operand")
		}
		a.Op(op)
		return a.err
	}
	switch {
	case word[0] == '$':
		l, err := a.label(word)
		if err != nil {
			return err
		}
		if a.lookup(l).marked {
			return errors.New("the label is defined twice")
		}
		a.Mark(l)
		return nil
	case word[0] == '\'' || strings.HasPrefix(word, "0x"):
		data, err := parseData(word)
		a.Data(data)
		return err
	case strings.HasPrefix(word, "NOPx"):
		return a.undefined(word[len("NOPx"):])
	}
	return a.number(word)
}

func (a *assembler) withOperand(op Op, operand string) error {
	if op.isJump() && strings.HasPrefix(operand, "$") {
		l, err := a.label(operand)
		a.jump(op, l)
		return err
	}
	if op.isJump() {
		address, err := strconv.ParseUint(operand, 10, 32)
		if err != nil {
			return errors.New("a jump takes a $label or an offset below 2^32")
		}
		a.jumpTo(op, uint32(address))
		return nil
	}
	data, err := parseData(operand)
	if err != nil {
		return err
	}
	if shortest := shortestPush(len(data)); op < shortest || op <= OpData75 && op != shortest {
		return fmt.Errorf("%v cannot push %d bytes", op, len(data))
	}
	a.code = append(appendPushHeader(a.code, op, len(data)), data...)
	return nil
}

func (a *assembler) label(name string) (Label, error) {
	if name == "$" || strings.ContainsAny(name, `':`) {
		return 0, errors.New("a label is $ and a name")
	}
	if _, ok := a.named[name]; !ok {
		a.named[name], a.names = a.NewLabel(), append(a.names, name)
	}
	return a.named[name], nil
}

func (a *assembler) undefined(digits string) error {
	b, err := hex.DecodeString(digits)
	if err != nil || len(b) != 1 {
		return errors.New("NOPx takes two hex digits")
	}
	if op := Op(b[0]); op.Defined(a.version) {
		return fmt.Errorf("%v defines that opcode, as %v", a.version, op)
	}
	a.Op(Op(b[0]))
	return nil
}

func (a *assembler) number(word string) error {
	digits := strings.TrimPrefix(word, "-")
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return errors.New("not an opcode, a number, data or a label")
	}
	const maxDigits = 77 // of 2^255; parsing many more would take quadratic time
	if len(strings.TrimLeft(digits, "0")) > maxDigits {
		return a.version.rangeError()
	}
	n, _ := new(big.Int).SetString(word, 10)
	item, err := a.version.AppendBig(nil, n)
	a.Number(item)
	return err
}

func parseData(word string) ([]byte, error) {
	if digits, ok := strings.CutPrefix(word, "0x"); ok {
		data, err := hex.DecodeString(digits)
		if err != nil {
			return nil, errors.New("0x takes pairs of hex digits")
		}
		return data, nil
	}
	if !strings.HasPrefix(word, "'") {
		return nil, errors.New("data is 0x and hex digits, or text in single quotes")
	}
	var data []byte
	for i := 1; i < len(word); i++ {
		switch {
		case word[i] == '\'' && i == len(word)-1:
			return data, nil
		case word[i] == '\'':
			return nil, errors.New("text follows the closing quote")
		case word[i] == '\\' && i < len(word)-1:
			i++
		}
		data = append(data, word[i])
	}
	return nil, errors.New("the closing quote is missing")
}
