package olang

import (
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/codegen"
)

// A log statement costs next to no gas, so the log of a run has limits of its own.
const (
	maxLogLines = 100_000
	maxLogBytes = 4 << 20
)

var errLogFull = errors.New("the log has reached its limit of 100,000 lines or 4 MiB; the rest is left out")

// A logger writes the lines of one run.
type logger struct {
	program      *Program
	sourceMap    *codegen.SourceMap
	lines, bytes int
	// stopped is errLogFull or the writer's error, once no more lines are wanted.
	stopped error
}

// step writes the line of a log statement, which compiles to a NOP over its arguments.
func (l *logger) step(step bvm.Step) {
	if step.Op != bvm.OpNop || l.stopped != nil {
		return
	}
	log := l.sourceMap.At(step.Offset).Log
	var line []byte
	for i, text := range strings.Split(log.Format, check.Placeholder) {
		line = append(line, printable.Line(text)...)
		if i < len(log.Args) {
			line = log.Args[i].AppendText(line, string(step.Stack.Peek(len(log.Args)-1-i)), maxLogBytes)
		}
	}
	l.lines, l.bytes = l.lines+1, l.bytes+len(line)+len("\n")
	if l.lines > maxLogLines || l.bytes > maxLogBytes {
		line, l.stopped = []byte(errLogFull.Error()), errLogFull
	}
	l.program.logging.Lock()
	defer l.program.logging.Unlock()
	if _, err := l.program.log.Write(append(line, '\n')); err != nil {
		l.stopped = fmt.Errorf("writing a log line: %w", err)
	}
}

func (l *logger) writeError() error {
	if errors.Is(l.stopped, errLogFull) {
		return nil
	}
	return l.stopped
}
