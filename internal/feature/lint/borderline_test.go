package lint_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// A grammar maps each symbol to its expansions, in which <name> stands for a symbol.
type grammar map[string][]string

var symbol = regexp.MustCompile(`<[a-z]+>`)

func (g grammar) expand(r *rand.Rand, text string) string {
	return symbol.ReplaceAllStringFunc(text, func(name string) string {
		choices := g[strings.Trim(name, "<>")]
		return g.expand(r, choices[r.IntN(len(choices))])
	})
}

// clauses describes clauses in the notation of [testCase]. They move value in
// every way that the rules about theft tell apart, and mostly unsafely.
var clauses = grammar{
	"clause": {"define k: PublicKey = <key>; define p: Program = <program>; define x: Amount = <part>; <assign>; <moves>"},
	"assign": {"verify true", "if <condition> { assign <change> }", "if <condition> { assign <change> } else { assign <change> }"},
	"change": {"k = <key>", "p = <program>", "x = <part>", "x = x + 1"},
	"moves":  {"<move>", "<move>", "if <condition> { <move> } else { <move> }"},
	"move": {
		"unlock ALL",
		"lock ALL with <recipient>",
		"lock x of asset with <recipient>",
		"lock x of asset with <recipient>; lock <rest> of asset with <recipient>",
		"lock x of asset with <recipient>; unlock amount - x of asset",
		"lock <cost> of <coin> with <recipient>; unlock ALL",
		"lock <cost> of <coin> with <recipient>; lock <rest> of asset with <recipient>",
	},
	"part":      {"fee", "n", "amount", "amount / 2", "amount - fee", "min(n, fee)", "max(amount - n, 0)", "n + m", "amount % 7", "n * fee", "amount + n"},
	"rest":      {"amount - x", "amount - x", "amount - x", "amount - fee", "m", "x", "abs(amount - x)"},
	"cost":      {"price", "price", "x * price", "x / 10", "1", "n"},
	"coin":      {"coin", "coin", "token", "asset"},
	"key":       {"owner", "heir", "key", "key", "key2"},
	"recipient": {"p", "p", "payee", "backup", "wrap(Owned(k))"},
	"program": {
		"payee", "backup", "to", "wrap(Owned(<key>))", "wrap(Hidden(sha3(<key>)))", "wrap(Later(<key>, i + 0))",
		"wrap(Riddle(digest, <program>))", "wrap(Sale(coin, <program>))", "concat(0x0020, sha3(Owned(<key>)))",
	},

	"check":     {"verify <condition>", "verify <condition>", "verify <fact>", "if <condition> { verify <condition> }"},
	"condition": {"<fact>", "<fact>", "<fact>", "<fact>", "!(<condition>)", "(<condition> && <condition>)", "(<condition> || <condition>)", "(<fact>) == (<fact>)"},
	"fact":      {"<signature>", "<position>", "<position>", "<equality>", "<comparison>", "<other>"},
	"signature": {"checkTxSig(k, sig)", "checkTxSig(<key>, sig2)", "checkTxMultiSig([k, <key>], [sig])", "checkTxMultiSig([k, heir, key2], [sig, sig2])"},
	"position":  {"inputIndex() == 0", "inputIndex() == 0", "inputIndex() == 1", "inputIndex() <order> <small>"},
	"equality":  {"k == <key>", "key == <key>", "sha3(k) == sha3(<key>)", "to == payee", "to == backup", "token == coin", "token == asset", "sha3(secret) == digest"},
	"comparison": {
		"x <order> <part>", "n <order> <small>", "n + m == amount", "x + m <order> amount", "amount <order> fee",
	},
	"other": {"flag", "above(end)", "below(end)"},
	"order": {"<", "<=", "==", "!=", ">=", ">"},
	"small": {"0", "1", "2", "i", "start"},
}

// A verdict sums up what the warnings say of a contract.
type verdict int

const (
	safe verdict = iota
	unsafe
	dead
)

// borderline returns a contract that is barely safe, and the same with one check
// fewer. It adds random checks to a random contract until that is safe, and then
// drops those that it can do without. Either result may be empty.
func borderline(r *rand.Rand, judge func(source string) verdict) (barelySafe, barelyUnsafe string) {
	bodies := []string{clauses.expand(r, "<clause>")}
	if r.IntN(4) == 0 {
		bodies = append(bodies, clauses.expand(r, "<clause>"))
	}
	type check struct {
		clause int
		text   string
	}
	source := func(checks []check) string {
		checked := slices.Clone(bodies)
		for _, c := range checks {
			checked[c.clause] += c.text
		}
		return whole(contractOf(strings.Join(checked, " clause ")))
	}

	const mostTries = 20
	checks, now := []check(nil), judge(source(nil))
	for try := 0; now == unsafe && try < mostTries; try++ {
		more := append(checks, check{r.IntN(len(bodies)), clauses.expand(r, "; <check>")})
		if next := judge(source(more)); next != dead {
			checks, now = more, next
		}
	}
	if now != safe {
		return "", ""
	}
	for i := len(checks) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(checks), i, i+1); judge(source(fewer)) == safe {
			checks = fewer
		}
	}
	if len(checks) == 0 {
		return source(nil), ""
	}
	return source(checks), source(checks[1:])
}
