// Package evaluate runs a clause straight from its syntax tree.
//
// It is a second opinion on what a source means, so it shares no code with the
// checker, the code generator or the VM's interpreter. It does not count gas.
// The tree must be of a contract that compiles.
package evaluate

import (
	"bytes"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
)

// An Env is all that a clause can see besides its arguments.
type Env struct {
	Target bvm.Version
	// Official asks for that compiler's reversed concat, and for its == on the
	// bytes of numbers.
	Official bool

	Amount     uint64
	Asset      [32]byte
	Height     uint64
	InputIndex uint64
	SigHash    [32]byte
	// CheckSig judges a signature by a key of 32 bytes. If it is nil,
	// crypto/ed25519 does.
	CheckSig func(key, message, signature []byte) bool

	// Contracts holds, by name, those that the clause can call.
	Contracts map[string]Contract
	// Imported holds, by name, the Olang functions that the clause can call.
	Imported map[string]Function
}

// A Contract is what a call embeds of a compiled contract.
type Contract struct {
	Body      []byte
	Recursive bool
}

// A Function is an imported function.
type Function struct {
	// Call takes and gives stack items. It reports false if the function fails.
	Call           func(args [][]byte) (result []byte, ok bool)
	ReturnsBoolean bool
}

// An Outcome is what a run of a clause comes to.
type Outcome struct {
	// Outputs are those that the locks demand, up to any failure.
	Outputs []Output
	// FailedAt is the statement that fails, or nil if the clause succeeds.
	FailedAt ast.Stmt
}

// An Output is one that a lock demands.
type Output struct {
	Index int
	bvm.Output
	Lock ast.Stmt
}

// Clause runs a clause. Params and args hold one stack item for each parameter
// of the contract and of the clause, in declared order.
func Clause(contract *ast.Contract, clause *ast.Clause, params, args [][]byte, env Env) (outcome Outcome) {
	e := &evaluator{Env: env, contract: contract, clause: clause, params: map[string]value{}, vars: map[string]value{}}
	e.bind(contract.Params, params)
	e.bind(clause.Params, args)
	defer func() {
		if r := recover(); r != nil && r != (failure{}) {
			panic(r)
		}
		outcome = e.outcome
	}()
	e.block(clause.Body)
	e.outcome.FailedAt = nil
	return e.outcome
}

type evaluator struct {
	Env
	contract *ast.Contract
	clause   *ast.Clause

	params, vars map[string]value
	outcome      Outcome
	nextOutput   int
	bytesMade    int
}

// A failure is the panic that unwinds the evaluator when the spend fails.
type failure struct{}

func require(ok bool) {
	if !ok {
		panic(failure{})
	}
}

func (e *evaluator) bind(params []ast.Param, items [][]byte) {
	for i, p := range params {
		e.params[p.Name.Name] = value{kindOf(p.Type.Name), items[i]}
	}
}

func (e *evaluator) block(block []ast.Stmt) {
	for _, s := range block {
		e.outcome.FailedAt = s
		switch s := s.(type) {
		case *ast.Verify:
			require(e.eval(s.Cond, true).truth())
		case *ast.Define:
			defer delete(e.vars, s.Name.Name) // It may hide BTM, but only in this block.
			if s.Value != nil {
				e.vars[s.Name.Name] = e.eval(s.Value, false)
			}
		case *ast.Assign:
			e.vars[s.Name.Name] = e.eval(s.Value, false)
		case *ast.If:
			if e.number(e.eval(s.Cond, false)).Sign() != 0 {
				e.block(s.Then)
			} else {
				e.block(s.Else)
			}
		case *ast.Transfer:
			if !s.IsUnlock() {
				e.lock(s)
			}
			e.nextOutput++
		}
	}
}

func (e *evaluator) lock(s *ast.Transfer) {
	amount, asset := e.transferred(s)
	n, program := e.number(amount), e.eval(s.Program, false).item
	const retirement = "\x6a" // No output that starts so can match a lock.
	require(n.IsUint64() && len(asset.item) == len(e.Asset) && !bytes.HasPrefix(program, []byte(retirement)))
	e.outcome.Outputs = append(e.outcome.Outputs, Output{e.nextOutput, bvm.Output{Amount: n.Uint64(), Asset: [32]byte(asset.item), Program: program}, s})
}

// transferred returns what a lock moves, in either dialect.
func (e *evaluator) transferred(s *ast.Transfer) (amount, asset value) {
	if s.Asset != nil {
		return e.eval(s.Value, false), e.eval(s.Asset, false)
	}
	name := s.Value.(*ast.Ident).Name
	if i := slices.IndexFunc(e.clause.Payments, func(p ast.Payment) bool { return p.Name.Name == name }); i >= 0 {
		// The declaration cannot see the variables, one of which may hide BTM.
		locals := e.vars
		e.vars = nil
		amount, asset = e.eval(e.clause.Payments[i].Amount, false), e.eval(e.clause.Payments[i].Asset, false)
		e.vars = locals
		return amount, asset
	}
	return e.fromUint(e.Amount), value{item: e.Asset[:]}
}
