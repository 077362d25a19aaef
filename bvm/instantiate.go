package bvm

// Arg is an encoded argument of a contract.
type Arg struct {
	Item []byte

	// Number selects a wallet's spelling of a number or Boolean, which pushes 1
	// to 16 by their opcodes. Otherwise the item is pushed as data, which is how
	// a contract spells every argument of an instance that it demands.
	Number bool
}

// Instantiate returns the program that runs body on args, which are in declared
// order. It pushes them last first, followed by
//
//	DEPTH <body> 0 CHECKPREDICATE          or, for a recursive body,
//	<body> DEPTH OVER 0 CHECKPREDICATE
func Instantiate(body []byte, args []Arg, recursive bool) []byte {
	const frameOpcodes = 4
	size := pushLen(body) + frameOpcodes
	for i := range args {
		size += pushLen(args[i].Item)
	}
	program := make([]byte, 0, size)
	for i := len(args) - 1; i >= 0; i-- {
		if arg := &args[i]; arg.Number {
			program = appendNumberPush(program, arg.Item)
		} else {
			program = AppendPush(program, arg.Item)
		}
	}
	if recursive {
		program = append(AppendPush(program, body), byte(OpDepth), byte(OpOver))
	} else {
		program = AppendPush(append(program, byte(OpDepth)), body)
	}
	program = append(program, byte(OpFalse), byte(OpCheckPredicate))
	return program[:len(program):len(program)]
}
