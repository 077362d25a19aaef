package official

import (
	"encoding/hex"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/types"
)

// Describe returns the JSON of a compiled contract.
func Describe(contract *types.Contract, body []byte, assembly string) Contract {
	out := Contract{
		Name:         contract.Name,
		Params:       params(contract.Params),
		BodyBytecode: new(hex.EncodeToString(body)),
		BodyOpcodes:  assembly,
		Recursive:    &contract.Recursive,
	}
	if named := contract.Syntax.Value; named != nil {
		out.Value.Name = named.Name
	} else {
		out.Value.Amount, out.Value.Asset = contract.Amount.Name, contract.Asset.Name
	}
	for _, clause := range contract.Clauses {
		d := describer{contract, out.Value, Clause{Name: clause.Name, Params: params(clause.Params)}, map[*types.Var]formula{}}
		d.clause.Values = d.block(clause.Syntax.Body)
		for _, call := range clause.Calls {
			if !slices.Contains(d.clause.Contracts, call.Name.Name) {
				d.clause.Contracts = append(d.clause.Contracts, call.Name.Name)
			}
		}
		out.Clauses = append(out.Clauses, d.clause)
	}
	return out
}

func params(vars []*types.Var) (out []Param) {
	for _, v := range vars {
		p := Param{Name: v.Name, Type: v.Type.String()}
		if v.HashFunction != "" {
			p.InferredType = "S" + v.HashFunction[1:] + "(" + v.Preimage.String() + ")"
		}
		out = append(out, p)
	}
	return out
}

type describer struct {
	contract *types.Contract
	locked   Value
	clause   Clause
	// known holds the value of each variable, as long as no branch has changed it.
	known map[*types.Var]formula
}

// A formula is an expression as the official tool prints it: with every
// operation in parentheses, and variables replaced by their values.
type formula struct {
	text  string
	vars  []*types.Var
	plain bool // a name or a literal
}

// params returns what a formula computes with.
func (f formula) params() []Param {
	if f.plain {
		return nil
	}
	return params(f.vars)
}

func (d *describer) block(block []ast.Stmt) (values []Value) {
	for _, s := range block {
		for _, e := range d.contract.Evaluated(s) {
			ast.Walk(e, d.noteCall)
		}
		switch s := s.(type) {
		case *ast.Transfer:
			values = append(values, d.transfer(s))
		case *ast.Define:
			// Values can double in length with each variable, so a long one stays a name.
			const longest = 1000
			if s.Value != nil {
				if f := d.formula(s.Value); len(f.text) <= longest {
					d.known[d.contract.VarOf(s.Name)] = f
				}
			}
		case *ast.Assign:
			delete(d.known, d.contract.VarOf(s.Name))
		case *ast.If:
			cond, at := d.formula(s.Cond), len(d.clause.CondValues)
			d.clause.CondValues = append(d.clause.CondValues, CondValues{})
			values := CondValues{Expression{Source: cond.text, Params: params(cond.vars)}, d.block(s.Then), d.block(s.Else)}
			d.clause.CondValues[at] = values
		}
	}
	return values
}

func (d *describer) noteCall(e ast.Expr) {
	switch args := ast.Children(e); d.contract.FormOf(e) {
	case types.Height:
		d.clause.BlockHeight = append(d.clause.BlockHeight, d.formula(args[0]).text)
	case types.Hashing:
		d.clause.HashCalls = append(d.clause.HashCalls, HashCall{e.(*ast.Call).Name.Name, d.formula(args[0]).text, d.contract.TypeOf(args[0]).String()})
	}
}

func (d *describer) transfer(s *ast.Transfer) Value {
	value, t := d.locked, d.contract.TransferOf(s)
	if s.IsUnlock() {
		return value
	}
	if t.Named == nil || t.Named.Role == types.Payment {
		amount, asset := d.formula(t.Amount), d.formula(t.Asset)
		value = Value{Amount: amount.text, AmountParams: amount.params(), Asset: asset.text, AssetParams: asset.params()}
	}
	if t.Named != nil {
		value.Name = t.Named.Name
	}
	value.Program = d.formula(s.Program).text
	if _, isContract := d.contract.ObjectOf(s.Program).(*types.Contract); isContract {
		for i, arg := range ast.Children(s.Program) {
			if f := d.formula(arg); !f.plain {
				value.ContractCalls = append(value.ContractCalls, Expression{f.text, &i, f.params()})
			}
		}
	}
	return value
}

func (d *describer) formula(e ast.Expr) (f formula) {
	if v := d.contract.VarOf(e); v != nil {
		if known, ok := d.known[v]; ok {
			return known
		}
		return formula{v.Name, []*types.Var{v}, true}
	}
	var parts []string
	seen := map[*types.Var]bool{}
	for _, child := range ast.Children(e) {
		part := d.formula(child)
		parts = append(parts, part.text)
		for _, v := range part.vars {
			if !seen[v] {
				seen[v], f.vars = true, append(f.vars, v)
			}
		}
	}
	switch e := e.(type) {
	case *ast.Operation:
		if f.text = e.Operator + parts[0]; len(parts) == 2 {
			f.text = "(" + parts[0] + " " + e.Operator + " " + parts[1] + ")"
		}
	case *ast.Call:
		f.text = e.Name.Name + "(" + strings.Join(parts, ", ") + ")"
	case *ast.List:
		f.text = "[" + strings.Join(parts, ", ") + "]"
	default:
		f.text, f.plain = d.contract.File.Source.Slice(e.Base().Span), true
	}
	return f
}
