package equity

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
)

// oneLine returns source text as one line that is safe to show.
func oneLine(text string) string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return printable.Line(printable.Shorten(strings.Join(lines, " "), 400))
}

// briefHex returns enough of an item to know it by: "a1a1…a1".
func briefHex(item []byte) string {
	switch {
	case len(item) == 0:
		return "empty"
	case len(item) <= 8:
		return fmt.Sprintf("%x", item)
	}
	return fmt.Sprintf("%x…%x", item[:2], item[len(item)-1:])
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
func valueText(t Type, item []byte, target bvm.Version) string {
	switch value := decodeArg(t, item, target); {
	case t == String && len(item) <= 64 && utf8.Valid(item) && printable.Line(string(item)) == string(item):
		return "'" + string(item) + "'"
	case t == String:
		return "0x" + fullHex(item)
	case t == Asset && len(item) == 32:
		return assetText([32]byte(item), fullHex)
	case t.IsBytes():
		return fullHex(item)
	case t == Boolean:
		if !fits(Integer, item, target) {
			return fmt.Sprintf("%s (not a Boolean that the chain can negate)", fullHex(item))
		}
		return fmt.Sprint(value)
	case !fits(Integer, item, target):
		return fullHex(item) + " (not a number)"
	case len(item) > 0 && item[len(item)-1] == 0:
		return fmt.Sprintf("%d (padded: %x)", value, item)
	default:
		return fmt.Sprint(value)
	}
}
