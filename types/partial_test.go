package types_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

func checkPartial(source string) ([]*types.Contract, diag.List) {
	file, _ := parser.ParsePartial(diag.NewFile("test.equity", source))
	contracts, err := types.CheckPartial([]*ast.File{file}, types.Config{})
	list, _ := errors.AsType[diag.List](err)
	return contracts, list
}

func TestEveryNameLeadsToItsDefinitionDespiteErrors(t *testing.T) {
	const source = `contract C(owner: PublicKey, p: Program) locks amount of asset {
  clause c(sig: Signature) requires fee: 1 of asset {
    define n: Integer = nope + amount
    verify checkTxSig(sig, owner) && size(C(owner)) > n &&
    assign owner = n(p)
    lock fee with C
    lock amount - n with p
    unlock c
  }
}`
	contracts, errs := checkPartial(source)
	if len(errs) < 6 || len(contracts) != 1 {
		t.Fatalf("got %d contracts and the errors\n%v", len(contracts), errs)
	}
	first := map[string]diag.Span{}
	ast.Inspect(contracts[0].Syntax, func(e ast.Element) bool {
		name, ok := e.(*ast.Ident)
		if !ok || new(types.Type).UnmarshalText([]byte(name.Name)) == nil {
			return true
		}
		if _, seen := first[name.Name]; !seen {
			first[name.Name] = name.Span
		}
		object := contracts[0].ObjectOf(name)
		_, builtIn := object.(*types.Function)
		switch file, at := types.Definition(object); name.Name {
		case "nope", "checkTxSig", "size":
			if file != nil || builtIn == (name.Name == "nope") {
				t.Errorf("%s is %v", name.Name, object)
			}
		default:
			if file == nil || at != first[name.Name] {
				t.Errorf("%s at %v is defined at %v, want %v", name.Name, name.Span, at, first[name.Name])
			}
		}
		return true
	})
}

func TestMissingTextCausesNoFurtherErrors(t *testing.T) {
	const source = `contract Deal(owner, heir: PublicKey, price: Amount, payee: Program) locks amount of asset {
  clause buy(sig: Signature, n: Amount) requires fee: price of BTM {
    define rest: Amount
    if checkTxMultiSig([owner, heir], [sig]) { assign rest = 0 } else { assign rest = amount - n }
    lock fee with payee
    lock rest of asset with wrap(Deal(owner, heir, price, payee))
    unlock n of asset
  }
}`
	for end := range len(source) {
		if !strings.ContainsRune(" \n),[]{}:", rune(source[end])) {
			continue // Half a name, or a function without its call, is rightly an error.
		}
		contracts, errs := checkPartial(source[:end])
		if len(errs) > 0 || slices.ContainsFunc(contracts, (*types.Contract).Valid) {
			t.Errorf("%s\nis valid, or gives %v", source[:end], errs)
		}
	}
}

func TestAContractIsValidOnlyIfAllThatItCallsAre(t *testing.T) {
	contracts, _ := checkPartial(`
contract CallsCaller() locks v { clause c() { lock v with CallsBroken() } }
contract CallsBroken() locks v { clause c() { lock v with Broken() } }
contract Broken() locks v { clause c() { verify nope unlock v } }
contract Ping() locks v { clause c() { lock v with Pong() } }
contract Pong() locks v { clause c() { lock v with Ping() } }
contract Sound() locks v { clause c() { lock v with Sound() } }`)
	for _, c := range contracts {
		_, err := codegen.Generate([]*types.Contract{c}, codegen.Config{})
		if want := c.Name == "Sound"; c.Valid() != want || (err == nil) != want {
			t.Errorf("%s: Valid is %t, and Generate gives %v", c.Name, c.Valid(), err)
		}
	}
}

func TestWhatIsValidInDamagedSourceCanBeGenerated(t *testing.T) {
	generated := 0
	for n := range uint64(400) {
		r := rand.New(rand.NewPCG(1, n))
		source, _ := random.Source(r, bvm.Bytom1)
		for range 1 + r.IntN(3) {
			at := r.IntN(len(source))
			source = source[:at] + source[min(len(source), at+r.IntN(12)):]
		}
		contracts, _ := checkPartial(source)
		valid := slices.DeleteFunc(contracts, func(c *types.Contract) bool { return !c.Valid() })
		if _, err := codegen.Generate(valid, codegen.Config{}); err != nil {
			t.Fatalf("%v\n%s", err, source)
		}
		generated += len(valid)
	}
	if generated == 0 {
		t.Error("no contract was valid")
	}
}
