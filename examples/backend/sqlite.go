//go:build !wasm

package main

import _ "modernc.org/sqlite" // This driver does not build for WebAssembly.
