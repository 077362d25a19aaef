package main

import "testing"

func TestGenerationFailsIfThePatchNoLongerApplies(t *testing.T) {
	const want = "package p\n\nfunc f() {\n\treturn\n}\n"
	got, err := patch("p_parser.go", []byte("package p\nfunc f() {\nreturn\ngoto errorExit // Trick to prevent compiler error\n}"))
	if string(got) != want {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := patch("p_parser.go", []byte(want)); err == nil {
		t.Error("a parser that the patch does not apply to is accepted")
	}
}
