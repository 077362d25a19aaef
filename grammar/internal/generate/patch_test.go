package main

import "testing"

func TestGenerationFailsIfAPatchNoLongerApplies(t *testing.T) {
	const allocation, jump = "p := new(ExprContext)\n", "\tgoto errorExit // Trick to prevent compiler error\n"
	pooled := []string{"ExprContext"}
	if got, err := patchParser([]byte(allocation+jump), pooled); string(got) != "p := reuseExprContext()\n" {
		t.Errorf("got %q, %v", got, err)
	}
	for _, code := range []string{allocation, "p := &ExprContext{}\n" + jump} {
		if _, err := patchParser([]byte(code), pooled); err == nil {
			t.Errorf("%q is accepted", code)
		}
	}
}
