package safety

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// String returns the summary of each clause, the findings and the verdict, as
// lines for a terminal. It leaves the transactions out.
func (r *Report) String() string {
	p := &printer{}
	p.line("%s holds %d of %s on %s, from height %d on.", r.Contract, r.Amount, p.value(r.Asset, "its asset"), r.Chain, r.Height)
	for _, c := range r.Clauses {
		p.clause(c)
	}
	p.legend()
	for _, f := range r.Findings {
		p.line("")
		p.line("%s: %s", f.Kind, f.Message)
		for _, reason := range f.Reasons {
			p.line("  %s: %s", reason.Clause, reason.Text)
		}
	}
	p.line("")
	for _, q := range r.Undecided {
		p.line("undecided: %s", q)
	}
	p.line("%s", r.verdict())
	return p.String()
}

func (r *Report) verdict() string {
	switch findings, open := printable.Count(len(r.Findings), "finding"), printable.Count(len(r.Undecided), "question"); {
	case r.Clean():
		return "Clean: no finding, and nothing undecided."
	case len(r.Undecided) == 0:
		return "Not safe: " + findings + "."
	case len(r.Findings) == 0:
		return "Not shown to be safe: " + open + " undecided."
	default:
		return "Not safe: " + findings + ", and " + open + " undecided."
	}
}

// String returns the question as one line.
func (q Question) String() string {
	subject := strings.TrimSpace(string(q.Kind) + " in clause " + q.Clause)
	if q.Clause == "" {
		subject = cmp.Or(string(q.Kind), "the contract")
	}
	return printable.Line(strings.TrimPrefix(subject, "in ") + ": " + q.Reason)
}

// A printer writes names in the summary, and their bytes in full below it. A
// shortened key or program could hide that it is not the expected one.
type printer struct {
	strings.Builder
	named []Value
}

// line keeps names and source text, which a stranger may have written, from steering the terminal.
func (p *printer) line(format string, args ...any) {
	p.WriteString(printable.Line(fmt.Sprintf(format, args...)) + "\n")
}

func (p *printer) value(v Value, chosen string) string {
	switch {
	case v.Name == "" && len(v.Bytes) > 0:
		return v.Bytes.String()
	case v.Name == "":
		return chosen
	case len(v.Bytes) == 0:
		return chosen + " (" + v.Name + ")"
	case v.Name != "BTM" && !slices.ContainsFunc(p.named, func(n Value) bool { return n.Name == v.Name }):
		p.named = append(p.named, v)
	}
	return v.Name
}

func (p *printer) legend() {
	width := 0
	for _, v := range p.named {
		width = max(width, len(v.Name))
	}
	for i, v := range p.named {
		if i == 0 {
			p.line("")
		}
		p.line("%-*s = %s", width, v.Name, v.Bytes)
	}
}

func (p *printer) clause(c Clause) {
	p.line("")
	p.line("clause %s", c.Name)
	for i, w := range c.Ways {
		if i > 0 {
			p.line("or")
		}
		p.way(w)
	}
	if c.Obstacle != "" {
		p.row("never", c.Obstacle)
	}
	if c.Partial {
		p.row("caution", "This summary is not complete: the clause may be spent in other ways too.")
	}
}

func (p *printer) row(label, text string) { p.line("  %-8s%s", label, text) }

func (p *printer) way(w Way) {
	var signers []string
	for _, s := range w.Signers {
		if !s.Message {
			signers = append(signers, p.signers(s))
		}
	}
	p.row("who", cmp.Or(strings.Join(signers, " with "), "anyone"))
	p.row("when", heights(w.Heights))
	for _, s := range w.Signers {
		if s.Message {
			p.row("knows", "a message signed by "+p.signers(s))
		}
	}
	for _, s := range w.Secrets {
		p.row("knows", p.secret(s))
	}
	for _, o := range w.Pays {
		p.row("pays", amount(o)+" of "+p.value(o.Asset, "an asset that the spender gives")+" to "+p.payee(o))
	}
	if w.Adds.Max > 0 {
		p.row("adds", span(w.Adds))
	}
	for _, o := range w.Sends {
		p.row("sends", amount(o)+" to "+p.payee(o))
	}
	p.row("takes", span(w.Takes))
	for _, caution := range w.Cautions {
		p.row("caution", caution)
	}
}

func (p *printer) signers(s Signers) string {
	keys := make([]string, len(s.Keys))
	for i, key := range s.Keys {
		keys[i] = p.value(key, "a key that the spender gives")
	}
	switch s.Quorum {
	case len(keys):
		return printable.List(keys, "and")
	case 1:
		return "one of " + printable.List(keys, "and")
	}
	return fmt.Sprintf("any %d of %s", s.Quorum, printable.List(keys, "and"))
}

func (p *printer) secret(s Secret) string {
	text := "the " + s.Function + " preimage of " + p.value(s.Digest, "a digest")
	if len(s.Params) > 0 {
		text += " (" + strings.Join(s.Params, ", ") + ")"
	}
	if s.Public {
		text += ", which is public"
	}
	return text
}

func (p *printer) payee(o Output) string {
	if o.Contract != "" {
		return o.Contract
	}
	return p.value(o.To, "a program that the spender gives")
}

func amount(o Output) string {
	if o.Formula != "" {
		return o.Formula + " (" + span(o.Amount) + ")"
	} else if o.Amount.Max == 0 {
		return "0"
	}
	return span(o.Amount)
}

func span(r Range) string {
	switch {
	case r.Max == 0:
		return "nothing"
	case r.Min == r.Max:
		return fmt.Sprint(r.Min)
	case r.Min == 0 && r.Max > Forever/2:
		return "any amount"
	case r.Max > Forever/2: // only the size of numbers limits it
		return fmt.Sprintf("at least %d", r.Min)
	}
	return fmt.Sprintf("between %d and %d", r.Min, r.Max)
}

func heights(r Range) string {
	const neverReached = 1 << 40
	switch {
	case r.Min == 0 && r.Max > neverReached:
		return "at any height"
	case r.Max > neverReached:
		return fmt.Sprintf("from height %d on", r.Min)
	case r.Min == r.Max:
		return fmt.Sprintf("at height %d only", r.Min)
	case r.Min == 0:
		return fmt.Sprintf("up to height %d", r.Max)
	}
	return fmt.Sprintf("from height %d up to height %d", r.Min, r.Max)
}
