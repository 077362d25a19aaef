package bind

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
)

// A place is a contract, a clause, or a parameter of either.
type place struct{ contract, clause, param string }

// comments holds the lines of each declaration's comment, ready to follow "// ".
type comments map[place][]string

func commentsOf(units []Unit) comments {
	all := comments{}
	for _, unit := range units {
		for _, tree := range unit.Trees {
			for _, contract := range tree.Contracts {
				at := place{contract: contract.Name.Name}
				all.add(tree, at, contract.Span.Start, contract.Params)
				for _, clause := range contract.Clauses {
					at.clause = clause.Name.Name
					all.add(tree, at, clause.Span.Start, clause.Params)
				}
			}
		}
	}
	return all
}

func (all comments) add(tree *ast.File, at place, start int, params []ast.Param) {
	all[at] = docLines(tree, above(tree, start))
	for i, p := range params {
		spans := above(tree, p.Name.Span.Start)
		// The parameters of a group share their type. Its comment goes to the last.
		if i == len(params)-1 || params[i+1].Type != p.Type {
			spans = append(slices.Clip(spans), beside(tree, p.Type.Span.End)...)
		}
		at.param = p.Name.Name
		all[at] = docLines(tree, spans)
	}
}

// firstCommentFrom returns the index of the first comment at or after an offset.
func firstCommentFrom(tree *ast.File, offset int) int {
	return sort.Search(len(tree.Comments), func(i int) bool { return tree.Comments[i].Start >= offset })
}

// above returns the comments that have their own lines just above an offset.
func above(tree *ast.File, offset int) []diag.Span {
	text, end := tree.Source.Text(), firstCommentFrom(tree, offset)
	first := end
	for ; first > 0; first-- {
		comment := tree.Comments[first-1]
		gap := text[comment.End:offset]
		before := strings.TrimRight(text[:comment.Start], " \t")
		if strings.TrimSpace(gap) != "" || strings.Count(gap, "\n") > 1 || before != "" && !strings.HasSuffix(before, "\n") {
			break
		}
		offset = comment.Start
	}
	return tree.Comments[first:end]
}

// beside returns the comment that follows an offset on its line, if only a comma
// lies between them.
func beside(tree *ast.File, offset int) []diag.Span {
	i := firstCommentFrom(tree, offset)
	if i == len(tree.Comments) || strings.TrimLeft(tree.Source.Text()[offset:tree.Comments[i].Start], " \t,") != "" {
		return nil
	}
	return tree.Comments[i : i+1]
}

// docLines returns the text of comments as lines that Go's tools read as prose.
func docLines(tree *ast.File, spans []diag.Span) (lines []string) {
	for _, span := range spans {
		text := tree.Source.Slice(span)
		text, isLine := strings.CutPrefix(text, "//")
		if !isLine {
			text = strings.Trim(text[len("/*"):len(text)-len("*/")], "* \t\n")
		}
		for line := range strings.SplitSeq(text, "\n") {
			if line = strings.TrimSpace(printable.Line(strings.TrimSpace(line))); !isLine {
				line = strings.TrimSpace(strings.TrimPrefix(line, "*"))
			}
			// The formatter and go vet take these for build constraints, wherever they stand.
			if strings.HasPrefix(line, "+build") || strings.HasPrefix(line, "go:") {
				line = strconv.Quote(line)
			}
			if !strings.HasPrefix(line, "equity:allow") {
				lines = append(lines, line)
			}
		}
	}
	return lines
}
