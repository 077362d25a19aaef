package contracts_test

import (
	"bytes"
	"io/fs"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
	"github.com/equity-lang/equity/examples/contracts"
)

func TestNoExampleSilencesAWarning(t *testing.T) {
	files, _ := fs.Glob(contracts.FS, "*.equity")
	for _, file := range files {
		if text, err := fs.ReadFile(contracts.FS, file); err != nil || bytes.Contains(text, []byte("equity:allow")) {
			t.Errorf("%s allows a warning, or cannot be read: %v", file, err)
		}
	}
}

// Bytom 1 lets BTM go to a contract only if that is wrapped.
func TestVaultPassesBTMOn(t *testing.T) {
	const savings = 500_000_000
	l := equitytest.New(t, bvm.Bytom1)
	owner, rescuer := l.Key("owner"), l.Key("rescuer")
	l.Issue(owner, savings, equitytest.BTM())
	vault := l.Instantiate(l.CompileFile("vault.equity").Lookup("Vault"), equity.Args{"everyday": owner, "recovery": rescuer, "delay": 10})

	withdrawal := l.Spend(owner, l.Lock(owner, savings, equitytest.BTM(), vault), "start", equity.Args{"from": 2}).Succeeds().Next()
	l.Spend(rescuer, withdrawal, "recover", nil).Succeeds()
	l.WantBalance(rescuer, savings, equitytest.BTM())
}
