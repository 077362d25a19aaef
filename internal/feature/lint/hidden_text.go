package lint

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/types"
)

// HiddenText warns of each line with a character that can make the source look
// different from what is compiled. Only a comment or a string can hold one.
func HiddenText(file *ast.File) (warnings []Warning) {
	for hidden := range source.HiddenCharacters(file.Source, file.Comments) {
		w := Warning{Warning: types.Warning{At: hidden.At, Code: diag.HiddenText, Message: hidden.Message, Hint: "write the string's bytes as 0x…"}}
		if hidden.InComment {
			w.Hint, w.Fix = "delete the character", Fix{Title: "Delete the hidden character", At: hidden.At}
		}
		if warnings = append(warnings, w); len(warnings) == mostWarnings {
			break
		}
	}
	return warnings
}
