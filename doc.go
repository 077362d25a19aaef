// Package equity compiles Bytom's Equity contracts, and takes them from source
// text to a signed spend.
//
// [Compile] gives a [Template] for each contract. [Template.Instantiate] binds
// its parameters and gives an [Instance], whose program locks an output.
// [Templates.Match] and [Index] go the other way, from a program on the chain
// to its instance.
//
// Before paying in, read [Templates.Warnings], and call [Instance.Audit] to learn
// who can spend the instance and whether it can be robbed or frozen.
//
// Package wallet funds, follows and spends contracts on a chain. To spend without
// it, [Instance.Plan] tells which outputs and signatures a clause needs,
// and [Instance.Sign] puts the witness in a transaction of package tx, whose
// Validate gives the node's verdict before any fee is paid. If that is a
// refusal, [Template.Explain] names the statement and the values behind it.
//
// A template converts to and from JSON, so that a backend can compile once;
// see [ReadArtifact]. Package equitytest tests contracts without a node.
//
// Templates and instances never change, and are safe for concurrent use.
package equity
