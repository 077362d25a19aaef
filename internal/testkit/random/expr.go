package random

import (
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
)

// expr returns an expression that serves as the type.
func (g *generator) expr(typ string, depth int) string {
	if depth > 0 && !g.oneIn(4) {
		switch typ {
		case "Integer", "Amount":
			return g.number(depth - 1)
		case "Boolean":
			return g.boolean(depth - 1)
		}
	}
	if g.oneIn(5) {
		if literal := g.literal(typ); literal != "" {
			return literal
		}
	}
	if typ == "Program" && depth > 0 && g.oneIn(8) {
		return g.call(pick(g.Rand, "concat", "concatpush"), "0x0020", g.anything(depth-1))
	}
	return g.typed(typ, depth)
}

// typed returns an expression of exactly the type, which a byte literal is not.
func (g *generator) typed(typ string, depth int) string {
	if depth == 0 || !slices.Contains(byteTypes, typ) || g.oneIn(3) {
		return g.variable(typ)
	}
	depth--
	switch {
	case g.oneIn(8):
		return "~" + g.typed(typ, depth)
	case g.oneIn(6):
		return g.binary(g.typed(typ, depth), pick(g.Rand, "^", "|", "&"), g.typed(typ, depth))
	case typ == "Hash":
		return g.call(pick(g.Rand, "sha3", "sha256"), g.anything(depth))
	case typ == "String" && g.oneIn(4):
		return g.call("slice", g.expr(pick(g.Rand, byteTypes...), depth), g.count(depth), g.count(depth))
	case typ == "String" && g.oneIn(3):
		return g.call("toBytes", g.expr("Integer", depth), pick(g.Rand, "0", "1", "1", "2", "4", "7", "8", "8", "9", "31", "32", "33"))
	case typ == "Program" && g.oneIn(4):
		return g.call("wrap", g.expr(typ, depth))
	case typ == "String":
		return g.call(pick(g.Rand, "concat", "concatpush"), g.variable(pick(g.Rand, "String", "Integer", "Hash", "Boolean")), g.anything(depth))
	case typ == "Program" && g.oneIn(4):
		return g.call(pick(g.Rand, "concat", "concatpush"), g.typed(typ, depth), g.anything(depth))
	case typ == "Program":
		callee := pick(g.Rand, g.callable...)
		var args []string
		for _, p := range callee.params {
			args = append(args, g.expr(p.typ, depth))
		}
		return g.call(callee.name, args...)
	}
	return g.variable(typ)
}

// count returns an offset or a size, which is mostly small enough for a slice.
func (g *generator) count(depth int) string {
	if g.oneIn(3) {
		return g.expr("Integer", depth)
	}
	return pick(g.Rand, "0", "0", "1", "1", "2", "16")
}

// anything returns an expression of any type but Signature, whose bytes a plan cannot know.
func (g *generator) anything(depth int) string {
	return g.expr(pick(g.Rand, variableTypes[:len(variableTypes)-1]...), depth)
}

func (g *generator) call(name string, args ...string) string {
	return name + "(" + strings.Join(args, ", ") + ")"
}

func (g *generator) binary(x, operator, y string) string {
	return "(" + x + " " + operator + " " + y + ")"
}

func (g *generator) number(depth int) string {
	x := g.expr("Integer", depth)
	if g.oneIn(12) {
		return g.binary(x, "+", g.call("toNumber", g.expr(pick(g.Rand, "String", "String", "String", "Hash"), depth)))
	}
	switch g.IntN(12) {
	case 0:
		return g.call(pick(g.Rand, "min", "max"), x, g.expr("Amount", depth))
	case 1:
		return g.call("abs", x)
	case 2:
		return g.binary(x, "+", g.call("size", g.anything(depth)))
	case 3:
		if !chain.Of(g.target).WideNumbers {
			return "-(" + x + ")"
		}
	case 4:
		return g.binary(x, pick(g.Rand, "+", "-"), "1")
	case 5:
		return g.binary("1", "+", x)
	case 6: // without parentheses, which leaves the grouping to the parser
		return "(" + x + pick(g.Rand, " + ", "-", " * ") + g.expr("Integer", 0) + pick(g.Rand, " + ", " * ", " >> ") + g.expr("Integer", 0) + ")"
	}
	return g.binary(x, pick(g.Rand, "+", "+", "+", "-", "*", "*", "/", "%", "<<", ">>"), g.expr("Amount", depth))
}

func (g *generator) boolean(depth int) string {
	equality := pick(g.Rand, "==", "!=")
	switch g.IntN(14) {
	case 12: // equal numbers, which may differ in their padding
		n := g.variable("Integer")
		return g.binary(n, equality, g.binary(n, "+", "0"))
	case 13: // a condition whose one side decides it
		return pick(g.Rand, "(false || ", "(true && ") + g.boolean(depth) + ")"
	case 0:
		return "!" + g.expr("Boolean", depth)
	case 1, 2:
		return g.binary(g.expr("Boolean", depth), pick(g.Rand, "&&", "||"), g.expr("Boolean", depth))
	case 3:
		return g.binary(g.expr("Boolean", depth), equality, g.expr("Boolean", depth))
	case 4:
		typ := pick(g.Rand, byteTypes...)
		return g.binary(g.expr(typ, depth), equality, g.expr(pick(g.Rand, typ, typ, "String"), depth))
	case 5, 6:
		return g.binary(g.expr("Integer", depth), equality, g.expr("Amount", depth))
	case 7:
		return g.call(pick(g.Rand, "above", "below"), g.expr("Integer", depth))
	case 8:
		if g.oneIn(3) {
			return g.call("checkMsgSig", g.expr("PublicKey", 0), g.expr("Hash", 0), g.expr("Sign", 0))
		}
		return g.call("checkTxSig", g.expr("PublicKey", depth), g.expr("Signature", 0))
	case 9:
		list := func(typ string, n int) string {
			items := make([]string, n)
			for i := range items {
				items[i] = g.expr(typ, 0)
			}
			return "[" + strings.Join(items, ", ") + "]"
		}
		keys := 1 + g.IntN(3)
		return g.call("checkTxMultiSig", list("PublicKey", keys), list("Signature", 1+g.IntN(keys)))
	}
	return g.binary(g.expr("Integer", depth), pick(g.Rand, "<", "<=", ">", ">="), g.expr("Amount", depth))
}

// literal returns an expression that reads no variable, or "" for a signature.
func (g *generator) literal(typ string) string {
	switch typ {
	case "Integer", "Amount":
		if !chain.Of(g.target).WideNumbers && g.oneIn(10) {
			return pick(g.Rand, "-1", "-7", "-9223372036854775808")
		}
		return pick(g.Rand, "0", "1", "1", "2", "3", "5", "16", "17", "128", "256", "1_000", "inputIndex()", "9223372036854775807")
	case "Boolean":
		return pick(g.Rand, "true", "false")
	case "String":
		return pick(g.Rand, "''", "'a'", `"two words"`, "0x00", "0x07", "0x80", "0x0001")
	case "Program":
		text, _ := address.Encode(g.target, address.Mainnet, wallets[0]) // It is a standard program.
		return pick(g.Rand, "0x51", "0x0014aabb", "address('"+text+"')")
	case "Hash", "Asset", "PublicKey":
		if typ == "Asset" && g.oneIn(3) {
			return "BTM"
		}
		return fmt.Sprintf("0x%x", pick(g.Rand, samples[typ]...))
	}
	return ""
}

// variable returns a visible name of the type, or a new clause parameter.
func (g *generator) variable(typ string) string {
	isNumber := func(t string) bool { return t == "Integer" || t == "Amount" }
	visible := slices.Concat(g.current().params, g.clauseParams)
	if !g.named {
		visible = append(visible, variable{"amount", "Amount"}, variable{"asset", "Asset"})
	}
	for _, v := range g.locals {
		if g.assigned[v.name] {
			visible = append(visible, v, v, v)
		}
	}
	visible = slices.DeleteFunc(visible, func(v variable) bool { return v.typ != typ && (!isNumber(typ) || !isNumber(v.typ)) })
	if len(visible) == 0 || g.oneIn(6) {
		g.clauseParams = append(g.clauseParams, variable{g.name("a"), typ})
		visible = g.clauseParams[len(g.clauseParams)-1:]
	}
	name := pick(g.Rand, visible...).name
	delete(g.unused, name)
	return name
}
