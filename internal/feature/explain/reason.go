package explain

import (
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

type term = codegen.Term

// An observation is a failed statement, and the values that its terms had.
type observation struct {
	template  *contract.Template
	statement *codegen.Statement
	planned   bool
	values    map[*term][]byte
	height    []byte // of the block, if the statement read it
	// last is the latest term that got all its operands, or nil.
	last *term
}

// observe runs a failure again, to see the values of one statement's terms.
func observe(t *contract.Template, s *codegen.Statement, failed *bvm.Error, planned bool) *observation {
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
	text, terms := OneLine(o.statement.Text), o.statement.Terms
	isFalse := errors.Is(cause.Class, bvm.ErrFalse) || errors.Is(cause.Class, bvm.ErrVerify)
	switch imported, conversion := o.importedCheck(cause.Offset), o.conversionFault(cause); {
	case conversion != "":
		return withFacts(text+" fails: "+OneLine(o.last.Text)+" "+conversion, ": ", o.operandFacts(o.last))
	case errors.Is(cause.Class, bvm.ErrGas):
		return text + " " + outOfGas
	case imported != nil && !errors.Is(cause.Class, bvm.ErrFalse):
		reason := fmt.Sprintf("%s fails in %s at %s: %s", text, OneLine(imported.Function), imported.Position, OneLine(imported.Cause))
		return withFacts(reason, "; ", o.operandFacts(o.last))
	case len(terms) == 3 && o.has(&terms[0]):
		return o.lockReason(cause)
	case len(terms) == 1 && isFalse && cause.Offset <= o.statement.End || o.statement.Final && errors.Is(cause.Class, bvm.ErrFalse):
		return withFacts(text+" is false", ": ", o.decisiveFacts(&terms[0], false))
	case o.last != nil && o.failsAt(o.last, cause.Offset):
		return withFacts(text+" fails: "+OneLine(o.last.Text)+" "+o.arithmeticFault(cause), ": ", o.operandFacts(o.last))
	case cause.Op == bvm.OpNot && len(terms) == 1 && len(cause.Stack) > 0: // the test of an if
		return text + " fails: " + OneLine(terms[0].Text) + " is " + valueText(types.Boolean, cause.Stack[len(cause.Stack)-1], o.template.Target)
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
	for i, check := range o.template.Map.Imported {
		if offset >= check.Start && offset < check.End {
			return &o.template.Map.Imported[i]
		}
	}
	return nil
}

// conversionFault says why a call of slice, toBytes or toNumber failed, or
// returns "" if the failure is another.
func (o *observation) conversionFault(cause bvm.Cause) string {
	if o.last == nil {
		return ""
	}
	target, operands := o.template.Target, o.last.Operands
	first := o.values[&operands[0]]
	switch kind := o.last.Kind; {
	case kind == codegen.SliceCall && cause.Op == bvm.OpSubstr && len(operands) == 3:
		// SUBSTR pays for the size before it checks it, so a huge one fails for gas.
		size, err := target.Int(o.values[&operands[2]])
		if !errors.Is(cause.Class, bvm.ErrGas) || err != nil || size > int64(len(first)) {
			return "lies outside the " + printable.Count(len(first), "byte") + " that there are"
		}
	case errors.Is(cause.Class, bvm.ErrGas):
	case (kind == codegen.ToNumberCall || kind == codegen.ToBytesCall) && !contract.IsNumber(first, target):
		return "is given bytes that the chain cannot read as a number"
	case kind == codegen.ToBytesCall && errors.Is(cause.Class, bvm.ErrVerify):
		if n, err := target.Int(first); err == nil && n < 0 {
			return "is given a negative number"
		}
		return "is given a number that does not fit"
	}
	return ""
}

// arithmeticFault says why the operator of the latest term failed.
func (o *observation) arithmeticFault(cause bvm.Cause) string {
	target := o.template.Target
	for i := range o.last.Operands {
		if x := &o.last.Operands[i]; !x.Type.IsBytes() && o.has(x) && !contract.IsNumber(o.values[x], target) {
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
