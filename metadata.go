package equity

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/feature/artifact"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/types"
)

// mostConditions bounds the conditions that the transfers of one compilation
// list. Each block has its own copy of those around it, so deep nesting over many
// small blocks would take gigabytes.
const mostConditions = 2_000_000

// newTemplates describes the contracts of a compilation.
func newTemplates(contracts []driver.Contract, s settings) (Templates, error) {
	templates, conditionsLeft := make(Templates, len(contracts)), mostConditions
	for i, compiled := range contracts {
		if templates[i] = newTemplate(compiled, s, &conditionsLeft); conditionsLeft < 0 {
			message := fmt.Sprintf("the blocks that lock or unlock are under more than the limit of %d conditions in all", mostConditions)
			return nil, report.One(compiled.Checked.File.Source, compiled.Checked.Syntax.Name.Span, diag.Limit, message, "nest the ifs less deeply")
		}
	}
	templates.linkCallees()
	return templates, nil
}

func newTemplate(compiled driver.Contract, s settings, conditionsLeft *int) *Template {
	contract := compiled.Checked
	t := &Template{
		Name:      contract.Name,
		Params:    describeParams(contract.Params),
		Clauses:   make([]Clause, len(contract.Clauses)),
		Body:      compiled.Body.Code,
		Recursive: contract.Recursive,
		Target:    s.target,
		Mode:      s.mode,
		sourceMap: compiled.Body.Map,
		// A template holds what its artifact does, so that reading one back changes nothing.
		Warnings: lists.Map(compiled.Warnings, func(d diag.Diagnostic) diag.Diagnostic { return artifact.StoreWarning(d).Load() }),
	}
	if named := contract.Syntax.Value; named != nil {
		t.Value.Name = named.Name
	} else {
		t.Value.Amount, t.Value.Asset = contract.Amount.Name, contract.Asset.Name
	}
	for i, clause := range contract.Clauses {
		clauseDescriber{contract, &t.Clauses[i], conditionsLeft}.describe(clause)
	}
	for _, d := range compiled.Body.Departures {
		if s.mode == Standard || !d.Reproduced {
			t.Departures = append(t.Departures, Departure{contract.File.Source.Position(d.At.Start), d.Reason, d.Reproduced})
		}
	}
	return t
}

func describeParams(vars []*types.Var) []Param {
	return lists.Map(vars, func(v *types.Var) Param { return Param{v.Name, v.Type, v.HashFunction, v.Preimage} })
}

// A clauseDescriber fills in the metadata of one clause.
type clauseDescriber struct {
	contract *types.Contract
	*Clause
	conditionsLeft *int
}

func (d clauseDescriber) text(e ast.Expr) string { return d.contract.File.Source.Slice(e.Base().Span) }

func (d clauseDescriber) describe(clause *types.Clause) {
	d.Name, d.Params = clause.Name, describeParams(clause.Params)
	d.Position = d.contract.File.Source.Position(clause.Syntax.Span.Start)
	for _, p := range clause.Syntax.Payments {
		d.Requires = append(d.Requires, Value{p.Name.Name, d.text(p.Amount), d.text(p.Asset)})
	}
	for _, call := range clause.Calls {
		d.Calls = append(d.Calls, call.Name.Name)
	}
	slices.Sort(d.Calls)
	d.Calls = slices.Compact(d.Calls)
	d.block(clause.Syntax.Body, nil)
}

func (d clauseDescriber) block(block []ast.Stmt, around []Condition) {
	var conditions []Condition // a copy of around, which the block's transfers share
	for _, s := range block {
		for _, e := range d.contract.Evaluated(s) {
			ast.Walk(e, d.noteHeight)
		}
		switch s := s.(type) {
		case *ast.Transfer:
			if conditions == nil && *d.conditionsLeft >= 0 {
				conditions = append(conditions, around...)
				*d.conditionsLeft -= len(around)
			}
			d.transfer(s, conditions)
		case *ast.If:
			d.block(s.Then, append(around, Condition{d.text(s.Cond), true}))
			d.block(s.Else, append(around, Condition{d.text(s.Cond), false}))
		}
	}
}

func (d clauseDescriber) noteHeight(e ast.Expr) {
	if call, ok := e.(*ast.Call); ok && d.contract.FormOf(e) == types.Height {
		d.Heights = append(d.Heights, HeightCheck{call.Name.Name, d.text(call.Args[0])})
	}
}

func (d clauseDescriber) transfer(s *ast.Transfer, conditions []Condition) {
	meaning := d.contract.TransferOf(s)
	t := Transfer{Index: meaning.Index, Conditions: conditions}
	if meaning.Named != nil {
		t.Name = meaning.Named.Name
	}
	if meaning.Named == nil || meaning.Named.Role == types.Payment {
		t.Amount, t.Asset = d.text(meaning.Amount), d.text(meaning.Asset)
	}
	if s.IsUnlock() {
		d.Unlocks = append(d.Unlocks, t)
		return
	}
	t.Program = d.text(s.Program)
	d.Locks = append(d.Locks, t)
}
