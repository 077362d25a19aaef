package bvm

import "bytes"

// Step is the state of a run just before an instruction. Its slices and stacks
// are valid only during the call of the trace hook, and must not be changed.
type Step struct {
	Instruction        // of one that is cut off, only Op and Offset are set
	Depth       int    // how many CHECKPREDICATEs are running; 0 in the outermost program
	Program     []byte // the program running at that depth
	GasLeft     int64  // of that program
	Stack       Stack
	AltStack    Stack
}

// Stack is a read-only view of a stack during a [Step].
type Stack struct {
	items []item
	heap  []byte
}

// Len returns the number of items.
func (s Stack) Len() int { return len(s.items) }

// Peek returns a copy of the item at a depth, where 0 is the top. It returns
// nil if there is no such item.
func (s Stack) Peek(depth int) []byte {
	if depth < 0 || depth >= len(s.items) {
		return nil
	}
	it := s.items[len(s.items)-1-depth]
	return it.appendTo(make([]byte, 0, it.size), s.heap)
}

// Items returns a copy of all the items, bottom first.
func (s Stack) Items() [][]byte {
	if len(s.items) == 0 {
		return nil
	}
	total := totalCost(s.items) - itemOverhead*int64(len(s.items))
	var shared []byte
	if total > maxBytes {
		// Only an enormous gas limit pays for so many copies. They go on sharing.
		shared, total = bytes.Clone(s.heap), 0
	}
	items, memory := make([][]byte, len(s.items)), make([]byte, 0, total)
	for i, it := range s.items {
		if shared != nil && !it.inline() {
			items[i] = shared[it.word:][:it.size:it.size]
			continue
		}
		start := len(memory)
		memory = it.appendTo(memory, s.heap)
		items[i] = memory[start:len(memory):len(memory)]
	}
	return items
}

func (m *machine) currentStep() Step {
	code := m.code[:len(m.code):len(m.code)]
	in, _ := ParseInstruction(code, m.pc) // a cut instruction is shown, and then fails
	return Step{
		Instruction: in,
		Depth:       len(m.callers),
		Program:     code,
		GasLeft:     m.gas,
		Stack:       Stack{m.data[m.base:], m.heap},
		AltStack:    Stack{m.alt[m.altBase:], m.heap},
	}
}
