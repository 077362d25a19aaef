package equity

import "github.com/equity-lang/equity/internal/feature/contract"

// This file converts between the API's types and those of the internal packages.

// model returns the template as the internal packages take it. It is built anew
// each time, because a caller may have filled in the exported fields.
func (t *Template) model() *contract.Template {
	return &contract.Template{
		Name: t.Name, Params: modelParams(t.Params), Body: t.Body, Recursive: t.Recursive,
		Target: t.Target, Official: t.Mode == Official, Map: t.sourceMap,
		Clauses: convert(t.Clauses, func(c Clause) contract.Clause {
			return contract.Clause{Name: c.Name, Params: modelParams(c.Params)}
		}),
	}
}

func (i *Instance) model() contract.Instance {
	return contract.Instance{Template: i.template.model(), Program: i.program}
}

func modelParams(params []Param) []contract.Param {
	return convert(params, func(p Param) contract.Param { return contract.Param(p) })
}

// convert applies a function to each element. It returns nil if there are none.
func convert[From, To any](from []From, f func(From) To) []To {
	if len(from) == 0 {
		return nil
	}
	to := make([]To, len(from))
	for i := range from {
		to[i] = f(from[i])
	}
	return to
}
