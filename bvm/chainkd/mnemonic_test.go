package chainkd_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

const (
	aliceWords   = "abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon about"
	englishWords = "legal winner thank year wave sausage worth useful legal winner thank yellow"
	spanishWords = "tomar página voraz dedo bufanda aliado escala haz olor tibio paloma nevera"
	chineseWords = "操 汇 枪 摇 饿 葱 层 狱 刑 竹 列 以"
)

// pastings returns the ways in which people paste the same words.
func pastings(words string) []string {
	var numbered strings.Builder
	for i, word := range strings.Fields(words) {
		fmt.Fprintf(&numbered, "%d. %s\n", i+1, word)
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(words)
	all := []string{
		words, utf16, strings.ToUpper(norm.NFC.String(words)), norm.NFC.String(words), norm.NFD.String(words),
		"\ufeff " + words + " \r\n", "“" + words + "”", numbered.String(),
	}
	for _, space := range []string{"  ", "\r\n", "\t", "\u3000", "\u00a0", "\u200b", " \u200e", ", ", "、"} {
		all = append(all, strings.ReplaceAll(words, " ", space))
	}
	return all
}

func TestMnemonicsGiveTheNodesKeys(t *testing.T) {
	type created struct {
		Mnemonic string
		XPub     chainkd.XPub
	}
	checked := 0
	for _, e := range slices.Concat(vectors.Exchanges(t, bvm.Bytom1), vectors.Exchanges(t, bvm.Bytom2)) {
		if e.Path != "/create-key" {
			continue
		}
		want := vectors.Parse[struct{ Data created }](t, e.Response).Data
		words := want.Mnemonic + vectors.Parse[created](t, e.Request).Mnemonic
		if strings.HasSuffix(words, " ") {
			continue // The node hashes the stray space too.
		}
		checked++
		for _, pasted := range pastings(words) {
			if key, err := chainkd.FromMnemonic(pasted); err != nil || key.XPub() != want.XPub {
				t.Errorf("%q: %v, and the key is %v", pasted, err, key.XPub())
			}
		}
	}
	if checked != 8 {
		t.Errorf("checked %d mnemonics", checked)
	}
}

func TestChineseNeedsNoSpaces(t *testing.T) {
	want, _ := chainkd.FromMnemonic(chineseWords)
	if got, err := chainkd.FromMnemonic(strings.ReplaceAll(chineseWords, " ", "")); err != nil || got != want {
		t.Error(err)
	}
}

func TestLongerMnemonics(t *testing.T) {
	for count, last := range map[int]string{15: "address", 18: "agent", 21: "admit", 24: "art"} {
		if _, err := chainkd.FromMnemonic(strings.Repeat("abandon ", count-1) + last); err != nil {
			t.Errorf("%d words: %v", count, err)
		}
	}
}

func TestNewMnemonic(t *testing.T) {
	for _, language := range []chainkd.Language{
		chainkd.English, chainkd.ChineseSimplified, chainkd.ChineseTraditional, chainkd.Japanese, chainkd.Korean, chainkd.Spanish, chainkd.Italian,
	} {
		words, err := chainkd.NewMnemonic(language)
		other, _ := chainkd.NewMnemonic(language)
		if err != nil || words == other || strings.Count(words, " ") != 11 || !norm.NFKD.IsNormalString(words) {
			t.Errorf("%s: %q, %v", language, words, err)
		}
		if _, err := chainkd.FromMnemonic(norm.NFC.String(words)); err != nil {
			t.Errorf("%q: %v", words, err)
		}
	}
	if _, err := chainkd.NewMnemonic("fr"); !strings.Contains(fmt.Sprint(err), "en, zh_CN") {
		t.Error(err)
	}
}

func TestBadMnemonicsShowNoOtherWord(t *testing.T) {
	for _, c := range []struct{ words, old, typed, says string }{
		{englishWords, "sausage", "sasuage", `word 6 of the mnemonic is unknown: did you mean "sausage"?`}, //nolint:misspell // It is the typo under test.
		{englishWords, "sausage", "saus", `"sausage"`},
		{englishWords, "wave", "wav", `word 5 of the mnemonic is unknown: did you mean "wave"?`},
		{englishWords, "year", "xear", `"year"`}, // and not dear, gear, near, pear or wear
		{englishWords, "yellow", "qqqqqqq", "word 12 of the mnemonic is unknown, and resembles none"},
		{spanishWords, "página", "pagina", `word 2 of the mnemonic is unknown: did you mean "página"?`},
		{chineseWords, "枪", "槍", `word 3 of the mnemonic is unknown: did you mean "枪"?`},
		{chineseWords, "枪", "龘", "word 3 of the mnemonic is unknown, and resembles none"},
		{englishWords, "legal winner", "winner legal", "checksum"},
		{englishWords, " yellow", "", "not 11"},
		{englishWords, "wave sausage", "wavesausage", "not 11, and word 5 is unknown"},
		{englishWords, "sausage", "sau\nsage", "not 13, and word 6 is unknown"},
		{englishWords, englishWords, " \n", "not 0"},
		{englishWords, englishWords, strings.Repeat("qq ", 12), "no word of the mnemonic"},
		{englishWords, "legal winner", "1. legal 7. winner", "the number before word 2"},
		{spanishWords, "á", "\xe1", "not UTF-8"},
		{englishWords, "year", strings.Repeat("y", 1<<16), "too many"},
	} {
		_, err := chainkd.FromMnemonic(strings.Replace(c.words, c.old, c.typed, 1))
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%.20q: got %v, want %q", c.typed, err, c.says)
			continue
		}
		for word := range strings.FieldsSeq(c.words) {
			if word != c.old && strings.Contains(err.Error(), word) {
				t.Errorf("%q shows %q", err, word)
			}
		}
	}
}

func FuzzFromMnemonic(f *testing.F) {
	for _, words := range []string{englishWords, spanishWords, chineseWords} {
		f.Add(words)
	}
	f.Fuzz(func(t *testing.T, words string) {
		key, err := chainkd.FromMnemonic(words)
		if (err == nil) == (key == chainkd.XPrv{}) || strings.ContainsAny(fmt.Sprint(err), "\n\x1b") {
			t.Fatalf("the key is %x, and the error %q", key[:], err)
		}
	})
}

func TestParsePathText(t *testing.T) {
	want := fmt.Sprint(chainkd.WalletPath(1, false, 10), nil)
	for _, text := range []string{"m/44/153/1/0/10", " M/44/153/1/0/010\n"} {
		if fmt.Sprint(chainkd.ParsePathText(text)) != want || fmt.Sprint(chainkd.ParsePath([]string{text})) != want {
			t.Errorf("%q gives %v", text, fmt.Sprint(chainkd.ParsePathText(text)))
		}
	}
	for text, says := range map[string]string{
		"": "starts with m", "44/153": "starts with m", "m/44'/153'": "step 1 of the path is marked as hardened",
		"m/44/": "step 2", "m/-1": "step 1", "m/4294967296": "2^32", "m/0x2c": "not a number",
	} {
		if _, err := chainkd.ParsePathText(text); !strings.Contains(fmt.Sprint(err), says) {
			t.Errorf("%q: got %v, want %q", text, err, says)
		}
	}
}
