package lsp

// A builtIn is the documentation of a name that Equity itself defines.
type builtIn struct{ name, signature, doc string }

var builtInFunctions = []builtIn{
	{"abs", "abs(n: Integer): Integer", "The number without its sign."},
	{"min", "min(x, y: Integer): Integer", "The smaller of two numbers."},
	{"max", "max(x, y: Integer): Integer", "The larger of two numbers."},
	{"above", "above(height: Integer): Boolean", "Whether the block height is greater than `height`."},
	{"below", "below(height: Integer): Boolean", "Whether the block height is less than `height`."},
	{"size", "size(x): Integer", "The number of bytes in `x`, which may have any type."},
	{"sha3", "sha3(x): Hash", "The SHA3-256 hash of `x`, which may have any type."},
	{"sha256", "sha256(x): Hash", "The SHA-256 hash of `x`, which may have any type."},
	{"concat", "concat(x, y): String", "The bytes of `x` and then those of `y`. It is a `Program` if `x` is one."},
	{"concatpush", "concatpush(x, y): String", "The bytes of `x` and then an instruction that pushes `y`. It is a `Program` if `x` is one."},
	{"checkTxSig", "checkTxSig(key: PublicKey, sig: Signature): Boolean", "Whether `sig` is the key's signature of this transaction."},
	{"checkTxMultiSig", "checkTxMultiSig([key, …], [sig, …]): Boolean", "Whether each signature of this transaction is by another of the keys, in the same order."},
	{"checkMsgSig", "checkMsgSig(key: PublicKey, hash: Hash, sign: Sign): Boolean", "Whether `sign` is the key's signature of the hash. Anyone who has seen it can use it in another transaction."},
	{"inputIndex", "inputIndex(): Integer", "The position of this input in the transaction, from 0. Only one input can pass `verify inputIndex() == 0`, so two such contracts cannot share an output."},
	{"wrap", "wrap(program: Program): Program", "The P2WSH program that pays to `program`. On Bytom 1 a contract can pass BTM on to another in no other way."},
	{"address", "address('…'): Program", "The program of an address. One that is mistyped, or of the other chain, does not compile."},
	{"BTM", "BTM: Asset", "The asset that pays fees."},
	{"slice", "slice(bytes, from: Integer, size: Integer): String", "That part of the bytes. The spend fails if it lies outside them."},
	{"toBytes", "toBytes(n: Integer, size): String", "The number in exactly `size` bytes, little-endian. The size is a literal. The spend fails if the number is negative or does not fit."},
	{"toNumber", "toNumber(bytes): Integer", "The number that the VM reads from the bytes, without padding. The spend fails if they are no number."},
}

var builtInTypes = []builtIn{
	{"Integer", "type Integer", "A number. On Bytom 1 it is signed and has 64 bits; on Bytom 2 it goes from 0 to 2^255 − 1."},
	{"Amount", "type Amount", "A number of units of an asset. It mixes freely with `Integer`, so on Bytom 1 a spender can give a negative one."},
	{"Boolean", "type Boolean", "`true` or `false`."},
	{"String", "type String", "Any bytes."},
	{"Program", "type Program", "The code that guards an output, such as that of an address or of a contract's instance."},
	{"Hash", "type Hash", "A hash of 32 bytes."},
	{"Asset", "type Asset", "An asset's id, of 32 bytes."},
	{"PublicKey", "type PublicKey", "An Ed25519 public key, of 32 bytes."},
	{"Signature", "type Signature", "A signature of the spending transaction. Only a clause can take one."},
	{"Sign", "type Sign", "A signature of a message, of 64 bytes."},
}

func findBuiltIn(table []builtIn, name string) (builtIn, bool) {
	for _, b := range table {
		if b.name == name {
			return b, true
		}
	}
	return builtIn{}, false
}
