package main

import (
	"errors"
	"fmt"

	"github.com/equity-lang/equity"
)

// templates compiles an input, or reads it as an artifact.
func (a *app) templates(in input) (equity.Templates, error) {
	opts := []equity.Option{equity.WithTarget(a.target), equity.WithMode(a.mode), equity.WithFileName(in.name)}
	switch {
	case in.isArtifact():
		templates, err := equity.ReadArtifact(in.data, opts...)
		if err == nil && len(templates) == 0 {
			err = errors.New("the artifact holds no contract")
		} else if err == nil {
			err = a.checkFlagsAgainst(templates)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", in.name, err)
		}
		return templates, nil
	case isOlang(in.name):
		return nil, fmt.Errorf("%s is Olang, which has no contracts; use equity olang, or import it from a contract", in.name)
	case in.onDisk:
		return equity.CompileFile(in.name, opts...)
	}
	return equity.Compile(string(in.data), opts...)
}

// load returns the templates of all the paths.
func (a *app) load(paths ...string) (all equity.Templates, err error) {
	for _, path := range paths {
		in, err := a.read(path)
		if err != nil {
			return nil, err
		}
		templates, err := a.templates(in)
		if err != nil {
			return nil, err
		}
		all = append(all, templates...)
	}
	return all, nil
}

// checkFlagsAgainst refuses a flag that an artifact contradicts. Its bytes are
// fixed, so going on would give the user a program for another chain or mode.
func (a *app) checkFlagsAgainst(templates equity.Templates) error {
	for _, t := range templates {
		if a.targetGiven && t.Target != a.target {
			return fmt.Errorf("%s was compiled for %s, not %s; compile its source again", t.Name, t.Target, a.target)
		}
		if a.modeGiven && t.Mode != a.mode {
			return fmt.Errorf("%s was compiled in %s mode, not %s; compile its source again", t.Name, t.Mode, a.mode)
		}
	}
	return nil
}
