package codegen

import (
	"cmp"
	"slices"
	"strings"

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

// LacksFunction reports whether the official compiler has no such function at
// all. No contract that it compiled can be meant then, so this needs no warning.
func (d Departure) LacksFunction() bool { return strings.HasPrefix(d.Reason, lacksFunction) }

const lacksFunction = "has no function "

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

// officialState follows how the official compiler would fare with the contract.
// Only this file reads or changes it, or asks for the mode. The rest of the generator reports what it
// meets through the note methods, and asks the official methods which way to go.
type officialState struct {
	departures []Departure
	// lostPlace is set once that compiler would no longer find the variables.
	lostPlace *fault
	// overwrites counts the assigns that do not read their variable. In a branch
	// they mislead that compiler even where the stack ends as it began.
	overwrites int
	// afterIf is the length of the code just after the latest if.
	afterIf int
}

// depart records a departure, and reports whether to reproduce the fault.
func (g *generator) depart(f *fault, at diag.Span) bool {
	g.official.departures = append(g.official.departures, Departure{at, f.reason, f.reproduced})
	return g.Official && f.reproduced
}

func (g *generator) departures() []Departure { return g.official.departures }

// faultsByBody holds the distinct faults of each body that has been called.
type faultsByBody map[*Body][]fault

func (known *faultsByBody) of(body *Body) []fault {
	faults, ok := (*known)[body]
	if ok || len(body.Departures) == 0 {
		return faults
	}
	for _, d := range body.Departures {
		if f := (fault{d.Reason, d.Reproduced}); !slices.Contains(faults, f) {
			faults = append(faults, f)
		}
	}
	if *known == nil {
		*known = faultsByBody{}
	}
	(*known)[body] = faults
	return faults
}

// noteCall records the departures of a body that the contract contains, each reason once.
func (g *generator) noteCall(called *Body, call ast.Expr) {
	if g.overflowed() {
		return
	}
	for _, f := range g.faults.of(called) {
		g.depart(&f, call.Base().Span)
	}
}

func (g *generator) noteRecursion() {
	if g.contract.Recursive && len(g.contract.Params) == 0 {
		g.depart(&parameterlessRecursion, g.contract.Syntax.Name.Span)
	}
}

func (g *generator) noteClause() { g.official.lostPlace = nil }

func (g *generator) noteRead(e ast.Expr) {
	if g.official.lostPlace != nil {
		g.depart(g.official.lostPlace, e.Base().Span)
		g.official.lostPlace = nil
	}
}

func (g *generator) noteBytes(e *ast.Bytes) {
	if len(e.Value) == 1 && e.Value[0] == 0 {
		g.depart(&zeroByte, e.Span)
	}
}

func (g *generator) noteFunction(f *types.Function, e ast.Expr) {
	switch at := e.Base().Span; f.Form {
	case types.Absolute:
		if chain.Of(g.Target).WideNumbers {
			g.depart(&droppedAbs, at)
		}
	case types.Equality:
		if g.contract.TypeOf(ast.Children(e)[0]) == types.Boolean {
			g.depart(&booleanEquality, at)
		}
	case types.InputIndex, types.Wrap, types.Slice, types.ToBytes, types.ToNumber:
		// That compiler lacks BTM and address too, but those only spell a literal.
		g.depart(&fault{reason: lacksFunction + f.Name}, at)
	}
}

func (g *generator) noteEndOfMultiSig() { g.official.lostPlace = &readAfterMultiSig }

func (g *generator) noteAssetInAmount(e ast.Expr) { g.depart(&assetInAmount, e.Base().Span) }

func (g *generator) noteDefine(s *ast.Define) {
	if s.Value == nil {
		g.depart(&valuelessDefine, s.Span)
	}
}

// noteAssign is told how often the value reads the variable.
func (g *generator) noteAssign(s *ast.Assign, reads int) {
	if reads > 1 {
		g.depart(&repeatedSelfRead, s.Span)
	} else if reads == 0 && g.stack.has(slotOf(g.contract.VarOf(s.Name))) {
		g.official.overwrites++
	}
}

// ifNotes keeps the state from before an if, and then from its first branch.
type ifNotes struct {
	lostPlace  *fault
	overwrites int
}

func (g *generator) noteIf() ifNotes { return ifNotes{g.official.lostPlace, g.official.overwrites} }

func (g *generator) noteElse(notes *ifNotes) {
	notes.lostPlace, g.official.lostPlace = g.official.lostPlace, notes.lostPlace
}

// noteEndOfIf is told whether code follows, and whether a branch changed the stack.
func (g *generator) noteEndOfIf(s *ast.If, notes ifNotes, followed, changed bool) {
	g.official.lostPlace = cmp.Or(notes.lostPlace, g.official.lostPlace)
	if followed && (changed || g.official.overwrites > notes.overwrites) {
		g.depart(&variableInBranch, s.Span)
	}
	g.official.afterIf = len(g.code)
}

// Each of the next four methods records a departure, and reports whether the
// caller should reproduce the official compiler's code.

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
	return g.depart(&usedAltStack, e.Base().Span)
}

func (g *generator) officialEndAfterIf() bool {
	if len(g.code) != g.official.afterIf {
		return false
	}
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
func (g *generator) officialUnlock(at blockContext) {
	body := g.clause.Syntax.Body
	if _, isIf := body[0].(*ast.If); g.Official && isIf && len(body) == 1 && !at.followed {
		g.emit(wordTrue, 0)
		g.stack.push(g.stack.newSlot()) // Nothing reads it, but a later branch must tell it apart.
	}
}
