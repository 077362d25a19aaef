package wire

import (
	"crypto/sha3"
	"encoding/binary"
)

// A Body is the fields of an entry as they are hashed. An entry is anything with
// an id, such as an output or a block's header. Each method appends a field.
type Body []byte

// A Scratch has room for a usual Body, so that it can live on the stack.
type Scratch [512]byte

// Hash appends a hash or an id.
func (b Body) Hash(h [32]byte) Body { return append(b, h[:]...) }

// Number appends eight bytes, little-endian.
func (b Body) Number(n uint64) Body { return binary.LittleEndian.AppendUint64(b, n) }

// Value appends an amount of an asset.
func (b Body) Value(asset [32]byte, amount uint64) Body { return b.Hash(asset).Number(amount) }

// Program appends a program and the version of the VM that runs it.
func (b Body) Program(version uint64, code []byte) Body {
	return append(binary.AppendUvarint(b.Number(version), uint64(len(code))), code...)
}

// ID returns the id of the entry with this body.
func (b Body) ID(entryType string) [32]byte {
	var space [64]byte
	label := append(append(append(space[:0], "entryid:"...), entryType...), ':')
	return sha3.Sum256(Body(label).Hash(sha3.Sum256(b)))
}
