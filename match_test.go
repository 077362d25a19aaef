package equity_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestMatchTakesOnlyExactInstances(t *testing.T) {
	zeros := func(n int) string { return strings.Repeat("00", n) }
	for _, c := range []struct {
		typ          string
		target       bvm.Version
		pushes, want string // want is empty for a miss
	}{
		{"Integer", 0, "55", "5"},
		{"Integer", 0, "0105", "5"},
		{"Integer", 0, "0805" + zeros(7), ""},
		{"Integer", 0, "0905" + zeros(8), ""},
		{"Integer", 1, "2005" + zeros(31), ""},
		{"Integer", 1, "09" + zeros(8) + "01", "18446744073709551616"},
		{"Integer", 1, "20" + zeros(31) + "80", ""},
		{"Integer", 0, "08ffffffffffffffff", "-1"},
		{"Amount", 0, "08ffffffffffffffff", ""},
		{"Integer", 0, "4f", ""},
		{"Integer", 0, "4c0105", ""},
		{"Integer", 0, "", ""},
		{"Integer", 0, "5555", ""},
		{"Integer", 0, "6155", ""},
		{"Integer", 0, "5561", ""},
		{"Boolean", 0, "51", "true"},
		{"Boolean", 0, "020100", ""},
		{"Boolean", 0, "0100", ""},
		{"Boolean", 0, "52", ""},
		{"String", 0, "0105", "[5]"},
		{"String", 0, "00", "[]"},
		{"String", 0, "55", ""},
		{"Hash", 0, "1f" + zeros(31), ""},
	} {
		template := holder(t, c.typ, c.target)
		got := ""
		if instance, ok := template.Match(vectors.Unhex(fmt.Sprintf("%s74%02x%x00c0", c.pushes, len(template.Body), template.Body))); ok {
			got = fmt.Sprint(instance.Args()["x"])
		}
		if got != c.want {
			t.Errorf("%s from %s on %s: got %q, want %q", c.typ, c.pushes, c.target, got, c.want)
		}
	}
}

func TestMatchRefusesAnyOtherCodeAroundTheBody(t *testing.T) {
	for name, args := range map[string]equity.Args{"swap": swapArgs(), "order": orderArgs()} {
		template := deployed(t, name)
		program := instantiate(t, template, args).Program()
		others := [][]byte{append(program[:len(program):len(program)], 0x51), append(program[:len(program):len(program)], 0x00, 0xc0)}
		for i := range program {
			others = append(others, program[:i])
			if i >= len(program)-len(template.Body)-4 {
				changed := append([]byte{}, program...)
				changed[i] ^= 1
				others = append(others, changed)
			}
		}
		flipped := *template
		flipped.Recursive = !flipped.Recursive
		for _, other := range append(others, instantiate(t, &flipped, args).Program()) {
			if _, ok := template.Match(other); ok {
				t.Errorf("%s matches %x", name, other)
			}
		}
	}
}

func TestIndexGivesEveryTemplateThatFits(t *testing.T) {
	templates := equity.Templates{holder(t, "Hash", 0), deployed(t, "swap"), holder(t, "Integer", 0), holder(t, "String", 0)}
	index := equity.NewIndex(templates)
	got := index.Match(instantiate(t, templates[0], equity.Args{"x": gold}).Program())
	if len(got) != 2 || got[0].Template() != templates[0] || got[1].Template() != templates[3] {
		t.Errorf("got %v", got)
	}
	if got := index.Match(sellerProgram()); got != nil {
		t.Errorf("got %v for a key's program", got)
	}
}

func TestReadCallSeesWhatTheChainSees(t *testing.T) {
	swap := instantiate(t, deployed(t, "swap"), swapArgs())
	order := instantiate(t, deployed(t, "order"), orderArgs())
	index := equity.NewIndex(equity.Templates{swap.Template(), order.Template()})
	for _, c := range []struct {
		instance      *equity.Instance
		witness, want string
	}{
		{swap, "61,62,", "claim map[secret:[97] sig:[98]]"},
		{swap, "ff,ff,61,62,00000000", "claim map[secret:[97] sig:[98]]"},
		{swap, "62,16000000", "refund map[sig:[98]]"}, // the official tool's shift
		{order, "0500,", "fillPart map[paid:5]"},
		{order, "ffffffffffffffff,", "fillPart map[paid:-1]"},
		{order, "62,0200", "cancel map[sig:[98]]"},
		{order, "6b000000", "fillAll map[]"}, // its shift for cancel
		{swap, "62,", "too few witness items"},
		{order, strings.Repeat("62", 64), "the clause index is missing"},
	} {
		var witness [][]byte
		for item := range strings.SplitSeq(c.witness, ",") {
			witness = append(witness, vectors.Unhex(item))
		}
		wrapped := append(witness[:len(witness):len(witness)], c.instance.Program())
		for i, read := range []func() (*equity.Call, error){
			func() (*equity.Call, error) { return index.ReadCall(c.instance.Program(), witness) },
			func() (*equity.Call, error) { return index.ReadCall(c.instance.WrappedProgram(), wrapped) },
			func() (*equity.Call, error) { return c.instance.ReadCall(witness) },
			func() (*equity.Call, error) { return c.instance.ReadCall(wrapped) },
		} {
			if call, err := read(); err != nil {
				wantError(t, err, c.want)
			} else if got := fmt.Sprint(call.Clause, " ", call.Args); got != c.want || call.Wrapped != (i%2 == 1) {
				t.Errorf("%s: got %s, wrapped: %t; want %s", c.witness, got, call.Wrapped, c.want)
			}
		}
	}
	if _, err := index.ReadCall(order.WrappedProgram(), [][]byte{{1}, {1}, swap.Program()}); !errors.Is(err, equity.ErrNoMatch) {
		t.Errorf("got %v for a script with another hash", err)
	}
}
