// Package grammar holds the ANTLR grammars of Equity and Olang.
//
// The parsers generated from them are committed, so users need only Go. After
// changing a grammar, run "go generate ./grammar", which needs Java and npm.
package grammar

//go:generate go run ./internal/generate Equity.g4 ../internal/base/syntax/equitygen ExprContext StatementContext
//go:generate go run ./internal/generate Olang.g4 ../internal/base/syntax/olanggen
