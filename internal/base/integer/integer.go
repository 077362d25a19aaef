// Package integer reads whole numbers from the Go values that callers pass as
// arguments, and words their ranges.
package integer

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// A Number is Large or, if that is nil, Small. Most need no allocation that way.
type Number struct {
	Small int64
	Large *big.Int // which must not be changed
}

// Big returns the number, which must not be changed.
func (n Number) Big() *big.Int {
	if n.Large != nil {
		return n.Large
	}
	return big.NewInt(n.Small)
}

// IsNegative reports whether the number is below zero.
func (n Number) IsNegative() bool { return n.Small < 0 || n.Large != nil && n.Large.Sign() < 0 }

// Range returns in words the numbers of a chain, or those that are not negative.
func Range(v bvm.Version, signed bool) string {
	switch {
	case chain.Of(v).WideNumbers:
		return "from 0 to 2^255-1"
	case signed:
		return "from -2^63 to 2^63-1"
	}
	return "from 0 to 2^63-1"
}

// Of reads any Go integer, a big.Int, decimal text, or a float64 that is
// certain to be exact. An error never shows the value.
func Of(value any) (Number, error) {
	switch n := value.(type) {
	case nil:
		return Number{}, errors.New("it is nil")
	case *big.Int:
		if n == nil {
			return Of(nil)
		}
		return Number{Large: n}, nil
	case big.Int:
		return Number{Large: new(n)}, nil
	}
	switch v := reflect.ValueOf(value); {
	case v.CanInt():
		return Number{Small: v.Int()}, nil
	case v.CanUint() && v.Uint() <= math.MaxInt64:
		return Number{Small: int64(v.Uint())}, nil
	case v.CanUint():
		return Number{Large: new(big.Int).SetUint64(v.Uint())}, nil
	case v.Kind() == reflect.Float64:
		return fromFloat(v.Float())
	case v.Kind() == reflect.String:
		return fromDecimal(v.String())
	}
	return Number{}, fmt.Errorf("it is a Go %T", value)
}

func fromFloat(f float64) (Number, error) {
	if f != math.Trunc(f) || math.IsInf(f, 0) {
		return Number{}, errors.New("it is not a whole number")
	}
	if math.Abs(f) >= 1<<53 {
		return Number{}, errors.New("a float64 of 2^53 or more may have been rounded")
	}
	return Number{Small: int64(f)}, nil
}

func fromDecimal(text string) (Number, error) {
	const longest = 256 // far beyond any range, and converting is quadratic
	if text = strings.TrimSpace(text); len(text) > longest {
		return Number{}, errors.New("it is out of range")
	}
	n, ok := new(big.Int).SetString(text, 10)
	if !ok {
		return Number{}, errors.New("the text is not a whole number in decimal digits")
	}
	return Number{Large: n}, nil
}
