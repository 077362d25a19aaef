package lint_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/diag"
)

func multiSigOf(keys int) string {
	list := strings.TrimSuffix(repeat(keys, "k#, "), ", ")
	return "contract C(" + list + ": PublicKey) locks amount of asset { clause c(a, b: Signature) {\n" +
		"verify checkTxMultiSig([" + list + "], [a, b]) unlock amount of asset } }"
}

func signaturesOf(keys int) string {
	return "contract C(" + strings.TrimSuffix(repeat(keys, "k#, "), ", ") + ": PublicKey) locks amount of asset { clause c(a: Signature) {\n" +
		"verify false" + repeat(keys, " || checkTxSig(k#, a)") + " unlock amount of asset } }"
}

func TestGasWarningsStartWhereTheChainRefuses(t *testing.T) {
	for name, source := range map[string]func(int) string{"multisig": multiSigOf, "signatures": signaturesOf} {
		warned := 0
		for keys := 20; keys <= 30; keys++ {
			templates, err := equity.Compile(source(keys))
			if err != nil {
				t.Fatal(err)
			}
			args := equity.Args{}
			for i, param := range templates[0].Params {
				args[param.Name] = chainkd.Root([]byte{byte(i)}).XPub().PublicKey()
			}
			instance, err := templates[0].Instantiate(args)
			if err != nil {
				t.Fatal(err)
			}
			_, err = instance.Plan("c", nil, equity.Situation{Amount: 1e9, Asset: bvm.BTM()})
			if got := templates.Warnings(); errors.Is(err, tx.ErrFee) != (len(got) == 1 && got[0].Code == diag.FrozenBTM) {
				t.Errorf("%s with %d keys: the plan gives %v, and the compiler %v", name, keys, err, got)
			}
			warned += len(templates.Warnings())
		}
		if warned == 0 || warned > 10 {
			t.Errorf("%s: the limit does not lie between 20 and 30 keys", name)
		}
	}
}

func TestGasFollowsThePath(t *testing.T) {
	inBranch := strings.NewReplacer("b: Signature", "b: Signature, quick: Boolean", "verify", "if quick { verify checkTxSig(k1, a) } else { verify", " unlock", " } unlock")
	for name, c := range map[string]struct {
		src    string
		target bvm.Version
		want   []string
	}{
		"not for BTM":            {strings.Replace(multiSigOf(28), "verify", "verify asset != BTM &&", 1), bvm.Bytom1, nil},
		"no limit of its own":    {multiSigOf(28), bvm.Bytom2, nil},
		"one path is too dear":   {inBranch.Replace(multiSigOf(28)), bvm.Bytom1, []string{"frozen-btm"}},
		"too dear for any asset": {multiSigOf(200), bvm.Bytom1, []string{"dead-clause"}},
		"a higher limit":         {multiSigOf(200), bvm.Bytom2, nil},
		"above that too":         {multiSigOf(300), bvm.Bytom2, []string{"dead-clause"}},
		"one path is cheap":      {inBranch.Replace(multiSigOf(300)), bvm.Bytom2, nil},
	} {
		if got := codesOf(t, c.src, c.target); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
