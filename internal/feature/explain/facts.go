package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

// withFacts adds the first few facts to a reason, each once.
func withFacts(reason, separator string, facts []string) string {
	const mostFacts = 8
	var distinct []string
	for _, fact := range facts {
		if len(distinct) < mostFacts && !slices.Contains(distinct, fact) {
			distinct = append(distinct, fact)
		}
	}
	if len(distinct) == 0 {
		return reason
	}
	return reason + separator + printable.List(distinct, "and")
}

// decisiveFacts returns the values that gave a condition that truth.
func (o *observation) decisiveFacts(x *term, truth bool) (facts []string) {
	switch x.Kind {
	case codegen.Variable:
		return []string{fmt.Sprintf("%s is %t", OneLine(x.Text), truth)}
	case codegen.And, codegen.Or, codegen.Not:
		operandTruth := truth != (x.Kind == codegen.Not)
		for i := range x.Operands {
			if operand := &x.Operands[i]; !o.has(operand) || bvm.Truth(o.values[operand]) == operandTruth {
				facts = append(facts, o.decisiveFacts(operand, operandTruth)...)
			}
		}
		return facts
	case codegen.HeightCheck:
		return append([]string{"the block height is " + valueText(types.Integer, o.height, o.template.Target)}, o.operandFacts(x)...)
	case codegen.SignatureCheck, codegen.MultiSigCheck:
		return []string{o.signatureFact(x, truth)}
	}
	return o.operandFacts(x)
}

// operandFacts returns the values of the operands of x, and then those of the
// variables inside them.
func (o *observation) operandFacts(x *term) (facts []string) {
	if x == nil {
		return nil
	}
	var inner []string
	for i := range x.Operands {
		operand := &x.Operands[i]
		facts = append(facts, o.fact(operand)...)
		inner = append(inner, o.variableFacts(operand)...)
	}
	return append(facts, inner...)
}

func (o *observation) variableFacts(x *term) (facts []string) {
	for i := range x.Operands {
		if operand := &x.Operands[i]; operand.Kind == codegen.Variable {
			facts = append(facts, o.fact(operand)...)
		} else {
			facts = append(facts, o.variableFacts(operand)...)
		}
	}
	return facts
}

// fact returns "x is value", unless that is unknown or plain from the source.
func (o *observation) fact(x *term) []string {
	if x.Kind == codegen.Literal || !o.has(x) || o.planned && x.Type == types.Signature {
		return nil
	}
	return []string{OneLine(x.Text) + " is " + valueText(x.Type, o.values[x], o.template.Target)}
}

func (o *observation) signatureFact(check *term, truth bool) string {
	var keys, signatures []string
	for i := range check.Operands {
		// A literal can stand for either, so it is told by the length of a key.
		x := &check.Operands[i]
		name, item := OneLine(x.Text), o.values[x]
		switch isKey := x.Type == types.PublicKey || x.Type != types.Signature && len(item) == types.PublicKey.Size(); {
		case isKey && x.Kind == codegen.Literal:
			keys = append(keys, name)
		case isKey:
			keys = append(keys, name+" ("+fullHex(item)+")")
		case len(item) != types.Sign.Size():
			signatures = append(signatures, name+" ("+printable.Count(len(item), "byte")+")")
		default:
			signatures = append(signatures, name)
		}
	}
	verb, signers := "is a signature", printable.List(keys, "or")
	if len(signatures) > 1 {
		verb, signers = "are signatures", fmt.Sprintf("%d of %s, in that order", len(signatures), printable.List(keys, "and"))
	}
	if !truth {
		verb = strings.Replace(verb, " ", " not ", 1)
	}
	return fmt.Sprintf("%s %s of this transaction by %s", printable.List(signatures, "and"), verb, signers)
}
