package generated

import (
	"crypto/ed25519"
	"math"

	"github.com/equity-lang/equity/bvm"
)

const (
	target  = bvm.Bytom1
	extreme = math.MinInt64
)

func number(n int64) int64 { return n }

func spendsOfThisTarget(ed25519.PublicKey, []byte, [32]byte) []spend { return nil }
