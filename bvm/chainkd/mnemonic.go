package chainkd

import (
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Each word of a BIP-39 mnemonic stands for 11 bits. Every three words hold 32 bits
// of entropy, and add one bit to the checksum at the end.
const (
	wordBits               = 11
	fewestWords, mostWords = 12, 24
	wordsPerGroup          = 3
	entropyBytesPerGroup   = 4
)

// NewMnemonic returns twelve random words, which are the secret behind a new root
// key. They are spelt and spaced as a node expects them.
func NewMnemonic(language Language) (string, error) {
	list, err := listOf(language)
	if err != nil {
		return "", err
	}
	entropy := make([]byte, fewestWords/wordsPerGroup*entropyBytesPerGroup)
	_, _ = rand.Read(entropy) // It never fails.
	var words []string
	for _, index := range indexesOf(entropy) {
		words = append(words, list.words[index])
	}
	return strings.Join(words, " "), nil
}

// FromMnemonic returns the root key of a BIP-39 mnemonic, in any [Language]. The
// case, the spacing and the form of accents do not matter, nor do commas or
// numbers before the words.
//
// The error for a wrong word gives its position and a suggestion. No error shows any
// other word.
func FromMnemonic(words string) (XPrv, error) {
	split, err := splitWords(words)
	if err != nil {
		return XPrv{}, err
	}
	if err := checkWords(split); err != nil {
		return XPrv{}, err
	}
	const rounds, seedSize = 2048, 64
	seed, err := pbkdf2.Key(sha512.New, strings.Join(split, " "), []byte("mnemonic"), rounds, seedSize)
	if err != nil {
		return XPrv{}, err
	}
	return Root(seed), nil
}

// splitWords returns the words of pasted text, as the word lists spell them.
func splitWords(text string) (words []string, err error) {
	const longest = 1 << 16
	if len(text) > longest {
		return nil, fmt.Errorf("%d bytes are too many for a mnemonic", len(text))
	}
	decoded, ok := toUTF8([]byte(text))
	if !ok {
		return nil, errors.New("the mnemonic is not UTF-8 text, nor UTF-16 with a byte-order mark")
	}
	var spaced strings.Builder
	for _, r := range strings.ToLower(string(norm.NFKD.Bytes(decoded))) {
		switch {
		case r == '\u200b' || unicode.IsPunct(r): // U+200B is the zero-width space.
			spaced.WriteByte(' ')
		case unicode.Is(unicode.Cf, r): // These are invisible, like the byte-order mark.
		case unicode.Is(unicode.Han, r): // Each is a word, and Chinese needs no spaces.
			spaced.WriteString(" " + string(r) + " ")
		default:
			spaced.WriteRune(r)
		}
	}
	for word := range strings.FieldsSeq(spaced.String()) {
		// Words that were copied from a table of two columns come out of order.
		if number, err := strconv.Atoi(word); err != nil {
			words = append(words, word)
		} else if number != len(words)+1 {
			return nil, fmt.Errorf("the number before word %d of the mnemonic is not its position: put the words in order", len(words)+1)
		}
	}
	return words, nil
}

// checkWords returns an error unless the words are a mnemonic in some language.
func checkWords(words []string) error {
	var likeliest *wordList
	mostKnown := 0
	for _, list := range wordLists() {
		indexes, known := list.lookUp(words)
		if known == len(words) && hasChecksum(indexes) {
			return nil
		}
		if known > mostKnown {
			likeliest, mostKnown = list, known
		}
	}
	switch {
	case !isWordCount(len(words)):
		return errWordCount(words, likeliest)
	case likeliest == nil:
		return fmt.Errorf("no word of the mnemonic is in a known language (%s)", languageCodes())
	case mostKnown < len(words):
		return likeliest.wrongWord(words)
	}
	return errors.New("the mnemonic's checksum does not match: a word is mistaken for another, or out of place")
}

// errWordCount also points at the first word that the list, which may be nil, lacks.
// That is where two words have run together, or one has been split.
func errWordCount(words []string, list *wordList) error {
	text := fmt.Sprintf("a mnemonic has 12, 15, 18, 21 or 24 words, not %d", len(words))
	if list != nil {
		if indexes, known := list.lookUp(words); known < len(words) {
			text += fmt.Sprintf(", and word %d is unknown", slices.Index(indexes, unknownWord)+1)
		}
	}
	return errors.New(text)
}

func isWordCount(n int) bool { return fewestWords <= n && n <= mostWords && n%wordsPerGroup == 0 }

// indexesOf returns the indexes of the words that spell entropy and its checksum.
func indexesOf(entropy []byte) []int {
	groups := len(entropy) / entropyBytesPerGroup
	bits := new(big.Int).SetBytes(append(slices.Clip(entropy), sha256.Sum256(entropy)[0]))
	bits.Rsh(bits, uint(8-groups))
	indexes := make([]int, groups*wordsPerGroup)
	for i := range slices.Backward(indexes) {
		indexes[i] = int(new(big.Int).And(bits, big.NewInt(1<<wordBits-1)).Int64())
		bits.Rsh(bits, wordBits)
	}
	return indexes
}

// hasChecksum reports whether those indexes into a word list have a mnemonic's length and checksum.
func hasChecksum(indexes []int) bool {
	if !isWordCount(len(indexes)) || slices.Contains(indexes, unknownWord) {
		return false
	}
	bits, groups := new(big.Int), len(indexes)/wordsPerGroup
	for _, index := range indexes {
		bits.Lsh(bits, wordBits).Or(bits, big.NewInt(int64(index)))
	}
	entropy := bits.Rsh(bits, uint(groups)).FillBytes(make([]byte, groups*entropyBytesPerGroup))
	return slices.Equal(indexesOf(entropy), indexes)
}
