package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/types"
)

// A Departure is a place where the official compiler's code is not the correct code.
type Departure struct {
	At diag.Span
	// Reason completes the sentence "the official compiler …".
	Reason string
	// Reproduced is set for the faults that Official mode copies, because
	// contracts with them are deployed. For the others both modes give correct
	// code, which may not be the official compiler's.
	Reproduced bool
}

type fault struct {
	reason     string
	reproduced bool
}

var (
	reversedConcat = fault{"joins the operands of concat and concatpush in reverse", true}
	numbersAsBytes = fault{"compares numbers as bytes, so a witness can pad one to make it unequal", true}
	endAfterIf     = fault{"ends a clause after an if with whatever is left on the stack, and fails if that is zero", true}
	usedAltStack   = fault{"uses the alt stack for checkTxMultiSig, after which every lock fails on Bytom 2", true}

	readAfterMultiSig      = fault{"reads the wrong item after checkTxMultiSig", false}
	variableInBranch       = fault{"loses its place on the stack after a define or assign in a branch", false}
	repeatedSelfRead       = fault{"loses its place on the stack in an assign that reads its variable twice", false}
	parameterlessRecursion = fault{"loses its place on the stack in a recursive contract without parameters", false}
	zeroByte               = fault{"compiles 0x00 to the empty string", false}
	booleanEquality        = fault{"refuses to compare Booleans", false}
	valuelessDefine        = fault{"may lay out a define without a value in another way", false}
	droppedAbs             = fault{"emits ABS, which does nothing on Bytom 2", false}
	assetInAmount          = fault{"may lay out a lock whose amount reads the locked asset in another way", false}
)

// official is the generator's record of how the official compiler would fare.
type official struct {
	departures []Departure
	// lostPlace is set once that compiler would no longer find the variables.
	lostPlace *fault
	// overwrites counts the assigns that do not read their variable. In a branch
	// they mislead that compiler even where the stack ends as it began.
	overwrites int
}

// depart records a departure, and reports whether to reproduce the fault.
func (g *generator) depart(f *fault, at diag.Span) bool {
	g.departures = append(g.departures, Departure{at, f.reason, f.reproduced})
	return g.Official && f.reproduced
}

// inherit records the departures of a body that the contract contains, each reason once.
func (g *generator) inherit(called *Body, call ast.Expr) {
	if g.overflowed() {
		return
	}
	seen := map[string]bool{}
	for _, d := range called.Departures {
		if !seen[d.Reason] {
			seen[d.Reason] = true
			g.depart(&fault{d.Reason, d.Reproduced}, call.Base().Span)
		}
	}
}

func (g *generator) noteRead(e ast.Expr) {
	if g.lostPlace != nil {
		g.depart(g.lostPlace, e.Base().Span)
		g.lostPlace = nil
	}
}

// noteFunction records a function that the official compiler has no code for.
// BTM and address are not among those, since they only spell a literal.
func (g *generator) noteFunction(f *types.Function, e ast.Expr) {
	switch f.Form {
	case types.InputIndex, types.Wrap, types.Slice, types.ToBytes, types.ToNumber:
		g.depart(&fault{reason: "has no function " + f.Name}, e.Base().Span)
	}
}

func (g *generator) noteRecursion() {
	if g.contract.Recursive && len(g.contract.Params) == 0 {
		g.depart(&parameterlessRecursion, g.contract.Syntax.Name.Span)
	}
}

// Each of the next four reports whether the official way is taken.

func (g *generator) officialConcat(f *types.Function, e ast.Expr, term *Term) bool {
	if !g.depart(&reversedConcat, e.Base().Span) {
		return false
	}
	g.apply(f.Code, e, term, false) // like any function: last argument first
	return true
}

func (g *generator) officialNumberEquality(e ast.Expr) bool {
	return g.depart(&numbersAsBytes, e.Base().Span)
}

func (g *generator) officialAltStack(e ast.Expr) bool {
	return chain.Of(g.Target).State && g.depart(&usedAltStack, e.Base().Span)
}

func (g *generator) officialEndAfterIf() bool {
	at := g.clause.Syntax.Name.Span
	for _, s := range g.clause.Syntax.Body {
		if last, ok := s.(*ast.If); ok {
			at = last.Span
		}
	}
	return g.depart(&endAfterIf, at)
}

// officialUnlock is the official compiler's partial cure for endAfterIf: in a
// clause that is a single if, an unlock pushes TRUE.
func (g *generator) officialUnlock(at place) {
	body := g.clause.Syntax.Body
	if _, isIf := body[0].(*ast.If); g.Official && isIf && len(body) == 1 && !at.followed {
		g.emit(wordTrue, 0)
		g.stack.push(g.newLeftover())
	}
}
