package explain

import (
	"bytes"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// lockReason words the failure of a lock whose operands were all computed.
func (o *observation) lockReason(cause bvm.Cause) string {
	amount, asset, destination := &o.statement.Terms[0], &o.statement.Terms[1], &o.statement.Terms[2]
	text, target := OneLine(o.statement.Text), o.template.Target
	if n, err := target.Big(o.values[amount]); err != nil || !n.IsUint64() {
		reason := fmt.Sprintf("%s fails: no output can have the amount %s", text, valueText(types.Amount, o.values[amount], target))
		return withFacts(reason, ": ", o.variableFacts(amount))
	}
	if len(o.values[asset]) != types.Asset.Size() {
		return fmt.Sprintf("%s fails: %s has %s, so it is no asset", text, OneLine(asset.Text), printable.Count(len(o.values[asset]), "byte"))
	}
	mismatch := cause.Output
	if mismatch == nil {
		return text + " fails: " + cause.String()
	}

	want, found := mismatch.Demanded, mismatch.Found
	start := fmt.Sprintf("%x", want.Program)
	if len(want.Program) > 2 {
		start = fmt.Sprintf("%x…", want.Program[:2])
	}
	demand := fmt.Sprintf("output %d must be %d of %s to %s (%s), but ", mismatch.Index, want.Amount, assetText(want.Asset, contract.ShortHex), OneLine(destination.Text), start)
	switch {
	case want.IsRetirement():
		return demand + "a lock cannot pay to a retirement"
	case found == nil && o.planned:
		return demand + o.unmatchable()
	case found == nil:
		return demand + fmt.Sprintf("the transaction has no output %d", mismatch.Index)
	}
	return demand + printable.List(o.differences(want, *found, destination), "and")
}

// differences lists how the output that was found differs from the one demanded.
func (o *observation) differences(want, found bvm.Output, destination *term) (faults []string) {
	if found.Amount != want.Amount {
		faults = append(faults, fmt.Sprintf("its amount is %d", found.Amount))
	}
	if found.Asset != want.Asset {
		text := assetText(found.Asset, contract.ShortHex)
		if text == assetText(want.Asset, contract.ShortHex) {
			text = fmt.Sprintf("%x, not %x", found.Asset, want.Asset)
		}
		faults = append(faults, "its asset is "+text)
	}
	if !bytes.Equal(found.Program, want.Program) {
		faults = append(faults, o.programDifference(want.Program, found.Program, destination))
	}
	if len(found.State) > 0 && chain.Of(o.template.Target).State {
		faults = append(faults, "it has state, which a lock never allows")
	}
	if faults == nil {
		return []string{o.unmatchable()}
	}
	return faults
}

// unmatchable says why a lock refuses even the output that it describes.
func (o *observation) unmatchable() string {
	if chain.Of(o.template.Target).State && o.template.Official {
		return "on Bytom 2 no output matches after the official compiler's checkTxMultiSig has used the alt stack"
	}
	return "no output can match it"
}

func (o *observation) programDifference(want, found []byte, destination *term) string {
	wantShape, wantsInstance := program.Parse(want)
	foundShape, isInstance := program.Parse(found)
	switch {
	case bytes.Equal(found, address.P2WSH(want)):
		return "it is wrapped in P2WSH, and the lock demands the bare program"
	case isInstance && (bytes.Equal(want, address.P2WSH(found)) || bytes.Equal(want, address.P2WSH(foundShape.Nested()))):
		return "it is the bare instance, and the lock demands it wrapped in P2WSH"
	case o.wrapsWalletSpelling(want, found, destination):
		return "it wraps the right instance in the wrong spelling: wrap NestedProgram, not Program"
	case !wantsInstance || !isInstance || !bytes.Equal(wantShape.Body, foundShape.Body) || wantShape.Count != foundShape.Count:
		return fmt.Sprintf("its program is %s, not %s", fullHex(found), fullHex(want))
	}

	wantItems, foundItems := wantShape.Items(), foundShape.Items()
	for i := range wantItems {
		if bytes.Equal(wantItems[i], foundItems[i]) {
			continue
		}
		typ, name := types.Program, ""
		if destination.Kind == codegen.ContractCall && len(destination.Operands) == len(wantItems) {
			typ, name = destination.Operands[i].Type, " ("+OneLine(destination.Operands[i].Text)+")"
		}
		return fmt.Sprintf("argument %d%s of its instance is %s, not %s", i+1, name,
			valueText(typ, foundItems[i], o.template.Target), valueText(typ, wantItems[i], o.template.Target))
	}
	if bytes.Equal(want, wantShape.Nested()) {
		return "it has the right instance in the wrong spelling: use NestedProgram, not Program"
	}
	return "it has the right instance in the wrong spelling: use Program, not NestedProgram"
}

// wrapsWalletSpelling reports whether a lock demands a wrapped contract call,
// and the output wraps that instance as wallets spell it.
func (o *observation) wrapsWalletSpelling(want, found []byte, x *term) bool {
	shape, isInstance := program.Parse(o.values[x])
	if x.Kind != codegen.ContractCall || !isInstance || shape.Count != len(x.Operands) || !program.Wraps(want, o.values[x]) {
		for i := range x.Operands {
			if o.wrapsWalletSpelling(want, found, &x.Operands[i]) {
				return true
			}
		}
		return false
	}
	args := make([]bvm.Arg, shape.Count)
	for i, item := range shape.Items() {
		args[i] = bvm.Arg{Item: item, Number: !x.Operands[i].Type.IsBytes()}
	}
	return program.Wraps(found, bvm.Instantiate(shape.Body, args, shape.Recursive))
}
