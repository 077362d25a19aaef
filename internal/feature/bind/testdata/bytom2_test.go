package generated

import (
	"crypto/ed25519"
	"math/big"

	"github.com/equity-lang/equity/bvm"
)

const target = bvm.Bytom2

var extreme = new(big.Int).Lsh(number(1), 254)

func number(n int64) *big.Int { return big.NewInt(n) }

// Pool imports Olang, which needs Bytom 2.
func spendsOfThisTarget(key ed25519.PublicKey, till []byte, coin [32]byte) []spend {
	pool := must(NewPool(PoolParams{Currency: coin, Takings: number(1000), Till: till, Owner: key}))
	return []spend{{pool, []call{PoolBuy{Paid: number(250), Least: number(1)}, PoolClose{}}}}
}
