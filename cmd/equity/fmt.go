package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/spf13/cobra"

	"github.com/equity-lang/equity/format"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// A formatter is one run of "equity fmt".
type formatter struct {
	*app
	write, list, diff bool
	failure           error
}

func (a *app) fmtCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "fmt [-w] [-l] [-d] PATH...",
		Short: "Format Equity and Olang source",
		Long: `Format Equity and Olang source, and print the result.

A path is a file, a folder, or - for standard input. A folder stands for all the
.equity and .ola files under it. A file with a syntax error is left as it is.`,
		Example: `  equity fmt -w loan.equity
  equity fmt -l contracts`,
	}
	f := &formatter{app: a}
	c.Flags().BoolVarP(&f.write, "write", "w", false, "replace each file that changes, instead of printing it")
	c.Flags().BoolVarP(&f.list, "list", "l", false, "print only the names of the files that change")
	c.Flags().BoolVarP(&f.diff, "diff", "d", false, "print the changes as a unified diff")
	return action(c, 1, unlimited, func(paths []string) error {
		for _, path := range paths {
			if info, err := os.Stat(path); path != "-" && err == nil && info.IsDir() {
				f.formatFolder(path)
			} else {
				f.note(f.formatFile(path))
			}
		}
		return f.failure
	})
}

// note reports an error, and lets the run go on to the other files.
func (f *formatter) note(err error) {
	if err != nil {
		f.report(err)
		f.failure = errReported
	}
}

// formatFolder passes over hidden files and folders, and does not follow links.
func (f *formatter) formatFolder(folder string) {
	// The separator makes the walk enter a folder that is named through a link.
	root := folder + string(filepath.Separator)
	f.note(filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			f.note(err)
		case path != root && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case entry.Type().IsRegular() && (isEquity(path) || isOlang(path)):
			f.note(f.formatFile(path))
		}
		return nil
	}))
}

func isEquity(path string) bool { return strings.EqualFold(filepath.Ext(path), ".equity") }

func (f *formatter) formatFile(path string) error {
	in, err := f.read(path)
	if err != nil {
		return err
	}
	if f.write && !in.onDisk {
		return fmt.Errorf("cannot use -w on %s, which is not a regular file", in.name)
	}
	formatted, err := formatSource(in)
	if err != nil {
		return err
	}
	if !f.write && !f.list && !f.diff {
		f.printf("%s", formatted)
	}
	if bytes.Equal(formatted, in.data) {
		return nil
	}
	if f.list {
		f.printf("%s\n", printable.Line(in.name))
	}
	if f.diff {
		name := printable.Line(filepath.ToSlash(in.name))
		f.printf("%s", diff.Diff(name+".orig", diffable(in.data), name, diffable(formatted)))
	}
	if f.write {
		return replaceFile(path, formatted)
	}
	return nil
}

// formatSource takes the language from the file's name or, failing that, from its text.
func formatSource(in input) ([]byte, error) {
	if isOlang(in.name) || !isEquity(in.name) && looksLikeOlang(in.data) {
		return format.Olang(in.name, in.data)
	}
	return format.Equity(in.name, in.data)
}

// looksLikeOlang looks at the first word after the imports. Equity has only "contract" there.
func looksLikeOlang(saved []byte) bool {
	text, _ := source.Decode(string(saved))
	for kind, at := range equitygen.Lexer().Scan(text) {
		if kind != syntax.Comment && kind != equitygen.EquityLexerIMPORT && kind != equitygen.EquityLexerSTRING {
			return slices.Contains([]string{"fn", "const", "struct", "type", "as", ";"}, text[at.Start:at.End])
		}
	}
	return false
}

// diffable turns UTF-16 into UTF-8, since a diff of its bytes could not be read.
func diffable(saved []byte) []byte {
	if text, err := source.Decode(string(saved)); err == nil && bytes.IndexByte(saved, 0) >= 0 {
		return []byte(text)
	}
	return saved
}
