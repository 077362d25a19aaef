package prove

import (
	"crypto/ed25519"
	"fmt"
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/types"
)

var chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

func (v Verdict) String() string { return [...]string{"undecided", "proved", "different"}[v] }

// A compiled file is a unit with its contracts in order.
type compiled struct {
	*Unit
	contracts []*types.Contract
}

func tryCompile(loader *source.Loader, name, text string, config driver.Config) (c compiled, err error) {
	root, err := loader.Text(name, text)
	if text == "" {
		root, err = loader.Open(name)
	}
	if err != nil {
		return c, err
	}
	contracts, err := driver.Compile(loader, root, config)
	c.Unit = &Unit{Bodies: map[*types.Contract][]byte{}}
	for _, contract := range contracts {
		c.Bodies[contract.Checked], c.Linker = contract.Body.Code, contract.Linker
		c.contracts = append(c.contracts, contract.Checked)
	}
	return c, err
}

func compile(t testing.TB, text string, v bvm.Version) compiled {
	t.Helper()
	c, err := tryCompile(new(source.Loader), "test.equity", text, driver.Config{Target: v})
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return c
}

func (c compiled) last() *types.Contract { return c.contracts[len(c.contracts)-1] }
func (c compiled) body() []byte          { return c.Bodies[c.last()] }

// prove holds a body to the last contract.
func (c compiled) prove(t testing.TB, body []byte) Result {
	t.Helper()
	return checked(t, New(c.Unit).Body(c.last(), body))
}

// checked runs any counterexample again, with real signatures unless some are assumed.
func checked(t testing.TB, r Result) Result {
	t.Helper()
	c := r.Counterexample
	if (c != nil) != (r.Verdict == Different) || (r.Reason == "") != (r.Verdict == Proved) {
		t.Fatalf("the grounds do not fit the verdict: %+v", r)
	}
	if c != nil {
		if _, err := bvm.Execute(c.Program, c.Witness, &c.Context); (err == nil) != c.BodyAccepts {
			t.Fatalf("the VM says %v of %+v", err, c)
		}
		if (c.Context.CheckSig != nil) != (c.Assumed != nil) || slices.ContainsFunc(c.Assumed, func(k []byte) bool { return len(k) != ed25519.PublicKeySize }) {
			t.Fatalf("signatures are assumed without saying so: %+v", c)
		}
	}
	return r
}

func (c compiled) wantAllProved(t testing.TB) {
	t.Helper()
	prover, failures := New(c.Unit), ""
	for _, contract := range c.contracts {
		if r := prover.Body(contract, c.Bodies[contract]); r.Verdict != Proved {
			failures += describe(contract, r) + "\n"
		}
	}
	if failures != "" {
		t.Error(failures + c.last().File.Source.Text())
	}
}

func describe(c *types.Contract, r Result) string {
	text := fmt.Sprintf("%s on %v is %v: %v: %s", c.Name, c.Target(), r.Verdict, c.File.Source.Position(r.At.Start), r.Reason)
	if x := r.Counterexample; x != nil {
		text += fmt.Sprintf("\nparams %x, witness %x, height %d", x.Params, x.Witness, x.Context.BlockHeight)
	}
	return text
}

func assemble(t testing.TB, v bvm.Version, text string) []byte {
	t.Helper()
	code, err := bvm.Assemble(v, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return code
}

func disassemble(v bvm.Version, code []byte) string {
	text, err := bvm.Disassemble(v, code)
	if err != nil {
		return fmt.Sprintf("%x", code)
	}
	return text
}
