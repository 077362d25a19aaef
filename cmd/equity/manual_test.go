package main

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```")
	shellWord    = regexp.MustCompile(`'[^']*'|[^\s\\]+`)
)

func TestTranscriptsInTheManual(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(manual, "*.md"))
	checked := 0
	for _, page := range append(pages, filepath.Join(manual, "../README.md")) {
		for _, block := range consoleBlock.FindAllStringSubmatch(readFile(t, page), -1) {
			for _, transcript := range strings.Split(strings.ReplaceAll(block[1], "\\\n", ""), "$ equity ")[1:] {
				command, want, _ := strings.Cut(transcript, "\n")
				args := shellWord.FindAllString(command, -1)
				for i := range args {
					args[i] = strings.Trim(args[i], "'")
				}
				got := run(t, examples, "", args...)
				if diff := cmp.Diff(strings.TrimSpace(want), strings.TrimSpace(got.stdout+got.stderr)); diff != "" {
					t.Errorf("%s: equity %s (-want +got):\n%s", filepath.Base(page), command, diff)
				}
				checked++
			}
		}
	}
	if checked == 0 {
		t.Fatal("the manual has no transcript")
	}
}
