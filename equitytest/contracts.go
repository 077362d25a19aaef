package equitytest

import (
	"errors"
	"maps"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/diag"
)

// Compile compiles source for the ledger's chain. See [Ledger.Use].
func (l *Ledger) Compile(src string, opts ...equity.Option) equity.Templates {
	l.tb.Helper()
	return l.compiled(equity.Compile(src, append(slices.Clip(opts), equity.WithTarget(l.chain))...))
}

// CompileFile compiles a file for the ledger's chain. See [Ledger.Use].
func (l *Ledger) CompileFile(path string, opts ...equity.Option) equity.Templates {
	l.tb.Helper()
	return l.compiled(equity.CompileFile(path, append(slices.Clip(opts), equity.WithTarget(l.chain))...))
}

func (l *Ledger) compiled(templates equity.Templates, err error) equity.Templates {
	l.tb.Helper()
	if list, ok := errors.AsType[diag.List](err); ok {
		l.tb.Fatalf("the source does not compile:\n%s", list.Render(false))
	} else if err != nil {
		l.tb.Fatal(err)
	}
	l.Use(templates...)
	return templates
}

// Use tells the ledger of templates from elsewhere, such as an artifact. It
// then recognises their instances in the outputs of a spend, and counts their
// statements in [Ledger.Unreached].
func (l *Ledger) Use(templates ...*equity.Template) {
	l.tb.Helper()
	for _, t := range templates {
		if t == nil {
			l.tb.Fatal("the template is nil: no contract has the name that was looked up")
		} else if t.Target != l.chain {
			l.tb.Fatalf("%s is compiled for %s, but the ledger is of %s", t.Name, t.Target, l.chain)
		} else if l.reached[t] == nil {
			l.templates, l.reached[t] = append(l.templates, t), map[equity.Statement]bool{}
		}
	}
}

// Instantiate is [equity.Template.Instantiate], where an argument may be a [*Key].
func (l *Ledger) Instantiate(template *equity.Template, args equity.Args) *equity.Instance {
	l.tb.Helper()
	l.Use(template)
	instance, err := template.Instantiate(l.withKeys(template.Params, args))
	if err != nil {
		l.tb.Fatal(err)
	}
	l.learn(instance)
	return instance
}

func (l *Ledger) learn(instance *equity.Instance) {
	l.tb.Helper()
	if instance.Template() == nil {
		l.tb.Fatal("the instance is nil")
	}
	l.Use(instance.Template())
	l.wrapped[string(instance.WrappedProgram())] = instance
}

// withKeys returns a copy of args with each key in the form that its parameter takes.
func (l *Ledger) withKeys(params []equity.Param, args equity.Args) equity.Args {
	l.tb.Helper()
	converted := equity.Args{}
	maps.Copy(converted, args)
	for _, p := range params {
		if key, ok := args[p.Name].(*Key); ok {
			l.needKeys(key)
			switch p.Type {
			case equity.PublicKey:
				converted[p.Name] = key.public
			case equity.Program:
				converted[p.Name] = key.program
			case equity.Signature:
				converted[p.Name] = key.signer
			}
		}
	}
	return converted
}

// recognise returns the instance that a program is or wraps, or nil. Contracts
// can share a body, so those with the likely names are tried first.
func (l *Ledger) recognise(program []byte, likely []string) *equity.Instance {
	if instance := l.wrapped[string(program)]; instance != nil {
		return instance
	}
	var found *equity.Instance
	for _, t := range l.templates {
		if instance, ok := (equity.Templates{t}).Find(program); ok && (found == nil || slices.Contains(likely, t.Name)) {
			found = instance
		}
	}
	return found
}
