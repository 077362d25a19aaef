package simnode

import (
	"slices"
	"time"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
)

// orphanLife is how long a transaction with an unknown input is kept.
const orphanLife = 10 * time.Minute

// A pool holds the transactions that wait to be mined. Like a real one, it does
// not notice that two of them spend the same output.
type pool struct {
	queue   []*entry    // in the order of arrival
	has     map[id]bool // the ids of the queue's transactions
	outputs map[id]bool // the ids of the outputs that they create
	orphans []*entry    // oldest first
}

// An entry is a transaction on its way into a block.
type entry struct {
	*tx.Tx
	id      id
	spends  []id
	failed  bool      // it would be mined as failed
	expires time.Time // for an orphan
}

func newPool() pool { return pool{has: map[id]bool{}, outputs: map[id]bool{}} }

func newEntry(t *tx.Tx) *entry {
	e := &entry{Tx: t, id: t.ID()}
	for _, output := range utxo.Spent(t, false) {
		e.spends = append(e.spends, output)
	}
	return e
}

func (p *pool) add(e *entry) {
	p.queue, p.has[e.id] = append(p.queue, e), true
	for _, in := range utxo.Created(e.Tx, e.failed) {
		p.outputs[in.OutputID(e.Chain)] = true
	}
}

// reset makes those entries the whole queue.
func (p *pool) reset(entries []*entry) {
	p.queue, p.has, p.outputs = nil, map[id]bool{}, map[id]bool{}
	for _, e := range entries {
		p.add(e)
	}
}

// submit makes a node's checks in a node's order, which decides the error's code.
func (n *Node) submit(raw []byte) (id, error) {
	t, err := tx.Decode(n.chain, raw)
	if err != nil {
		return id{}, badRequest(err)
	}
	if err := checkFee(t); err != nil {
		return id{}, err
	}
	e := newEntry(t)

	n.mu.Lock()
	defer n.mu.Unlock()
	if n.pool.has[e.id] {
		// An id does not cover the witnesses, so the first copy wins.
		return e.id, nil
	}
	if err = t.CheckRelay(); err == nil {
		_, e.failed, err = validate(t, n.nextHeight()-1)
	}
	if err != nil {
		return id{}, rejection(t, err)
	}

	now := time.Now()
	n.pool.orphans = slices.DeleteFunc(n.pool.orphans, func(o *entry) bool { return o.id == e.id || now.After(o.expires) })
	if !n.knowsInputs(e) {
		e.expires = now.Add(orphanLife)
		n.pool.orphans = append(n.pool.orphans, e)
		return id{}, unknownInput()
	}
	n.addWithOrphans(e)
	return e.id, nil
}

func (n *Node) knowsInputs(e *entry) bool {
	return !slices.ContainsFunc(e.spends, func(output id) bool {
		_, mined := n.unspent[output]
		return !mined && !n.pool.outputs[output]
	})
}

// addWithOrphans adds e to the pool, and then the orphans that waited for it.
func (n *Node) addWithOrphans(e *entry) {
	n.pool.add(e)
	inPool := func(output id) bool { return n.pool.outputs[output] }
	for {
		i := slices.IndexFunc(n.pool.orphans, func(o *entry) bool { return slices.ContainsFunc(o.spends, inPool) && n.knowsInputs(o) })
		if i < 0 {
			return
		}
		n.pool.add(n.pool.orphans[i])
		n.pool.orphans = slices.Delete(n.pool.orphans, i, i+1)
	}
}
