package wallet

import (
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A cache holds in memory all that reading a block and building a transaction
// look up. History stays in the store: blocks, events, spent outputs and settled
// transactions.
type cache struct {
	version bvm.Version
	header  store.Header

	addressBook

	catalog *catalog
	scripts map[string]*store.Script

	// These two hold outputs by id: mined ones, and those of live transactions.
	unspent, unmined map[[32]byte]*output
	free             map[coinKind]*coinSet

	live map[[32]byte]*transaction
	// claims holds, by an output's id, the live transactions that spend it. There
	// are several only where one is meant to replace another.
	claims map[[32]byte][]*transaction
	// claimedSources counts the claimed outputs of each source. It spares hashing
	// every input in a block to find its id.
	claimedSources map[[32]byte]int
	// No live transaction has an earlier time range or deadline than these.
	firstTimeRange uint64
	firstDeadline  int64
}

// A coinKind names a set of coins that can be chosen.
type coinKind struct {
	asset [32]byte
	tier  tier
}

func newCache(v bvm.Version, given []namedTemplate) *cache {
	return &cache{
		version:     v,
		addressBook: newAddressBook(),
		catalog:     newCatalog(given), scripts: map[string]*store.Script{},
		unspent: map[[32]byte]*output{}, unmined: map[[32]byte]*output{}, free: map[coinKind]*coinSet{},
		live: map[[32]byte]*transaction{}, claims: map[[32]byte][]*transaction{}, claimedSources: map[[32]byte]int{},
		firstTimeRange: math.MaxUint64, firstDeadline: math.MaxInt64,
	}
}

func (c *cache) load(header store.Header, records *store.Changes) error {
	c.header = header
	if err := c.loadAddresses(records.Addresses); err != nil {
		return err
	}
	for _, t := range records.Templates {
		if err := c.catalog.load(t); err != nil {
			return err
		}
	}
	for _, script := range records.Scripts {
		c.putScript(script)
	}
	for _, record := range records.Outputs {
		o, err := decodeOutput(c.version, record)
		if err != nil {
			return err
		}
		c.putOutput(o)
	}
	for _, record := range records.Txs {
		t, err := decodeTx(c.version, record)
		if err != nil {
			return err
		}
		c.putTx(t)
	}
	return nil
}

func (c *cache) putScript(script *store.Script) {
	if script.Forgotten {
		delete(c.scripts, string(script.Program))
	} else {
		c.scripts[string(script.Program)] = script
	}
}

func (c *cache) putOutput(o *output) {
	c.setFree(c.unspent[o.ID], false)
	if o.State == store.Unspent {
		c.unspent[o.ID] = o
		c.offer(o.ID)
	} else {
		delete(c.unspent, o.ID)
	}
}

func (c *cache) putTx(t *transaction) {
	if old := c.live[t.ID]; old != nil {
		c.removeLive(old)
	}
	if t.Status.Live() {
		c.addLive(t)
	}
}

func (c *cache) addLive(t *transaction) {
	c.live[t.ID] = t
	c.noteLimits(t)
	for i, id := range t.spends {
		if in := &t.body.Inputs[i]; in.Kind != tx.Issuance {
			c.claims[id] = append(c.claims[id], t)
			c.claimedSources[in.Source]++
			c.offer(id)
		}
	}
	for _, in := range utxo.Created(t.body, false) {
		o := newOutput(&store.Output{ID: in.OutputID(c.version), Input: encodeInput(c.version, in)}, in)
		o.parent, o.foreign = t, c.addressOf(in.Program) == nil
		t.outputs = append(t.outputs, o)
		// A replacement with the same inputs can have an output in common with the original.
		if c.unmined[o.ID] == nil {
			c.unmined[o.ID] = o
			c.offer(o.ID)
		}
	}
}

func (c *cache) noteLimits(t *transaction) {
	if t.body.TimeRange != 0 {
		c.firstTimeRange = min(c.firstTimeRange, t.body.TimeRange)
	}
	if t.Status == store.Reserved {
		c.firstDeadline = min(c.firstDeadline, t.Deadline)
	}
}

func (c *cache) removeLive(t *transaction) {
	delete(c.live, t.ID)
	for _, o := range t.outputs {
		c.setFree(o, false)
		if c.unmined[o.ID] == o {
			delete(c.unmined, o.ID)
		}
	}
	for i, id := range t.spends {
		in := &t.body.Inputs[i]
		if in.Kind == tx.Issuance {
			continue
		}
		if c.claims[id] = slices.DeleteFunc(slices.Clone(c.claims[id]), func(other *transaction) bool { return other == t }); len(c.claims[id]) == 0 {
			delete(c.claims, id)
		}
		if c.claimedSources[in.Source]--; c.claimedSources[in.Source] == 0 {
			delete(c.claimedSources, in.Source)
		}
		c.offer(id)
	}
}

// offer puts an output among the coins that can be chosen, or takes it out,
// whichever is right at present.
func (c *cache) offer(id [32]byte) {
	for _, o := range [...]*output{c.unspent[id], c.unmined[id]} {
		usable := o != nil && o.isCoin() && !o.vote && !o.isOversized(c.version)
		c.setFree(o, usable && len(c.claims[id]) == 0 && (o.parent == nil || o.parent.Accepted))
	}
}

func (c *cache) setFree(o *output, free bool) {
	if o == nil || o.free == free {
		return
	}
	kind := coinKind{o.asset, o.tier()}
	if c.free[kind] == nil {
		c.free[kind] = new(coinSet)
	}
	if o.free = free; free {
		c.free[kind].add(o)
	} else {
		c.free[kind].remove(o)
	}
}
