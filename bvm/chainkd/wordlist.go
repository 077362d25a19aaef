package chainkd

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tyler-smith/go-bip39/wordlists"
	"golang.org/x/text/unicode/norm"
)

// Language is the language of a mnemonic, by the code that a node gives it.
type Language string

// The languages in which nodes make mnemonics.
const (
	English            Language = "en"
	ChineseSimplified  Language = "zh_CN"
	ChineseTraditional Language = "zh_TW"
	Japanese           Language = "ja"
	Korean             Language = "ko"
	Spanish            Language = "es"
	Italian            Language = "it"
)

// A wordList is the 2,048 words of a language, in NFKD form.
type wordList struct {
	language Language
	words    []string
	index    map[string]int
}

const unknownWord = -1

var wordLists = sync.OnceValue(func() []*wordList {
	return []*wordList{
		newWordList(English, wordlists.English),
		newWordList(ChineseSimplified, wordlists.ChineseSimplified),
		newWordList(ChineseTraditional, wordlists.ChineseTraditional),
		newWordList(Japanese, wordlists.Japanese),
		newWordList(Korean, wordlists.Korean),
		newWordList(Spanish, wordlists.Spanish),
		newWordList(Italian, wordlists.Italian),
	}
})

func newWordList(language Language, words []string) *wordList {
	list := &wordList{language, make([]string, len(words)), make(map[string]int, len(words))}
	for i, word := range words {
		list.words[i] = norm.NFKD.String(word)
		list.index[list.words[i]] = i
	}
	return list
}

func listOf(language Language) (*wordList, error) {
	for _, list := range wordLists() {
		if list.language == language {
			return list, nil
		}
	}
	return nil, fmt.Errorf("unknown language %.8q: want one of %s", language, languageCodes())
}

func languageCodes() string {
	var codes []string
	for _, list := range wordLists() {
		codes = append(codes, string(list.language))
	}
	return strings.Join(codes, ", ")
}

// lookUp returns each word's place in the list, and how many have one.
func (l *wordList) lookUp(words []string) (indexes []int, known int) {
	for _, word := range words {
		index, ok := l.index[word]
		if ok {
			known++
		} else {
			index = unknownWord
		}
		indexes = append(indexes, index)
	}
	return indexes, known
}

// wrongWord returns the error for the first word that is not in the list.
func (l *wordList) wrongWord(words []string) error {
	indexes, _ := l.lookUp(words)
	at := slices.Index(indexes, unknownWord)
	candidates := l.closest(words[at])
	if len(candidates) == 0 {
		return fmt.Errorf("word %d of the mnemonic is unknown, and resembles none in its language (%s)", at+1, l.language)
	}
	// The checksum rules out fifteen in sixteen, so it usually breaks a tie.
	best := max(0, slices.IndexFunc(candidates, func(candidate int) bool {
		indexes[at] = candidate
		return hasChecksum(indexes)
	}))
	return fmt.Errorf("word %d of the mnemonic is unknown: did you mean %q?", at+1, norm.NFC.String(l.words[candidates[best]]))
}

// closest returns the places of the words that a wrong word is most like.
func (l *wordList) closest(wrong string) (places []int) {
	const mostEdits, uniquePrefix, longestWord = 2, 4, 24
	typed := []rune(wrong)
	if len(typed) > longestWord {
		return nil
	}
	// The two Chinese lists hold the same words in the same order, in two scripts.
	for _, other := range wordLists() {
		if place, ok := other.index[wrong]; ok && l.isChinese() && other.isChinese() {
			return []int{place}
		}
	}
	fewest := min(mostEdits, len(typed)-1)
	for place, word := range l.words {
		edits := editDistance(typed, []rune(word))
		if len(typed) >= uniquePrefix && strings.HasPrefix(word, wrong) {
			edits = 0 // Backups often keep only the first four letters.
		}
		if edits < fewest {
			fewest, places = edits, nil
		}
		if edits == fewest {
			places = append(places, place)
		}
	}
	return places
}

func (l *wordList) isChinese() bool {
	return l.language == ChineseSimplified || l.language == ChineseTraditional
}

// editDistance counts the letters to insert, delete, replace or swap with a
// neighbour that turn a into b.
func editDistance(a, b []rune) int {
	d := make([][]int, len(a)+1) // d[i][j] is the distance from a[:i] to b[:j].
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
