package bvm

import "strconv"

// chainSet has a bit for each Version.
type chainSet uint8

const (
	bytom1Only chainSet = 1 << Bytom1
	bothChains chainSet = 1<<Bytom1 | 1<<Bytom2
)

// An effect is what an opcode does to the data stack. See [Op.StackEffect].
type effect struct {
	takes, gives uint8
	varies       bool
}

func fixed(takes, gives uint8) effect { return effect{takes, gives, false} }

// varying is for the opcodes whose operands decide their effect. Each gives at least one item.
func varying(takes uint8) effect { return effect{takes, 1, true} }

// An opcode is a row of the table, which is all that is known about an [Op].
type opcode struct {
	name   string
	cost   int16 // paid before the instruction does anything
	effect effect
	chains chainSet
	exec   func(*machine)
}

var opcodes = withNumberedPushes([256]opcode{
	OpFalse:     {"FALSE", 1, fixed(0, 1), bothChains, pushData},
	OpPushData1: {"PUSHDATA1", 1, fixed(0, 1), bothChains, pushData},
	OpPushData2: {"PUSHDATA2", 1, fixed(0, 1), bothChains, pushData},
	OpPushData4: {"PUSHDATA4", 1, fixed(0, 1), bothChains, pushData},
	Op1Negate:   {"1NEGATE", 1, fixed(0, 1), bytom1Only, pushData},

	OpNop:            {"NOP", 1, fixed(0, 0), bothChains, nop},
	OpJump:           {"JUMP", 1, fixed(0, 0), bothChains, jump},
	OpJumpIf:         {"JUMPIF", 1, fixed(1, 0), bothChains, jumpIf},
	OpVerify:         {"VERIFY", 1, fixed(1, 0), bothChains, verify},
	OpFail:           {"FAIL", 1, fixed(0, 0), bothChains, failNow},
	OpCheckPredicate: {"CHECKPREDICATE", 256, varying(3), bothChains, checkPredicate},

	OpToAltStack:   {"TOALTSTACK", 2, fixed(1, 0), bothChains, toAltStack},
	OpFromAltStack: {"FROMALTSTACK", 2, fixed(0, 1), bothChains, fromAltStack},
	Op2Drop:        {"2DROP", 2, fixed(2, 0), bothChains, drop2},
	Op2Dup:         {"2DUP", 2, fixed(2, 4), bothChains, copyItems(2, 2)},
	Op3Dup:         {"3DUP", 3, fixed(3, 6), bothChains, copyItems(3, 3)},
	Op2Over:        {"2OVER", 2, fixed(4, 6), bothChains, copyItems(2, 4)},
	Op2Rot:         {"2ROT", 2, fixed(6, 6), bothChains, moveItems(2, 6)},
	Op2Swap:        {"2SWAP", 2, fixed(4, 4), bothChains, moveItems(2, 4)},
	OpIfDup:        {"IFDUP", 1, varying(1), bothChains, ifDup},
	OpDepth:        {"DEPTH", 1, fixed(0, 1), bothChains, depth},
	OpDrop:         {"DROP", 1, fixed(1, 0), bothChains, drop},
	OpDup:          {"DUP", 1, fixed(1, 2), bothChains, copyItems(1, 1)},
	OpNip:          {"NIP", 1, fixed(2, 1), bothChains, nip},
	OpOver:         {"OVER", 1, fixed(2, 3), bothChains, copyItems(1, 2)},
	OpPick:         {"PICK", 2, varying(1), bothChains, pick},
	OpRoll:         {"ROLL", 2, varying(1), bothChains, roll},
	OpRot:          {"ROT", 2, fixed(3, 3), bothChains, moveItems(1, 3)},
	OpSwap:         {"SWAP", 1, fixed(2, 2), bothChains, moveItems(1, 2)},
	OpTuck:         {"TUCK", 1, fixed(2, 3), bothChains, tuck},

	OpCat:         {"CAT", 4, fixed(2, 1), bothChains, cat},
	OpSubstr:      {"SUBSTR", 4, fixed(3, 1), bothChains, substring},
	OpLeft:        {"LEFT", 4, fixed(2, 1), bothChains, substring},
	OpRight:       {"RIGHT", 4, fixed(2, 1), bothChains, substring},
	OpSize:        {"SIZE", 1, fixed(1, 2), bothChains, size},
	OpInvert:      {"INVERT", 1, fixed(1, 1), bothChains, invert},
	OpAnd:         {"AND", 1, fixed(2, 1), bothChains, bitwise},
	OpOr:          {"OR", 1, fixed(2, 1), bothChains, bitwise},
	OpXor:         {"XOR", 1, fixed(2, 1), bothChains, bitwise},
	OpEqual:       {"EQUAL", 1, fixed(2, 1), bothChains, equal},
	OpEqualVerify: {"EQUALVERIFY", 1, fixed(2, 0), bothChains, equal},
	OpCatPushData: {"CATPUSHDATA", 4, fixed(2, 1), bothChains, cat},

	Op1Add:               {"1ADD", 2, fixed(1, 1), bothChains, byConstant(OpAdd, 1)},
	Op1Sub:               {"1SUB", 2, fixed(1, 1), bothChains, byConstant(OpSub, 1)},
	Op2Mul:               {"2MUL", 2, fixed(1, 1), bothChains, byConstant(OpMul, 2)},
	Op2Div:               {"2DIV", 2, fixed(1, 1), bothChains, byConstant(OpRShift, 1)},
	OpNegate:             {"NEGATE", 2, fixed(1, 1), bytom1Only, negate},
	OpAbs:                {"ABS", 2, fixed(1, 1), bytom1Only, negate},
	OpNot:                {"NOT", 2, fixed(1, 1), bothChains, compareZero},
	Op0NotEqual:          {"0NOTEQUAL", 2, fixed(1, 1), bothChains, compareZero},
	OpAdd:                {"ADD", 2, fixed(2, 1), bothChains, arithmetic},
	OpSub:                {"SUB", 2, fixed(2, 1), bothChains, arithmetic},
	OpMul:                {"MUL", 8, fixed(2, 1), bothChains, arithmetic},
	OpDiv:                {"DIV", 8, fixed(2, 1), bothChains, arithmetic},
	OpMod:                {"MOD", 8, fixed(2, 1), bothChains, arithmetic},
	OpLShift:             {"LSHIFT", 8, fixed(2, 1), bothChains, arithmetic},
	OpRShift:             {"RSHIFT", 8, fixed(2, 1), bothChains, arithmetic},
	OpBoolAnd:            {"BOOLAND", 2, fixed(2, 1), bothChains, logic},
	OpBoolOr:             {"BOOLOR", 2, fixed(2, 1), bothChains, logic},
	OpNumEqual:           {"NUMEQUAL", 2, fixed(2, 1), bothChains, compare},
	OpNumEqualVerify:     {"NUMEQUALVERIFY", 2, fixed(2, 0), bothChains, compare},
	OpNumNotEqual:        {"NUMNOTEQUAL", 2, fixed(2, 1), bothChains, compare},
	OpLessThan:           {"LESSTHAN", 2, fixed(2, 1), bothChains, compare},
	OpGreaterThan:        {"GREATERTHAN", 2, fixed(2, 1), bothChains, compare},
	OpLessThanOrEqual:    {"LESSTHANOREQUAL", 2, fixed(2, 1), bothChains, compare},
	OpGreaterThanOrEqual: {"GREATERTHANOREQUAL", 2, fixed(2, 1), bothChains, compare},
	OpMin:                {"MIN", 2, fixed(2, 1), bothChains, extreme},
	OpMax:                {"MAX", 2, fixed(2, 1), bothChains, extreme},
	OpWithin:             {"WITHIN", 4, fixed(3, 1), bothChains, within},

	OpSHA256:        {"SHA256", 0, fixed(1, 1), bothChains, digest},
	OpSHA3:          {"SHA3", 0, fixed(1, 1), bothChains, digest},
	OpHash160:       {"HASH160", 0, fixed(1, 1), bothChains, digest},
	OpCheckSig:      {"CHECKSIG", 1024, fixed(3, 1), bothChains, checkSig},
	OpCheckMultiSig: {"CHECKMULTISIG", 0, varying(3), bothChains, checkMultiSig},
	OpTxSigHash:     {"TXSIGHASH", 256, fixed(0, 1), bothChains, txSigHash},

	OpCheckOutput: {"CHECKOUTPUT", 16, fixed(5, 1), bothChains, checkOutput},
	OpAsset:       {"ASSET", 1, fixed(0, 1), bothChains, introspect},
	OpAmount:      {"AMOUNT", 1, fixed(0, 1), bothChains, introspect},
	OpProgram:     {"PROGRAM", 1, fixed(0, 1), bothChains, introspect},
	OpIndex:       {"INDEX", 1, fixed(0, 1), bothChains, introspect},
	OpEntryID:     {"ENTRYID", 1, fixed(0, 1), bothChains, introspect},
	OpOutputID:    {"OUTPUTID", 1, fixed(0, 1), bothChains, introspect},
	OpBlockHeight: {"BLOCKHEIGHT", 1, fixed(0, 1), bothChains, introspect},
})

func withNumberedPushes(table [256]opcode) [256]opcode {
	for op := OpData1; op <= OpData75; op++ {
		table[op] = opcode{"DATA_" + strconv.Itoa(int(op)), 1, fixed(0, 1), bothChains, pushData}
	}
	for op := Op1; op <= Op16; op++ {
		table[op] = opcode{strconv.Itoa(int(op-Op1) + 1), 1, fixed(0, 1), bothChains, pushData}
	}
	return table
}
