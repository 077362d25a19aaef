package wallet

import (
	"bytes"
	"cmp"
	"iter"
	"slices"
	"sort"

	"github.com/equity-lang/equity/wallet/internal/store"
)

// A coinSet holds coins in the order of their amounts. It is a sorted slice cut
// into runs, so that adding or removing a coin moves only a few others. A nil
// set can be read, and is empty.
type coinSet struct {
	runs [][]*output // none is empty
}

const longestRun = 512

func compareCoins(a, b *output) int {
	if a.amount != b.amount {
		return cmp.Compare(a.amount, b.amount)
	}
	return bytes.Compare(a.ID[:], b.ID[:])
}

// locate returns the place of a coin, or where it belongs. The set is not empty.
func (s *coinSet) locate(o *output) (run, index int) {
	run = sort.Search(len(s.runs)-1, func(i int) bool { return compareCoins(s.runs[i][len(s.runs[i])-1], o) >= 0 })
	index, _ = slices.BinarySearchFunc(s.runs[run], o, compareCoins)
	return run, index
}

// add takes a coin that is not in the set.
func (s *coinSet) add(o *output) {
	if len(s.runs) == 0 {
		s.runs = [][]*output{{o}}
		return
	}
	run, index := s.locate(o)
	coins := slices.Insert(s.runs[run], index, o)
	if s.runs[run] = coins; len(coins) > longestRun {
		half := len(coins) / 2
		s.runs = slices.Replace(s.runs, run, run+1, slices.Clone(coins[:half]), slices.Clone(coins[half:]))
	}
}

// remove takes a coin that is in the set.
func (s *coinSet) remove(o *output) {
	run, index := s.locate(o)
	if s.runs[run] = slices.Delete(s.runs[run], index, index+1); len(s.runs[run]) == 0 {
		s.runs = slices.Delete(s.runs, run, run+1)
	}
}

// ascending returns the coins of at least that amount, smallest first.
func (s *coinSet) ascending(least uint64) iter.Seq[*output] {
	return func(yield func(*output) bool) {
		if s == nil || len(s.runs) == 0 {
			return
		}
		run, index := s.locate(&output{Output: new(store.Output), amount: least})
		for ; run < len(s.runs); run, index = run+1, 0 {
			for _, o := range s.runs[run][index:] {
				if !yield(o) {
					return
				}
			}
		}
	}
}

// descending returns the coins of at least that amount, largest first.
func (s *coinSet) descending(least uint64) iter.Seq[*output] {
	return func(yield func(*output) bool) {
		if s == nil {
			return
		}
		for _, run := range slices.Backward(s.runs) {
			for _, o := range slices.Backward(run) {
				if o.amount < least || !yield(o) {
					return
				}
			}
		}
	}
}
