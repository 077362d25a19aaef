package safety

import "math"

// A Clause sums up one clause of the audited instance.
type Clause struct {
	Name string `json:"name"`
	// Ways are the different sets of terms on which it can be spent.
	Ways []Way `json:"ways"`
	// Obstacle says why it has no way, if that is proved.
	Obstacle string `json:"obstacle,omitempty"`
	// Partial is set if it may have more ways than are listed.
	Partial bool `json:"partial,omitempty"`
}

// A Way is one set of terms on which a clause can be spent.
type Way struct {
	// Signers must all sign. With none, anyone can spend.
	Signers []Signers `json:"signers,omitempty"`
	// Heights ends at [Forever] if the way never closes.
	Heights Range    `json:"heights"`
	Secrets []Secret `json:"secrets,omitempty"`
	// Pays holds the outputs of other assets, which the spender must bring.
	Pays []Output `json:"pays,omitempty"`
	// Sends holds the outputs of the locked asset.
	Sends []Output `json:"sends,omitempty"`
	// Takes is what the spender may keep of the locked asset, and Adds is what
	// they must bring of it because Sends comes to more than is locked.
	Takes Range `json:"takes"`
	Adds  Range `json:"adds,omitzero"`
	// Cautions are risks of this way that are no findings, as whole sentences.
	Cautions []string `json:"cautions,omitempty"`
}

// Forever is the greatest height.
const Forever uint64 = math.MaxInt64

// A Range holds every amount or height that can occur, with both ends included.
// Where conditions are not linear, it may be wider than it has to be.
type Range struct {
	Min uint64 `json:"min"`
	Max uint64 `json:"max"`
}

// A Value is a key, a digest, an asset or a program.
type Value struct {
	// Name is that of a parameter, or "BTM". It is empty for other constants.
	Name string `json:"name,omitempty"`
	// Bytes is empty if the value depends on the spender's arguments.
	Bytes Bytes `json:"bytes,omitempty"`
}

// Signers are keys of which a number must sign.
type Signers struct {
	Quorum int     `json:"quorum"`
	Keys   []Value `json:"keys"`
	// Message is set if they sign a message and not the transaction. Whoever has
	// seen such a signature can use it.
	Message bool `json:"message,omitempty"`
}

// A Secret is a preimage that the spender must know.
type Secret struct {
	// Function is "sha3", "sha256" or "hash160".
	Function string `json:"function"`
	Digest   Value  `json:"digest"`
	// Params names the clause's parameters that are hashed.
	Params []string `json:"params,omitempty"`
	// Public is set if the audit was given the preimage, or could guess it.
	Public bool `json:"public,omitempty"`
}

// An Output is one that a way demands.
type Output struct {
	Amount Range `json:"amount"`
	// Formula gives the amount in terms of the clause's parameters, if it varies and is linear in them.
	Formula string `json:"formula,omitempty"`
	Asset   Value  `json:"asset"`
	// To is the program. If it is known to be a contract, Contract spells the instance.
	To       Value  `json:"to"`
	Contract string `json:"contract,omitempty"`
}
