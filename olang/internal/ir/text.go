package ir

import (
	"encoding/hex"
	"math/big"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
)

// Text adds code that is written as words, for the compiler's own routines:
//
//	ADD 128 0x00ff      an opcode, a number, an item
//	=x x                set and get a variable
//	$l JUMP:$l JUMPIF:$l
//	LOOP … REPEAT       a loop, which a jump ends
//	@name RETURN        call the procedure that find returns; return
//	// …                a comment, to the end of the line
func (b *Builder) Text(text string, find func(name string) *Proc) {
	var words []string
	for line := range strings.Lines(text) {
		code, _, _ := strings.Cut(line, "//")
		words = append(words, strings.Fields(code)...)
	}
	r := reader{b, find, map[string]Var{}, map[string]Label{}}
	r.read(words)
}

type reader struct {
	*Builder
	find      func(string) *Proc
	variables map[string]Var
	labels    map[string]Label
}

func (r reader) read(words []string) {
	start := slices.Index(words, "LOOP")
	if start < 0 {
		for _, word := range words {
			r.word(word)
		}
		return
	}
	end := slices.Index(words, "REPEAT")
	r.read(words[:start])
	r.Loop(func(Label) { r.read(words[start+1 : end]) })
	r.read(words[end+1:])
}

// opsByName holds the opcodes that [Builder.Op] takes. Pushes are written as their value.
var opsByName = func() map[string]bvm.Op {
	table := map[string]bvm.Op{}
	for code := range 256 {
		op := bvm.Op(code)
		if takes, _, fixed := op.StackEffect(); fixed && takes > 0 && op.Defined(bvm.Bytom2) {
			table[op.String()] = op
		}
	}
	return table
}()

func (r reader) word(word string) {
	if op, ok := opsByName[word]; ok {
		r.Op(op)
	} else if v, ok := r.variables[word]; ok {
		r.Get(v)
	} else if name, ok := strings.CutPrefix(word, "="); ok {
		r.Set(intern(r.variables, name, r.NewVar))
	} else if name, ok := strings.CutPrefix(word, "@"); ok {
		r.Call(r.find(name))
	} else if before, name, ok := strings.Cut(word, "$"); ok {
		add := map[string]func(Label){"": r.Mark, "JUMP:": r.Jump, "JUMPIF:": r.JumpIf}[before]
		add(intern(r.labels, name, r.NewLabel))
	} else if word == "RETURN" {
		r.Return()
	} else if n, ok := new(big.Int).SetString(word, 10); ok {
		r.Number(n)
	} else if item, err := hex.DecodeString(strings.TrimPrefix(word, "0x")); err == nil && word[0] == '0' {
		r.Data(string(item))
	} else {
		panic("ir: unknown word " + word)
	}
}

func intern[T any](table map[string]T, name string, create func() T) T {
	if _, ok := table[name]; !ok {
		table[name] = create()
	}
	return table[name]
}
