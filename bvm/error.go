package bvm

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"strings"
)

// The classes of failure that a node reports, for use with [errors.Is].
var (
	ErrFalse        = errors.New("false result")
	ErrVerify       = errors.New("verification failed")
	ErrFail         = errors.New("explicit failure")
	ErrGas          = errors.New("out of gas")
	ErrUnderflow    = errors.New("stack underflow")
	ErrAltUnderflow = errors.New("alt stack underflow")
	ErrBadValue     = errors.New("bad value")
	ErrRange        = errors.New("number out of range")
	ErrDivZero      = errors.New("division by zero")
	ErrDisallowed   = errors.New("undefined opcode")
	ErrShort        = errors.New("instruction cut off by the end of the program")
	ErrAbsent       = errors.New("this kind of input has no such field")
)

// ErrLimit ends a run whose time or memory is out of all proportion to its gas,
// such as one that gains gas in a loop. A node has no such limit.
var ErrLimit = errors.New("resource limit exceeded")

// Error is a failed run. It shares no memory with the run's arguments.
type Error struct {
	// Class is what a node reports, and all that errors.Is matches. It is
	// ErrFalse for any failure inside a contract. For an interrupted run, it is
	// the error of [Context.Interrupt].
	Class error

	// Cause is the failure that led to it, however deep in CHECKPREDICATE.
	Cause Cause

	run *recording
}

// Cause is the innermost reason for a failure. A child's failure is followed
// only if its false result is what its parent failed on.
type Cause struct {
	Class   error
	Depth   int    // 0 in the outermost program
	Program []byte // the program running at that depth

	// Offset and Op are the instruction that failed. For a program that ends on
	// a false item, they are the last one to compute, copy or move that item to
	// the top. If there is none, Offset is len(Program) and Op is OpNop. The same
	// goes for a run that fails while its witness is loaded.
	Offset int
	Op     Op

	Stack, AltStack [][]byte // before that instruction, bottom first

	Output *OutputMismatch // set if a CHECKOUTPUT is to blame
	Keys   [][]byte        // the keys of the signature checks to blame, in the order tried

	// Detail says in words what Class leaves out, including Output and Keys. It
	// may be empty.
	Detail string
}

// OutputMismatch is a CHECKOUTPUT that was not satisfied.
type OutputMismatch struct {
	Index    uint64
	Demanded Output
	Found    *Output // nil if there is no such output, or if a hook decided
}

// Error returns one line: the class, and then the cause.
func (e *Error) Error() string {
	if errors.Is(e.Cause.Class, e.Class) {
		return e.Cause.String()
	}
	return fmt.Sprintf("%v: %v", e.Class, e.Cause)
}

// Unwrap returns e.Class.
func (e *Error) Unwrap() error { return e.Class }

// Replay repeats the failed run, and calls trace before each instruction.
func (e *Error) Replay(trace func(Step)) {
	if e.run == nil {
		return
	}
	m := newMachine()
	defer m.release()
	e.run.start(m)
	m.ctx.Trace = trace
	m.runUntil(math.MaxInt64)
}

// String returns the class, the place and the detail in one line.
func (c Cause) String() string {
	text := fmt.Sprint(c.Class)
	if c.Depth > 0 {
		text += fmt.Sprintf(" at depth %d", c.Depth)
	}
	if c.Offset < len(c.Program) {
		text += fmt.Sprintf(" (%v at offset %d)", c.Op, c.Offset)
	}
	if c.Detail != "" {
		text += ": " + c.Detail
	}
	return text
}

func (c *Cause) note(text string) {
	if c.Detail != "" && text != "" {
		c.Detail += "; "
	}
	c.Detail += text
}

// A recording is a private copy of all that a run depends on.
type recording struct {
	program []byte
	witness [][]byte
	ctx     Context
	gas     int64
}

func record(program []byte, witness [][]byte, ctx *Context, gas int64) *recording {
	r := &recording{bytes.Clone(program), cloneItems(witness), ctx.clone(), gas}
	r.ctx.Trace = nil
	return r
}

func (r *recording) start(m *machine) { m.load(r.program, r.witness, &r.ctx, r.gas) }

// abbreviate returns b in hex, without the middle if it is long.
func abbreviate(b []byte) string {
	const longest, ends = 40, 16
	switch {
	case len(b) == 0:
		return "(empty)"
	case len(b) <= longest:
		return hex.EncodeToString(b)
	}
	return fmt.Sprintf("%x...%x (%d bytes)", b[:ends], b[len(b)-ends:], len(b))
}

func abbreviateAll(items [][]byte) string {
	const shown = 8
	var words []string
	for _, it := range items[:min(len(items), shown)] {
		words = append(words, abbreviate(it))
	}
	if len(items) > shown {
		words = append(words, fmt.Sprintf("and %d more", len(items)-shown))
	}
	return "[" + strings.Join(words, " ") + "]"
}
