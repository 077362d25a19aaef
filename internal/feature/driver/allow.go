package driver

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

// allowances holds the warnings that "equity:allow" comments silence.
type allowances map[allowance]bool

type allowance struct {
	line int
	code diag.Code
}

// allowancesIn reads a file's comments. One that follows code applies to its
// own line, and any other to the next line with code.
func allowancesIn(file *ast.File) allowances {
	allowed := allowances{}
	source, text := file.Source, file.Source.Text()
	nextCode, nextComment := len(text), len(text)
	for _, comment := range slices.Backward(file.Comments) {
		if gap := strings.TrimLeftFunc(text[comment.End:nextComment], unicode.IsSpace); gap != "" {
			nextCode = nextComment - len(gap)
		}
		nextComment = comment.Start

		codes, found := strings.CutPrefix(strings.TrimSpace(source.Slice(comment)[len("//"):]), "equity:allow")
		if !found {
			continue
		}
		applies := nextCode
		if before := strings.TrimRightFunc(text[:comment.Start], isBlank); before != "" && !strings.HasSuffix(before, "\n") {
			applies = comment.Start
		}
		for code := range strings.FieldsFuncSeq(codes, func(r rune) bool { return r != '-' && (r < 'a' || r > 'z') }) {
			allowed[allowance{source.Position(applies).Line, diag.Code(code)}] = true
		}
	}
	return allowed
}

func isBlank(r rune) bool { return r != '\n' && unicode.IsSpace(r) }

// silence reports whether a warning is allowed on its own line, or on the
// first line of its clause or its contract.
func (a allowances) silence(w types.Warning, contract *types.Contract) bool {
	allowedAt := func(at diag.Span) bool {
		return a[allowance{contract.File.Source.Position(at.Start).Line, w.Code}]
	}
	clauses := contract.Syntax.Clauses
	later := sort.Search(len(clauses), func(i int) bool { return clauses[i].Span.Start > w.At.Start })
	return allowedAt(w.At) || allowedAt(contract.Syntax.Span) || later > 0 && allowedAt(clauses[later-1].Span)
}
