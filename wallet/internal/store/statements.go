package store

import (
	"database/sql"
	"database/sql/driver"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// read returns the wallet's rows that meet a condition, whose arguments start at $2.
func (t table[Record]) read(r rows, condition string, args ...any) (records []*Record, err error) {
	query := "SELECT " + t.columns + " FROM " + t.name + " WHERE wallet = $1" + condition
	result, err := r.conn.QueryContext(r.ctx, query, append([]any{r.wallet}, args...)...)
	if err != nil {
		return nil, failure(err)
	}
	defer result.Close()
	for result.Next() {
		record := new(Record)
		if err := result.Scan(t.fields(record)...); err != nil {
			return nil, failure(fmt.Errorf("a row of %s is damaged: %w", t.name, err))
		}
		records = append(records, record)
	}
	return records, failure(result.Err())
}

func (t table[Record]) readSince(r rows, revision uint64, condition string, keep func(*Record)) error {
	records, err := t.read(r, " AND revision > $2"+condition, bigint(revision))
	for _, record := range records {
		keep(record)
	}
	return err
}

// A writer stops at its first error. SQLite can end a transaction on an error,
// and would then commit each later statement by itself.
type writer struct {
	rows
	revision uint64
	err      error
}

// write inserts records, or replaces those that exist.
func (t table[Record]) write(w *writer, records []*Record) {
	whole := len(records) - len(records)%w.rowsPerInsert
	if w.err == nil {
		w.err = t.insert(w, records[:whole], w.rowsPerInsert)
	}
	if w.err == nil {
		w.err = t.insert(w, records[whole:], len(records)-whole)
	}
}

// insert writes records with one prepared statement, that many at a time.
func (t table[Record]) insert(w *writer, records []*Record, atATime int) (err error) {
	if len(records) == 0 {
		return nil
	}
	var statement *sql.Stmt
	if statement, err = w.conn.PrepareContext(w.ctx, t.upsert(atATime)); err != nil {
		return err
	}
	defer statement.Close()
	var args []any
	for chunk := range slices.Chunk(records, atATime) {
		args = args[:0]
		for _, record := range chunk {
			if args = append(args, w.wallet); t.stamped {
				args = append(args, bigint(w.revision))
			}
			for _, field := range t.fields(record) {
				// Plain values mean the same to every driver, and pointers do not.
				value, err := driver.DefaultParameterConverter.ConvertValue(field)
				if err != nil {
					return err
				}
				args = append(args, value)
			}
		}
		if _, err := statement.ExecContext(w.ctx, args...); err != nil {
			return err
		}
	}
	return nil
}

// upsert returns the statement that writes that many rows.
func (t table[Record]) upsert(count int) string {
	columns, key := strings.Split(t.columns, ", "), []string{"wallet"}
	if t.stamped {
		columns = slices.Insert(columns, 0, "revision")
	}
	if t.key != "" {
		key = append(key, strings.Split(t.key, ", ")...)
	}
	var updates []string
	for _, column := range columns {
		if !slices.Contains(key, column) {
			updates = append(updates, column+" = excluded."+column)
		}
	}
	tuples, placeholders := make([]string, count), make([]string, 1+len(columns))
	for row := range tuples {
		for i := range placeholders {
			placeholders[i] = "$" + strconv.Itoa(row*len(placeholders)+i+1)
		}
		tuples[row] = "(" + strings.Join(placeholders, ", ") + ")"
	}
	return fmt.Sprintf("INSERT INTO %s (wallet, %s) VALUES %s ON CONFLICT (%s) DO UPDATE SET %s",
		t.name, strings.Join(columns, ", "), strings.Join(tuples, ", "), strings.Join(key, ", "), strings.Join(updates, ", "))
}
