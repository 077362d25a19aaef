package equity

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
)

type term = codegen.Term

// An observation is a failed statement, and the values that its terms had.
type observation struct {
	template  *Template
	statement *codegen.Statement
	planned   bool
	values    map[*term][]byte
	height    []byte // of the block, if the statement read it
	// last is the latest term that got all its operands, or nil.
	last *term
}

// observe runs a failure again, to see the values of one statement's terms.
func observe(t *Template, s *codegen.Statement, failed *bvm.Error, planned bool) *observation {
	o := &observation{template: t, statement: s, planned: planned, values: map[*term][]byte{}}
	type operand struct{ term, of *term }
	shownAt := map[int][]operand{}
	var index func(terms []term, parent *term)
	index = func(terms []term, parent *term) {
		for i := range terms {
			if x := &terms[i]; x.Offset >= 0 && x.Depth >= 0 {
				shownAt[int(x.Offset)] = append(shownAt[int(x.Offset)], operand{x, parent})
			}
			index(terms[i].Operands, &terms[i])
		}
	}
	index(s.Terms, nil)

	run, afterHeight := bodyRun{template: t}, false
	failed.Replay(func(step bvm.Step) {
		if !run.step(step) {
			return
		}
		if afterHeight {
			o.height = step.Stack.Peek(0)
		}
		afterHeight = step.Op == bvm.OpBlockHeight
		for _, x := range shownAt[step.Offset] {
			if int(x.term.Depth) < step.Stack.Len() {
				o.values[x.term], o.last = step.Stack.Peek(int(x.term.Depth)), x.of
			}
		}
	})
	return o
}

// reason words the failure of the statement.
func (o *observation) reason(cause bvm.Cause) string {
	text, terms := oneLine(o.statement.Text), o.statement.Terms
	isFalse := errors.Is(cause.Class, bvm.ErrFalse) || errors.Is(cause.Class, bvm.ErrVerify)
	switch imported := o.importedCheck(cause.Offset); {
	case errors.Is(cause.Class, bvm.ErrGas):
		return text + " " + outOfGas
	case imported != nil && !errors.Is(cause.Class, bvm.ErrFalse):
		reason := fmt.Sprintf("%s fails in %s at %s: %s", text, oneLine(imported.Function), imported.Position, oneLine(imported.Cause))
		return withFacts(reason, "; ", o.operandFacts(o.last))
	case len(terms) == 3 && o.has(&terms[0]):
		return o.lockReason(cause)
	case len(terms) == 1 && isFalse && cause.Offset <= o.statement.End || o.statement.Final && errors.Is(cause.Class, bvm.ErrFalse):
		return withFacts(text+" is false", ": ", o.decisiveFacts(&terms[0], false))
	case o.last != nil && o.failsAt(o.last, cause.Offset):
		return withFacts(text+" fails: "+oneLine(o.last.Text)+" "+o.arithmeticFault(cause), ": ", o.operandFacts(o.last))
	case cause.Op == bvm.OpNot && len(terms) == 1 && len(cause.Stack) > 0: // the test of an if
		return text + " fails: " + oneLine(terms[0].Text) + " is " + valueText(Boolean, cause.Stack[len(cause.Stack)-1], o.template.Target)
	}
	return text + " fails: " + cause.String()
}

func (o *observation) has(x *term) bool {
	_, ok := o.values[x]
	return ok
}

// failsAt reports whether offset is in the code that follows the operands of x.
func (o *observation) failsAt(x *term, offset int) bool {
	const longestCode = 3 // as in TXSIGHASH SWAP CHECKSIG
	return slices.ContainsFunc(x.Operands, func(operand term) bool {
		return operand.Offset >= 0 && offset >= int(operand.Offset) && offset < int(operand.Offset)+longestCode
	})
}

func (o *observation) importedCheck(offset int) *codegen.ImportedCheck {
	for i, check := range o.template.sourceMap.Imported {
		if offset >= check.Start && offset < check.End {
			return &o.template.sourceMap.Imported[i]
		}
	}
	return nil
}

func (o *observation) arithmeticFault(cause bvm.Cause) string {
	target := o.template.Target
	for i := range o.last.Operands {
		if x := &o.last.Operands[i]; !x.Type.IsBytes() && o.has(x) && !fits(Integer, o.values[x], target) {
			return "has an operand that is not a number"
		}
	}
	switch {
	case errors.Is(cause.Class, bvm.ErrDivZero):
		return "divides by zero"
	case errors.Is(cause.Class, bvm.ErrRange) && chain.Of(target).WideNumbers && (cause.Op == bvm.OpSub || cause.Op == bvm.Op1Sub):
		return "overflows below zero"
	case errors.Is(cause.Class, bvm.ErrRange):
		return "overflows"
	case cause.Op == bvm.OpLShift || cause.Op == bvm.OpRShift:
		return "shifts by a negative count"
	}
	return "meets a " + cause.Class.Error()
}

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
		return []string{fmt.Sprintf("%s is %t", oneLine(x.Text), truth)}
	case codegen.And, codegen.Or, codegen.Not:
		operandTruth := truth != (x.Kind == codegen.Not)
		for i := range x.Operands {
			if operand := &x.Operands[i]; !o.has(operand) || bvm.Truth(o.values[operand]) == operandTruth {
				facts = append(facts, o.decisiveFacts(operand, operandTruth)...)
			}
		}
		return facts
	case codegen.HeightCheck:
		return append([]string{"the block height is " + valueText(Integer, o.height, o.template.Target)}, o.operandFacts(x)...)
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
	if x.Kind == codegen.Literal || !o.has(x) || o.planned && x.Type == Signature {
		return nil
	}
	return []string{oneLine(x.Text) + " is " + valueText(x.Type, o.values[x], o.template.Target)}
}

func (o *observation) signatureFact(check *term, truth bool) string {
	var keys, signatures []string
	for i := range check.Operands {
		// A literal can stand for either, so it is told by the length of a key.
		x := &check.Operands[i]
		name, item := oneLine(x.Text), o.values[x]
		switch isKey := x.Type == PublicKey || x.Type != Signature && len(item) == PublicKey.Size(); {
		case isKey && x.Kind == codegen.Literal:
			keys = append(keys, name)
		case isKey:
			keys = append(keys, name+" ("+fullHex(item)+")")
		case len(item) != Sign.Size():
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
