package explain

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// OneLine returns source text as one line that is safe to show.
func OneLine(text string) string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return printable.Line(printable.Shorten(strings.Join(lines, " "), 400))
}

// fullHex returns all of a key, a hash or a standard program, and the ends of anything longer.
func fullHex(item []byte) string {
	if len(item) > 40 {
		return fmt.Sprintf("%x…%x (%d bytes)", item[:8], item[len(item)-4:], len(item))
	}
	if len(item) == 0 {
		return "empty"
	}
	return fmt.Sprintf("%x", item)
}

func assetText(asset [32]byte, hex func([]byte) string) string {
	if asset == bvm.BTM() {
		return "BTM"
	}
	return hex(asset[:])
}

// valueText shows a stack item as a value of its type.
func valueText(t types.Type, item []byte, target bvm.Version) string {
	switch value := contract.Decode(t, item, target); {
	case t == types.String && len(item) <= 64 && utf8.Valid(item) && printable.Line(string(item)) == string(item):
		return "'" + string(item) + "'"
	case t == types.String:
		return "0x" + fullHex(item)
	case t == types.Asset && len(item) == 32:
		return assetText([32]byte(item), fullHex)
	case t.IsBytes():
		return fullHex(item)
	case t == types.Boolean:
		if !contract.IsNumber(item, target) {
			return fmt.Sprintf("%s (not a Boolean that the chain can negate)", fullHex(item))
		}
		return fmt.Sprint(value)
	case !contract.IsNumber(item, target):
		return fullHex(item) + " (not a number)"
	case contract.IsPadded(item):
		return fmt.Sprintf("%d (padded: %x)", value, item)
	default:
		return fmt.Sprint(value)
	}
}

// StatementLine returns "file:line:column: clause: text".
func StatementLine(at diag.Position, clause, text string) string {
	return at.String() + ": " + OneLine(clause+": "+text)
}
