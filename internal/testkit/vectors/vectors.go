// Package vectors helps tests to read files of cases with known answers, and
// benchmarks to report times that carry over between machines.
package vectors

import (
	"compress/gzip"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"testing"
)

// Read returns the rows of a .jsonl or .jsonl.gz file. It fails the test if the
// file is missing, malformed or empty.
func Read[Row any](tb testing.TB, path string) []Row {
	tb.Helper()
	return readFrom[Row](tb, func(path string) (fs.File, error) { return os.Open(path) }, path)
}

func readFrom[Row any](tb testing.TB, open func(string) (fs.File, error), path string) []Row {
	tb.Helper()
	rows, err := read[Row](open, path)
	if err != nil {
		tb.Fatalf("reading %s: %v", path, err)
	}
	return rows
}

func read[Row any](open func(string) (fs.File, error), path string) ([]Row, error) {
	file, err := open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var source io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		if source, err = gzip.NewReader(file); err != nil {
			return nil, err
		}
	}
	var rows []Row
	for decoder := json.NewDecoder(source); ; {
		var row Row
		err := decoder.Decode(&row)
		if errors.Is(err, io.EOF) && len(rows) > 0 {
			return rows, nil
		}
		if err != nil {
			return nil, fmt.Errorf("row %d: %w", len(rows)+1, err)
		}
		rows = append(rows, row)
	}
}

// Hex is bytes that a row writes in hex.
type Hex []byte

// UnmarshalText reads hex digits.
func (h *Hex) UnmarshalText(text []byte) (err error) {
	*h, err = hex.AppendDecode([]byte{}, text)
	return err
}

// HexList is a list of byte strings that a row writes in hex.
type HexList [][]byte

// UnmarshalJSON reads an array of hex strings.
func (l *HexList) UnmarshalJSON(data []byte) error {
	var items []Hex
	err := json.Unmarshal(data, &items)
	*l = nil
	for _, item := range items {
		*l = append(*l, item)
	}
	return err
}

// Hash is 32 bytes that a row writes in hex.
type Hash [32]byte

// UnmarshalText reads 64 hex digits.
func (h *Hash) UnmarshalText(text []byte) error {
	if len(text) != hex.EncodedLen(len(h)) {
		return fmt.Errorf("%q is not 32 bytes in hex", text)
	}
	_, err := hex.Decode(h[:], text)
	return err
}

// Decimal is a number that a row writes as a decimal string.
type Decimal uint64

// UnmarshalText reads decimal digits.
func (d *Decimal) UnmarshalText(text []byte) error {
	n, err := strconv.ParseUint(string(text), 10, 64)
	*d = Decimal(n)
	return err
}

// Unhex returns the bytes that a test writes in hex. It panics on other text.
func Unhex(digits string) []byte {
	b, err := hex.DecodeString(digits)
	if err != nil {
		panic(err)
	}
	return b
}
