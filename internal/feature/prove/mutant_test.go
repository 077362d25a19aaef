package prove

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/evaluate"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/types"
)

var mutants = flag.Int("mutants", 320, "how many bodies with one instruction changed to try")

// mutate replaces, removes or doubles one of the words that a body disassembles to. Jumps keep their labels.
func mutate(r *rand.Rand, v bvm.Version, body []byte, words []string) (mutant []byte, change string) {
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

// callees returns the contracts for the evaluator, with another body for one of them.
func (c compiled) callees(contract *types.Contract, body []byte) map[string]evaluate.Contract {
	all := map[string]evaluate.Contract{}
	for _, other := range c.contracts {
		all[other.Name] = evaluate.Contract{Body: c.Bodies[other], Recursive: other.Recursive}
	}
	all[contract.Name] = evaluate.Contract{Body: body, Recursive: contract.Recursive}
	return all
}

const onlySource, onlyBody = "only the source accepts", "only the body accepts"

// cannotExist reports whether an output holds more than any transaction can.
func cannotExist(out evaluate.Output) bool { return out.Amount > math.MaxInt64 }

// disagreement runs a spend on a body and on the source, with the outputs that
// either demands. It returns what differs, or "".
func disagreement(c compiled, contract *types.Contract, body []byte, spend random.Spend) string {
	want := spend.Evaluate(c.callees(contract, body), false)
	if want.FailedAt == nil && slices.ContainsFunc(want.Outputs, cannotExist) {
		return ""
	}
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
			return want.FailedAt != nil && !cannotExist(out) || slices.ContainsFunc(want.Outputs, matches(out))
		},
	})
	switch {
	case isOutOfGas(err):
	case err != nil && want.FailedAt == nil:
		return onlySource
	case err == nil && want.FailedAt != nil:
		return onlyBody
	case err == nil && slices.ContainsFunc(want.Outputs, func(out evaluate.Output) bool { return !slices.ContainsFunc(asked, matches(out)) }):
		return "the body demands less"
	}
	return ""
}

// A quarter of the mutants come from random contracts, which are large, and the rest
// from everyday ones.
func TestNoMutantThatDiffersIsProved(t *testing.T) {
	const perSource, spendsPerSource = 20, 60
	verdicts, ofRandom, tried, oddOnly := map[Verdict]int{}, map[Verdict]int{}, 0, 0
	for i := 0; tried < *mutants && !t.Failed(); i++ {
		everyday := i%8 >= 2
		r, c, main := randomSource(i, everyday)
		if main == nil {
			continue
		}
		spends := make([]random.Spend, spendsPerSource)
		for n := range spends {
			odd := n%3 == 0
			spends[n] = random.NewSpend(r, random.NewOutput(r, main.Syntax, main.Target(), odd), odd)
		}
		prover, words := New(c.Unit), strings.Fields(disassemble(main.Target(), c.Bodies[main]))
		for range perSource {
			body, change := mutate(r, main.Target(), c.Bodies[main], words)
			result := checked(t, prover.Body(main, body))
			verdicts[result.Verdict]++
			ofRandom[result.Verdict] += oneIf(!everyday)
			if tried++; tried%10_000 == 0 {
				t.Logf("after %d: %v", tried, verdicts)
			}
			if result.Verdict != Proved {
				continue
			}
			for _, spend := range spends {
				if differs := disagreement(c, main, body, spend); differs != "" && isExcused(c, main, body, spend, differs) {
					oddOnly++
					t.Logf("source %d, %s: %s, for the odd params %x and witness %x", i, change, differs, spend.Params, spend.Witness)
					break
				} else if differs != "" {
					t.Errorf("source %d is proved where %s, but %s\nparams %x, witness %x\n%s", i, change, differs, spend.Params, spend.Witness, main.File.Source.Text())
					break
				}
			}
		}
	}
	t.Logf("%v, of which random contracts gave %v; %d of those proved differ on oddly spelt items", verdicts, ofRandom, oddOnly)
	if verdicts[Undecided] > tried/10 || verdicts[Proved] == 0 {
		t.Error("too few mutants are decided")
	}
}

// isExcused reports whether a difference is one that the language allows. A body may
// refuse oddly spelt items. The evaluator refuses some too, so a body may accept
// those if the source accepts their usual spelling.
func isExcused(c compiled, contract *types.Contract, body []byte, spend random.Spend, differs string) bool {
	clause := contract.Clauses[slices.Index(contract.Syntax.Clauses, spend.Clause)]
	isOdd := len(contract.Clauses) > 1 && bytes.HasSuffix(spend.Witness[len(spend.Args)], []byte{0})
	respell := func(params []*types.Var, items [][]byte) (usual [][]byte) {
		for i, param := range params {
			item, _ := canonicalArgument(contract.Target(), param.Type, items[i])
			usual, isOdd = append(usual, item), isOdd || !bytes.Equal(item, items[i])
		}
		return usual
	}
	spend.Params, spend.Args = respell(contract.Params, spend.Params), respell(clause.Params, spend.Args)
	return isOdd && (differs == onlySource || differs == onlyBody && spend.Evaluate(c.callees(contract, body), false).FailedAt == nil)
}
