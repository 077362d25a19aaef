package diag

// Warnings about ways in which an Equity contract loses or freezes money.
const (
	UnlockTakesAll  Code = "unlock-takes-all"
	SharedOutput    Code = "shared-output"
	FrozenBTM       Code = "frozen-btm"
	DeadClause      Code = "dead-clause"
	EagerOperand    Code = "eager-operand"
	SecretSize      Code = "secret-size"
	AmbiguousConcat Code = "ambiguous-concat"
	PaddedArgument  Code = "padded-argument"
	RepeatedKey     Code = "repeated-key"
	BadProgram      Code = "bad-program"
	TooComplex      Code = "too-complex"
)

// Warnings about the text of an Equity file.
const (
	HiddenText  Code = "hidden-text"
	UnknownCode Code = "unknown-code"
)
