package diag

// A Code names a kind of diagnostic. Codes never change their meaning, and
// the manual has an example of each.
type Code string

// Errors in the text of a file, in either language.
const (
	Syntax          Code = "syntax"
	BadCharacter    Code = "bad-character"
	BadEncoding     Code = "bad-encoding"
	MarkdownFence   Code = "markdown-fence"
	Unterminated    Code = "unterminated"
	BadLiteral      Code = "bad-literal"
	UnknownOperator Code = "unknown-operator"
	BadImport       Code = "bad-import"
	ImportCycle     Code = "import-cycle"
	Limit           Code = "limit"
)

// Errors in names and types, in either language.
const (
	UndefinedName Code = "undefined-name"
	UnknownType   Code = "unknown-type"
	Redeclared    Code = "redeclared"
	TypeMismatch  Code = "type-mismatch"
	ArgumentCount Code = "argument-count"
	NotAValue     Code = "not-a-value"
	NotCallable   Code = "not-callable"
	NotAssignable Code = "not-assignable"
	OutOfRange    Code = "out-of-range"
)

// Errors against the rules of Equity.
const (
	UnusedParameter    Code = "unused-parameter"
	SignatureParameter Code = "signature-parameter"
	UndisposedValue    Code = "undisposed-value"
	UndisposedPayment  Code = "undisposed-payment"
	DisposedTwice      Code = "disposed-twice"
	BadUnlock          Code = "bad-unlock"
	WrongDialect       Code = "wrong-dialect"
	Unassigned         Code = "unassigned"
	OutputIndex        Code = "output-index"
	BadMultiSig        Code = "bad-multisig"
	ContractCycle      Code = "contract-cycle"
	WrongTarget        Code = "wrong-target"
)
