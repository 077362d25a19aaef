package bvm_test

import (
	"crypto/ed25519"
	"crypto/sha256"
	"sync"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// The official compiler's bodies for an order and an atomic swap.
var (
	orderBody = vectors.Unhex("567a76529c646b00000064530000005679547995537996c37800a052797b9f9a6900587a5479515979c16951c37b94c251005a7a89597a89587a89577a89567a89557a890274787e008901c07ec16373000000c3537a95537a967600a069007c537a51557ac1637300000075567a567aae7cac")
	swapBody  = vectors.Unhex("547a6416000000557aa888537a7cae7cac631f000000537acd9f6972ae7cac")
)

var (
	testKey    = ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	testPublic = []byte(testKey.Public().(ed25519.PublicKey))
)

// A spend is the arguments of Execute.
type spend struct {
	program []byte
	witness [][]byte
	ctx     *bvm.Context
}

func (s spend) execute() (int64, error) { return bvm.Execute(s.program, s.witness, s.ctx) }

// fillPart pays 40 for 12 of an order's 5000 units.
func fillPart(v bvm.Version) spend {
	ctx, wanted := vectorContext(v), filled(0xb2)
	seller := vectors.Unhex("00141111111111111111111111111111111111111111")
	args := []bvm.Arg{{Item: wanted[:]}, {Item: []byte{100}}, {Item: []byte{30}}, {Item: seller}, {Item: testPublic}}
	program := bvm.Instantiate(orderBody, args, true)
	ctx.Outputs = []bvm.Output{
		{Amount: 40, Asset: wanted, Program: seller},
		{Amount: 4988, Asset: ctx.Asset, Program: program},
	}
	return spend{program, [][]byte{{40}, {}}, ctx}
}

func swapArgs() []bvm.Arg {
	digest := sha256.Sum256([]byte("secret"))
	return []bvm.Arg{{Item: digest[:]}, {Item: testPublic}, {Item: testPublic}, {Item: []byte{5}, Number: true}}
}

func claim(v bvm.Version) spend {
	ctx := vectorContext(v)
	witness := [][]byte{[]byte("secret"), ed25519.Sign(testKey, ctx.SigHash[:]), {}}
	return spend{bvm.Instantiate(swapBody, swapArgs(), false), witness, ctx}
}

// countDown loops 10,000 times.
func countDown(v bvm.Version) spend {
	return spend{vectors.Unhex("8c7664000000008b"), [][]byte{{0x10, 0x27}}, vectorContext(v)}
}

var workloads = []struct {
	name  string
	build func(bvm.Version) spend
}{{"fillPart", fillPart}, {"loop", countDown}, {"claim", claim}}

func BenchmarkExecute(b *testing.B) {
	for _, w := range workloads {
		for _, v := range chains {
			b.Run(w.name+"/"+v.String(), func(b *testing.B) {
				s := w.build(v)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := s.execute(); err != nil {
						b.Fatal(err)
					}
				}
				vectors.ReportV(b)
			})
		}
	}
}

// BenchmarkTwoGoroutines reports the throughput of two goroutines, as a multiple
// of that of one. They share one program, witness and context. Each side counts
// its best round, since a kernel can take seconds to give each thread a core.
func BenchmarkTwoGoroutines(b *testing.B) {
	s := fillPart(bvm.Bytom1)
	timeWith := func(goroutines int) time.Duration {
		var group sync.WaitGroup
		start := time.Now()
		for range goroutines {
			group.Go(func() {
				for range 100_000 {
					if _, err := s.execute(); err != nil {
						b.Error(err)
						return
					}
				}
			})
		}
		group.Wait()
		return time.Since(start)
	}
	one, two := time.Hour, time.Hour
	for b.Loop() {
		for range 30 {
			two = min(two, timeWith(2))
		}
		for range 10 {
			one = min(one, timeWith(1))
		}
	}
	b.ReportMetric(2*float64(one)/float64(two), "speedup")
}

func BenchmarkInstantiate(b *testing.B) {
	args := swapArgs()
	b.ReportAllocs()
	for b.Loop() {
		bvm.Instantiate(swapBody, args, false)
	}
	vectors.ReportV(b)
}
