package equity_test

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
)

func compile(t testing.TB, src string, opts ...equity.Option) equity.Templates {
	t.Helper()
	templates, err := equity.Compile(src, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return templates
}

func instantiate(t testing.TB, template *equity.Template, args equity.Args) *equity.Instance {
	t.Helper()
	instance, err := template.Instantiate(args)
	if err != nil {
		t.Fatal(err)
	}
	return instance
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// wholeTemplate lets cmp see the source map too.
var wholeTemplate = cmp.AllowUnexported(equity.Template{})

func wantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v\nwant one with %s", err, part)
		}
	}
}
