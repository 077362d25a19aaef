package block_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

// busyHeight is that of a recorded block with spends of contracts.
const busyHeight = 118

func mustDecode(tb testing.TB, v bvm.Version, raw []byte) *block.Block {
	tb.Helper()
	b, err := block.Decode(v, raw)
	if err != nil {
		tb.Fatal(err)
	}
	return b
}

func TestRecordedChains(t *testing.T) {
	for _, v := range chains {
		var previous [32]byte
		for _, want := range vectors.Blocks(t, v) {
			got := mustDecode(t, v, want.Raw)
			var ids []vectors.Hash
			for _, x := range got.Txs {
				ids = append(ids, x.ID())
			}
			if got.Height != want.Height || got.Hash != want.Hash || got.Previous != previous || !slices.Equal(ids, want.TxIDs) {
				t.Errorf("%v, block %d: got %+v", v, want.Height, got)
			}
			if err := got.CheckRoot(); err != nil || !slices.Equal(got.Failed, make([]bool, len(ids))) {
				t.Errorf("%v, block %d: %v, and Failed is %v", v, want.Height, err, got.Failed)
			}
			previous = got.Hash
		}
	}
}

func TestTimeIsInEachChainsUnit(t *testing.T) {
	for _, v := range chains {
		if got := mustDecode(t, v, vectors.Blocks(t, v)[busyHeight].Raw).Time.Format(time.DateOnly); got != "2026-12-21" {
			t.Errorf("%v: the block was made on %s", v, got)
		}
	}
}

func TestCheckRootNoticesAnyChange(t *testing.T) {
	raw := vectors.Blocks(t, bvm.Bytom1)[busyHeight].Raw
	for name, change := range map[string]func(*block.Block){
		"an amount": func(b *block.Block) { b.Txs[3].Outputs[0].Amount++ },
		"the order": func(b *block.Block) { slices.Reverse(b.Txs) },
		"one less":  func(b *block.Block) { b.Txs = b.Txs[:3] },
		"a nil":     func(b *block.Block) { b.Txs[1] = nil },
	} {
		b := mustDecode(t, bvm.Bytom1, raw)
		if change(b); !errors.Is(b.CheckRoot(), block.ErrMalformed) {
			t.Errorf("%s: %v", name, b.CheckRoot())
		}
	}
}

// header returns the bytes of a block that come before its number of transactions.
func header(tb testing.TB, v bvm.Version) []byte {
	raw := vectors.Blocks(tb, v)[1].Raw
	return raw[:len(raw)-len(mustDecode(tb, v, raw).Txs[0].Encode())-1]
}

func TestMalformed(t *testing.T) {
	raw := vectors.Blocks(t, bvm.Bytom1)[busyHeight].Raw
	for says, raw := range map[string][]byte{
		"flags byte is cut off":           nil,
		"flags are 01":                    append([]byte{1}, raw[1:]...),
		"hex text":                        []byte(hex.EncodeToString(raw)),
		"1 more bytes follow":             append(bytes.Clone(raw), 0),
		"transaction 3, which starts at":  raw[:len(raw)-1],
		"block of Bytom 2, not of Bytom":  vectors.Blocks(t, bvm.Bytom2)[busyHeight].Raw,
		"list of transactions is cut off": binary.AppendUvarint(header(t, bvm.Bytom1), 1<<30),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := block.Decode(bvm.Bytom1, raw)
		runtime.ReadMemStats(&after)
		if !errors.Is(err, block.ErrMalformed) || !strings.Contains(err.Error(), says) || after.TotalAlloc-before.TotalAlloc > 1<<17 {
			t.Errorf("got %v after allocating %d bytes, want %q", err, after.TotalAlloc-before.TotalAlloc, says)
		}
	}
	if _, err := block.Decode(5, raw); err == nil {
		t.Error("an unknown chain decodes")
	}
}

func TestEveryCutIsMalformed(t *testing.T) {
	for _, v := range chains {
		raw := vectors.Blocks(t, v)[busyHeight].Raw
		for n := range raw {
			if _, err := block.Decode(v, raw[:n]); !errors.Is(err, block.ErrMalformed) {
				t.Fatalf("%v, cut to %d bytes: %v", v, n, err)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, v := range chains {
		blocks := vectors.Blocks(f, v)
		for _, b := range []vectors.Block{blocks[1], blocks[busyHeight-1], blocks[busyHeight], blocks[busyHeight+1]} {
			f.Add(byte(v), b.Raw)
		}
	}
	f.Fuzz(func(t *testing.T, version byte, raw []byte) {
		b, err := block.Decode(chains[version%2], raw)
		if err != nil {
			if !errors.Is(err, block.ErrMalformed) {
				t.Fatal(err)
			}
			return
		}
		size := 0
		for _, x := range b.Txs {
			size += len(x.Encode())
		}
		if err := b.CheckRoot(); size >= len(raw) || len(b.Failed) != len(b.Txs) || err != nil && !errors.Is(err, block.ErrMalformed) {
			t.Fatalf("%d bytes hold %d of transactions, with %d statuses for %d: %v", len(raw), size, len(b.Failed), len(b.Txs), err)
		}
	})
}

// BenchmarkDecode reports the time for each transaction, which is a spend of a
// wrapped contract with three signatures.
func BenchmarkDecode(b *testing.B) {
	const count = 1000
	spend := mustDecode(b, bvm.Bytom2, vectors.Blocks(b, bvm.Bytom2)[busyHeight].Raw).Txs[1].Encode()
	raw := append(binary.AppendUvarint(header(b, bvm.Bytom2), count), bytes.Repeat(spend, count)...)
	b.ResetTimer()
	for done := 0; done < b.N; done += count {
		mustDecode(b, bvm.Bytom2, raw)
	}
	vectors.ReportV(b)
}

func ExampleDecode() {
	raw, _ := hex.DecodeString("030101ce4fe9431cd0225b3a811f8f8ec922f2b07a921bb12a8dddae9a85540072c770cbeca3d906405fc09c1ec1b9cc28f02fa890" +
		"10194aeaa695ba1b5527570aaa192bc5ff0c119dc9c377e5192668bc0a367e4a4764f11e7c725ecced1d7b6a492974fab1b6d5bc00cc99b3808080808020" +
		"01070100010104020200310001013effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8099c4d5990101160014197b4cc146" +
		"c9727e80c4535accb004a29ef6a36900")
	b, err := block.Decode(bvm.Bytom1, raw)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("block %d, %x..., pays %d\n", b.Height, b.Hash[:4], b.Txs[0].Outputs[0].Amount)
	// Output: block 1, ea7b3eff..., pays 41250000000
}
