package equity

import (
	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/feature/artifact"
)

// This file converts between the API's types and an artifact's.

func storeTemplate(t *Template) artifact.Template {
	return artifact.Template{
		Name: t.Name, Target: &t.Target, Mode: t.Mode.String(), Recursive: &t.Recursive, Body: t.Body,
		Params: lists.Map(t.Params, storeParam), Value: artifact.Value(t.Value), Clauses: lists.Map(t.Clauses, storeClause),
		Warnings: lists.Map(t.Warnings, artifact.StoreWarning), SourceMap: artifact.StoreSourceMap(t.sourceMap),
		Departures: lists.Map(t.Departures, func(d Departure) artifact.Departure {
			return artifact.Departure{Position: artifact.StorePosition(d.Position), Reason: d.Reason, Reproducible: d.Reproducible}
		}),
	}
}

func storeParam(p Param) artifact.Param { return artifact.Param(p) }

func storeClause(c Clause) artifact.Clause {
	// The transfers of a block share their conditions. Copying those for each
	// could fill the memory before the artifact's size is checked.
	shared := map[*Condition][]artifact.Condition{}
	storeTransfer := func(t Transfer) artifact.Transfer {
		stored := artifact.Transfer{Index: t.Index, Value: artifact.Value(t.Value), Program: t.Program}
		if len(t.Conditions) > 0 {
			first := &t.Conditions[0]
			if len(shared[first]) != len(t.Conditions) {
				shared[first] = lists.Map(t.Conditions, func(c Condition) artifact.Condition { return artifact.Condition(c) })
			}
			stored.Conditions = shared[first]
		}
		return stored
	}
	return artifact.Clause{
		Name: c.Name, Position: artifact.StorePosition(c.Position), Params: lists.Map(c.Params, storeParam),
		Locks: lists.Map(c.Locks, storeTransfer), Unlocks: lists.Map(c.Unlocks, storeTransfer), Calls: c.Calls,
		Requires: lists.Map(c.Requires, func(v Value) artifact.Value { return artifact.Value(v) }),
		Heights:  lists.Map(c.Heights, func(h HeightCheck) artifact.HeightCheck { return artifact.HeightCheck(h) }),
	}
}

func loadTemplate(s artifact.Template) *Template {
	t := &Template{
		Name: s.Name, Target: *s.Target, Recursive: *s.Recursive, Body: s.Body,
		Params: lists.Map(s.Params, loadParam), Value: Value(s.Value), Clauses: lists.Map(s.Clauses, loadClause),
		Warnings: lists.Map(s.Warnings, artifact.Warning.Load), sourceMap: s.SourceMap.Load(),
		Departures: lists.Map(s.Departures, func(d artifact.Departure) Departure {
			return Departure{d.Position.Load(), d.Reason, d.Reproducible}
		}),
	}
	if s.Mode == artifact.OfficialMode {
		t.Mode = Official
	}
	return t
}

func loadParam(p artifact.Param) Param { return Param(p) }

func loadClause(c artifact.Clause) Clause {
	return Clause{
		Name: c.Name, Position: c.Position.Load(), Params: lists.Map(c.Params, loadParam),
		Locks: lists.Map(c.Locks, loadTransfer), Unlocks: lists.Map(c.Unlocks, loadTransfer), Calls: c.Calls,
		Requires: lists.Map(c.Requires, func(v artifact.Value) Value { return Value(v) }),
		Heights:  lists.Map(c.Heights, func(h artifact.HeightCheck) HeightCheck { return HeightCheck(h) }),
	}
}

func loadTransfer(t artifact.Transfer) Transfer {
	return Transfer{t.Index, Value(t.Value), t.Program, lists.Map(t.Conditions, func(c artifact.Condition) Condition { return Condition(c) })}
}
