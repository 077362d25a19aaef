package artifact

import (
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/official"
	"github.com/equity-lang/equity/types"
)

// unknownIndex is the output index of a transfer for which there is no single one.
const unknownIndex = -1

func readOfficial(text string, target bvm.Version) ([]Template, error) {
	all := newCollector()
	for c, err := range official.Contracts(text) {
		if err != nil {
			return nil, explainJSON(err)
		}
		if err := all.add(fromOfficial(c, target)); err != nil {
			return nil, err
		}
	}
	if len(all.templates) == 0 {
		return nil, errors.New("it holds no contract")
	}
	return all.templates, nil
}

func fromOfficial(c official.Contract, target bvm.Version) (t Template, err error) {
	if c.BodyBytecode == nil || c.Recursive == nil {
		return t, errors.New(`it needs "body_bytecode" and "recursive", as in the official compiler's --ast`)
	}
	t = Template{
		Name: c.Name, Value: Value{c.Value.Name, c.Value.Amount, c.Value.Asset},
		Recursive: c.Recursive, Target: &target, Mode: OfficialMode,
	}
	if err := t.Body.UnmarshalText([]byte(*c.BodyBytecode)); err != nil {
		return t, err
	}
	if t.Params, err = fromOfficialParams(c.Params); err != nil {
		return t, err
	}
	for _, from := range c.Clauses {
		clause := Clause{Name: from.Name, Calls: from.Contracts}
		if clause.Params, err = fromOfficialParams(from.Params); err != nil {
			return t, err
		}
		for _, height := range from.BlockHeight {
			clause.Heights = append(clause.Heights, HeightCheck{Height: height})
		}
		// The JSON does not say how branches and other statements are ordered.
		clause.addOfficial(from.Values, nil, len(from.CondValues) == 0)
		for _, branch := range from.CondValues {
			clause.addOfficial(branch.TrueBody, []Condition{{branch.Condition.Source, true}}, false)
			clause.addOfficial(branch.FalseBody, []Condition{{branch.Condition.Source, false}}, false)
		}
		t.Clauses = append(t.Clauses, clause)
	}
	return t, t.check()
}

func (c *Clause) addOfficial(values []official.Value, conditions []Condition, indexed bool) {
	for i, v := range values {
		t := Transfer{Index: unknownIndex, Value: Value{v.Name, v.Amount, v.Asset}, Program: v.Program, Conditions: conditions}
		if indexed {
			t.Index = i
		}
		if v.Program == "" {
			c.Unlocks = append(c.Unlocks, t)
		} else {
			c.Locks = append(c.Locks, t)
		}
	}
}

func fromOfficialParams(from []official.Param) ([]Param, error) {
	var params []Param
	for _, p := range from {
		param := Param{Name: p.Name}
		if !param.readHashType(p.Type) {
			if err := param.Type.UnmarshalText([]byte(p.Type)); err != nil {
				return nil, fmt.Errorf("parameter %s: %w", printable.Quote(p.Name), err)
			}
		}
		if param.Type == types.Hash && !param.readHashType(p.InferredType) && strings.Contains(p.InferredType, "(") {
			return nil, fmt.Errorf("parameter %s has an unknown hash function: %s", printable.Quote(p.Name), printable.Quote(p.InferredType))
		}
		params = append(params, param)
	}
	return params, nil
}

// readHashType reads a type such as "Sha3(PublicKey)", and reports whether it was one.
func (p *Param) readHashType(text string) bool {
	function, preimage, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
	if function != "Sha3" && function != "Sha256" {
		return false
	}
	p.Type, p.HashFunction = types.Hash, strings.ToLower(function)
	if p.Preimage.UnmarshalText([]byte(preimage)) != nil {
		p.Preimage = types.Hash // the only other thing that can be there is a hash of a hash
	}
	return true
}
