package lsp

import (
	"math/rand/v2"
	"testing"
)

func TestChangesOnLinesEqualChangesOnTheWholeText(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	someText := func(most int) (text string) {
		for range r.IntN(most) {
			text += []string{"a", "é", "😀", "\n", "\r", "\r\n"}[r.IntN(6)]
		}
		return text
	}
	somePosition := func() position { return position{r.IntN(8) - 1, r.IntN(5) - 1} }
	for range 5000 {
		text := someText(12)
		want, changes := text, []change(nil)
		for range 4 {
			c := change{&textRange{somePosition(), somePosition()}, someText(4)}
			start, end := offsetIn(want, c.Range.Start), offsetIn(want, c.Range.End)
			if r.IntN(10) == 0 {
				c.Range, start, end = nil, 0, len(want)
			}
			want, changes = want[:min(start, end)]+c.Text+want[max(start, end):], append(changes, c)
		}
		if got := applyChanges(text, changes); got != want {
			t.Fatalf("%q becomes %q, want %q", text, got, want)
		}
	}
}
