package equity_test

import (
	"testing"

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
