package contracts_test

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"slices"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
	"github.com/equity-lang/equity/examples/contracts"
	"github.com/equity-lang/equity/safety"
)

// sampleArgs gives each parameter a sensible value, with other keys for other names.
func sampleArgs(l *equitytest.Ledger, template *equity.Template, currency equitytest.Asset) equity.Args {
	args := equity.Args{}
	for _, p := range template.Params {
		switch p.Type {
		case equity.PublicKey, equity.Program:
			args[p.Name] = l.Key(p.Name)
		case equity.Asset:
			args[p.Name] = currency
		case equity.Hash:
			args[p.Name] = sha256.Sum256([]byte("something that the audit is not told"))
		default:
			args[p.Name] = 1000
		}
	}
	return args
}

func TestEveryExamplePassesItsAudit(t *testing.T) {
	files, _ := fs.Glob(contracts.FS, "*.equity")
	if len(files) == 0 {
		t.Fatal("there are no examples")
	}
	for _, file := range files {
		for _, chain := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
			if file == "pool.equity" && chain == bvm.Bytom1 {
				continue // Its price needs the wide numbers of Bytom 2.
			}
			for _, assets := range [][2]string{{"BTM", "usd"}, {"gold", "BTM"}, {"gold", "usd"}} {
				t.Run(fmt.Sprintf("%s/%s/%s for %s", file, chain, assets[0], assets[1]), func(t *testing.T) {
					auditFile(equitytest.New(t, chain), file, assets, chain == bvm.Bytom1 && slices.Contains(assets[:], "BTM"))
				})
			}
		}
	}
}

// auditFile audits each contract of a file. It holds the first of the assets, and any price is in the second.
func auditFile(l *equitytest.Ledger, file string, assets [2]string, tradeIsNotAtomic bool) {
	const amount = 500_000_000
	named := map[string]equitytest.Asset{"BTM": equitytest.BTM(), "gold": l.Asset("gold"), "usd": l.Asset("usd")}
	payer, held, currency := l.Key("payer"), named[assets[0]], named[assets[1]]
	for _, template := range l.CompileFile(file) {
		var expected []safety.Kind
		if tradeIsNotAtomic && slices.ContainsFunc(template.Params, func(p equity.Param) bool { return p.Type == equity.Asset }) {
			expected = []safety.Kind{safety.NotAtomic}
		}
		l.Issue(payer, amount, held)
		l.WantSafe(l.Lock(payer, amount, held, l.Instantiate(template, sampleArgs(l, template, currency))), nil, expected...)
	}
}
