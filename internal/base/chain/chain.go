// Package chain names every rule in which the Bytom chains differ.
//
// Code asks for a rule, and never for a version. A new chain is then one more
// entry here, and cannot get a silent mixture of the others' behaviour.
package chain

// Rules are the rules of one chain.
type Rules struct {
	// Name is for people, and ID is for flags and stored files.
	Name, ID string
	// NodeVersion is how the version that a node reports begins.
	NodeVersion string
	// AddressPrefixes are those of mainnet, testnet and solonet.
	AddressPrefixes [3]string

	// WideNumbers means that numbers run from 0 to 2^255-1. Otherwise they are
	// signed and have 64 bits.
	WideNumbers bool
	// MaxGas is the most gas that a transaction can have.
	MaxGas int64
	// AllItems is the count that makes CHECKPREDICATE pass on the whole stack.
	AllItems int64
	// LateSignChecks means that CHECKPREDICATE pops all its operands before it
	// refuses a negative gas limit.
	LateSignChecks bool
	// NegativePickAborts means that PICK with a negative depth ends the whole
	// run, even from inside CHECKPREDICATE.
	NegativePickAborts bool
	// UnreducedSignatures means that a signature's S may be at or above the
	// group order, as long as it is below 2^253.
	UnreducedSignatures bool

	// State means that outputs carry state items. A run starts with them on the
	// alt stack, and CHECKOUTPUT compares the alt stack with an output's.
	State bool
	// Votes means that there are vote outputs, and vetoes that spend them.
	Votes bool
	// OutputEntry is the entry type in the id of an ordinary output.
	OutputEntry string
	// RegisteredContracts means that a program can stand for code that was
	// registered on the chain.
	RegisteredContracts bool
	// StandardBTM means that only standard programs can hold BTM, so a contract
	// must be wrapped in P2WSH to hold it.
	StandardBTM bool
	// BTMInputsFirst means that the BTM inputs run before the others, in a
	// random order.
	BTMInputsFirst bool
	// BTMInputGas is the most gas that the BTM inputs may use together, or 0 if
	// they have no limit of their own.
	BTMInputGas int64
	// MinesFailed means that a transaction is mined even if an input of another
	// asset fails. Its BTM then moves, and nothing else does.
	MinesFailed bool
	// RepeatsOutputLeftover means that a node's API writes the data left over in
	// an output twice, as it does for an input on every chain.
	RepeatsOutputLeftover bool
	// NegativeFeeWraps means that a node's API takes a negative fee for a huge one.
	NegativeFeeWraps bool

	// SingleReward means that the value of a coinbase is its first output's.
	// Otherwise it is the sum of its outputs.
	SingleReward bool
	// CoinbaseMaturity is the number of blocks after which a coinbase's outputs
	// can be spent.
	CoinbaseMaturity uint64
	// ProofOfWork means that a block header has a status root, a nonce and a
	// difficulty. Otherwise it has a signature and votes.
	ProofOfWork bool
	// MillisecondTime means that a block's time is in milliseconds, not seconds.
	MillisecondTime bool
}

// chains is indexed by bvm.Version. Each entry names every rule, which a test checks.
var chains = [...]Rules{
	{
		Name:                  "Bytom 1",
		ID:                    "bytom1",
		NodeVersion:           "1.",
		AddressPrefixes:       [3]string{"bm", "tm", "sm"},
		WideNumbers:           false,
		MaxGas:                200_000,
		AllItems:              -1,
		LateSignChecks:        true,
		NegativePickAborts:    false,
		UnreducedSignatures:   true,
		State:                 false,
		Votes:                 false,
		OutputEntry:           "output1",
		RegisteredContracts:   false,
		StandardBTM:           true,
		BTMInputsFirst:        true,
		BTMInputGas:           30_000,
		MinesFailed:           true,
		RepeatsOutputLeftover: true,
		NegativeFeeWraps:      true,
		SingleReward:          true,
		CoinbaseMaturity:      100,
		ProofOfWork:           true,
		MillisecondTime:       false,
	},
	{
		Name:                  "Bytom 2",
		ID:                    "bytom2",
		NodeVersion:           "2.",
		AddressPrefixes:       [3]string{"bn", "tn", "sn"},
		WideNumbers:           true,
		MaxGas:                300_000,
		AllItems:              0,
		LateSignChecks:        false,
		NegativePickAborts:    true,
		UnreducedSignatures:   false,
		State:                 true,
		Votes:                 true,
		OutputEntry:           "originalOutput1",
		RegisteredContracts:   true,
		StandardBTM:           false,
		BTMInputsFirst:        false,
		BTMInputGas:           0,
		MinesFailed:           false,
		RepeatsOutputLeftover: false,
		NegativeFeeWraps:      false,
		SingleReward:          false,
		CoinbaseMaturity:      10,
		ProofOfWork:           false,
		MillisecondTime:       true,
	},
}

// Count is the number of chains. Their versions run from 0 to Count-1.
const Count = len(chains)

var unknown Rules

// Of returns the rules of a bvm.Version, which must not be changed. An unknown
// version gets zero rules, so callers check that it is valid first.
func Of[Version ~int](v Version) *Rules {
	if uint(v) >= uint(Count) {
		return &unknown
	}
	return &chains[v]
}
