package prove

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/feature/evaluate"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/types"
)

var (
	contracts = flag.Int("contracts", 1500, "how many random sources to prove")
	mutants   = flag.Int("mutants", 200, "how many bodies with one instruction changed to try")
	seed      = flag.Uint64("seed", 1, "the seed of the random sources")
)

// randomSource returns source number i, unless that is too large to compile. One
// in four is an everyday contract.
func randomSource(i int) (r *rand.Rand, c compiled, main *types.Contract) {
	r, v := rand.New(rand.NewPCG(*seed, uint64(i))), chains[i%2]
	text, name := random.Source(r, v)
	if i%8 >= 6 {
		text, name = random.Everyday(r)
	}
	c, err := tryCompile(new(source.Loader), fmt.Sprintf("source %d", i), text, driver.Config{Target: v})
	if err != nil {
		return r, c, nil
	}
	return r, c, c.contracts[slices.IndexFunc(c.contracts, func(c *types.Contract) bool { return c.Name == name })]
}

func TestRandomContractsAreProved(t *testing.T) {
	bodies := 0
	for i := 0; i < *contracts && !t.Failed(); i++ {
		_, c, _ := randomSource(i)
		c.wantAllProved(t)
		bodies += len(c.contracts)
	}
	if t.Logf("%d bodies", bodies); bodies < *contracts {
		t.Error("too few sources compile")
	}
}

// mutate replaces, removes or doubles one instruction. Jumps keep their labels.
func mutate(r *rand.Rand, v bvm.Version, body []byte) (mutant []byte, change string) {
	words := strings.Fields(disassemble(v, body))
	for {
		at := r.IntN(len(words))
		old, word := words[at], bvm.Op(0x51+r.IntN(0xce-0x51)).String()
		family := slices.IndexFunc(families, func(family []string) bool { return slices.Contains(family, old) })
		switch choice := r.IntN(8); {
		case old[0] == '$' || strings.HasPrefix(word, "NOPx"):
			continue
		case choice == 0:
			word = ""
		case choice == 1:
			word = old + " " + old
		case choice < 6 && family >= 0:
			word = families[family][r.IntN(len(families[family]))]
		case choice < 6 && len(old) > 3 && strings.HasPrefix(old, "0x"):
			digit := 2 + r.IntN(len(old)-2)
			word = fmt.Sprintf("%s%x%s", old[:digit], r.IntN(16), old[digit+1:])
		case choice < 6 && strings.HasPrefix(old, "JUMP"):
			word = []string{"JUMP:", "JUMPIF:"}[r.IntN(2)] + words[r.IntN(len(words))]
		}
		text := strings.Join(slices.Concat(words[:at], []string{word}, words[at+1:]), " ")
		if mutant, err := bvm.Assemble(v, text); err == nil && !slices.Equal(mutant, body) {
			return mutant, fmt.Sprintf("word %d, %.40s, becomes %.40q", at, old, word)
		}
	}
}

// families holds instructions that are easily taken for each other.
var families = [][]string{
	{"0", "FALSE", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "16"},
	{"ADD", "SUB", "MUL", "DIV", "MOD", "LSHIFT", "RSHIFT", "MIN", "MAX"},
	{"EQUAL", "NUMEQUAL", "NUMNOTEQUAL", "LESSTHAN", "GREATERTHAN", "LESSTHANOREQUAL", "GREATERTHANOREQUAL", "BOOLAND", "BOOLOR"},
	{"1ADD", "1SUB", "NOT", "0NOTEQUAL", "ABS", "NEGATE", "INVERT", "SHA3", "SHA256", "NOP"},
	{"AND", "OR", "XOR", "CAT", "CATPUSHDATA"}, {"VERIFY", "DROP", "NIP"}, {"EQUALVERIFY", "NUMEQUALVERIFY", "2DROP"},
	{"DUP", "OVER", "TUCK"}, {"SWAP", "ROT", "2SWAP"}, {"PICK", "ROLL"}, {"AMOUNT", "ASSET", "BLOCKHEIGHT", "INDEX", "TXSIGHASH"},
}

// disagreement runs a spend on a body and on the source, with the outputs that
// either demands. It returns what differs, or "".
func disagreement(c compiled, contract *types.Contract, body []byte, spend random.Spend) string {
	bodies := map[string]evaluate.Contract{}
	for _, other := range c.contracts {
		bodies[other.Name] = evaluate.Contract{Body: c.Bodies[other], Recursive: other.Recursive}
	}
	bodies[contract.Name] = evaluate.Contract{Body: body, Recursive: contract.Recursive}
	want := spend.Evaluate(bodies, false)

	var args []bvm.Arg
	for _, item := range spend.Params {
		args = append(args, bvm.Arg{Item: item})
	}
	var asked []evaluate.Output
	matches := func(a evaluate.Output) func(evaluate.Output) bool {
		return func(b evaluate.Output) bool { return a.Index == b.Index && sameOutput(a.Output, b.Output) }
	}
	_, err := bvm.Execute(bvm.Instantiate(body, args, contract.Recursive), spend.Witness, &bvm.Context{
		Version: spend.Target, BlockHeight: spend.Height, Amount: spend.Amount, Asset: spend.Asset, Index: spend.InputIndex,
		SigHash: random.SigHash(), CheckSig: random.CheckSig,
		CheckOutput: func(index uint64, demanded bvm.Output) bool {
			demanded.Program = slices.Clone(demanded.Program)
			out := evaluate.Output{Index: int(index), Output: demanded}
			asked = append(asked, out)
			return want.FailedAt != nil || slices.ContainsFunc(want.Outputs, matches(out))
		},
	})
	switch {
	case isOutOfGas(err):
	case err != nil && want.FailedAt == nil:
		return "only the source accepts"
	case err == nil && want.FailedAt != nil:
		return "only the body accepts"
	case err == nil && slices.ContainsFunc(want.Outputs, func(out evaluate.Output) bool { return !slices.ContainsFunc(asked, matches(out)) }):
		return "the body demands less"
	}
	return ""
}

func TestNoMutantThatDiffersIsProved(t *testing.T) {
	const spends = 60
	verdicts, oddOnly := map[Verdict]int{}, 0
	for i := 0; i < *mutants && !t.Failed(); i++ {
		r, c, main := randomSource(i)
		if main == nil {
			continue
		}
		body, change := mutate(r, main.Target(), c.Bodies[main])
		result := checked(t, New(c.Unit).Body(main, body))
		verdicts[result.Verdict]++
		if result.Verdict == Undecided && testing.Verbose() && *mutants <= 5000 {
			t.Logf("%s: %s", change, describe(main, result))
		}
		for n := 0; n < spends && result.Verdict == Proved; n++ {
			odd := n >= spends*2/3
			spend := random.NewSpend(r, random.NewOutput(r, main.Syntax, main.Target(), odd), odd)
			if differs := disagreement(c, main, body, spend); differs != "" && isExcused(main, spend) {
				oddOnly++
				t.Logf("source %d, %s: %s, for params %x and witness %x", i, change, differs, spend.Params, spend.Witness)
				break
			} else if differs != "" {
				t.Errorf("source %d is proved where %s, but %s\nparams %x, witness %x\n%s", i, change, differs, spend.Params, spend.Witness, main.File.Source.Text())
				break
			}
		}
	}
	t.Logf("%v; %d of those proved differ on oddly spelt items", verdicts, oddOnly)
	if verdicts[Undecided] > *mutants/10 || verdicts[Proved] == 0 {
		t.Error("too few mutants are decided")
	}
}

// isExcused reports whether a spend has items on which the language leaves code a choice.
func isExcused(c *types.Contract, spend random.Spend) bool {
	clause := c.Clauses[slices.Index(c.Syntax.Clauses, spend.Clause)]
	items := slices.Concat(spend.Params, spend.Witness)
	for i, param := range slices.Concat(c.Params, clause.Params) {
		if _, err := c.Target().Big(items[i]); !param.Type.IsBytes() && (err != nil || isPadded(items[i])) {
			return true
		}
	}
	return len(c.Clauses) > 1 && isPadded(items[len(items)-1])
}
