package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// findContract returns the contract of that name, or the last one for an empty name.
func findContract(templates equity.Templates, name string) (*equity.Template, error) {
	if name == "" {
		return templates[len(templates)-1], nil
	}
	if t := templates.Lookup(name); t != nil {
		return t, nil
	}
	var known []string
	for _, t := range templates {
		known = append(known, t.Name)
	}
	return nil, fmt.Errorf("there is no contract %s, only %s", printable.Quote(name), printable.List(known, "and"))
}

// parseNamed sorts NAME=VALUE arguments into the contract's and those of the
// given clauses' parameters. The two kinds of name never clash.
func parseNamed(t *equity.Template, ofClauses []equity.Param, args []string) (contractArgs, clauseArgs equity.Args, err error) {
	contractArgs, clauseArgs = equity.Args{}, equity.Args{}
	params := slices.Concat(t.Params, ofClauses)
	for n, arg := range args {
		name, text, ok := strings.Cut(arg, "=")
		if !ok {
			// The argument itself is not shown, since it may be a secret.
			return nil, nil, fmt.Errorf("argument %d of the contract and its clause is not NAME=VALUE", n+1)
		}
		name, form, _ := strings.Cut(name, ":")
		i := slices.IndexFunc(params, func(p equity.Param) bool { return p.Name == name })
		if i < 0 {
			return nil, nil, unknownParam(t, params, name)
		}
		into := clauseArgs
		if i < len(t.Params) {
			into = contractArgs
		}
		if _, twice := into[name]; twice {
			return nil, nil, fmt.Errorf("argument %q is given twice", name)
		}
		if into[name], err = parseValue(params[i], form, text); err != nil {
			return nil, nil, err
		}
	}
	return contractArgs, clauseArgs, nil
}

func unknownParam(t *equity.Template, params []equity.Param, name string) error {
	var names []string
	for _, p := range params {
		names = append(names, p.Name)
	}
	err := fmt.Errorf("neither %s nor a clause in question has a parameter %s", t.Name, printable.Quote(name))
	if hint := report.DidYouMean(name, slices.Values(names)); hint != "" {
		return fmt.Errorf("%w; %s", err, hint)
	}
	return err
}

func parseValue(p equity.Param, form, text string) (any, error) {
	if form == "" {
		if p.Type == equity.Asset && strings.EqualFold(text, "BTM") {
			return bvm.BTM(), nil
		}
		return text, nil
	}
	data, err := input{name: fmt.Sprintf("argument %q", p.Name), data: []byte(text)}.bytes()
	switch {
	case form == "hex":
		return data, err
	case form == "unchecked" && p.Type == equity.Program:
		return equity.Unchecked(data), err
	case form == "key" && p.Type == equity.Signature:
		return equity.WillSign(data), err
	}
	return nil, fmt.Errorf("argument %q has the unknown form %s; use :hex, :key for a Signature, or :unchecked for a Program", p.Name, printable.Quote(form))
}
