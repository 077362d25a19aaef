package types

import (
	"cmp"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// undefined reports a name that stands where a value should, and returns what
// it most likely means, or nil.
func (c *checker) undefined(name *ast.Ident) Object {
	if c.log.Full() || name.Name == "" {
		return nil
	}
	meant := c.names.lookup(report.Closest(name.Name, c.names.candidates(isValue)))
	markUsed(meant)
	hint := cmp.Or(
		report.DidYouMean(name.Name, c.names.candidates(isValue)),
		c.otherLanguageHint(name.Name),
		report.DidYouMean(name.Name, slices.Values([]string{"true", "false"})))
	c.errorf(name.Span, diag.UndefinedName, hint, "undefined name %s", quoted(name.Name))
	return meant
}

func (c *checker) undefinedFunction(name *ast.Ident) {
	if c.log.Full() {
		return
	}
	if f := c.uncallable[name.Name]; f != nil {
		c.errorf(name.Span, diag.NotCallable, "it is declared as "+f.Header,
			"Equity cannot call %s: its parameters and result must be numbers or bool", quoted(name.Name))
		return
	}
	hint := c.otherLanguageHint(name.Name)
	if hint == "" || c.spelledLikeDeclared(name.Name) {
		hint = report.DidYouMean(name.Name, c.names.candidates(isCallable))
	}
	c.errorf(name.Span, diag.UndefinedName, hint, "undefined function or contract %s", quoted(name.Name))
}

// spelledLikeDeclared reports whether a name differs only in case from one that can be called.
func (c *checker) spelledLikeDeclared(name string) bool {
	return strings.EqualFold(name, report.Closest(name, c.names.candidates(isCallable)))
}

// otherLanguageHint says what Equity has in place of a value or a function of
// another language, or returns "". Ivy is Equity's forerunner.
func (c *checker) otherLanguageHint(name string) string {
	switch strings.ToLower(strings.ReplaceAll(name, "_", "")) {
	case "this", "self":
		return "a contract cannot name its own instance; to lock to one like it, call the contract: " + c.ownCall()
	case "height", "blockheight", "blocknumber", "block", "currentheight", "getheight":
		return "the block height can only be compared, with above(height) or below(height)"
	case "now", "time", "timestamp", "blocktime", "locktime":
		return "there is no clock; compare the block height, with above(height) or below(height)"
	case "sender", "caller", "msg":
		return "a transaction has no sender; check a signature, with checkTxSig(key, sig)"
	case "balance", "amount", "value", "asset":
		return c.lockedValueHint()
	case "before":
		return "in place of Ivy's before(time), use below(height) with a block height"
	case "after":
		return "in place of Ivy's after(time), use above(height) with a block height"
	case "less":
		return "in place of Ivy's less(height), use below(height); compare numbers with <"
	case "greater":
		return "in place of Ivy's greater(height), use above(height); compare numbers with >"
	case "len", "length":
		return "use size"
	case "substr", "substring", "split":
		return "use slice(bytes, from, size)"
	case "checksig", "verifysig", "ecrecover":
		return "use checkTxSig(key, sig), or checkMsgSig(key, hash, sign) for a message"
	case "checkmultisig":
		return "use checkTxMultiSig([key1, key2], [sig1])"
	case "hash", "keccak256", "hash160", "hash256", "ripemd160", "sha1":
		return "the hash functions are sha3 and sha256"
	case "index", "inputposition":
		return "the position of this input is inputIndex()"
	case "p2wsh":
		return "use wrap"
	case "int", "integer", "number", "toint", "bin2num":
		return "to read bytes as a number, use toNumber(bytes)"
	case "bytes", "string", "tostring", "num2bin":
		return "to write a number as bytes, use toBytes(n, size)"
	}
	return ""
}

// ownCall returns a call of the current contract on its own parameters.
func (c *checker) ownCall() string {
	names := make([]string, len(c.contract.Params))
	for i, p := range c.contract.Params {
		names[i] = p.Name
	}
	return printable.Shorten(c.contract.Name+"("+strings.Join(names, ", ")+")", 200)
}

func (c *checker) lockedValueHint() string {
	if value := c.contract.Syntax.Value; value != nil {
		return "the contract locks " + quoted(value.Name).String() + " as a whole; to read its parts, name them: locks amount of asset"
	}
	return "the contract calls its amount " + quoted(c.contract.Amount.Name).String() + " and its asset " + quoted(c.contract.Asset.Name).String()
}

func (c *checker) resolveType(name *ast.Ident) Type {
	typ := typeNamed(name.Name)
	if typ == invalid && name.Name != "" && !c.log.Full() {
		hint := cmp.Or(otherTypeHint(name.Name), report.DidYouMean(name.Name, slices.Values(typeNames[Integer:])))
		c.errorf(name.Span, diag.UnknownType, hint, "unknown type %s", quoted(name.Name))
	}
	return typ
}

// otherTypeHint says what Equity has in place of a type of another language, or returns "".
func otherTypeHint(name string) string {
	switch strings.TrimRight(strings.ToLower(name), "0123456789") {
	case "time":
		return "in place of Ivy's Time, use an Integer block height, with above and below"
	case "duration":
		return "in place of Ivy's Duration, use an Integer number of blocks"
	case "bytes":
		return "use String"
	case "bool":
		return "use Boolean"
	case "int", "uint", "i", "u", "number":
		return "use Integer"
	case "pubkey", "key":
		return "use PublicKey"
	case "sig":
		return "use Signature"
	case "address":
		return "use Program, which also takes an address as its argument"
	}
	return ""
}
