// Package official reads and writes the JSON that the official compiler prints
// for --ast.
package official

// A Contract is the JSON of one contract.
type Contract struct {
	Name    string   `json:"name"`
	Params  []Param  `json:"params,omitempty"`
	Clauses []Clause `json:"clauses"`
	Value   Value    `json:"value"`
	// The body and Recursive decide the program, so they are pointers, whose absence shows.
	BodyBytecode *string `json:"body_bytecode"`
	BodyOpcodes  string  `json:"body_opcodes,omitempty"`
	Recursive    *bool   `json:"recursive"`
}

// A Param is a parameter. InferredType is like "Sha3(String)".
type Param struct {
	Name         string `json:"name"`
	Type         string `json:"type"`
	InferredType string `json:"inferred_type,omitempty"`
}

// A Clause has its unconditional locks and unlocks in Values, and the others in CondValues.
type Clause struct {
	Name        string       `json:"name"`
	Params      []Param      `json:"params,omitempty"`
	BlockHeight []string     `json:"block_height,omitempty"`
	HashCalls   []HashCall   `json:"hash_calls,omitempty"`
	Values      []Value      `json:"values"`
	CondValues  []CondValues `json:"cond_values"`
	Contracts   []string     `json:"contracts,omitempty"`
}

// A HashCall is a call of sha3 or sha256.
type HashCall struct {
	HashType string `json:"hash_type"`
	Arg      string `json:"arg"`
	ArgType  string `json:"arg_type"`
}

// A Value is the locked value, a lock, or an unlock, which has no Program.
type Value struct {
	Name          string       `json:"name"`
	Program       string       `json:"program,omitempty"`
	Asset         string       `json:"asset,omitempty"`
	Amount        string       `json:"amount,omitempty"`
	AssetParams   []Param      `json:"asset_params,omitempty"`
	AmountParams  []Param      `json:"amount_params,omitempty"`
	ContractCalls []Expression `json:"contract_calls,omitempty"`
}

// CondValues are the locks and unlocks that stand directly in an if.
type CondValues struct {
	Condition Expression `json:"condition"`
	TrueBody  []Value    `json:"true_body"`
	FalseBody []Value    `json:"false_body,omitempty"`
}

// An Expression is a condition, or the computed argument at a position of a contract call.
type Expression struct {
	Source   string  `json:"source"`
	Position *int    `json:"position,omitempty"`
	Params   []Param `json:"params,omitempty"`
}
