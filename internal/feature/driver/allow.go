package driver

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/feature/lint"
	"github.com/equity-lang/equity/types"
)

const allowDirective = "equity:allow"

// allowable holds the codes that a comment can silence. It lacks hidden-text,
// because that trick could hide the comment too.
var allowable = append(lint.Codes(), diag.UnusedVariable, diag.UndisposedValue, diag.OfficialFault, diag.OfficialDiffers, diag.UnknownCode)

// allowances holds the warnings that the comments of one file silence.
type allowances struct {
	source  *diag.File
	allowed map[allowance]bool
	// contract is the one whose warnings are being asked about.
	contract *ast.Contract
}

type allowance struct {
	line int
	code diag.Code
}

// read takes in a file's comments, and returns the warnings about them. One that
// follows code applies to its own line, and any other to the next line with code.
func (a *allowances) read(file *ast.File) (warnings []lint.Warning) {
	*a = allowances{source: file.Source}
	text := a.source.Text()
	nextCode, nextComment := len(text), len(text)
	for _, comment := range slices.Backward(file.Comments) {
		if gap := strings.TrimLeftFunc(text[comment.End:nextComment], unicode.IsSpace); gap != "" {
			nextCode = nextComment - len(gap)
		}
		nextComment = comment.Start

		list, found := strings.CutPrefix(strings.TrimLeftFunc(a.source.Slice(comment)[len("//"):], unicode.IsSpace), allowDirective)
		if !found || strings.IndexFunc(list, isWordPart) == 0 {
			continue
		}
		applies := nextCode
		if before := strings.TrimRightFunc(text[:comment.Start], isBlank); before != "" && !strings.HasSuffix(before, "\n") {
			applies = comment.Start
		}
		for _, word := range slices.Backward(listedCodes(list, comment.End-len(list))) {
			if !word.isAllowable() {
				warnings = append(warnings, word.warning())
				continue
			}
			if a.allowed == nil {
				a.allowed = map[allowance]bool{}
			}
			a.allowed[allowance{a.source.Position(applies).Line, diag.Code(word.text)}] = true
		}
	}
	slices.Reverse(warnings)
	return warnings
}

func isBlank(r rune) bool { return r != '\n' && unicode.IsSpace(r) }

func isWordPart(r rune) bool {
	return r == '-' || r == '_' || r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// A word is a word of a comment, with the text between it and the one before.
type word struct {
	gap, text string
	at        diag.Span
}

func (w word) isAllowable() bool { return slices.Contains(allowable, diag.Code(w.text)) }

func (w word) hasHyphen() bool { return strings.Contains(w.text, "-") }

func (w word) followsPunctuation() bool {
	return w.gap != "" && w.gap != "," || strings.HasPrefix(w.text, "-")
}

// wordsOf splits text that starts at an offset in its file.
func wordsOf(text string, offset int) (words []word) {
	for end := 0; ; {
		gap := strings.IndexFunc(text[end:], isWordPart)
		if gap < 0 {
			return words
		}
		start := end + gap
		next := len(text) - len(strings.TrimLeftFunc(text[start:], isWordPart))
		words = append(words, word{strings.TrimSpace(text[end:start]), text[start:next], diag.Span{Start: offset + start, End: offset + next}})
		end = next
	}
}

// listedCodes returns the words that are meant as codes, without the prose after
// them. For an empty list it returns one empty word.
func listedCodes(list string, offset int) []word {
	words := wordsOf(list, offset)
	if len(words) == 0 {
		return []word{{at: diag.Span{Start: offset - len(allowDirective), End: offset}}}
	}
	// Any punctuation but a comma starts the prose.
	if last := slices.IndexFunc(words[1:], word.followsPunctuation); last >= 0 {
		words = words[:last+1]
	}
	// Every code has a hyphen. Commas can be left out unless prose follows at once.
	if !slices.ContainsFunc(words[1:], func(w word) bool { return !w.hasHyphen() }) {
		return words
	}
	standsAlone := func(i int) bool { return i+1 == len(words) || words[i+1].gap == "," }
	end := 1
	for end < len(words) && words[end].gap == "," && (words[end].hasHyphen() || standsAlone(end)) {
		end++
	}
	return words[:end]
}

func (w word) warning() lint.Warning {
	message, hint := "no warning that can be allowed has the code "+printable.Quote(w.text), "list the codes of warnings, with commas between them"
	if w.text == "" {
		message = allowDirective + " names no warning"
	}
	var fix lint.Fix
	if meant := report.Closest(w.text, allowableNames); meant != "" {
		hint, fix = "did you mean "+printable.Quote(meant)+"?", lint.Fix{Title: "Change to " + meant, At: w.at, Text: meant}
	}
	return lint.Warning{Warning: types.Warning{At: w.at, Code: diag.UnknownCode, Message: message, Hint: hint}, Fix: fix}
}

func allowableNames(yield func(string) bool) {
	for _, code := range allowable {
		if !yield(string(code)) {
			return
		}
	}
}

// Allows reports whether a warning is allowed on its own line, or on the first
// line of its clause or its contract.
func (a *allowances) Allows(code diag.Code, at diag.Span) bool {
	if a.allowed == nil {
		return false
	}
	allowedAt := func(at diag.Span) bool { return a.allowed[allowance{a.source.Position(at.Start).Line, code}] }
	clauses := a.contract.Clauses
	later := sort.Search(len(clauses), func(i int) bool { return clauses[i].Span.Start > at.Start })
	return allowedAt(at) || allowedAt(a.contract.Span) || later > 0 && allowedAt(clauses[later-1].Span)
}
