package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
)

// CheckSize refuses a file with a contract that has more operators than a body
// may have bytes. It is optional: [Generate] would refuse too, but only after
// every file has been parsed and checked. An error is a [diag.List].
func CheckSize(file *ast.File) error {
	for _, contract := range file.Contracts {
		if contract.Nodes <= limit.BodyBytes {
			continue
		}
		if countOperators(contract) > limit.BodyBytes {
			return tooLarge(file, contract, limit.BodyTooLarge)
		}
	}
	return nil
}

// countOperators counts the operators that are certain to give code. That leaves
// out an unlock's, and a payment's, which count only where it is locked.
func countOperators(contract *ast.Contract) (n int) {
	count := func(e ast.Element) bool {
		switch e := e.(type) {
		case *ast.Operation:
			n++
		case *ast.Transfer:
			return !e.IsUnlock()
		}
		return true
	}
	for _, clause := range contract.Clauses {
		for _, s := range clause.Body {
			ast.Inspect(s, count)
		}
	}
	return n
}

func tooLarge(file *ast.File, contract *ast.Contract, message string) error {
	return report.One(file.Source, contract.Name.Span, diag.Limit, message,
		"split it into smaller contracts; each call holds a whole copy of the contract called, so pass a Program argument in place of many calls")
}
