package bvm

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/chain"
)

// introspect is the instructions that push a field of the context.
func introspect(m *machine) {
	var it item
	var field Fields
	switch ctx := &m.ctx; m.op {
	case OpAsset:
		it, field = m.store(ctx.Asset[:]), FieldAsset
	case OpAmount:
		it, field = wordItem(ctx.Amount), FieldAmount
	case OpIndex:
		it, field = wordItem(ctx.Index), FieldIndex
	case OpOutputID:
		it, field = m.store(ctx.OutputID[:]), FieldOutputID
	case OpEntryID:
		it = m.store(ctx.EntryID[:])
	case OpBlockHeight:
		it = wordItem(ctx.BlockHeight)
	case OpProgram:
		it = m.view(m.outermost.start, m.outermost.size)
	}
	if m.ctx.Absent&field != 0 {
		m.fail(ErrAbsent, "")
	}
	m.push(it)
}

// A demand is the operands of CHECKOUTPUT.
type demand struct {
	index, amount, version uint64
	asset, program         []byte
}

func checkOutput(m *machine) {
	var d demand
	d.program = m.bytes(m.pop())
	d.version = m.popUnsigned(true)
	d.asset = m.bytes(m.pop())
	d.amount = m.popUnsigned(false)
	d.index = m.popUnsigned(true)
	if m.err != nil {
		return
	}

	var found *Output
	ok := false
	switch {
	case m.ctx.CheckOutput != nil:
		ok = m.whyUnmeetable(&d) == "" && m.ctx.CheckOutput(d.index, m.demanded(&d))
	case d.index < uint64(len(m.ctx.Outputs)):
		found = &m.ctx.Outputs[d.index]
		ok = m.meets(found, &d)
	default:
		m.fail(ErrBadValue, "")
	}
	if !ok && m.cause != nil {
		m.describeOutput(&d, found)
	}
	m.push(boolItem(ok))
}

// popUnsigned pops a number of CHECKOUTPUT. Bytom 2 cuts some of them to 64 bits.
func (m *machine) popUnsigned(cut bool) uint64 {
	n, fits := m.low64(m.pop())
	if !m.rules.WideNumbers && n > math.MaxInt64 {
		m.fail(ErrBadValue, "the index, the amount or the version is negative")
	} else if !cut && !fits {
		m.fail(ErrBadValue, "the amount is 2^64 or more")
	}
	return n
}

func (m *machine) meets(out *Output, d *demand) bool {
	m.countWork(int64(min(len(d.program), len(out.Program))))
	if out.Amount != d.amount || !bytes.Equal(out.Asset[:], d.asset) {
		return false
	}
	if out.IsRetirement() {
		return d.version == 0 && (len(d.program) == 0 || len(m.callers) == 0) &&
			(!m.rules.State || m.altEmptied())
	}
	return m.whyUnmeetable(d) == "" && bytes.Equal(out.Program, d.program) &&
		(!m.rules.State || m.altEquals(out.State))
}

func (m *machine) altEmptied() bool { return m.altUsed && len(m.alt) == m.altBase }

func (m *machine) altEquals(state [][]byte) bool {
	return slices.EqualFunc(m.alt[m.altBase:], state, func(it item, b []byte) bool {
		m.countWork(it.cost())
		return bytes.Equal(m.bytes(it), b)
	})
}

// whyUnmeetable says why no ordinary output can meet a demand, if none can.
func (m *machine) whyUnmeetable(d *demand) string {
	switch {
	case d.version != 1:
		return "the version demanded is not 1"
	case len(d.asset) != len(Output{}.Asset):
		return "the asset demanded does not have 32 bytes"
	case Output{Program: d.program}.IsRetirement():
		return "a program that starts with FAIL makes a retirement, which has no program to match"
	case m.rules.State && m.altEmptied():
		return "on Bytom 2 an alt stack that was used and emptied matches no output"
	}
	return ""
}

// demanded returns the output that would meet d. Its program is in the heap.
func (m *machine) demanded(d *demand) Output {
	out := Output{Amount: d.amount, Program: d.program}
	copy(out.Asset[:], d.asset)
	if m.rules.State {
		state := m.alt[m.altBase:]
		m.countWork(totalCost(state))
		out.State = Stack{state, m.heap}.Items()
	}
	return out
}

func (m *machine) describeOutput(d *demand, found *Output) {
	mismatch := &OutputMismatch{Index: d.index, Demanded: m.demanded(d).clone()}
	if found != nil {
		clone := found.clone()
		mismatch.Found = &clone
	}
	if m.cause.Output == nil {
		m.cause.Output = mismatch
	}

	want := &mismatch.Demanded
	text := fmt.Sprintf("output %d must pay %d of %s to %s", d.index, want.Amount, assetName(d.asset), abbreviate(want.Program))
	var faults []string
	if found != nil {
		faults = differences(m.ctx.Version, want, found)
	} else if m.ctx.CheckOutput == nil {
		faults = append(faults, "there is no such output")
	}
	if obstacle := m.whyUnmeetable(d); obstacle != "" {
		faults = append(faults, obstacle)
	}
	if len(faults) > 0 {
		text += ", but " + strings.Join(faults, ", and ")
	}
	m.cause.note(text)
}

func differences(v Version, want, got *Output) (faults []string) {
	if got.Amount != want.Amount {
		faults = append(faults, fmt.Sprintf("its amount is %d", got.Amount))
	}
	if got.Asset != want.Asset {
		faults = append(faults, "its asset is "+assetName(got.Asset[:]))
	}
	if got.IsRetirement() {
		return append(faults, "it is a retirement")
	}
	if !bytes.Equal(got.Program, want.Program) {
		at := 0
		for at < min(len(got.Program), len(want.Program)) && got.Program[at] == want.Program[at] {
			at++
		}
		faults = append(faults, fmt.Sprintf("its program is %s, which differs from byte %d on", abbreviate(got.Program), at))
	}
	if chain.Of(v).State && !slices.EqualFunc(got.State, want.State, bytes.Equal) {
		faults = append(faults, fmt.Sprintf("its state is %s, not %s", abbreviateAll(got.State), abbreviateAll(want.State)))
	}
	return faults
}

func assetName(asset []byte) string {
	if btm := BTM(); bytes.Equal(asset, btm[:]) {
		return "BTM"
	}
	return abbreviate(asset)
}
