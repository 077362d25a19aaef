package equity

import (
	"maps"

	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// This file converts between the API's types and those of the internal packages.

// model returns the template as the internal packages take it. It is built anew
// each time, because a caller may have filled in the exported fields.
func (t *Template) model() *contract.Template {
	return &contract.Template{
		Name: t.Name, Params: modelParams(t.Params), Body: t.Body, Recursive: t.Recursive,
		Target: t.Target, Official: t.Mode == Official, Map: t.sourceMap,
		Clauses: lists.Map(t.Clauses, func(c Clause) contract.Clause {
			return contract.Clause{Name: c.Name, Params: modelParams(c.Params)}
		}),
	}
}

func (i *Instance) model() contract.Instance {
	return contract.Instance{Template: i.template.model(), Program: i.program}
}

func modelParams(params []Param) []contract.Param {
	return lists.Map(params, func(p Param) contract.Param { return contract.Param(p) })
}

// model returns a copy of the arguments that has none of this package's types.
func (args Args) model() map[string]any {
	values := maps.Clone(args)
	for name, value := range values {
		values[name] = modelArg(value)
	}
	return values
}

func modelArg(value any) any {
	switch value := value.(type) {
	case Unchecked:
		return argument.Unchecked(value)
	case WillSign:
		return argument.WillSign(value)
	case *Instance:
		if value.isNil() {
			return nil
		}
		return argument.Instance{Target: value.template.Target, Program: value.program}
	}
	return value
}

// argsOf undoes [Args.model], in place.
func argsOf(values map[string]any) Args {
	for name, value := range values {
		switch value := value.(type) {
		case argument.Unchecked:
			values[name] = Unchecked(value)
		case argument.WillSign:
			values[name] = WillSign(value)
		}
	}
	return values
}
