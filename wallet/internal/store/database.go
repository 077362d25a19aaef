package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

// A dialect holds all that differs between the databases.
type dialect struct {
	// probe is a query that succeeds on this database alone.
	probe string
	// countSchemaTables gives 1 if the table equity_schema exists, and otherwise 0.
	countSchemaTables string
	// These begin a transaction. No other write may begin beside one of
	// beginSetup, and after beginWrite, lockRow does the same for one wallet.
	beginRead, beginWrite, beginSetup string
	lockRow                           string
	// rowsPerInsert saves round trips to a server.
	rowsPerInsert int
	// local is set if statements run in this process and never wait. Such a
	// statement is not interrupted, since a driver then closes the connection,
	// and a database in memory is lost with it.
	local bool
}

var dialects = [...]dialect{
	{
		probe:             "SELECT version()",
		countSchemaTables: "SELECT COUNT(*) FROM pg_class WHERE relname = 'equity_schema' AND pg_table_is_visible(oid)",
		beginRead:         "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
		beginWrite:        "BEGIN ISOLATION LEVEL READ COMMITTED",
		beginSetup:        "BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(hashtext('equity_schema'))",
		lockRow:           " FOR UPDATE",
		rowsPerInsert:     200,
	},
	{
		probe:             "SELECT sqlite_version()",
		countSchemaTables: "SELECT COUNT(*) FROM sqlite_master WHERE name = 'equity_schema'",
		beginRead:         "BEGIN",
		beginWrite:        "BEGIN IMMEDIATE",
		beginSetup:        "BEGIN IMMEDIATE",
		rowsPerInsert:     1,
		local:             true,
	},
}

// A database runs transactions.
type database struct {
	db *sql.DB
	dialect
}

func connect(ctx context.Context, db *sql.DB) (database, error) {
	var failures []error
	for _, d := range dialects {
		var version string
		err := whileBusy(ctx, func() error { return db.QueryRowContext(ctx, d.probe).Scan(&version) })
		if err == nil {
			return database{db, d}, nil
		}
		if len(failures) == 0 || err.Error() != failures[0].Error() {
			failures = append(failures, err)
		}
	}
	return database{}, fmt.Errorf("the database answers neither as PostgreSQL nor as SQLite: %w", errors.Join(failures...))
}

// A transaction is begun and ended by statements of its own, because sql.Tx can
// neither take SQLite's write lock at the start nor try a commit again.
type transaction struct {
	ctx  context.Context
	conn *sql.Conn
	dialect
}

// transact runs work in a transaction, and commits if it succeeds.
func (d database) transact(ctx context.Context, begin string, work func(transaction) error) error {
	conn, err := d.db.Conn(ctx)
	if err != nil {
		return failure(err)
	}
	t, committed := transaction{ctx, conn, d.dialect}, false
	if d.local {
		t.ctx = context.WithoutCancel(ctx)
	}
	defer conn.Close()
	if err := whileBusy(ctx, func() error { return t.exec(begin) }); err != nil {
		if !d.local {
			t.rollBack() // The server may have begun all the same.
		}
		return err
	}
	defer func() {
		if !committed {
			t.rollBack()
		}
	}()
	if err := work(t); err != nil {
		return err
	}
	err = whileBusy(ctx, func() error { return t.exec("COMMIT") })
	committed = err == nil
	return err
}

// rollBack makes sure that the pool does not get back a connection in a transaction.
func (t transaction) rollBack() {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(t.ctx), 5*time.Second)
	defer cancel()
	if _, err := t.conn.ExecContext(ctx, "ROLLBACK"); err != nil {
		_ = t.conn.Raw(func(any) error { return driver.ErrBadConn }) // This closes the connection.
	}
}

func (t transaction) exec(statement string, args ...any) error {
	_, err := t.conn.ExecContext(t.ctx, statement, args...)
	return failure(err)
}

// failure says that an error, if there is one, is the database's.
func failure(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the wallet's database: %w", err)
}

// longestWait is how long a locked SQLite database is waited for.
const longestWait = time.Minute

// whileBusy repeats an attempt for as long as SQLite says that it is locked.
// SQLite waits by itself only where the caller has set a pragma.
func whileBusy(ctx context.Context, attempt func() error) error {
	const longestPause = 20 * time.Millisecond
	deadline := time.Now().Add(longestWait)
	for pause := time.Millisecond; ; pause = min(2*pause, longestPause) {
		err := attempt()
		if !isBusy(err) || time.Now().After(deadline) {
			return err
		}
		select {
		case <-ctx.Done():
			return fmt.Errorf("%w: %w", err, ctx.Err())
		case <-time.After(rand.N(pause)):
		}
	}
}

// isBusy goes by SQLite's own words, since each driver has its own error type.
func isBusy(err error) bool {
	return err != nil && (strings.Contains(err.Error(), "database is locked") || strings.Contains(err.Error(), "table is locked"))
}
