// Package contracts holds the contracts that people use most, in both dialects.
// Its tests show how to test each of them with package equitytest.
package contracts

import "embed"

// FS holds the sources, for equity.CompileFS.
//
//go:embed *.equity *.ola
var FS embed.FS
