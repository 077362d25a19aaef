// Package lists has what package slices lacks.
package lists

// Map applies a function to each element. It returns nil if there are none.
func Map[From, To any](from []From, f func(From) To) []To {
	if len(from) == 0 {
		return nil
	}
	to := make([]To, len(from))
	for i := range from {
		to[i] = f(from[i])
	}
	return to
}
