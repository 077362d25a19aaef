package diag

// Warnings about ways in which an Equity contract loses or freezes money.
const (
	UnsignedUnlock  Code = "unsigned-unlock"
	SharedPayment   Code = "shared-payment"
	NegativeAmount  Code = "negative-amount"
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
	UnusedVariable Code = "unused-variable"
	HiddenText     Code = "hidden-text"
	UnknownCode    Code = "unknown-code"
)

// Warnings about the faults of the official compiler.
const (
	OfficialFault   Code = "official-fault"
	OfficialDiffers Code = "official-differs"
)
