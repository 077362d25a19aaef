package differential

import (
	"bytes"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
)

// A value is a stack item, and how == treats it.
type value struct {
	kind kind
	item []byte
}

type kind int

const (
	byteString kind = iota
	number
	boolean
)

func kindOf(typeName string) kind {
	return map[string]kind{"Integer": number, "Amount": number, "Boolean": boolean}[typeName]
}

func (v value) truth() bool { return len(bytes.Trim(v.item, "\x00")) > 0 }

func fromBool(b bool) value {
	if b {
		return value{boolean, []byte{1}}
	}
	return value{kind: boolean}
}

// An evaluator runs a clause's tree.
type evaluator struct {
	target bvm.Version
	// official asks for that compiler's reversed concat, and its == on the bytes of numbers.
	official bool
	// templates supplies the bodies that a contract call embeds.
	templates equity.Templates
	at        equity.Situation

	contract *ast.Contract
	clause   *ast.Clause
	vars     map[string]value
	outcome
	nextIndex int
}

// An outcome is the outputs that a run demands, and the statement that stops it, if any.
type outcome struct {
	outputs  []equity.RequiredOutput
	failedAt ast.Stmt
}

// failure unwinds the evaluator.
type failure struct{}

func demand(ok bool) {
	if !ok {
		panic(failure{})
	}
}

func (e *evaluator) run(contractItems, clauseItems [][]byte) (result outcome) {
	e.vars, e.outcome, e.nextIndex = map[string]value{}, outcome{}, 0
	items := slices.Concat(contractItems, clauseItems)
	for i, p := range slices.Concat(e.contract.Params, e.clause.Params) {
		e.vars[p.Name.Name] = value{kindOf(p.Type.Name), items[i]}
	}
	if e.contract.Value == nil {
		e.vars[e.contract.Amount.Name], e.vars[e.contract.Asset.Name] = e.locked()
	}
	defer func() {
		if r := recover(); r != nil && r != (failure{}) {
			panic(r)
		}
		result = e.outcome
	}()
	e.block(e.clause.Body)
	e.failedAt = nil
	return e.outcome
}

func (e *evaluator) locked() (amount, asset value) {
	return e.fromUint(e.at.Amount), value{item: e.at.Asset[:]}
}

func (e *evaluator) block(block []ast.Stmt) {
	for _, s := range block {
		e.failedAt = s
		switch s := s.(type) {
		case *ast.Verify:
			demand(e.eval(s.Cond, true).truth())
		case *ast.Define:
			if s.Value != nil {
				e.vars[s.Name.Name] = e.eval(s.Value, false)
			}
		case *ast.Assign:
			e.vars[s.Name.Name] = e.eval(s.Value, false)
		case *ast.If:
			if e.toNumber(e.eval(s.Cond, false)).Sign() != 0 {
				e.block(s.Then)
			} else {
				e.block(s.Else)
			}
		case *ast.Transfer:
			if s.Program != nil {
				e.lock(s)
			}
			e.nextIndex++
		}
	}
}

func (e *evaluator) lock(s *ast.Transfer) {
	amountExpr, assetExpr := s.Value, s.Asset
	for _, payment := range e.clause.Payments {
		if s.Asset == nil && payment.Name.Name == s.Value.(*ast.Ident).Name {
			amountExpr, assetExpr = payment.Amount, payment.Asset
		}
	}
	amount, asset := e.locked()
	if assetExpr != nil {
		amount, asset = e.eval(amountExpr, false), e.eval(assetExpr, false)
	}
	n, program := e.toNumber(amount), e.eval(s.Program, false).item
	const retirement = "\x6a"
	demand(n.IsUint64() && !bytes.HasPrefix(program, []byte(retirement)))
	e.outputs = append(e.outputs, equity.RequiredOutput{Index: e.nextIndex, Output: bvm.Output{Amount: n.Uint64(), Asset: [32]byte(asset.item), Program: program}})
}
