package prove

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/types"
)

var (
	contracts = flag.Int("contracts", 400, "how many random contracts to prove")
	seed      = flag.Uint64("seed", 1, "the seed of the random sources")
)

// randomSource returns source number i, unless that is too large to compile.
func randomSource(i int, everyday bool) (r *rand.Rand, c compiled, main *types.Contract) {
	r, v := rand.New(rand.NewPCG(*seed, uint64(i))), chains[i%2]
	var text, name string
	if everyday {
		text, name = random.Everyday(r)
	} else {
		text, name = random.Source(r, v)
	}
	c, err := tryCompile(new(source.Loader), fmt.Sprintf("source %d", i), text, driver.Config{Target: v})
	if err != nil {
		return r, c, nil
	}
	return r, c, c.contracts[slices.IndexFunc(c.contracts, func(c *types.Contract) bool { return c.Name == name })]
}

func TestRandomContractsAreProved(t *testing.T) {
	proved, sources := 0, 0
	for ; proved < *contracts && sources < 2**contracts && !t.Failed(); sources++ {
		_, c, _ := randomSource(sources, sources%8 >= 6)
		c.wantAllProved(t)
		proved += len(c.contracts)
	}
	if t.Logf("%d contracts of %d sources", proved, sources); proved < *contracts && !t.Failed() {
		t.Error("too few sources compile")
	}
}
