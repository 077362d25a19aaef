//go:build !wasm

package wallet_test

// The driver for SQLite does not build for WebAssembly.
import (
	_ "github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite"
)
