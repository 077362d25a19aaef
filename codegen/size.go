package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
)

// CheckSize refuses a file with a contract that has more operators than a body
// may have bytes. It is optional: it spares the other passes, and the other
// files, where [Generate] is certain to refuse. An error is a [diag.List].
func CheckSize(file *ast.File) error {
	for _, contract := range file.Contracts {
		if contract.Nodes <= limit.BodyBytes {
			continue
		}
		operators := 0
		for _, clause := range contract.Clauses {
			operators += countOperators(clause.Body)
		}
		if operators > limit.BodyBytes {
			return tooLarge(file, contract, limit.BodyTooLarge)
		}
	}
	return nil
}

func countOperators(block []ast.Stmt) (n int) {
	count := func(e ast.Expr) {
		if _, ok := e.(*ast.Operation); ok {
			n++
		}
	}
	walk(block, func(s ast.Stmt) {
		switch s := s.(type) {
		case *ast.Verify:
			ast.Walk(s.Cond, count)
		case *ast.Define:
			ast.Walk(s.Value, count)
		case *ast.Assign:
			ast.Walk(s.Value, count)
		case *ast.If:
			ast.Walk(s.Cond, count)
		case *ast.Transfer:
			if !s.IsUnlock() {
				ast.Walk(s.Value, count)
				ast.Walk(s.Asset, count)
				ast.Walk(s.Program, count)
			}
		}
	})
	return n
}

func tooLarge(file *ast.File, contract *ast.Contract, message string) error {
	return report.One(file.Source, contract.Name.Span, diag.Limit, message,
		"each call holds a whole copy of the contract called; where there are many, pass a Program argument instead")
}
