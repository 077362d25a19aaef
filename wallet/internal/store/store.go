// Package store keeps a wallet's records, in memory or in a SQL database. It
// knows nothing of what they mean.
//
// Every update gets the next revision number, and stamps it on the records that
// it writes. A record that a wallet caches is never deleted, only marked. So a
// process catches up with the others by reading what is newer than its cache.
package store

import "context"

// A Store holds the records of one wallet.
type Store interface {
	// View calls read with a consistent view of the records. It may call it
	// again, if the database was busy.
	View(ctx context.Context, read func(Reader) error) error
	// Update locks out every other update, also in other processes, and stores
	// all that change returns or none of it. Nil changes store nothing.
	Update(ctx context.Context, change func(Reader) (*Changes, error)) error
}

// A Reader reads what has been stored. Its results must not be changed.
type Reader interface {
	Header() (Header, error)
	// Since returns the addresses, templates, scripts, outputs and transactions
	// written after a revision. After revision 0 it leaves out the outputs that
	// are not unspent and the transactions that are not live.
	Since(revision uint64) (*Changes, error)
	// Output and Tx return nil if there is no such record.
	Output(id [32]byte) (*Output, error)
	Tx(id [32]byte) (*Tx, error)
	// Blocks returns those from one height up to, but not including, another.
	Blocks(from, to uint64) ([]*Block, error)
	// Events returns at most limit events, starting after that number.
	Events(after uint64, limit int) ([]*Event, error)
	// Undoable returns, in order, the events from that height on that are
	// marked [Event.Undoable].
	Undoable(from uint64) ([]*Event, error)
}

// Changes are the records that one update writes. Each replaces the stored
// record of the same key.
type Changes struct {
	Header Header
	// Rewind, if it is set, is applied first. It deletes the blocks from that
	// height on, and clears [Event.Undoable] there.
	Rewind *uint64

	Blocks    []*Block
	Events    []*Event
	Addresses map[AddressID]*Address
	Templates map[[32]byte]*Template
	Scripts   map[string]*Script // by program
	Outputs   map[[32]byte]*Output
	Txs       map[[32]byte]*Tx
}

// NewChanges returns changes that are ready to be filled.
func NewChanges() *Changes {
	return &Changes{
		Addresses: map[AddressID]*Address{}, Templates: map[[32]byte]*Template{}, Scripts: map[string]*Script{},
		Outputs: map[[32]byte]*Output{}, Txs: map[[32]byte]*Tx{},
	}
}

// An Identity says whose records a store holds.
type Identity struct{ Account, Chain, Network string }

// A Header holds a wallet's counters. It is written with every update.
type Header struct {
	// Revision counts the updates. The caller of Update sets it.
	Revision uint64
	Position
	// Events is the number of the last event.
	Events uint64
	// Issued and Used hold, for each branch, the index of the last address that
	// was handed out and of the highest that the chain has paid.
	Issued, Used [2]uint32
	// Search is set while earlier blocks must be searched for programs that
	// were added after those blocks were read.
	Search bool
}

// A Position says how far a wallet has followed the chain.
type Position struct {
	// The blocks from Start up to End are stored, End not included. Tip is the
	// hash of the last, if there is any.
	Start, End uint64
	Tip        [32]byte
	// Next is the height to read next. It is below End while blocks are read again.
	Next uint64
}

// A Block is what a wallet remembers of each block.
type Block struct {
	Height uint64
	Hash   [32]byte
	// Filter holds a short digest of each program in the block.
	Filter []byte
}

// An AddressID is the place of an address in its account.
type AddressID struct{ Branch, Index uint32 }

// An Address is an address that has been derived, whether or not it was handed out.
type Address struct {
	AddressID
	Program []byte
	// Keys holds a public key for each of the account's root keys, one after the other.
	Keys []byte
	// Unsearched is the height below which blocks were read without looking for the program.
	Unsearched uint64
}

// A Template is a compiled contract.
type Template struct {
	ID       [32]byte
	Artifact []byte
	// Followed is set if all its bare instances are followed.
	Followed bool
}

// A Contract names an instance: its template's id, and its own program. The
// program is empty where there is no instance.
type Contract struct {
	Template [32]byte
	Script   []byte
}

// A Script is a program that pays to a followed instance, bare or wrapped.
type Script struct {
	Program []byte
	Contract
	// Learned is the height at which the instance appeared as a successor, or 0
	// for one that is watched. Forgotten is set once that block has been undone.
	Learned   uint64
	Forgotten bool
	// Unsearched is as in [Address].
	Unsearched uint64
}

// An OutputState says whether an output is on the chain.
type OutputState string

// The states of an output.
const (
	Unspent OutputState = "unspent"
	Spent   OutputState = "spent"
	Undone  OutputState = "undone"
)

// An Output is an output of the account or of a followed contract.
type Output struct {
	ID [32]byte
	// Input is a transaction in the chain's format, whose one input spends the output.
	Input []byte
	Contract
	Height   uint64
	Coinbase bool
	State    OutputState
	SpentBy  [32]byte
}

// A Status says what has become of a transaction.
type Status string

// The statuses of a transaction.
const (
	Reserved Status = "reserved"
	Pending  Status = "pending"
	Released Status = "released"
	Mined    Status = "mined"
	Failed   Status = "failed"
	Replaced Status = "replaced"
	Expired  Status = "expired"
)

// Live reports whether a transaction still holds its inputs.
func (s Status) Live() bool { return s == Reserved || s == Pending }

// A Tx is a transaction that the wallet built or submitted.
type Tx struct {
	ID     [32]byte
	Raw    []byte
	Status Status
	// Height is that of the block which decided the status, or 0.
	Height uint64
	// Deadline is when a reservation ends, in milliseconds since 1970.
	Deadline int64
	// Accepted is set while the node is known to have the transaction in its pool.
	Accepted bool
	// Problem is the text of the error from the last attempt to send it.
	Problem string
	// Replaces is the id of the transaction whose inputs it may share, or zero.
	Replaces [32]byte
}

// An Event is an entry of a wallet's log. The log is also the data from which
// blocks are undone.
type Event struct {
	Number, Height uint64
	Kind           string
	TxID           [32]byte
	// Input, Contract and OutputHeight are as in [Output]. The input of a spend has its witness.
	Input []byte
	Contract
	OutputHeight uint64
	// Undoes is the number of the event that this one repeats in order to take it back, or 0.
	Undoes uint64
	// Undoable is set while the event's block is on the chain.
	Undoable bool
}
