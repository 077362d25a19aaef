package ast

// An Expr is an [Ident], [Integer], [Bytes], [Boolean], [Operation], [Call] or
// [List], or in a partial tree a [Bad]. Parentheses leave no node.
type Expr interface {
	Base() *Node
	expr()
}

// An Ident is a name. In a partial tree, one that is missing is empty.
type Ident struct {
	Node
	Name string
}

// An Integer is a decimal literal. Its Text has the minus sign, if there is
// one, but not the underscores that may separate the digits in the source.
type Integer struct {
	Node
	Text string
}

// A Bytes is a quoted or hexadecimal literal.
type Bytes struct {
	Node
	Value []byte
}

// A Boolean is `true` or `false`.
type Boolean struct {
	Node
	Value bool
}

// An Operation applies an operator, spelt as in source, to one operand or two.
type Operation struct {
	Node
	Operator string
	Operands []Expr
}

// A Call calls a function or a contract.
type Call struct {
	Node
	Name *Ident
	Args []Expr
}

// A List is `[a, b]`.
type List struct {
	Node
	Items []Expr
}

// A Bad stands in a partial tree for an expression that is missing or cannot be read.
type Bad struct{ Node }

func (*Bad) expr()       {}
func (*Ident) expr()     {}
func (*Integer) expr()   {}
func (*Bytes) expr()     {}
func (*Boolean) expr()   {}
func (*Operation) expr() {}
func (*Call) expr()      {}
func (*List) expr()      {}

// Children returns the operands, arguments or items of e, in source order.
func Children(e Expr) []Expr {
	switch e := e.(type) {
	case *Operation:
		return e.Operands
	case *Call:
		return e.Args
	case *List:
		return e.Items
	}
	return nil
}

// Walk calls visit for e and then for everything inside it. A nil e is skipped.
func Walk(e Expr, visit func(Expr)) {
	if e == nil {
		return
	}
	visit(e)
	for _, child := range Children(e) {
		Walk(child, visit)
	}
}
