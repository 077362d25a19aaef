package equity

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A Mode says what to do where the official compiler's code is wrong.
type Mode int

const (
	// Standard gives correct code, which is the official compiler's wherever
	// that is correct too.
	Standard Mode = iota
	// Official reproduces the faults that deployed contracts have, so that
	// those can be recognised and spent. It warns at each.
	Official
)

// String returns "standard" or "official".
func (m Mode) String() string {
	switch m {
	case Standard:
		return "standard"
	case Official:
		return "official"
	}
	return fmt.Sprintf("Mode(%d)", int(m))
}

// MarshalText returns "standard" or "official".
func (m Mode) MarshalText() ([]byte, error) {
	if m != Standard && m != Official {
		return nil, fmt.Errorf("unknown mode %d: use Standard or Official", int(m))
	}
	return []byte(m.String()), nil
}

// UnmarshalText reads "standard" or "official".
func (m *Mode) UnmarshalText(text []byte) error {
	for _, mode := range []Mode{Standard, Official} {
		if strings.EqualFold(string(text), mode.String()) {
			*m = mode
			return nil
		}
	}
	return fmt.Errorf("unknown mode %s: use standard or official", printable.Quote(string(text)))
}
