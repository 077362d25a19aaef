package main

// A row is one line of the table.
type row struct {
	work string
	// theirs is the figure that was given for Bytom's own code.
	theirs string
	figure figure
	// The figure should stay between these. An end that is 0 is open.
	least, most float64
}

const (
	lsp   = "internal/feature/lsp"
	audit = "internal/feature/audit"
)

var rows = []row{
	{"Compile six everyday contracts, warnings included", "10 V, 5,991 allocations", costOf(".", "Compile"), 0, 10},
	{"Compile 200 statements against 20", "11.7 times", reported(".", "CompileGrowth/20", "times"), 0, 12},
	{"Compile 2,000 statements against 200", "11.7 times", reported(".", "CompileGrowth/200", "times"), 0, 12},
	{"Compile 20,000 statements against 2,000", "11.7 times", reported(".", "CompileGrowth/2000", "times"), 0, 12},
	{"Audit an everyday contract, the slowest of seven", "", timeOf(audit, "Audit"), 0, 2000},
	{"Prove an everyday contract, the slowest of six", "", timeOf(".", "Prove"), 0, 20},
	{"An editor's diagnostics after an edit of 1,000 lines", "", timeOf(lsp, "DiagnosticsAfterEdit/1000"), 0, 500},
	{"`Instantiate` and `Program` of a swap", "0.010 V, 17 allocations", costOf(".", "Instantiate"), 0, 0.010},
	{"`Match` misses among 1,000 templates", "", timeOf(".", "IndexMiss/1000"), 0, 0.02},
	{"Execute an order's `fillPart`, Bytom 1", "0.12 V, 90 allocations", costOf("bvm", "Execute/fillPart/Bytom_1"), 0, 0.025},
	{"Execute an order's `fillPart`, Bytom 2", "0.15 V, 130 allocations", costOf("bvm", "Execute/fillPart/Bytom_2"), 0, 0.025},
	{"Execute a loop of 10,000 rounds, Bytom 1", "10 V", costOf("bvm", "Execute/loop/Bytom_1"), 0, 3.5},
	{"Execute a loop of 10,000 rounds, Bytom 2", "21 V", costOf("bvm", "Execute/loop/Bytom_2"), 0, 4.5},
	{"Execute a swap's `claim`, Bytom 1", "2.0 V", costOf("bvm", "Execute/claim/Bytom_1"), 0, 0.7},
	{"Execute a swap's `claim`, Bytom 2", "1.03 V", costOf("bvm", "Execute/claim/Bytom_2"), 0, 0.7},
	{"Throughput on two goroutines against one", "", reported("bvm", "TwoGoroutines", "speedup"), 1.7, 0},
	{"Decode a transaction, and its id", "0.55 V, 251 allocations", costOf("bvm/tx", "DecodeAndID"), 0, 0.3},
	{"Decode and validate it (3 signatures)", "7.3 V", timeOf("bvm/tx", "DecodeAndValidate"), 0, 2.4},
	{"Sync a stranger's transaction, with 100,000 addresses and 1,000 templates", "0.55 V to decode it", timeOf("wallet", "SyncOthers"), 0, 0.1},
	{"Sync 3,000 blocks against 300", "", ratioOf("wallet", "SyncBlocks/3000", "SyncBlocks/300"), 0, 11},
	{"Sync with 100,000 outputs held against 10,000", "", ratioOf("wallet", "SyncHolding/100000", "SyncHolding/10000"), 0, 1.5},
	{"Build from 100,000 coins, the slowest of four kinds", "", timeOf("wallet", "Build"), 0, 100},
	{"A ledger's spend after 10,000 others, against its first", "", ratioOf("equitytest", "Spend/after_10000", "Spend/after_0"), 0, 1.1},
}
