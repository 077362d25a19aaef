package vectors

import (
	"crypto/ed25519"
	"slices"
	"testing"
	"time"
)

// V measures the unit of the speed targets: one ed25519.Verify of a 32-byte
// message. It takes the median of several short batches.
func V() time.Duration {
	private := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	public, message := private.Public().(ed25519.PublicKey), make([]byte, 32)
	signature := ed25519.Sign(private, message)

	const batches, batchSize = 31, 32
	var times [batches]time.Duration
	for i := range times {
		start := time.Now()
		for range batchSize {
			ed25519.Verify(public, message, signature)
		}
		times[i] = time.Since(start) / batchSize
	}
	slices.Sort(times[:])
	return times[batches/2]
}

// ReportV adds the time of one iteration, in V, to a benchmark's results. Call
// it after the benchmark's loop.
func ReportV(b *testing.B) {
	b.StopTimer()
	b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(V()), "V")
}
