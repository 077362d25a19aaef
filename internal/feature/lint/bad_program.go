package lint

import (
	"errors"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// badProgram warns of a program, written out in the source, that loses what is paid to it.
func badProgram(p *pass) {
	var programs []paths.Use
	add := func(use paths.Use) {
		if op := p.Op(use.Value); op == paths.Literal || op == paths.Wrap || op == logic.Choice {
			programs = append(programs, use)
		}
	}
	for _, t := range p.Transfers {
		if t.IsLock() {
			add(paths.Use{Site: paths.Site{At: t.Stmt.Program.Base().Span, When: t.When}, Expr: t.Stmt.Program, Value: t.Program})
		}
	}
	for _, arg := range p.Arguments {
		if arg.Param().Type == types.Program {
			add(arg.Use)
		}
	}
	if programs == nil {
		return
	}
	for _, fault := range programFaults {
		hasFault := p.NewTest(func(_ logic.Test, t logic.Term) logic.Cond { return logic.Bool(errors.Is(p.faultOf(t), fault.err)) })
		findEach(p, programs, p.Succeeds, func(use *paths.Use) logic.Cond { return hasFault.Of(use.Value) }, func(use *paths.Use) {
			p.warn(use.At, p.excerpt(use.At)+" is no program to pay to: "+fault.err.Error(), fault.hint, p.addressFix(use))
		})
	}
}

var (
	errWrappedTwice = errors.New("it wraps a standard program, which checks nothing once it is wrapped")
	errWrongHash    = errors.New("it wraps with sha256, but the chain checks sha3, so nobody could spend it")
)

var programFaults = [...]struct {
	err  error
	hint string
}{
	{program.ErrEmpty, "pay to a Program parameter, or to address('…')"},
	{program.ErrAddressText, "write: address('…')"},
	{program.ErrCannotRun, "pay to a Program parameter, or to address('…')"},
	{program.ErrBareHash, "pay to a Program parameter, or to address('…')"},
	{errWrappedTwice, "wrap only a contract, and only once"},
	{errWrongHash, "write: wrap(…)"},
}

// faultOf returns what is wrong with a program, or nil.
func (p *pass) faultOf(t logic.Term) error {
	wrapped := p.Op(t) == paths.Wrap
	if wrapped {
		if p.Tag(t) != int64(bvm.OpSHA3) {
			return errWrongHash
		}
		if t = p.Operand(t, 0); p.Op(t) == paths.Wrap {
			return errWrappedTwice
		}
	}
	if p.Op(t) != paths.Literal {
		return nil
	}
	code := []byte(p.Bytes(t))
	if p.Spend(len(code) / 8); wrapped && (address.IsP2WPKH(code) || address.IsP2WSH(code)) {
		return errWrappedTwice
	}
	return program.Check(p.Checked.Target(), code)
}

// addressFix returns the fix for a literal that spells a valid address.
func (p *pass) addressFix(use *paths.Use) Fix {
	if text, isLiteral := use.Expr.(*ast.Bytes); isLiteral {
		if _, err := address.Program(p.Checked.Target(), string(text.Value)); err == nil {
			return p.surround("Pay to the address", "address(", use.At, ")")
		}
	}
	return Fix{}
}
