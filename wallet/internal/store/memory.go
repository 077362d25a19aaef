package store

import (
	"context"
	"slices"
	"sync"
)

// Memory is a store that lasts as long as the process.
type Memory struct {
	mutex   sync.RWMutex
	records memoryRecords
}

type memoryRecords struct {
	header    Header
	blocks    []*Block // from header.Start on
	events    []*Event
	addresses stamped[AddressID, Address]
	templates stamped[[32]byte, Template]
	scripts   stamped[string, Script]
	outputs   stamped[[32]byte, Output]
	txs       stamped[[32]byte, Tx]
}

// stamped holds records with the revisions that wrote them.
type stamped[Key comparable, Record any] map[Key]stamp[Record]

type stamp[Record any] struct {
	record   *Record
	revision uint64
}

func (s *stamped[Key, Record]) put(records map[Key]*Record, revision uint64) {
	if *s == nil {
		*s = make(stamped[Key, Record], len(records))
	}
	for key, record := range records {
		(*s)[key] = stamp[Record]{record, revision}
	}
}

func (s stamped[Key, Record]) since(revision uint64, keep func(*Record) bool) map[Key]*Record {
	records := map[Key]*Record{}
	for key, stamp := range s {
		if stamp.revision > revision && (revision > 0 || keep == nil || keep(stamp.record)) {
			records[key] = stamp.record
		}
	}
	return records
}

// View implements [Store].
func (m *Memory) View(_ context.Context, read func(Reader) error) error {
	m.mutex.RLock()
	defer m.mutex.RUnlock()
	return read(&m.records)
}

// Update implements [Store].
func (m *Memory) Update(_ context.Context, change func(Reader) (*Changes, error)) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	c, err := change(&m.records)
	if err == nil && c != nil {
		m.records.write(c)
	}
	return err
}

func (m *memoryRecords) write(c *Changes) {
	if c.Rewind != nil {
		m.blocks = m.blocks[:m.indexOf(*c.Rewind)]
		for i, e := range m.events {
			if e.Undoable && e.Height >= *c.Rewind {
				m.events[i] = new(*e)
				m.events[i].Undoable = false
			}
		}
	}
	m.header, m.blocks, m.events = c.Header, append(m.blocks, c.Blocks...), append(m.events, c.Events...)
	m.addresses.put(c.Addresses, c.Header.Revision)
	m.templates.put(c.Templates, c.Header.Revision)
	m.scripts.put(c.Scripts, c.Header.Revision)
	m.outputs.put(c.Outputs, c.Header.Revision)
	m.txs.put(c.Txs, c.Header.Revision)
}

// indexOf returns the number of stored blocks below a height.
func (m *memoryRecords) indexOf(height uint64) uint64 {
	return min(max(height, m.header.Start)-m.header.Start, uint64(len(m.blocks)))
}

func (m *memoryRecords) Header() (Header, error) { return m.header, nil }

func (m *memoryRecords) Since(revision uint64) (*Changes, error) {
	return &Changes{
		Addresses: m.addresses.since(revision, nil),
		Templates: m.templates.since(revision, nil),
		Scripts:   m.scripts.since(revision, nil),
		Outputs:   m.outputs.since(revision, func(o *Output) bool { return o.State == Unspent }),
		Txs:       m.txs.since(revision, func(t *Tx) bool { return t.Status.Live() }),
	}, nil
}

func (m *memoryRecords) Output(id [32]byte) (*Output, error) { return m.outputs[id].record, nil }

func (m *memoryRecords) Tx(id [32]byte) (*Tx, error) { return m.txs[id].record, nil }

func (m *memoryRecords) Blocks(from, to uint64) ([]*Block, error) {
	return slices.Clone(m.blocks[m.indexOf(from):m.indexOf(max(from, to))]), nil
}

func (m *memoryRecords) Events(after uint64, limit int) ([]*Event, error) {
	later := m.events[min(after, uint64(len(m.events))):]
	return slices.Clone(later[:min(limit, len(later))]), nil
}

func (m *memoryRecords) Undoable(from uint64) (events []*Event, err error) {
	for _, e := range m.events {
		if e.Undoable && e.Height >= from {
			events = append(events, e)
		}
	}
	return events, nil
}
