package store

import (
	"context"
	"database/sql"
	_ "embed"
	"errors"
	"fmt"
)

// schemaVersion is the version of schema.sql.
const schemaVersion = 1

//go:embed schema.sql
var schema string

// SQL is a store in SQLite or PostgreSQL.
type SQL struct {
	database
	wallet int64
}

// OpenSQL returns the store of that name, and whose it is. If there is none, it
// makes one for that owner, and the tables too if they are missing.
func OpenSQL(ctx context.Context, db *sql.DB, name string, owner Identity) (*SQL, Identity, error) {
	d, err := connect(ctx, db)
	if err != nil {
		return nil, owner, err
	}
	s := &SQL{database: d}
	err = d.transact(ctx, d.beginSetup, func(t transaction) error {
		if err := t.checkSchema(); err != nil {
			return err
		}
		err := t.conn.QueryRowContext(t.ctx, "SELECT id, account, chain, network FROM equity_wallets WHERE name = $1", name).
			Scan(&s.wallet, &owner.Account, &owner.Chain, &owner.Network)
		if errors.Is(err, sql.ErrNoRows) {
			return s.create(t, name, owner)
		}
		return failure(err)
	})
	return s, owner, err
}

func (t transaction) checkSchema() error {
	var version int64
	err := t.conn.QueryRowContext(t.ctx, t.countSchemaTables).Scan(&version)
	if err == nil && version == 0 {
		return t.exec(schema)
	}
	if err == nil {
		err = t.conn.QueryRowContext(t.ctx, "SELECT version FROM equity_schema").Scan(&version)
	}
	switch {
	case err != nil:
		return fmt.Errorf("cannot read the version of the wallet's tables: %w", err)
	case version > schemaVersion:
		return fmt.Errorf("the wallet's tables have version %d, and this release reads %d; upgrade the library", version, schemaVersion)
	case version != schemaVersion:
		return fmt.Errorf("the wallet's tables have the unknown version %d", version)
	}
	return nil
}

func (s *SQL) create(t transaction, name string, owner Identity) error {
	if err := t.conn.QueryRowContext(t.ctx, "SELECT COALESCE(MAX(id), 0) + 1 FROM equity_wallets").Scan(&s.wallet); err != nil {
		return failure(err)
	}
	err := t.exec("INSERT INTO equity_wallets (id, name, account, chain, network) VALUES ($1, $2, $3, $4, $5)",
		s.wallet, name, owner.Account, owner.Chain, owner.Network)
	if err != nil {
		return err
	}
	return rows{transaction: t, wallet: s.wallet}.write(&Changes{})
}
