package olang_test

import (
	"bytes"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

const workloadSource = `import "crypto/sha256.ola"; import "math/uint256.ola";
	fn multiply(u256 a, u256 b) -> u256 { return a * b; }
	fn divide(u256 a, u256 b) -> u256 { return a / b; }
	fn invert(field a) -> field { return 1 / a; }
	fn price256(u256 paid, u256 x, u256 y) -> u256 { return paid * 997 * y / (x * 1000 + paid * 997); }
	fn price64(u64 paid, u64 x, u64 y) -> u64 {
		u256 net = u256(paid) * 997;
		return u64(net * u256(y) / (u256(x) * 1000 + net));
	}`

// A workload is a function, the sizes of its arguments, and the most gas that it may take.
type workload struct {
	name, function string
	sizes          []int
	mostGas        int64
}

var workloads = []workload{
	{"SHA256Block", "compress", []int{32, 64}, 50_000},
	{"U256Multiply", "multiply", []int{20, 12}, 500},
	{"U256Divide", "divide", []int{32, 20}, 500},
	{"U256Sqrt", "sqrt", []int{32}, 10_000},
	{"FieldInverse", "invert", []int{8}, 3_000},
	{"PriceU256", "price256", []int{8, 8, 8}, 500},
	{"PriceU64", "price64", []int{8, 8, 8}, 150},
}

// prepare returns the code's size, and a run that returns its gas.
func (w workload) prepare(tb testing.TB) (int, func() int64) {
	code, ctx := bytecode(tb, compile(tb, workloadSource), w.function), &bvm.Context{Version: bvm.Bytom2}
	var witness [][]byte
	for _, size := range w.sizes {
		witness = append(witness, bytes.Repeat([]byte{0x9d, 0x37, 0xe5, 0xb1}, size/4))
	}
	return len(code), func() int64 {
		left, err := bvm.Execute(code, witness, ctx)
		if err != nil {
			tb.Fatal(err)
		}
		return bvm.Bytom2.MaxGas() - left
	}
}

func TestGas(t *testing.T) {
	for _, w := range workloads {
		if _, run := w.prepare(t); run() > w.mostGas {
			t.Errorf("%s takes %d gas, want at most %d", w.name, run(), w.mostGas)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, w := range workloads {
		b.Run(w.name, func(b *testing.B) {
			size, run := w.prepare(b)
			for b.Loop() {
				run()
			}
			b.ReportMetric(float64(run()), "gas")
			b.ReportMetric(float64(size), "code-bytes")
			vectors.ReportV(b)
		})
	}
}

func BenchmarkCompile(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		bytecode(b, compile(b, workloadSource), "compress")
	}
	vectors.ReportV(b)
}
