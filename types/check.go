// Package types checks Equity contracts: their names, their types, and the
// rules on parameters, variables and where value goes.
//
// It reports every error that it finds, and never changes the tree. What it
// learns is in each [Contract]'s side tables, where both dialects look alike.
package types

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// A Config says what to check for.
type Config struct {
	Target bvm.Version
	// AllowUndisposed makes it a warning that a path does not dispose of a
	// split value, as the official compiler does not check that.
	AllowUndisposed bool
	Foreign         []ForeignImport
}

// A ForeignImport is an import of functions in another language.
type ForeignImport struct {
	Source    *diag.File
	At        diag.Span
	Functions []*foreign.Function
}

type checker struct {
	Config
	log   report.Log
	names scopes
	// uncallable holds the imported functions whose types Equity lacks. They
	// claim no name, and are kept only to explain a call.
	uncallable map[string]*foreign.Function
	owned      []*ownedFunction

	source   *diag.File
	contract *Contract
	clause   *Clause
	// disposables holds what each path must dispose of: the contract's value, and
	// then the clause's payments.
	disposables []*Var
	path        path
	// unevaluated is set inside an unlock's operands.
	unevaluated bool
}

// Check checks files that share one name space: a file and all that it
// imports. It returns their contracts in order. An error in the source is a
// [diag.List].
func Check(files []*ast.File, config Config) ([]*Contract, error) {
	if _, err := config.Target.MarshalText(); err != nil {
		return nil, err
	}
	c := &checker{Config: config, names: newScopes()}
	c.declareForeign()
	var contracts []*Contract
	for _, file := range files {
		for _, syntax := range file.Contracts {
			contracts = append(contracts, c.declareContract(file, syntax))
		}
	}
	for _, contract := range contracts {
		c.checkContract(contract)
	}
	c.checkCycles(contracts)
	if err := c.log.Err(); err != nil {
		return nil, err
	}
	return contracts, nil
}

// errorf reports an error. Names and other text from the source go in as quoted.
func (c *checker) errorf(at diag.Span, code diag.Code, hint, format string, args ...any) {
	if !c.log.Full() {
		c.log.Error(c.source, at, code, fmt.Sprintf(format, args...), hint)
	}
}

func (c *checker) warnf(at diag.Span, code diag.Code, hint, format string, args ...any) {
	c.contract.Warnings = append(c.contract.Warnings, Warning{at, code, fmt.Sprintf(format, args...), hint})
}

// quoted is text from the source, which prints in quotes and at a bounded length.
type quoted string

func (q quoted) String() string { return printable.Quote(string(q)) }

// text returns an expression for a message, which only has to identify it.
func (c *checker) text(e ast.Expr) string {
	return printable.Shorten(c.source.Slice(e.Base().Span), 60)
}

// code returns an expression for a hint, which the reader may copy. It is "…"
// if the expression is too long for that, or has several lines.
func (c *checker) code(e ast.Expr) string {
	const longest = 200
	text := c.source.Slice(e.Base().Span)
	if text == "" || len(text) > longest || strings.Contains(text, "\n") {
		return "…"
	}
	return text
}

func (c *checker) declareForeign() {
	for _, imported := range c.Foreign {
		c.source = imported.Source
		for _, f := range imported.Functions {
			if reserved[f.Name] != nil {
				continue // It stays a helper of its own file, and Equity's function keeps the name.
			}
			if f.Callable() {
				c.declare(f.Name, imported.At, Foreign{f}, "rename one of them")
				continue
			}
			if c.uncallable == nil {
				c.uncallable = map[string]*foreign.Function{}
			}
			c.uncallable[f.Name] = f
		}
	}
}

// declareContract checks the parameters first, since a call may precede the contract.
func (c *checker) declareContract(file *ast.File, syntax *ast.Contract) *Contract {
	const loweredNames = 2 // see lockedParts
	c.source = file.Source
	c.contract = &Contract{Name: syntax.Name.Name, File: file, Syntax: syntax, target: c.Target, facts: make([]fact, syntax.Nodes+loweredNames)}
	c.contract.Params = c.params(syntax.Params, ContractParam)
	c.contract.facts[syntax.Name.ID].object = c.contract
	c.declare(syntax.Name.Name, syntax.Name.Span, c.contract, renameHint)
	return c.contract
}

func (c *checker) params(syntax []ast.Param, role Role) []*Var {
	params := make([]*Var, len(syntax))
	var typ Type
	for i, p := range syntax {
		if i == 0 || p.Type != syntax[i-1].Type {
			typ = c.resolveType(p.Type)
		}
		params[i] = c.newVar(p.Name, role, typ)
	}
	return params
}

func (c *checker) newVar(name *ast.Ident, role Role, typ Type) *Var {
	v := &Var{Name: name.Name, Role: role, Type: typ, Index: c.contract.Vars, source: c.source, at: name.Span}
	c.contract.Vars++
	c.contract.facts[name.ID] = fact{typ: typ, object: v}
	return v
}

func (c *checker) checkContract(contract *Contract) {
	c.source, c.contract = contract.File.Source, contract
	defer c.names.leave(c.names.enter())

	for _, p := range contract.Params {
		c.declareVar(p)
		if p.Type == Signature {
			markUsed(p)
			c.errorf(p.at, diag.SignatureParameter, "make it a parameter of the clause that checks it",
				"contract parameter %s cannot be a Signature, since the transaction to sign comes later", quoted(p.Name))
		}
	}
	value := c.declareLocked()
	contract.Clauses = make([]*Clause, len(contract.Syntax.Clauses))
	for i, syntax := range contract.Syntax.Clauses {
		contract.Clauses[i] = &Clause{Name: syntax.Name.Name, Syntax: syntax, source: c.source}
		contract.facts[syntax.Name.ID].object = contract.Clauses[i]
		c.declare(syntax.Name.Name, syntax.Name.Span, contract.Clauses[i], renameHint)
	}
	for _, clause := range contract.Clauses {
		c.checkClause(clause, value)
	}
	c.checkUsed(contract.Params, "any clause")
}

// declareLocked returns what each path must dispose of: the named value, or
// the asset of a split one.
func (c *checker) declareLocked() *Var {
	contract, syntax := c.contract, c.contract.Syntax
	if syntax.Value == nil {
		contract.Amount = c.declareVar(c.newVar(syntax.Amount, LockedPart, Amount))
		contract.Asset = c.declareVar(c.newVar(syntax.Asset, LockedPart, Asset))
		return contract.Asset
	}
	amount, asset := c.lockedParts()
	contract.Amount, contract.Asset = c.newVar(amount, LockedPart, Amount), c.newVar(asset, LockedPart, Asset)
	return c.declareVar(c.newVar(syntax.Value, NamedValue, invalid))
}

// lockedParts returns names for the two parts of a named value. They are in no
// scope, and their IDs follow the tree's.
func (c *checker) lockedParts() (amount, asset *ast.Ident) {
	value, id := c.contract.Syntax.Value, c.contract.Syntax.Nodes
	return &ast.Ident{Node: ast.Node{ID: id, Span: value.Span}, Name: value.Name},
		&ast.Ident{Node: ast.Node{ID: id + 1, Span: value.Span}, Name: value.Name}
}

func (c *checker) checkClause(clause *Clause, value *Var) {
	defer c.names.leave(c.names.enter())
	c.clause, c.disposables = clause, append(c.disposables[:0], value)
	c.path.reset()

	clause.Params = c.params(clause.Syntax.Params, ClauseParam)
	for _, p := range clause.Params {
		c.declareVar(p)
	}
	for i := range clause.Syntax.Payments {
		payment := &clause.Syntax.Payments[i]
		c.require(payment.Amount, aNumber, "the amount of a payment")
		c.require(payment.Asset, Asset, "the asset of a payment")
		v := c.declareVar(c.newVar(payment.Name, Payment, invalid))
		v.payment = payment
		c.disposables = append(c.disposables, v)
	}
	c.block(clause.Syntax.Body)
	c.checkDisposed()
	c.checkUsed(clause.Params, "its clause")
}

func (c *checker) checkUsed(params []*Var, where string) {
	for _, p := range params {
		if p.Uses == 0 {
			c.errorf(p.at, diag.UnusedParameter, "use it or delete it", "parameter %s is not used in %s", quoted(p.Name), where)
		}
	}
}
