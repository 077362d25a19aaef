package tx_test

import (
	"crypto/ed25519"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func wantError(t *testing.T, err, class error, says string) {
	t.Helper()
	if !errors.Is(err, class) || !strings.Contains(fmt.Sprint(err), says) {
		t.Errorf("got %v, want %v with %q", err, class, says)
	}
}

func TestOddTransactionsGetTheNodesVerdicts(t *testing.T) {
	type oddRow struct {
		Name   string
		Target bvm.Version
		Raw    vectors.Hex
		Height uint64
		MinFee uint64 `json:"min_fee"`
	}
	wants := map[string]struct {
		class error
		says  string
		mined bool
	}{
		"order-Escrow":    {tx.ErrFee, "random order", false},
		"order-SingleKey": {tx.ErrFee, "random order", false},
		"mined-moves-btm": {bvm.ErrFalse, "BTM outputs would be paid", true},
		"issuance-vm2":    {tx.ErrInvalid, "VM version", true},
		"gain-400":        {bvm.ErrLimit, "no verdict", false},
		"suffix":          {tx.ErrNotRelayed, "fee", false},
		"max-fee":         {tx.ErrNotRelayed, "10 BTM", false},
		"bcrp-register":   {tx.ErrNotRelayed, "registers a contract", false},
	}
	for _, r := range vectors.Read[oddRow](t, "testdata/tx-corrections.jsonl.gz") {
		t.Run(r.Name, func(t *testing.T) {
			x, err := tx.Decode(r.Target, r.Raw)
			if r.Name == "vapor" {
				wantError(t, err, tx.ErrMalformed, "Vapor")
				_, err = tx.Decode(bvm.Bytom2, r.Raw)
				wantError(t, err, tx.ErrMalformed, "Vapor")
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			if _, err = x.Validate(r.Height); err == nil {
				err = x.CheckRelay()
			}
			want := wants[r.Name]
			if wantError(t, err, want.class, want.says); refusal(t, err).Mined != want.mined {
				t.Errorf("Mined is not %v", want.mined)
			}
			if r.MinFee != 0 {
				for range 2 {
					if fee, err := x.MinFee(r.Height); fee != r.MinFee {
						t.Errorf("MinFee = %d, %v; want %d", fee, err, r.MinFee)
					}
					slices.Reverse(x.Inputs)
				}
			}
		})
	}
}

func TestMinFeeCoversWhatTheAPIChargesTwice(t *testing.T) {
	for _, text := range []string{
		strings.Replace(plain, "00 01 {51}", "00 01 {51} aabb", 1),
		strings.Replace(plain, "01 01 {51}", "01 01 {51} aabb", 1),
	} {
		x := mustDecode(t, bvm.Bytom1, fromHex(text))
		fee, err := x.PayFee(0, ownerProg)
		gas, _ := x.Validate(0)
		if err := errors.Join(err, x.CheckRelay()); err != nil || int64(fee) != (gas+2)*tx.GasPrice {
			t.Errorf("%s: a fee of %d for %d gas: %v", text, fee, gas, err)
		}
		x.Outputs[1].Amount++
		wantError(t, x.CheckRelay(), tx.ErrNotRelayed, "twice")
	}
}

// passesInOrder runs the inputs as a Bytom 1 node does that has drawn this order.
func passesInOrder(x *tx.Tx, order []int, fee uint64) bool {
	gas, storage := int64(fee/tx.GasPrice), int64(len(x.Encode()))
	for _, i := range order {
		in := x.Inputs[i]
		result, err := bvm.Run(tx.Expand(x.Chain, in.Program), in.Witness, &bvm.Context{SigHash: x.SigHash(i)}, gas)
		if gas = result.GasLeft; err != nil || gas < storage {
			return false
		}
	}
	return true
}

func permutations(n int) (all [][]int) {
	if n == 0 {
		return [][]int{nil}
	}
	for _, shorter := range permutations(n - 1) {
		for at := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), at, n-1))
		}
	}
	return all
}

func TestTheFeeIsTheLeastThatCoversEveryOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	mixed := 0
	for range 40 {
		x := &tx.Tx{Chain: bvm.Bytom1}
		for i := range 2 + random.IntN(3) {
			in := tx.Input{Asset: bvm.BTM(), Amount: 50_000_000, Position: uint64(i), Program: ownerProg}
			if random.IntN(3) > 0 {
				peak, loops := strings.Repeat("DUP CAT ", random.IntN(9)), 1+random.IntN(200)
				wrap(&in, assemble(t, x.Chain, fmt.Sprintf("'0123456789' %s DROP %d $top 1SUB DUP JUMPIF:$top NOT", peak, loops)))
			}
			x.Inputs = append(x.Inputs, in)
		}
		fee, err := x.PayFee(0, ownerProg)
		if err != nil {
			t.Fatal(err)
		}
		orders := permutations(len(x.Inputs))
		for _, less := range []uint64{0, tx.GasPrice} {
			x.Outputs[0].Amount += less
			for i, in := range x.Inputs {
				if address.IsP2WPKH(in.Program) {
					if err := x.SignInput(i, owner); err != nil {
						t.Fatal(err)
					}
				}
			}
			passing := 0
			for _, order := range orders {
				if passesInOrder(x, order, fee-less) {
					passing++
				}
			}
			_, err := x.Validate(0)
			if all := passing == len(orders); all != (less == 0) || all != (err == nil) {
				t.Fatalf("%d below the fee, %d of %d orders pass, and Validate gives %v", less, passing, len(orders), err)
			}
			if 0 < passing && passing < len(orders) {
				mixed++
				wantError(t, err, tx.ErrFee, "random order")
			}
		}
	}
	if mixed < 10 {
		t.Errorf("the order mattered only %d times", mixed)
	}
}

func TestTheOrderIsBlamedExactlyIfSomeOrdersPass(t *testing.T) {
	x := &tx.Tx{Chain: bvm.Bytom1, Outputs: []tx.Output{{Asset: bvm.BTM(), Program: ownerProg}}}
	for i, doublings := range []int{0, 7, 7, 6} {
		in := tx.Input{Asset: bvm.BTM(), Amount: 10_000_000, Position: uint64(i)}
		wrap(&in, assemble(t, x.Chain, fmt.Sprintf("'0123456789' %s DROP 40 $top 1SUB DUP JUMPIF:$top NOT", strings.Repeat("DUP CAT ", doublings))))
		x.Inputs = append(x.Inputs, in)
	}
	orders, outcomes := permutations(len(x.Inputs)), map[string]int{}
	for fee := uint64(400_000); fee < 1_200_000; fee += 20_000 {
		x.Outputs[0].Amount = 40_000_000 - fee
		passing := len(slices.DeleteFunc(slices.Clone(orders), func(order []int) bool { return !passesInOrder(x, order, fee) }))
		_, err := x.Validate(0)
		blamesOrder := errors.Is(err, tx.ErrFee) && strings.Contains(err.Error(), "random order")
		if all := passing == len(orders); (err == nil) != all || blamesOrder != (passing > 0 && !all) {
			t.Errorf("with a fee of %d, %d of %d orders pass, and Validate gives %v", fee, passing, len(orders), err)
		}
		outcomes[fmt.Sprint(err == nil, blamesOrder)]++
	}
	if len(outcomes) != 3 {
		t.Errorf("the fees give only the outcomes %v", outcomes)
	}
}

func TestAnInputThatPassesOnlyWithLittleGasIsRefused(t *testing.T) {
	x := &tx.Tx{Chain: bvm.Bytom1, Outputs: []tx.Output{{Asset: bvm.BTM(), Amount: 1, Program: ownerProg}}}
	x.Inputs = []tx.Input{{Asset: bvm.BTM(), Amount: 15_000 * tx.GasPrice}, {Asset: bvm.BTM(), Amount: 1}}
	wrap(&x.Inputs[0], assemble(t, x.Chain, "2000 $top 1SUB DUP JUMPIF:$top NOT"))
	// The child fails unless it can lend 10,000 gas, and the script wants it to fail.
	child := assemble(t, x.Chain, "0 0x51 10000 CHECKPREDICATE")
	wrap(&x.Inputs[1], assemble(t, x.Chain, fmt.Sprintf("0 0x%x 0 CHECKPREDICATE NOT", child)))
	x.Inputs[1].Witness = slices.Insert(x.Inputs[1].Witness, 0, make([][]byte, 100)...)
	fee, _ := x.Fee()
	if !passesInOrder(x, []int{0, 1}, fee) || passesInOrder(x, []int{1, 0}, fee) {
		t.Fatal("the order does not matter")
	}
	_, err := x.Validate(0)
	wantError(t, err, tx.ErrFee, "depends on how much gas")
}

func TestAWalletsInputSaysWhatIsWrongWithItsSignature(t *testing.T) {
	stranger := ed25519.NewKeyFromSeed(gold[:])
	strangerKey := stranger.Public().(ed25519.PublicKey)
	for _, v := range chains {
		account := assemble(t, v, fmt.Sprintf("TXSIGHASH 0x%x 0x%x 2 2 CHECKMULTISIG", []byte(ownerKey), []byte(strangerKey)))
		hash := transfer(v, ownerProg).SigHash(0)
		forged := ed25519.Sign(stranger, hash[:])
		for _, c := range []struct {
			program []byte
			witness [][]byte
			class   error
			says    string
		}{
			{ownerProg, nil, bvm.ErrUnderflow, "input 0 is not signed"},
			{ownerProg, [][]byte{ownerKey}, bvm.ErrUnderflow, "input 0 is not signed"},
			{ownerProg, [][]byte{make([]byte, 64), ownerKey}, bvm.ErrFalse, "input 0 is not signed"},
			{ownerProg, [][]byte{forged, strangerKey}, bvm.ErrVerify, "input 0 is signed by another key than"},
			{ownerProg, [][]byte{forged, ownerKey}, bvm.ErrFalse, "input 0 is signed by another key, or"},
			{ownerProg, [][]byte{ownerKey, forged}, bvm.ErrVerify, "ends with 32 and 64 bytes"},
			{address.P2WSH(account), nil, bvm.ErrUnderflow, "input 0 is not signed"},
			{address.P2WSH(account), [][]byte{forged, account}, bvm.ErrFalse, "it has 1 of the 2 signatures"},
		} {
			x := transfer(v, c.program)
			x.Inputs[0].Witness = c.witness
			_, err := x.Validate(0)
			wantError(t, err, c.class, c.says)
		}
	}
}
