package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

var (
	testdata = absolute("../../testdata")
	recorded = filepath.Join(testdata, "official-cli")
	released = filepath.Join(testdata, "released")
	examples = absolute("../../examples/contracts")
	manual   = absolute("../../docs")
)

func absolute(path string) string {
	path, err := filepath.Abs(path)
	if err != nil {
		panic(err)
	}
	return path
}

// An outcome is what a run printed, and whether its status was other than 0.
type outcome struct {
	stdout, stderr string
	failed         bool
}

// run runs the command in this process, and stays in dir for the rest of the test.
func run(t *testing.T, dir, stdin string, args ...string) outcome {
	t.Helper()
	t.Chdir(dir)
	var stdout, stderr bytes.Buffer
	a := &app{stdin: strings.NewReader(stdin), stdout: &checkedWriter{Writer: &stdout}, stderr: &stderr}
	status := a.main(args)
	if strings.Contains(stdout.String()+stderr.String(), "\x1b") {
		t.Errorf("%v prints an escape into a pipe", args)
	}
	return outcome{stdout.String(), stderr.String(), status != 0}
}

// want checks that each stream contains the wanted text. An empty stderr must be empty.
func (o outcome) want(t *testing.T, want outcome) {
	t.Helper()
	if o.failed != want.failed || !strings.Contains(o.stdout, want.stdout) || !strings.Contains(o.stderr, want.stderr) || want.stderr == "" && o.stderr != "" {
		t.Errorf("got %+v\nwant %+v", o, want)
	}
}

func readFile(t *testing.T, parts ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(parts...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
