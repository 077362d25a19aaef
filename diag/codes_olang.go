package diag

// Errors against the rules of Olang.
const (
	ReservedWord      Code = "reserved-word"
	MissingSemicolon  Code = "missing-semicolon"
	MissingValue      Code = "missing-value"
	GlobalVariable    Code = "global-variable"
	ChainedComparison Code = "chained-comparison"
	ImportClash       Code = "import-clash"
	DeclarationCycle  Code = "declaration-cycle"
	NotConstant       Code = "not-constant"
	ConstantFails     Code = "constant-fails"
	EmptyArray        Code = "empty-array"
	BadIndex          Code = "bad-index"
	BadSlice          Code = "bad-slice"
	UnknownMember     Code = "unknown-member"
	MissingMember     Code = "missing-member"
	MissingReturn     Code = "missing-return"
	BadLog            Code = "bad-log"
)

// Warnings about Olang programs.
const (
	MixedLogic      Code = "mixed-logic"
	UnusedValue     Code = "unused-value"
	FieldArithmetic Code = "field-arithmetic"
)
