package bvm

import "fmt"

// Op is an opcode.
type Op byte

// The opcodes. OpData1 to OpData75 push that many bytes, and Op1 to Op16 push
// that number. Op1Negate, OpNegate and OpAbs exist on Bytom 1 only.
const (
	OpFalse     Op = 0x00
	OpData1     Op = 0x01
	OpData75    Op = 0x4b
	OpPushData1 Op = 0x4c
	OpPushData2 Op = 0x4d
	OpPushData4 Op = 0x4e
	Op1Negate   Op = 0x4f
	Op1         Op = 0x51
	OpTrue      Op = 0x51
	Op16        Op = 0x60

	OpNop            Op = 0x61
	OpJump           Op = 0x63
	OpJumpIf         Op = 0x64
	OpVerify         Op = 0x69
	OpFail           Op = 0x6a
	OpCheckPredicate Op = 0xc0

	OpToAltStack   Op = 0x6b
	OpFromAltStack Op = 0x6c
	Op2Drop        Op = 0x6d
	Op2Dup         Op = 0x6e
	Op3Dup         Op = 0x6f
	Op2Over        Op = 0x70
	Op2Rot         Op = 0x71
	Op2Swap        Op = 0x72
	OpIfDup        Op = 0x73
	OpDepth        Op = 0x74
	OpDrop         Op = 0x75
	OpDup          Op = 0x76
	OpNip          Op = 0x77
	OpOver         Op = 0x78
	OpPick         Op = 0x79
	OpRoll         Op = 0x7a
	OpRot          Op = 0x7b
	OpSwap         Op = 0x7c
	OpTuck         Op = 0x7d

	OpCat         Op = 0x7e
	OpSubstr      Op = 0x7f
	OpLeft        Op = 0x80
	OpRight       Op = 0x81
	OpSize        Op = 0x82
	OpInvert      Op = 0x83
	OpAnd         Op = 0x84
	OpOr          Op = 0x85
	OpXor         Op = 0x86
	OpEqual       Op = 0x87
	OpEqualVerify Op = 0x88
	OpCatPushData Op = 0x89

	Op1Add               Op = 0x8b
	Op1Sub               Op = 0x8c
	Op2Mul               Op = 0x8d
	Op2Div               Op = 0x8e
	OpNegate             Op = 0x8f
	OpAbs                Op = 0x90
	OpNot                Op = 0x91
	Op0NotEqual          Op = 0x92
	OpAdd                Op = 0x93
	OpSub                Op = 0x94
	OpMul                Op = 0x95
	OpDiv                Op = 0x96
	OpMod                Op = 0x97
	OpLShift             Op = 0x98
	OpRShift             Op = 0x99
	OpBoolAnd            Op = 0x9a
	OpBoolOr             Op = 0x9b
	OpNumEqual           Op = 0x9c
	OpNumEqualVerify     Op = 0x9d
	OpNumNotEqual        Op = 0x9e
	OpLessThan           Op = 0x9f
	OpGreaterThan        Op = 0xa0
	OpLessThanOrEqual    Op = 0xa1
	OpGreaterThanOrEqual Op = 0xa2
	OpMin                Op = 0xa3
	OpMax                Op = 0xa4
	OpWithin             Op = 0xa5

	OpSHA256        Op = 0xa8
	OpSHA3          Op = 0xaa
	OpHash160       Op = 0xab
	OpCheckSig      Op = 0xac
	OpCheckMultiSig Op = 0xad
	OpTxSigHash     Op = 0xae

	OpCheckOutput Op = 0xc1
	OpAsset       Op = 0xc2
	OpAmount      Op = 0xc3
	OpProgram     Op = 0xc4
	OpIndex       Op = 0xc9
	OpEntryID     Op = 0xca
	OpOutputID    Op = 0xcb
	OpBlockHeight Op = 0xcd
)

// String returns the opcode's name in assembly text, such as "CHECKSIG", "16",
// or "NOPx50" for one that no chain defines.
func (op Op) String() string {
	if name := opcodes[op].name; name != "" {
		return name
	}
	return op.undefinedName()
}

func (op Op) undefinedName() string { return fmt.Sprintf("NOPx%02x", byte(op)) }

// Defined reports whether the opcode exists on a chain.
func (op Op) Defined(v Version) bool { return opcodes[op].chains>>uint(v)&1 != 0 }

// StackEffect returns how many items the opcode takes from the top of the data
// stack, and how many it gives back. An item that is only read counts as both,
// so DUP takes 1 and gives 2. An undefined opcode takes and gives none.
//
// If fixed is false, the operands decide how many more items are involved, and
// the counts are the least. That is so for IFDUP, PICK, ROLL, CHECKMULTISIG and
// CHECKPREDICATE.
func (op Op) StackEffect() (takes, gives int, fixed bool) {
	e := opcodes[op].effect
	return int(e.takes), int(e.gives), !e.varies
}

// IsPush reports whether the opcode pushes a constant. That includes Op1Negate,
// which only Bytom 1 defines.
func (op Op) IsPush() bool { return op <= Op1Negate || Op1 <= op && op <= Op16 }

func (op Op) isJump() bool { return op == OpJump || op == OpJumpIf }

// hasOperand reports whether more bytes of the instruction follow the opcode.
func (op Op) hasOperand() bool { return OpData1 <= op && op <= OpPushData4 || op.isJump() }
