package tx_test

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
)

var (
	owner        = ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	ownerKey     = owner.Public().(ed25519.PublicKey)
	ownerProg, _ = address.P2WPKH(ownerKey)
	gold         = [32]byte{0xa1}
)

func assemble(t *testing.T, v bvm.Version, text string) []byte {
	t.Helper()
	program, err := bvm.Assemble(v, text)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func refusal(t *testing.T, err error) *tx.Error {
	t.Helper()
	failure, ok := errors.AsType[*tx.Error](err)
	if !ok {
		t.Fatalf("got %v, want a *tx.Error", err)
	}
	return failure
}

// transfer moves gold out of a program, and pays 1 BTM of fee from one that anyone can spend.
func transfer(v bvm.Version, program []byte) *tx.Tx {
	return &tx.Tx{
		Chain: v,
		Inputs: []tx.Input{
			{Asset: gold, Amount: 5, Program: program},
			{Asset: bvm.BTM(), Amount: 100_000_000, Program: []byte{0x51}},
		},
		Outputs: []tx.Output{{Asset: gold, Amount: 5, Program: ownerProg}},
	}
}

func wrap(in *tx.Input, script []byte) {
	in.Program, in.Witness = address.P2WSH(script), append(in.Witness, script)
}

func TestRules(t *testing.T) {
	const one, two, none = bvm.Bytom1, bvm.Bytom2, -1
	btm, vote := bvm.BTM(), make([]byte, 64)
	pay := func(out tx.Output) func(*tx.Tx) {
		return func(x *tx.Tx) {
			x.Inputs[1].Amount += out.Amount
			x.Outputs = append(x.Outputs, out)
		}
	}
	burnGas := assemble(t, one, "8000 $top 1SUB DUP JUMPIF:$top DROP 1 1 1 1 1 1 1")
	for name, c := range map[string]struct {
		v             bvm.Version
		change        func(*tx.Tx)
		class         error
		input, output int
		mined         bool
	}{
		"as it is":            {one, func(*tx.Tx) {}, nil, 0, 0, false},
		"last height":         {one, func(x *tx.Tx) { x.TimeRange = 100 }, nil, 0, 0, false},
		"late":                {one, func(x *tx.Tx) { x.TimeRange = 99 }, tx.ErrTimeRange, none, none, false},
		"unknown chain":       {7, func(*tx.Tx) {}, tx.ErrInvalid, none, none, false},
		"unknown kind":        {one, func(x *tx.Tx) { x.Inputs[0].Kind = 9 }, tx.ErrInvalid, 0, none, false},
		"coinbase":            {two, func(x *tx.Tx) { x.Inputs[1].Kind = tx.Coinbase }, tx.ErrInvalid, 1, none, false},
		"veto on Bytom 1":     {one, func(x *tx.Tx) { x.Inputs[1].Kind = tx.Veto }, tx.ErrInvalid, 1, none, false},
		"state on Bytom 1":    {one, func(x *tx.Tx) { x.Outputs[0].State = [][]byte{{1}} }, tx.ErrInvalid, none, 0, false},
		"huge position":       {one, func(x *tx.Tx) { x.Inputs[0].Position = 1 << 63 }, tx.ErrInvalid, 0, none, false},
		"no output":           {one, func(x *tx.Tx) { x.Outputs = nil }, tx.ErrInvalid, none, none, false},
		"twice":               {one, func(x *tx.Tx) { x.Inputs = append(x.Inputs, x.Inputs[1]) }, tx.ErrDoubleSpend, 2, none, false},
		"bare BTM in":         {one, func(x *tx.Tx) { x.Inputs[1].Program = []byte{0x52} }, tx.ErrNotStandard, 1, none, false},
		"bare BTM in, on 2":   {two, func(x *tx.Tx) { x.Inputs[1].Program = []byte{0x52} }, nil, 0, 0, false},
		"bare BTM out":        {one, pay(tx.Output{Asset: btm, Amount: 1, Program: []byte{0x52}}), tx.ErrNotStandard, none, 1, false},
		"retired with data":   {one, pay(tx.Output{Asset: btm, Amount: 1, Program: []byte{0x6a, 1, 7}}), nil, 0, 0, false},
		"odd witness version": {one, func(x *tx.Tx) { x.Inputs[1].Program = append([]byte{1, 7}, ownerProg[1:]...) }, nil, 0, 0, false},
		"gold left over":      {two, func(x *tx.Tx) { x.Outputs[0].Amount-- }, tx.ErrUnbalanced, none, none, false},
		"none from nothing":   {two, pay(tx.Output{Asset: [32]byte{9}}), tx.ErrUnbalanced, none, 1, false},
		"inputs overflow":     {two, func(x *tx.Tx) { x.Inputs[0].Asset, x.Inputs[0].Amount = btm, math.MaxInt64 }, tx.ErrUnbalanced, 1, none, false},
		"output overflows":    {two, func(x *tx.Tx) { x.Outputs[0].Amount = math.MaxUint64 }, tx.ErrUnbalanced, none, 0, false},
		"negative fee": {two, func(x *tx.Tx) {
			x.Outputs = append(x.Outputs, tx.Output{Asset: btm, Amount: 100_000_001})
		}, tx.ErrFee, none, none, false},
		"no storage":            {one, func(x *tx.Tx) { x.Inputs[1].Amount = 20 * tx.GasPrice }, tx.ErrFee, 1, none, false},
		"no gas at all":         {one, func(x *tx.Tx) { x.Inputs[1].Amount = 199 }, bvm.ErrGas, 1, none, false},
		"no BTM":                {one, func(x *tx.Tx) { x.Inputs = x.Inputs[:1] }, bvm.ErrGas, 0, none, false},
		"contract fails":        {one, func(x *tx.Tx) { x.Inputs[0].Program = []byte{0} }, bvm.ErrFalse, 0, none, true},
		"contract fails, on 2":  {two, func(x *tx.Tx) { x.Inputs[0].Program = []byte{0} }, bvm.ErrFalse, 0, none, false},
		"BTM contract fails":    {one, func(x *tx.Tx) { wrap(&x.Inputs[1], []byte{0}) }, bvm.ErrFalse, 1, none, false},
		"beyond the credit":     {one, func(x *tx.Tx) { wrap(&x.Inputs[1], burnGas) }, tx.ErrFee, 1, none, false},
		"no credit limit, on 2": {two, func(x *tx.Tx) { wrap(&x.Inputs[1], burnGas) }, nil, 0, 0, false},
		"registered": {two, func(x *tx.Tx) {
			x.Inputs[0].Program = append([]byte("\x04bcrp\x20"), gold[:]...)
		}, tx.ErrRegistered, 0, none, false},
		"vote":         {two, pay(tx.Output{Asset: btm, Amount: 100_000_000, Vote: vote}), nil, 0, 0, false},
		"small vote":   {two, pay(tx.Output{Asset: btm, Amount: 99_999_999, Vote: vote}), tx.ErrInvalid, none, 1, false},
		"empty vote":   {two, pay(tx.Output{Asset: btm, Amount: 100_000_000, Vote: []byte{}}), tx.ErrInvalid, none, 1, false},
		"vote of gold": {two, func(x *tx.Tx) { x.Outputs[0].Vote = vote }, tx.ErrInvalid, none, 0, false},
		"short veto":   {two, func(x *tx.Tx) { x.Inputs[1].Kind = tx.Veto }, tx.ErrInvalid, 1, none, false},
		"veto asks": {two, func(x *tx.Tx) {
			x.Inputs[1].Kind, x.Inputs[1].Vote, x.Inputs[1].Program = tx.Veto, vote, []byte{byte(bvm.OpAmount)}
		}, bvm.ErrAbsent, 1, none, false},
		"issuance asks": {one, func(x *tx.Tx) {
			x.Inputs[0].Kind, x.Inputs[0].Program = tx.Issuance, []byte{byte(bvm.OpOutputID)}
			x.Outputs[0].Asset = tx.IssuedAsset(x.Inputs[0].Program, nil)
		}, bvm.ErrAbsent, 0, none, true},
	} {
		x := transfer(c.v, []byte{0x51})
		c.change(x)
		_, err := x.Validate(100)
		if !errors.Is(err, c.class) {
			t.Errorf("%s: %v; want %v", name, err, c.class)
		} else if err != nil {
			if got := refusal(t, err); got.Input != c.input || got.Output != c.output || got.Mined != c.mined {
				t.Errorf("%s: input %d, output %d: %v", name, got.Input, got.Output, err)
			}
		}
	}
}

func TestAFailureCarriesTheMachinesError(t *testing.T) {
	x := transfer(bvm.Bytom1, bvm.Instantiate(assemble(t, bvm.Bytom1, "$top JUMP:$top"), nil, false))
	x.Inputs[1].Amount = 200_000
	_, err := x.Validate(0)
	const want = "input 0: false result: out of gas at depth 1 (JUMP at offset 0): the fee of 200000 buys 1000 gas " +
		"(a node would still mine the transaction: the fee and all its BTM outputs would be paid, and no other asset would move)"
	if vm, ok := errors.AsType[*bvm.Error](err); !ok || vm.Cause.Op != bvm.OpJump || err.Error() != want {
		t.Error(err)
	}
}

func TestAProgramSeesItsInput(t *testing.T) {
	for _, v := range chains {
		x := transfer(v, []byte{0x51})
		script := assemble(t, v, "INDEX AMOUNT ASSET OUTPUTID TXSIGHASH BLOCKHEIGHT PROGRAM NOP")
		wrap(&x.Inputs[1], script)
		var order []int
		var stack [][]byte
		if _, err := x.Trace(9, func(input int, s bvm.Step) { order, stack = append(order, input), append(stack, s.Stack.Items()...) }); err != nil {
			t.Fatal(err)
		}
		if want := []int{1 - int(v), int(v)}; !slices.Equal(slices.Compact(order), want) {
			t.Errorf("%v runs the inputs in the order %v", v, order)
		}
		want := fmt.Sprintf("01 00e1f505 %x %x %x 09 %x", bvm.BTM(), x.Inputs[1].OutputID(v), x.SigHash(1), tx.Expand(v, x.Inputs[1].Program))
		if got := fmt.Sprintf("%x", stack[len(stack)-7:]); got != "["+want+"]" {
			t.Errorf("%v: the script sees %s", v, got)
		}
	}
}

func TestCheckRelay(t *testing.T) {
	x := transfer(bvm.Bytom2, nil)
	if err := x.CheckRelay(); err != nil {
		t.Error(err)
	}
	x.Outputs = append(x.Outputs, tx.Output{Asset: gold})
	if err := x.CheckRelay(); !errors.Is(err, tx.ErrNotRelayed) || refusal(t, err).Output != 1 {
		t.Error(err)
	}
	x.Inputs, x.Outputs = x.Inputs[:1], x.Outputs[:1]
	if err := x.CheckRelay(); !errors.Is(err, tx.ErrNotRelayed) {
		t.Error(err)
	}
}

func TestWhatIsNotThere(t *testing.T) {
	x := transfer(bvm.Bytom1, nil)
	x.Outputs[0].Program = []byte{byte(bvm.OpFail)}
	_, retired := x.Spend(0)
	_, missing := x.Spend(1)
	for says, err := range map[string]error{
		"retirement":        retired,
		"no output 1":       missing,
		"no input -1":       x.SignInput(-1, owner),
		"not the P2WPKH":    x.SignInput(0, owner),
		"no input pays to":  x.Sign(owner),
		"the signer is nil": x.Sign(nil),
		"64 bytes, not 32":  x.Sign(owner[:32]),
	} {
		if !strings.Contains(fmt.Sprint(err), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
	if x.SigHash(2) != [32]byte{} || x.OutputID(-1) != [32]byte{} {
		t.Error("an index out of range has a hash")
	}
}

func TestSignInputSignsOnlyThatInput(t *testing.T) {
	x := transfer(bvm.Bytom2, ownerProg)
	x.Inputs[1].Program = ownerProg
	hash := x.SigHash(1)
	want, _ := owner.Sign(nil, hash[:], crypto.Hash(0))
	if err := x.SignInput(1, owner); err != nil || x.Inputs[0].Witness != nil || !bytes.Equal(x.Inputs[1].Witness[0], want) {
		t.Errorf("%v, with witnesses %x and %x", err, x.Inputs[0].Witness, x.Inputs[1].Witness)
	}
}
