package wallet_test

import (
	"crypto/rand"
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/equity-lang/equity/wallet"
)

// A database is an empty database that a test may connect to many times.
type database struct{ Driver, Source string }

// connect returns a pool of its own, as another process would have.
func (d database) connect(tb testing.TB) *sql.DB {
	db := must(sql.Open(d.Driver, d.Source))
	tb.Cleanup(func() { db.Close() })
	return db
}

// option returns nil for the zero database, which stands for memory.
func (d database) option(tb testing.TB) wallet.Option {
	if d.Driver == "" {
		return nil
	}
	return wallet.WithDB(d.connect(tb))
}

// newSQLite sets no pragma that affects locking. It only spares the tests from waiting for the disk.
func newSQLite(tb testing.TB) database {
	return database{"sqlite", filepath.Join(tb.TempDir(), "wallet.db") + "?_pragma=synchronous(off)"}
}

// newPostgres makes a schema on the server that EQUITY_POSTGRES names.
func newPostgres(tb testing.TB) database {
	source := os.Getenv("EQUITY_POSTGRES")
	if source == "" {
		tb.Skip("EQUITY_POSTGRES holds no connection string")
	}
	schema, server := "test_"+strings.ToLower(rand.Text()), database{"pgx", source}.connect(tb)
	must(server.Exec("CREATE SCHEMA " + schema))
	tb.Cleanup(func() { must(server.Exec("DROP SCHEMA " + schema + " CASCADE")) })
	switch {
	case !strings.Contains(source, "://"):
		source += " "
	case strings.Contains(source, "?"):
		source += "&"
	default:
		source += "?"
	}
	return database{"pgx", source + "search_path=" + schema}
}

func onEachDatabase(t *testing.T, test func(*testing.T, database)) {
	t.Run("SQLite", func(t *testing.T) { test(t, newSQLite(t)) })
	t.Run("PostgreSQL", func(t *testing.T) { test(t, newPostgres(t)) })
}

func onEachStore(t *testing.T, test func(*testing.T, database)) {
	t.Run("memory", func(t *testing.T) { test(t, database{}) })
	onEachDatabase(t, test)
}

// another returns an empty database of the same kind.
func (d database) another(tb testing.TB) database {
	switch d.Driver {
	case "sqlite":
		return newSQLite(tb)
	case "pgx":
		return newPostgres(tb)
	}
	return d
}
