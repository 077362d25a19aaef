// Package library embeds the Olang files that any program can import.
package library

import (
	"embed"
	"io/fs"
)

//go:embed crypto math
var files embed.FS

// Source returns the text of the file at path, if there is one.
func Source(path string) (string, bool) {
	text, err := files.ReadFile(path)
	return string(text), err == nil
}

// Paths returns the paths of all files, in order.
func Paths() []string {
	paths, _ := fs.Glob(files, "*/*.ola") // only a bad pattern is an error
	return paths
}
