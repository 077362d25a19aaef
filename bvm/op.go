package bvm

import (
	"fmt"
	"strconv"
)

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

// chainSet has a bit for each Version.
type chainSet uint8

const (
	bytom1Only chainSet = 1 << Bytom1
	bothChains chainSet = 1<<Bytom1 | 1<<Bytom2
)

type opcode struct {
	name   string
	cost   int16 // paid before the instruction does anything
	chains chainSet
	exec   func(*machine)
}

var opcodes = withNumberedPushes([256]opcode{
	OpFalse:     {"FALSE", 1, bothChains, pushData},
	OpPushData1: {"PUSHDATA1", 1, bothChains, pushData},
	OpPushData2: {"PUSHDATA2", 1, bothChains, pushData},
	OpPushData4: {"PUSHDATA4", 1, bothChains, pushData},
	Op1Negate:   {"1NEGATE", 1, bytom1Only, pushData},

	OpNop:            {"NOP", 1, bothChains, nop},
	OpJump:           {"JUMP", 1, bothChains, jump},
	OpJumpIf:         {"JUMPIF", 1, bothChains, jumpIf},
	OpVerify:         {"VERIFY", 1, bothChains, verify},
	OpFail:           {"FAIL", 1, bothChains, failNow},
	OpCheckPredicate: {"CHECKPREDICATE", 256, bothChains, checkPredicate},

	OpToAltStack:   {"TOALTSTACK", 2, bothChains, toAltStack},
	OpFromAltStack: {"FROMALTSTACK", 2, bothChains, fromAltStack},
	Op2Drop:        {"2DROP", 2, bothChains, drop2},
	Op2Dup:         {"2DUP", 2, bothChains, copyItems(2, 2)},
	Op3Dup:         {"3DUP", 3, bothChains, copyItems(3, 3)},
	Op2Over:        {"2OVER", 2, bothChains, copyItems(2, 4)},
	Op2Rot:         {"2ROT", 2, bothChains, moveItems(2, 6)},
	Op2Swap:        {"2SWAP", 2, bothChains, moveItems(2, 4)},
	OpIfDup:        {"IFDUP", 1, bothChains, ifDup},
	OpDepth:        {"DEPTH", 1, bothChains, depth},
	OpDrop:         {"DROP", 1, bothChains, drop},
	OpDup:          {"DUP", 1, bothChains, copyItems(1, 1)},
	OpNip:          {"NIP", 1, bothChains, nip},
	OpOver:         {"OVER", 1, bothChains, copyItems(1, 2)},
	OpPick:         {"PICK", 2, bothChains, pick},
	OpRoll:         {"ROLL", 2, bothChains, roll},
	OpRot:          {"ROT", 2, bothChains, moveItems(1, 3)},
	OpSwap:         {"SWAP", 1, bothChains, moveItems(1, 2)},
	OpTuck:         {"TUCK", 1, bothChains, tuck},

	OpCat:         {"CAT", 4, bothChains, cat},
	OpSubstr:      {"SUBSTR", 4, bothChains, substring},
	OpLeft:        {"LEFT", 4, bothChains, substring},
	OpRight:       {"RIGHT", 4, bothChains, substring},
	OpSize:        {"SIZE", 1, bothChains, size},
	OpInvert:      {"INVERT", 1, bothChains, invert},
	OpAnd:         {"AND", 1, bothChains, bitwise},
	OpOr:          {"OR", 1, bothChains, bitwise},
	OpXor:         {"XOR", 1, bothChains, bitwise},
	OpEqual:       {"EQUAL", 1, bothChains, equal},
	OpEqualVerify: {"EQUALVERIFY", 1, bothChains, equal},
	OpCatPushData: {"CATPUSHDATA", 4, bothChains, cat},

	Op1Add:               {"1ADD", 2, bothChains, byConstant(OpAdd, 1)},
	Op1Sub:               {"1SUB", 2, bothChains, byConstant(OpSub, 1)},
	Op2Mul:               {"2MUL", 2, bothChains, byConstant(OpMul, 2)},
	Op2Div:               {"2DIV", 2, bothChains, byConstant(OpRShift, 1)},
	OpNegate:             {"NEGATE", 2, bytom1Only, negate},
	OpAbs:                {"ABS", 2, bytom1Only, negate},
	OpNot:                {"NOT", 2, bothChains, compareZero},
	Op0NotEqual:          {"0NOTEQUAL", 2, bothChains, compareZero},
	OpAdd:                {"ADD", 2, bothChains, arithmetic},
	OpSub:                {"SUB", 2, bothChains, arithmetic},
	OpMul:                {"MUL", 8, bothChains, arithmetic},
	OpDiv:                {"DIV", 8, bothChains, arithmetic},
	OpMod:                {"MOD", 8, bothChains, arithmetic},
	OpLShift:             {"LSHIFT", 8, bothChains, arithmetic},
	OpRShift:             {"RSHIFT", 8, bothChains, arithmetic},
	OpBoolAnd:            {"BOOLAND", 2, bothChains, logic},
	OpBoolOr:             {"BOOLOR", 2, bothChains, logic},
	OpNumEqual:           {"NUMEQUAL", 2, bothChains, compare},
	OpNumEqualVerify:     {"NUMEQUALVERIFY", 2, bothChains, compare},
	OpNumNotEqual:        {"NUMNOTEQUAL", 2, bothChains, compare},
	OpLessThan:           {"LESSTHAN", 2, bothChains, compare},
	OpGreaterThan:        {"GREATERTHAN", 2, bothChains, compare},
	OpLessThanOrEqual:    {"LESSTHANOREQUAL", 2, bothChains, compare},
	OpGreaterThanOrEqual: {"GREATERTHANOREQUAL", 2, bothChains, compare},
	OpMin:                {"MIN", 2, bothChains, extreme},
	OpMax:                {"MAX", 2, bothChains, extreme},
	OpWithin:             {"WITHIN", 4, bothChains, within},

	OpSHA256:        {"SHA256", 0, bothChains, digest},
	OpSHA3:          {"SHA3", 0, bothChains, digest},
	OpHash160:       {"HASH160", 0, bothChains, digest},
	OpCheckSig:      {"CHECKSIG", 1024, bothChains, checkSig},
	OpCheckMultiSig: {"CHECKMULTISIG", 0, bothChains, checkMultiSig},
	OpTxSigHash:     {"TXSIGHASH", 256, bothChains, txSigHash},

	OpCheckOutput: {"CHECKOUTPUT", 16, bothChains, checkOutput},
	OpAsset:       {"ASSET", 1, bothChains, introspect},
	OpAmount:      {"AMOUNT", 1, bothChains, introspect},
	OpProgram:     {"PROGRAM", 1, bothChains, introspect},
	OpIndex:       {"INDEX", 1, bothChains, introspect},
	OpEntryID:     {"ENTRYID", 1, bothChains, introspect},
	OpOutputID:    {"OUTPUTID", 1, bothChains, introspect},
	OpBlockHeight: {"BLOCKHEIGHT", 1, bothChains, introspect},
})

func withNumberedPushes(table [256]opcode) [256]opcode {
	for op := OpData1; op <= OpData75; op++ {
		table[op] = opcode{"DATA_" + strconv.Itoa(int(op)), 1, bothChains, pushData}
	}
	for op := Op1; op <= Op16; op++ {
		table[op] = opcode{strconv.Itoa(int(op-Op1) + 1), 1, bothChains, pushData}
	}
	return table
}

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

// IsPush reports whether the opcode pushes a constant. That includes Op1Negate,
// which only Bytom 1 defines.
func (op Op) IsPush() bool { return op <= Op1Negate || Op1 <= op && op <= Op16 }

func (op Op) isJump() bool { return op == OpJump || op == OpJumpIf }

// hasOperand reports whether more bytes of the instruction follow the opcode.
func (op Op) hasOperand() bool { return OpData1 <= op && op <= OpPushData4 || op.isJump() }
