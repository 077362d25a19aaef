package symbolic

import (
	"math/big"
	"strconv"
)

// A Context is what a program can learn of the transaction.
type Context struct {
	// These are numbers from 0 to 2^63-1. Outputs counts the transaction's outputs.
	Height, Amount, Index, Outputs Term
	// These are items of 32 bytes.
	Asset, SigHash, EntryID, OutputID Term
	// Program is the outermost program, as an item.
	Program Term
}

// UnknownContext returns a context of variables. Callers replace those that they know.
func (t *Table) UnknownContext() Context {
	return Context{
		Height: t.NumberVar("height", zero, maxInt64), Amount: t.NumberVar("amount", zero, maxInt64),
		Index: t.NumberVar("index", zero, maxCount), Outputs: t.NumberVar("outputs", zero, maxCount),
		Asset: t.SizedVar("asset", hashSize), SigHash: t.SizedVar("sigHash", hashSize),
		EntryID: t.SizedVar("entryID", hashSize), OutputID: t.SizedVar("outputID", hashSize),
		Program: t.ItemVar("program"),
	}
}

// maxCount bounds the number of inputs, outputs and witness items.
var maxCount = big.NewInt(1<<31 - 1)

// WitnessCount returns the number of items in an open witness.
func (t *Table) WitnessCount() Term { return t.NumberVar("witnessCount", zero, maxCount) }

// WitnessItem returns the item of an open witness that has depth others above it.
func (t *Table) WitnessItem(depth int) Term { return t.ItemVar("witness" + strconv.Itoa(depth)) }

// A Run says what to execute.
type Run struct {
	Code []byte
	// Stack holds the items that the code starts with, bottom first.
	Stack []Term
	// OpenWitness puts an unknown number of unknown items under Stack. They are
	// [Table.WitnessCount] and [Table.WitnessItem].
	OpenWitness bool
	// Outermost is set for a whole program. Otherwise the code runs as a body
	// does, inside CHECKPREDICATE.
	Outermost bool
	Context   Context
	// Routines returns stand-ins for stretches of some code, which is Code or a
	// child's, by the offset where each starts. It may be nil.
	Routines func(code []byte) map[int]Routine
	// ChildrenMayStarve lets each CHECKPREDICATE be false for want of gas, which
	// an unknown condition decides. The spender chooses how much gas there is.
	ChildrenMayStarve bool
	// Record asks for the Checks, Queries and Gas of the result.
	Record bool
	// Budget limits the [Table.Work] of the run. 0 stands for DefaultBudget.
	Budget int
}

// DefaultBudget is enough for any body without loops that a chain has the gas for.
const DefaultBudget = 2_000_000

// A Routine takes Args items, leaves one, and goes on at the offset Return.
type Routine struct {
	Args, Return int
	// Apply gets the items bottom first. The routine fails unless ok holds.
	Apply func(args []Term) (result, ok Term)
}

// A Result is what a run found.
type Result struct {
	// Success is the condition under which the code succeeds, given enough gas.
	// Where the When of a stop holds, it may be false although the code succeeds.
	Success Term
	Stops   []Stop
	// EnoughGas is the condition that no child runs out of gas.
	EnoughGas Term
	// SharedAppends holds the offsets where CAT or CATPUSHDATA appends to an item
	// that may share its memory. A node appends in place, and may then overwrite
	// another item, which Success does not allow for.
	SharedAppends []int

	// Checks are the conditions whose failure ends the run, and Queries the
	// results of CHECKSIG, CHECKMULTISIG and CHECKOUTPUT, in the order met. A
	// child's queries have the offset of its CHECKPREDICATE.
	Checks, Queries []Event
	// Gas is a number that a run which succeeds uses at least, not counting the
	// items that stay on the stack.
	Gas Term
}

// An Event is a condition that an instruction works out.
type Event struct {
	Offset int
	// When holds where a run that has not failed takes the branches to get there.
	When      Term
	Condition Term
	// Class is the error of package bvm with which a check fails.
	Class error
}

// A Stop is a place that the run could not get past.
type Stop struct {
	// Offset is that of the instruction in Run.Code.
	Offset int
	// Reason completes the sentence "the run stopped because …".
	Reason string
	// When holds wherever the code gets there.
	When Term
}

// Execute runs code on all its paths at once. Paths that meet again are merged,
// so the work grows with the length of the code and not with their number.
func (t *Table) Execute(run Run) Result {
	if run.Budget == 0 {
		run.Budget = DefaultBudget
	}
	e := executor{Table: t, run: &run, deadline: t.work + run.Budget, fed: new([]Term)}
	result := e.execute(&state{stack: slotsOf(run.Stack), open: run.OpenWitness})
	result.EnoughGas = t.And(*e.fed...)
	return result
}
