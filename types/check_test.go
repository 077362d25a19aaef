package types_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// check returns the first contract of a source, or the error of the parser or the checker.
func check(source string) (*types.Contract, error) {
	file, err := parser.Parse(diag.NewFile("test.equity", source))
	if err != nil {
		return nil, err
	}
	contracts, err := types.Check([]*ast.File{file}, types.Config{})
	if err != nil {
		return nil, err
	}
	return contracts[0], nil
}

func mustCheck(t *testing.T, source string) *types.Contract {
	t.Helper()
	contract, err := check(source)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return contract
}

// clauseWith returns a contract whose clause starts with the statements, and has a name of each common type.
func clauseWith(statements string) string {
	return `contract C(owner: PublicKey, p: Program) locks balance of coin {
  clause c(n: Amount, text: String, sig: Signature) {
    ` + statements + `
    verify checkTxSig(owner, sig) && size(text) > size(p)
    unlock n of coin
  }
}`
}

func TestTypesOfExpressions(t *testing.T) {
	for expr, want := range map[string]types.Type{
		"n + 1_000": types.Integer, "balance": types.Amount, "coin": types.Asset, "n > 1 && true": types.Boolean,
		"0x00": types.String, "sha256(n)": types.Hash, "C(owner, p)": types.Program,
		"~owner": types.PublicKey, "owner ^ owner": types.PublicKey, "owner ^ p": types.String,
		"concat(p, text)": types.Program, "concat(text, p)": types.String,
		"inputIndex()": types.Integer, "wrap(p)": types.Program, "BTM": types.Asset,
		"slice(owner, 0, n)": types.String, "toBytes(n, 8)": types.String, "toNumber(text)": types.Integer,
	} {
		contract := mustCheck(t, clauseWith("verify size("+expr+") > 0"))
		size := ast.Children(contract.Syntax.Clauses[0].Body[0].(*ast.Verify).Cond)[0]
		if got := contract.TypeOf(ast.Children(size)[0]); got != want {
			t.Errorf("%s is %v, want %v", expr, got, want)
		}
	}
}

func TestTheNamedDialectIsLoweredToAmountsAndAssets(t *testing.T) {
	contract := mustCheck(t, `contract C(price: Amount, p: Program) locks goods {
  clause buy() requires fee: price of BTM { lock fee with p  lock goods with p }
}`)
	body := contract.Syntax.Clauses[0].Body
	fee, goods := contract.TransferOf(body[0].(*ast.Transfer)), contract.TransferOf(body[1].(*ast.Transfer))
	if asset, _ := contract.BytesOf(fee.Asset); fee.Index != 0 || contract.VarOf(fee.Amount) != contract.Params[0] || [32]byte(asset) != bvm.BTM() {
		t.Errorf("the payment is %+v", fee)
	}
	if goods.Index != 1 || contract.VarOf(goods.Amount) != contract.Amount || contract.VarOf(goods.Asset) != contract.Asset {
		t.Errorf("the value is %+v", goods)
	}
}

// The hints that need no edit by hand are followed too, and must then give valid source.
func TestHintsForCommonMistakes(t *testing.T) {
	for _, c := range []struct{ above, wrong, hint, right string }{
		{"verify ", "checkTxSig(sig, owner)", "swapped; write: ", "checkTxSig(owner, sig)"},
		{"verify ", "checkTxMultiSig([sig], [owner])", "swapped; write: ", "checkTxMultiSig([owner], [sig])"},
		{"verify text == ", "toBytes(8, n)", "swapped; write: ", "toBytes(n, 8)"},
		{"define x: Amount = 1\n", "define x: Amount = x + 1", "write: ", "assign x = x + 1"},
		{"", "lock balance - n with p", "write: ", "lock balance - n of coin with p"},
		{"", "lock coin of n with p", "write: ", "lock n of coin with p"},
		{"lock n of coin with ", "this", "call the contract: ", "C(owner, p)"},
		{"verify n > ", "text", "write: ", "toNumber(text)"},
		{"verify 0 == ", "inputIndex", "write: ", "inputIndex()"},
		{"", "x: Amount = 1", "define x: Amount = …", ""},
		{"", "define x = 1", "define x: Type = …", ""},
		{"", "let x = 1", "define name: Type = value", ""},
		{"", "require(n > 1)", "verify condition", ""},
		{"", "verify (n > 1 ? n : 1) > 0", "no ? : operator", ""},
		{"", "verify blockHeight > n", "above(height) or below(height)", ""},
		{"", "verify height() > n", "above(height) or below(height)", ""},
	} {
		if _, err := check(clauseWith(c.above + c.wrong)); err == nil || !strings.Contains(err.Error(), c.hint+c.right) {
			t.Errorf("%s gives %v, want the hint %q", c.wrong, err, c.hint+c.right)
		}
		if c.right != "" {
			mustCheck(t, clauseWith(c.above+c.right))
		}
	}
}

func TestChangingAFunctionDoesNotReachAnotherCheck(t *testing.T) {
	functions := func() (all []*types.Function) {
		contract := mustCheck(t, clauseWith("lock -n of BTM with wrap(p)"))
		ast.Inspect(contract.Syntax, func(e ast.Element) bool {
			if e, ok := e.(ast.Expr); ok {
				if f, ok := contract.ObjectOf(e).(*types.Function); ok {
					all = append(all, f)
				}
			}
			return true
		})
		return all
	}
	for _, f := range functions() {
		for i := range f.Code {
			f.Code[i] = bvm.OpFail
		}
		f.Name = "changed"
	}
	fresh := functions()
	for _, f := range fresh {
		if f.Name == "changed" || slices.Contains(f.Code, bvm.OpFail) {
			t.Errorf("a later check has %+v", f)
		}
	}
	if len(fresh) == 0 {
		t.Error("no function was found")
	}
}
