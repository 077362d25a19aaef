package logic

import "math/bits"

// Huge stands for infinity in an [Interval]. Every constant and coefficient is
// smaller in magnitude, so that the sum of two never overflows.
const Huge = 1 << 62

// An Interval bounds a number. Both ends are included.
type Interval struct{ Min, Max int64 }

// Common intervals.
var (
	AnyNumber   = Interval{-Huge, Huge}
	NotNegative = Interval{0, Huge}
	ZeroOrOne   = Interval{0, 1}
)

// Exactly returns the interval of one number.
func Exactly(n int64) Interval { return Interval{n, n} }

func finite(n int64) bool { return -Huge < n && n < Huge }

// addProduct returns a + k*b, and whether that and its operands are finite.
func addProduct(a, k, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(abs(k)), uint64(abs(b)))
	if high != 0 || low >= Huge || !finite(a) {
		return 0, false
	}
	return a + k*b, finite(a + k*b)
}

// plus returns the interval of x + k*y. An end that overflows is left open.
func (x Interval) plus(k int64, y Interval) Interval {
	if k < 0 {
		y.Min, y.Max = y.Max, y.Min
	}
	sum := AnyNumber
	if n, ok := addProduct(x.Min, k, y.Min); ok {
		sum.Min = n
	}
	if n, ok := addProduct(x.Max, k, y.Max); ok {
		sum.Max = n
	}
	return sum
}

func abs(n int64) int64 { return max(n, -n) }

// FloorDiv divides by a positive number, and rounds down.
func FloorDiv(n, divisor int64) int64 {
	if n%divisor < 0 {
		return n/divisor - 1
	}
	return n / divisor
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
