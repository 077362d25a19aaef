package vectors

import (
	"embed"
	"encoding/json"
	"fmt"
	"testing"
)

// The recordings are of one node of each chain on a private network. Several
// packages test against them, so they are kept here once.
//
//go:embed testdata
var recordings embed.FS

// An Exchange is a recorded request to a node, and its reply.
type Exchange struct {
	Note, Path        string
	Request, Response json.RawMessage
	Status            int
}

// Exchanges returns the recorded exchanges with a bvm.Version's node, in order.
func Exchanges[Version ~int](tb testing.TB, v Version) []Exchange {
	tb.Helper()
	return readFrom[Exchange](tb, recordings.Open, fmt.Sprintf("testdata/bytom%d.jsonl.gz", v+1))
}

// A Block is a block of the chain that the recorded exchanges made.
type Block struct {
	Height uint64
	Hash   Hash
	TxIDs  []Hash `json:"tx_ids"`
	Failed []int  // the transactions that were mined as failed
	// Data is the data in the node's reply to /get-raw-block, and Raw is the block in it.
	Data json.RawMessage
	Raw  []byte `json:"-"`
}

// Blocks returns the whole recorded chain of a bvm.Version, from height 0.
func Blocks[Version ~int](tb testing.TB, v Version) []Block {
	tb.Helper()
	blocks := readFrom[Block](tb, recordings.Open, fmt.Sprintf("testdata/bytom%d-blocks.jsonl.gz", v+1))
	for i := range blocks {
		blocks[i].Raw = Parse[struct {
			Raw Hex `json:"raw_block"`
		}](tb, blocks[i].Data).Raw
	}
	return blocks
}

// Parse returns the value that some JSON holds. It fails the test on an error.
func Parse[Value any](tb testing.TB, data []byte) (value Value) {
	tb.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		tb.Fatalf("%v in %.200s", err, data)
	}
	return value
}
