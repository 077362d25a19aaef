package artifact

import (
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/lists"
)

// This file converts between the stored types and those of the compiler.

// StorePosition returns the stored form of a position.
func StorePosition(p diag.Position) Position { return Position{p.File, p.Line, p.Column} }

// Load returns the position that was stored.
func (p Position) Load() diag.Position {
	return diag.Position{File: p.File, Line: p.Line, Column: p.Column}
}

// StoreWarning returns the stored form of a warning, which lacks its end.
func StoreWarning(d diag.Diagnostic) Warning {
	return Warning{
		StorePosition(d.Position), d.Warning, string(d.Code), d.Message, d.Hint,
		excerpt{d.Excerpt.Before, d.Excerpt.Marked, d.Excerpt.After},
	}
}

// Load returns the warning that was stored.
func (w Warning) Load() diag.Diagnostic {
	return diag.Diagnostic{
		Position: w.Position.Load(), Warning: w.Warning, Code: diag.Code(w.Code), Message: w.Message, Hint: w.Hint,
		Excerpt: diag.Excerpt{Before: w.Excerpt.Before, Marked: w.Excerpt.Marked, After: w.Excerpt.After},
	}
}

// StoreSourceMap returns the stored form of a source map.
func StoreSourceMap(m codegen.SourceMap) SourceMap {
	return SourceMap{
		lists.Map(m.Statements, func(s codegen.Statement) statement {
			return statement{s.Clause, StorePosition(s.Position), s.Text, s.Start, s.End, s.Guard, s.Taken, s.Final, lists.Map(s.Terms, storeTerm)}
		}),
		lists.Map(m.Imported, func(c codegen.ImportedCheck) importedCheck {
			return importedCheck{c.Start, c.End, StorePosition(c.Position), c.Function, c.Cause}
		}),
	}
}

func storeTerm(x codegen.Term) term {
	return term{x.Text, lists.Map(x.Operands, storeTerm), uint8(x.Kind), x.Type, x.Offset, x.Depth}
}

// Load returns the source map that was stored.
func (m SourceMap) Load() codegen.SourceMap {
	return codegen.SourceMap{Statements: lists.Map(m.Statements, statement.load), Imported: lists.Map(m.Imported, importedCheck.load)}
}

func (s statement) load() codegen.Statement {
	return codegen.Statement{
		Clause: s.Clause, Position: s.Position.Load(), Text: s.Text, Start: s.Start, End: s.End,
		Guard: s.Guard, Taken: s.Taken, Final: s.Final, Terms: lists.Map(s.Terms, term.load),
	}
}

func (x term) load() codegen.Term {
	return codegen.Term{
		Text: x.Text, Operands: lists.Map(x.Operands, term.load), Kind: codegen.TermKind(x.Kind),
		Type: x.Type, Offset: x.Offset, Depth: x.Depth,
	}
}

func (c importedCheck) load() codegen.ImportedCheck {
	return codegen.ImportedCheck{Start: c.Start, End: c.End, Position: c.Position.Load(), Function: c.Function, Cause: c.Cause}
}

// RenameFiles changes the file name in every position.
func (t *Template) RenameFiles(rename func(string) string) {
	change := func(p *Position) { p.File = rename(p.File) }
	for i := range t.Clauses {
		change(&t.Clauses[i].Position)
	}
	for i := range t.Departures {
		change(&t.Departures[i].Position)
	}
	for i := range t.Warnings {
		change(&t.Warnings[i].Position)
	}
	for i := range t.SourceMap.Statements {
		change(&t.SourceMap.Statements[i].Position)
	}
	for i := range t.SourceMap.Imported {
		change(&t.SourceMap.Imported[i].Position)
	}
}
