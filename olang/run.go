package olang

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/codegen"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A RunError is a run that failed.
type RunError struct {
	// Position is the operation that failed, in Function. For a failure inside
	// the embedded library it is the call that led there.
	Position diag.Position
	Function string
	// Cause says why, such as "division by zero".
	Cause string
	// Err is the VM's error, a [*bvm.Error]. It matches [bvm.ErrGas] if the gas ran
	// out, and [bvm.ErrLimit] if the run copied or held too many bytes.
	Err error
}

// Error returns "file:line:column: cause, in function".
func (e *RunError) Error() string {
	return fmt.Sprintf("%v: %s, in %s", e.Position, e.Cause, printable.Shorten(e.Function, 80))
}

// Unwrap returns e.Err.
func (e *RunError) Unwrap() error { return e.Err }

// run returns the item that fn gives for packed arguments.
func (p *Program) run(ctx context.Context, fn *check.Func, witness [][]byte) (string, error) {
	exe, err := p.link(fn)
	if err != nil {
		return "", err
	}
	for i, param := range fn.Params {
		if param.Type.Kind == types.Basic {
			witness[i] = bytes.TrimRight(witness[i], "\x00") // short numbers take the cheap paths
		}
	}
	log := logger{program: p, sourceMap: exe.sourceMap}
	vm := bvm.Context{Version: bvm.Bytom2}
	if ctx.Done() != nil || p.log != nil {
		vm.Interrupt = func() error { return cmp.Or(ctx.Err(), log.stopped) }
	}
	result, err := bvm.Run(exe.code, witness, &vm, p.gasLimit)

	// The VM repeats a failed run to explain it, so lines are logged in a run of their own.
	if failure, ok := errors.AsType[*bvm.Error](err); ok && ctx.Err() == nil {
		err = p.explain(fn, exe.sourceMap, failure)
		if p.log != nil {
			failure.Replay(log.step)
		}
	} else if err == nil && p.log != nil {
		vm.Trace = log.step
		_, _ = bvm.Run(exe.code, witness, &vm, p.gasLimit) // Only an interruption can make it fail now.
		err = log.writeError()
	}
	if err = cmp.Or(ctx.Err(), err); err != nil || fn.Result == types.Void {
		return "", err
	}
	return string(result.Stack[0]), nil
}

func (p *Program) explain(fn *check.Func, sourceMap *codegen.SourceMap, failure *bvm.Error) *RunError {
	isUsers := func(s *codegen.Site) bool { return s != nil && !s.Func.Module.Embedded }
	site := sourceMap.At(failure.Cause.Offset)
	cause := failure.Cause.String()
	switch {
	case errors.Is(failure, bvm.ErrGas):
		cause = fmt.Sprintf("out of gas: the limit is %d", p.gasLimit)
	case errors.Is(failure, bvm.ErrLimit):
		cause = fmt.Sprintf("%v: %s", bvm.ErrLimit, failure.Cause.Detail)
	case site != nil && site.Cause != "":
		cause = string(site.Cause)
	}

	// The library and shared routines never call back, so the user's last
	// instruction is the call that led into them.
	blamed := site
	if !isUsers(site) {
		users := make([]*codegen.Site, len(failure.Cause.Program))
		for offset := range users {
			if s := sourceMap.At(offset); isUsers(s) {
				users[offset] = s
			}
		}
		failure.Replay(func(step bvm.Step) { blamed = cmp.Or(users[step.Offset], blamed) })
	}
	switch {
	case blamed == nil:
		blamed = &codegen.Site{Func: fn, At: fn.Decl.Name.At}
	case site != nil && site != blamed:
		cause += fmt.Sprintf(" (in %s at %v)", site.Func.Name, site.Position())
	}
	return &RunError{Position: blamed.Position(), Function: blamed.Func.Name, Cause: cause, Err: failure}
}
