package wallet

import (
	"database/sql"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"
	"unicode/utf8"
)

// An Option changes how a wallet is opened.
type Option func(*settings)

type settings struct {
	db          *sql.DB
	name        string
	start       uint64
	startGiven  bool
	gap         uint32
	maxFee      uint64
	reservation time.Duration
	progress    func(height, best uint64)
	now         func() time.Time

	invalid error // what is wrong with the options
}

func settingsOf(opts []Option) settings {
	s := settings{gap: 100, maxFee: math.MaxUint64, reservation: time.Hour, now: time.Now}
	for _, opt := range opts {
		if opt != nil {
			opt(&s)
		}
	}
	return s
}

// WithDB keeps the wallet in SQLite or PostgreSQL, in tables whose names start
// with "equity_". The default is memory.
//
// Each account has a store of its own in the database, and any number of
// processes may use one store at once. See also [WithName].
func WithDB(db *sql.DB) Option {
	return func(s *settings) {
		if s.db = db; db == nil {
			s.invalid = errors.New("WithDB was given a nil database")
		}
	}
}

// WithName names the wallet's store in its database. Opening that name with
// another account is then refused, so that a wrong key cannot pass for an empty
// wallet. Names also let one account follow several chains in one database.
func WithName(name string) Option {
	return func(s *settings) {
		const longest = 200
		if s.name = name; name == "" || len(name) > longest || !utf8.ValidString(name) || strings.Contains(name, "\x00") {
			s.invalid = fmt.Errorf("a wallet's name must be 1 to %d bytes of UTF-8, without NUL", longest)
		}
	}
}

// WithStartHeight makes a new store skip the blocks below a height. It never
// learns of the outputs in them. An existing store keeps its own start.
func WithStartHeight(height uint64) Option {
	return func(s *settings) { s.start, s.startGiven = height, true }
}

// WithGapLimit sets how many addresses are followed beyond the last that was
// handed out or paid. The default is 100. After it is raised, [Wallet.Sync] also
// finds what the further addresses were paid earlier.
func WithGapLimit(addresses int) Option {
	return func(s *settings) {
		const most = 1_000_000
		if s.gap = uint32(addresses); addresses < 1 || addresses > most {
			s.invalid = fmt.Errorf("the gap limit is %d, and must be from 1 to %d", addresses, most)
		}
	}
}

// WithMaxFee makes [Wallet.Build] and [Wallet.Submit] refuse a fee above that
// many units of BTM, with a [*FeeError].
func WithMaxFee(fee uint64) Option { return func(s *settings) { s.maxFee = fee } }

// WithReservationTime sets how long a transaction that is built but not
// submitted keeps its coins. The default is an hour.
func WithReservationTime(d time.Duration) Option {
	return func(s *settings) {
		if s.reservation = d; d <= 0 {
			s.invalid = fmt.Errorf("the reservation time is %v, and must be above zero", d)
		}
	}
}

// WithProgress makes [Wallet.Sync] call report each time that it has stored
// blocks, with the height reached and the best height. Report may use the wallet.
func WithProgress(report func(height, best uint64)) Option {
	return func(s *settings) { s.progress = report }
}
