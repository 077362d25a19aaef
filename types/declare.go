package types

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
)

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
	c.contract = &Contract{
		Name: syntax.Name.Name, File: file, Syntax: syntax,
		target: c.Target, valid: !hasSyntaxError(syntax), nodes: make([]nodeInfo, syntax.Nodes+loweredNames),
	}
	c.contract.Params = c.params(syntax.Params, ContractParam)
	c.contract.nodes[syntax.Name.ID].object = c.contract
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
	c.contract.nodes[name.ID] = nodeInfo{typ: typ, object: v}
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
		contract.nodes[syntax.Name.ID].object = contract.Clauses[i]
		c.declare(syntax.Name.Name, syntax.Name.Span, contract.Clauses[i], renameHint)
	}
	for _, clause := range contract.Clauses {
		c.checkClause(clause, value)
	}
	c.incomplete = hasSyntaxError(contract.Syntax)
	c.checkUsed(contract.Params, "any clause")
}

func hasSyntaxError(contract *ast.Contract) bool {
	return contract.Incomplete || slices.ContainsFunc(contract.Clauses, func(c *ast.Clause) bool { return c.Incomplete })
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
	c.incomplete = clause.Syntax.Incomplete || value.Name == ""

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
