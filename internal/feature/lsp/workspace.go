package lsp

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/source"
)

// filesMentioning returns the Equity files, other than from, whose text has a
// name. It looks in the open documents, under the workspace's folders, and under
// the folder of from.
func (s *server) filesMentioning(name string, from *document) (docs []*document) {
	seen := map[string]bool{from.realPath: true}
	for _, doc := range s.sortedDocuments() {
		if !seen[doc.realPath] && !doc.isOlang && strings.Contains(doc.text, name) {
			docs = append(docs, doc)
		}
		seen[doc.realPath] = true
	}
	folders := s.folders
	holdsFrom := func(folder string) bool { return strings.HasPrefix(from.name, folder+string(filepath.Separator)) }
	if from.hasPath && !slices.ContainsFunc(folders, holdsFrom) {
		folders = append(slices.Clip(folders), filepath.Dir(from.name))
	}
	for _, path := range s.sourcesUnder(folders) {
		doc := newDocument(uriOf(path))
		if seen[doc.realPath] {
			continue
		}
		seen[doc.realPath] = true
		if f, err := source.OS().Open(path); err == nil && strings.Contains(f.Text(), name) {
			docs = append(docs, doc)
		}
	}
	return docs
}

// sourcesUnder returns the paths of the Equity files. The workspace may be a
// whole home folder, so the walk is bounded, and tells the user if it stops early.
func (s *server) sourcesUnder(folders []string) (paths []string) {
	const mostEntries = 100_000
	for _, folder := range slices.Compact(slices.Sorted(slices.Values(folders))) {
		entries := 0
		// The final separator makes the walk follow a folder that is a link.
		root := folder + string(filepath.Separator)
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error { // The function gives no error.
			switch entries++; {
			case entries > mostEntries:
				s.show(warningMessage, "the workspace has too many files to search them all, so references may be missing")
				return fs.SkipAll
			case err != nil:
			case entry.IsDir() && path != root && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
				return fs.SkipDir
			case entry.Type().IsRegular() && strings.HasSuffix(path, ".equity"):
				paths = append(paths, path)
			}
			return nil
		})
	}
	return paths
}
