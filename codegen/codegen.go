// Package codegen turns checked Equity contracts into VM code.
//
// A contract becomes a list of instructions, written against a model of the
// stack. A peephole pass shortens the list, and it is then encoded along with
// its source map.
//
// Contracts are found on the chain by their exact bytes, so the layout is
// fixed: the same source, target and mode give the same body for ever. Whatever
// sets the official compiler apart is in official.go.
package codegen

import (
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

// A Config says what code to generate.
type Config struct {
	Target bvm.Version
	// Official reproduces the official compiler's faults.
	Official bool
	// Linker supplies the code of imported functions, if there are any.
	Linker foreign.Linker
}

// A Body is the code of one contract.
type Body struct {
	Code       []byte
	Map        SourceMap
	Departures []Departure
}

// Generate returns the body of each contract, in the same order. They must be
// all the contracts of one check for the same target. An error in the source is
// a diag.List.
func Generate(contracts []*types.Contract, config Config) ([]*Body, error) {
	if _, err := config.Target.MarshalText(); err != nil {
		return nil, err
	}
	u := unit{Config: config, bodies: make(map[*types.Contract]*Body, len(contracts))}
	bodies := make([]*Body, len(contracts))
	for i, contract := range contracts {
		if err := u.generate(contract); err != nil {
			return nil, err
		}
		bodies[i] = u.bodies[contract]
	}
	return bodies, nil
}

// A unit is the contracts that are compiled together.
type unit struct {
	Config
	bodies map[*types.Contract]*Body
	size   int
	faults faultsByBody
}

// accepts refuses a contract that would give wrong code, or none.
func (u *unit) accepts(contract *types.Contract) error {
	switch {
	case contract == nil || !contract.Valid():
		return errors.New("cannot generate a contract that has errors, or that does not come from package types")
	case contract.Target() != u.Target:
		return fmt.Errorf("contract %s was checked for %v, and cannot be generated for %v", printable.Quote(contract.Name), contract.Target(), u.Target)
	}
	return nil
}

// generate compiles a contract after those that it calls, since it contains them.
func (u *unit) generate(contract *types.Contract) error {
	if u.bodies[contract] != nil {
		return nil
	}
	if err := u.accepts(contract); err != nil {
		return err
	}
	for _, clause := range contract.Clauses {
		for _, call := range clause.Calls {
			if callee := contract.ObjectOf(call).(*types.Contract); callee != contract {
				if err := u.generate(callee); err != nil {
					return err
				}
			}
		}
	}
	refuse := func(message string) error { return tooLarge(contract.File, contract.Syntax, message) }

	g := newGenerator(u, contract)
	defer g.release()
	g.clauses()
	if g.overflowed() {
		return refuse(limit.BodyTooLarge)
	}
	g.optimize()
	body, err := g.encode()
	if err != nil {
		return err
	}
	if len(body.Code) > limit.BodyBytes {
		return refuse(limit.BodyTooLarge)
	}
	if u.size += len(body.Code); u.size > limit.AllBodies {
		return refuse(limit.AllTooLarge)
	}
	u.bodies[contract] = body
	return nil
}
