package program

import (
	"bytes"
	"errors"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
)

// The faults that [Check] finds. Each message has the bytes as its subject, and
// does not show them.
var (
	ErrEmpty       = errors.New("it is empty, so anyone could spend what is paid to it")
	ErrAddressText = errors.New("it is the text of an address, not the program that the address stands for")
	ErrCannotRun   = errors.New("it cannot run, so what is paid to it would be lost")
	ErrBareHash    = errors.New("it looks like a key, a hash or another chain's address, not like a program")
)

// Check returns why bytes are almost certainly not the program that somebody
// meant to pay to, or nil. It passes 51, which anyone can spend, and a burn,
// which starts with 6a: nobody writes those by accident.
func Check(target bvm.Version, program []byte) error {
	switch {
	case address.IsP2WPKH(program) || address.IsP2WSH(program):
		return nil
	case len(program) == 0:
		return ErrEmpty
	case isAddressText(program):
		return ErrAddressText
	case bvm.Output{Program: program}.IsRetirement():
		// One hash in 256 starts like a burn, but its rest is no list of pushes.
		if isHashSize(len(program)) && !onlyPushes(program[1:]) {
			return ErrBareHash
		}
		return nil
	case !canFinish(target, program) || endsFalse(program):
		return ErrCannotRun
	case isBareHash(target, program):
		return ErrBareHash
	}
	return nil
}

// isAddressText also knows a mistyped address, and one of another chain.
func isAddressText(program []byte) bool {
	const shortest, longest = 26, 128
	if len(program) < shortest || len(program) > longest {
		return false
	}
	_, _, _, err := address.Parse(strings.TrimSpace(string(program)))
	return !errors.Is(err, address.ErrNotAddress)
}

// canFinish reports whether some path leads through a program to its end. A
// jump beyond the end does not count, since only random bytes have one.
func canFinish(target bvm.Version, program []byte) bool {
	visited := make([]bool, len(program))
	for pending := []int{0}; len(pending) > 0; {
		offset := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if offset == len(program) {
			return true
		}
		in, err := bvm.ParseInstruction(program, offset)
		if visited[offset] || err != nil || !in.Op.Defined(target) || in.Op == bvm.OpFail {
			continue
		}
		visited[offset] = true
		if (in.Op == bvm.OpJump || in.Op == bvm.OpJumpIf) && uint64(in.Target) <= uint64(len(program)) {
			pending = append(pending, int(in.Target))
		}
		if in.Op != bvm.OpJump {
			pending = append(pending, in.End)
		}
	}
	return false
}

// endsFalse reports whether a program without jumps ends by pushing false, as 00
// and the zero address of other chains do.
func endsFalse(program []byte) bool {
	var last bvm.Instruction
	for in, err := range bvm.Instructions(program) {
		if err != nil || in.Op == bvm.OpJump || in.Op == bvm.OpJumpIf {
			return false
		}
		last = in
	}
	return last.Op <= bvm.OpPushData4 && !bvm.Truth(last.Data)
}

// isHashSize reports whether a key, an extended key or a hash has that many bytes.
func isHashSize(size int) bool { return size == 20 || size == 32 || size == 64 }

func onlyPushes(program []byte) bool {
	for in, err := range bvm.Instructions(program) {
		if err != nil || !in.Op.IsPush() {
			return false
		}
	}
	return true
}

// isBareHash reports whether a program that can run is a hash that happens to
// decode, or does no more than push one.
func isBareHash(target bvm.Version, program []byte) bool {
	if chain.Of(target).RegisteredContracts && bytes.HasPrefix(program, []byte("\x04bcrp")) {
		return false
	}
	// Random bytes that decode always push data, and seldom end in a verdict.
	var last bvm.Op
	hasData, pushesHash := false, false
	for in, err := range bvm.Instructions(program) {
		if err != nil {
			return false
		}
		hasData, pushesHash = hasData || len(in.Data) > 1, pushesHash || isHashSize(len(in.Data))
		last = in.Op
	}
	return isHashSize(len(program)) && hasData && !isVerdict(last) || pushesHash && onlyPushes(program)
}

// isVerdict reports whether a hand-written program is likely to end in an opcode.
func isVerdict(op bvm.Op) bool {
	switch op {
	case bvm.OpCheckSig, bvm.OpCheckMultiSig, bvm.OpCheckOutput, bvm.OpCheckPredicate, bvm.OpEqual,
		bvm.OpLessThan, bvm.OpGreaterThan, bvm.OpTrue:
		return true
	}
	return false
}
