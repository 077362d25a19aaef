package lint_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
)

func TestSafetyVectors(t *testing.T) {
	files, _ := filepath.Glob("../../../testdata/safety/*.equity")
	label, labels := regexp.MustCompile(`(?m)^// warns: (\S+)`), 0
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range label.FindAllSubmatch(src, -1) {
			labels++
			got, want := codesOf(t, string(src), bvm.Bytom1), string(m[1])
			if want == "nothing" && len(got) > 0 || want != "nothing" && !slices.Contains(got, want) {
				t.Errorf("%s: got %v, want %s", filepath.Base(file), got, want)
			}
		}
	}
	if labels < 26 {
		t.Errorf("found only %d labels", labels)
	}
}
