package wallet

import "time"

// WithClock lets a test decide when reservations end.
func WithClock(now func() time.Time) Option { return func(s *settings) { s.now = now } }
