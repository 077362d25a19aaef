package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/official"
)

// An input is a file, or standard input, that has been read.
type input struct {
	name string
	data []byte
	// onDisk is set if the file can be opened again, so that its imports can be found.
	onDisk bool
}

// mostDataBytes bounds an input that is not source, such as an artifact.
const mostDataBytes = 256 << 20

// read reads a path, or standard input for "-". Of source it reads only enough
// for the compiler to see that it is too large.
func (a *app) read(path string) (input, error) {
	in, r := input{name: "<stdin>"}, a.stdin
	if path != "-" {
		f, err := os.Open(path)
		if err != nil {
			return in, err
		}
		defer f.Close()
		info, err := f.Stat()
		in, r = input{name: path, onDisk: err == nil && info.Mode().IsRegular()}, f
	}
	var err error
	if in.data, err = io.ReadAll(io.LimitReader(r, limit.FileBytes+1)); err != nil || !in.isArtifact() && !in.isHex() {
		return in, err
	}
	rest, err := io.ReadAll(io.LimitReader(r, mostDataBytes))
	if in.data = append(in.data, rest...); len(in.data) > mostDataBytes {
		return in, fmt.Errorf("%s is larger than the limit of 256 MiB", in.name)
	}
	return in, err
}

// start returns the first of an input's text, which tells what it is.
func (in input) start() string {
	text, _ := source.Decode(string(in.data[:min(len(in.data), 1024)]))
	return strings.TrimSpace(text)
}

func (in input) isJSON() bool { return strings.HasPrefix(in.start(), "{") }

func (in input) isArtifact() bool {
	return in.isJSON() || strings.HasPrefix(in.start(), "[") || strings.HasPrefix(in.start(), official.Heading)
}

func (in input) isHex() bool { return isHex(in.start()) }

func hexDigits(text string) string {
	text = strings.ToLower(strings.Join(strings.Fields(text), ""))
	return strings.TrimPrefix(text, "0x")
}

func isHex(text string) bool {
	return strings.TrimSpace(text) != "" && strings.Trim(hexDigits(text), "0123456789abcdef") == ""
}

// readHexOrFile is read for an argument that may be the hex itself.
func (a *app) readHexOrFile(arg string) (input, error) {
	if info, err := os.Stat(arg); isHex(arg) && (err != nil || info.IsDir()) {
		return input{name: "the argument", data: []byte(arg)}, nil
	}
	in, err := a.read(arg)
	if pathErr, ok := errors.AsType[*os.PathError](err); ok {
		err = fmt.Errorf("%s is neither hex nor a file that can be read: %w", printable.Quote(arg), pathErr.Err)
	}
	return in, err
}

// readBytes returns the bytes whose hex an argument is, or its file holds.
func (a *app) readBytes(arg string) ([]byte, error) {
	in, err := a.readHexOrFile(arg)
	if err != nil {
		return nil, err
	}
	return in.bytes()
}

func (in input) bytes() ([]byte, error) {
	text, err := source.Decode(string(in.data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", in.name, err)
	}
	data, err := hex.DecodeString(hexDigits(text))
	if errors.Is(err, hex.ErrLength) {
		return nil, fmt.Errorf("%s has an odd number of hex digits", in.name)
	} else if err != nil {
		return nil, fmt.Errorf("%s is not hex", in.name)
	}
	return data, nil
}
