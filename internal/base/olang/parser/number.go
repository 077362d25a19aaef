package parser

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
)

// smallNumbers are shared by all trees, which never change a number.
var smallNumbers = func() (numbers [256]*big.Int) {
	for n := range numbers {
		numbers[n] = big.NewInt(int64(n))
	}
	return numbers
}()

// mostDigits is what the largest number takes in binary. Converting more would
// be quadratic, and no type holds the result.
const mostDigits = 256

func (b *builder) number(at diag.Span) *ast.Number {
	text := b.file.Slice(at)
	base, alphabet, rest := 10, "0123456789", text
	switch text[:min(len(text), 2)] {
	case "0x":
		base, alphabet, rest = 16, "0123456789abcdefABCDEF", text[2:]
	case "0o":
		base, alphabet, rest = 8, "01234567", text[2:]
	case "0b":
		base, alphabet, rest = 2, "01", text[2:]
	}
	suffix := strings.TrimLeft(rest, alphabet)
	digits := rest[:len(rest)-len(suffix)]
	typeName, known := suffixTypes[suffix]

	n := &ast.Number{ExprNode: b.exprNode(at), TypeName: typeName}
	significant := strings.TrimLeft(digits, "0")
	switch {
	case !known || digits == "":
		b.fail(at, diag.BadLiteral, printable.Quote(text)+" is neither a number nor a name", numberHint(text))
	case len(significant) > mostDigits:
		b.fail(at, diag.OutOfRange, "this number does not fit any type", "the largest u256 is 2^256 - 1")
	default:
		if small, err := strconv.ParseUint(digits, base, 8); err == nil {
			n.Value = smallNumbers[small]
		} else {
			n.Value, _ = new(big.Int).SetString(significant, base)
		}
	}
	return n
}

var suffixTypes = map[string]string{"": "", "u": "u32", "l": "u64", "ll": "u256", "f": "field"}

func numberHint(text string) string {
	switch {
	case strings.Contains(text, "_"):
		return "leave out the _"
	case text[0] == '0' && strings.Contains("XOB", text[1:2]):
		return "write the prefix in lower case"
	}
	return "a number is an optional 0x, 0o or 0b, digits, and an optional suffix: u (u32), l (u64), ll (u256) or f (field)"
}
