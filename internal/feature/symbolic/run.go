package symbolic

import "math/big"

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
	// Budget limits the [Table.Work] of the run. 0 stands for a few tenths of a second.
	Budget int
}

// A Result is what a run found.
type Result struct {
	// Success is the condition under which the code succeeds, given enough gas.
	// It is false wherever the When of a stop holds, and exact everywhere else.
	Success Term
	Stops   []Stop
}

// A Stop is a place that the run could not get past.
type Stop struct {
	// Offset is that of the instruction in Run.Code.
	Offset int
	// Reason completes the sentence "the run stopped because …".
	Reason string
	// When is the condition under which the code gets there.
	When Term
}
