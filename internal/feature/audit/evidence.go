package audit

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"iter"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/balance"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
)

// mostItems bounds the inputs, the outputs and the witness items of the evidence.
const mostItems = 2000

// plainModels yields models of a goal, the plainest first, each with the narrower
// goal that it meets. Plain transactions are ones that nodes would relay, with
// amounts that leave room for a fee.
func (a *auditor) plainModels(r *route, goal smt.Cond) iter.Seq2[smt.Cond, *smt.Model] {
	s, relayed, modest := a.s, smt.True, smt.True
	for ; r != nil; r = r.before {
		var total linear.Sum
		for _, d := range r.move.demands {
			total = total.Plus(s.Select(d.active, d.amount, linear.Sum{}))
		}
		relayed, modest = s.And(relayed, r.move.relayed), s.And(modest, s.AtMost(total, linear.Int(math.MaxInt64/2)))
	}
	return func(yield func(smt.Cond, *smt.Model) bool) {
		for _, goal := range slices.Compact([]smt.Cond{s.And(goal, modest, relayed), s.And(goal, modest), goal}) {
			if m, _ := s.Solve(goal); m != nil && !yield(goal, m) {
				return
			}
		}
	}
}

// concreteRoute returns the condition that all the moves of a route are concrete.
func (a *auditor) concreteRoute(r *route) smt.Cond {
	var conds []smt.Cond
	for ; r != nil; r = r.before {
		conds = append(conds, a.concrete(r.move))
	}
	return a.s.And(conds...)
}

// concrete returns the condition that wherever a move leaves the spender a
// choice of key, asset or program, it is one that the evidence can use.
func (a *auditor) concrete(m *move) smt.Cond {
	s, t, self := a.s, a.t, spender()
	anyone := t.Bytes([]byte(anyoneScript))
	programs := []term{t.Bytes(self.program), t.Bytes(address.P2WSH([]byte(anyoneScript))), anyone}
	var keys []term
	for _, key := range self.keys {
		keys = append(keys, t.Bytes(key.Public().(ed25519.PublicKey)))
	}

	var conds []smt.Cond
	for _, sp := range m.spends {
		conds = append(conds, s.Cond(sp.EnoughGas), s.Less(s.Number(sp.index), linear.Int(mostItems)), s.Less(s.Number(sp.witnessCount), linear.Int(mostItems)))
		sp.eachSignature(func(key, _, _ term, valid smt.Cond) {
			if isNew := s.And(valid, a.isNew(key)); isNew != smt.False {
				conds = append(conds, s.Implies(isNew, a.isAmong(key, keys)))
			}
		})
	}
	for _, d := range m.demands {
		usable := s.And(s.Less(d.index, linear.Int(mostItems)), s.Implies(a.isNew(d.asset), s.SameItem(d.asset, t.Bytes(self.asset[:]))))
		own := a.goesTo(d, func(p *payee) smt.Cond {
			switch {
			case !p.chosen:
				return smt.True
			case p.wrapped:
				return s.SameItem(p.program, anyone)
			}
			return a.isAmong(p.program, slices.Concat(programs, a.openPrograms(p.program)))
		})
		var sharers []smt.Cond
		for _, other := range m.demands {
			sharers = append(sharers, s.And(m.owed[other], s.Equal(other.index, d.index)))
		}
		conds = append(conds, s.Implies(d.active, s.And(usable, s.Or(append(sharers, own)...))))
	}
	return s.And(conds...)
}

// openPrograms returns programs that anyone can spend, of sizes around those that an item's size is compared with.
func (a *auditor) openPrograms(item term) (programs []term) {
	const longest = 256
	if a.t.Kind(item) != symbolic.Variable {
		return nil
	}
	for _, bound := range a.s.Thresholds(a.s.Number(a.t.Size(item))) {
		if size := bound.Int64() + 1; size > 1 && size <= longest {
			programs = append(programs, a.t.Bytes(bytes.Repeat([]byte(anyoneScript), int(size))))
		}
	}
	return programs
}

// A builder turns a model into transactions, and checks each.
type builder struct {
	*auditor
	model *smt.Model
	// drafts lets placeholders stand for the signatures of other people.
	drafts bool
	coins  int
	steps  []safety.Step
}

// coin returns an output that nobody has made.
func (b *builder) coin(asset [32]byte, amount uint64, program []byte) tx.Input {
	b.coins++
	return tx.Input{Asset: asset, Amount: amount, Program: program, Source: madeUp("coin", b.coins)}
}

func (b *builder) number(x term) uint64 { return b.model.Int(b.s.Number(x)).Uint64() }

func (b *builder) asset(x term) (id [32]byte) {
	copy(id[:], b.s.Bytes(b.model, x))
	return id
}

// inputAt builds the transactions that lead to a position, and returns the input that spends it.
func (b *builder) inputAt(p *position) (tx.Input, error) {
	if p.before == nil {
		program := b.s.Bytes(b.model, p.script)
		if p.wrapped {
			program = address.P2WSH(program)
		}
		return b.coin(b.asset(p.asset), b.number(p.amount), program), nil
	}
	t, err := b.route(p.before)
	if err != nil {
		return tx.Input{}, err
	}
	return t.Spend(int(b.model.Int(p.through.index).Int64()))
}

// route builds all the transactions of a route, and returns the last.
func (b *builder) route(r *route) (*tx.Tx, error) {
	inputs := make([]tx.Input, len(r.move.spends))
	for i := range inputs {
		var err error
		if inputs[i], err = b.inputAt(r.position); err != nil {
			return nil, err
		}
	}
	t, err := b.move(r.move, inputs)
	for d, p := range b.refunds(r.move) {
		if err != nil || b.drafts || !b.model.Holds(b.s.And(b.isPayment(r.move, d), p.when)) {
			continue
		}
		var payment tx.Input
		if payment, err = t.Spend(int(b.model.Int(d.index).Int64())); err == nil {
			_, err = b.move(p.spend.single(), []tx.Input{payment})
		}
	}
	return t, err
}

// move builds one transaction from the outputs that it spends.
func (b *builder) move(m *move, spent []tx.Input) (*tx.Tx, error) {
	height, request := b.number(m.spends[0].height), b.request(m, spent)
	// A fee that the placeholders cannot price is left for the last check to judge.
	t, fee, err := balance.Cheapest(request, func(t *tx.Tx) (uint64, error) {
		if fee, err := t.MinFee(height); err == nil {
			return fee, nil
		}
		return uint64(b.rules.MaxGas) * tx.GasPrice, nil
	})
	if err != nil {
		return nil, err
	}
	for _, sp := range m.spends {
		b.sign(t, sp)
	}
	if err := t.Sign(spender().keys[0]); err != nil {
		return nil, err
	}
	if b.drafts {
		var needed uint64
		if needed, err = t.MinFee(height); err == nil && needed > fee {
			err = errors.New("its fee is too low")
		}
	} else {
		_, err = t.Validate(height)
	}
	b.steps = append(b.steps, safety.Step{Transaction: t.Encode(), Height: height})
	return t, err
}

func (b *builder) request(m *move, spent []tx.Input) balance.Request {
	self := spender()
	own := func(asset [32]byte, amount uint64) tx.Input {
		in := b.coin(asset, amount, self.program)
		if asset == self.asset {
			return tx.Input{Kind: tx.Issuance, Asset: asset, Amount: amount, Program: []byte(anyoneScript), Nonce: in.Source[:]}
		}
		return in
	}
	sponsor := own(bvm.BTM(), 0)
	r := balance.Request{
		Chain: b.Target, Share: true, Change: self.program,
		Fund: func(asset [32]byte, amount uint64) ([]tx.Input, error) {
			return []tx.Input{own(asset, min(amount, math.MaxInt64))}, nil
		},
		Sponsor: func(amount uint64) tx.Input { sponsor.Amount = amount; return sponsor },
	}
	for i, sp := range m.spends {
		for len(r.Inputs) < int(min(b.number(sp.index), mostItems)) {
			r.Inputs = append(r.Inputs, b.coin(bvm.BTM(), 1, []byte(anyoneScript)))
		}
		spent[i].Witness = b.witness(sp)
		r.Inputs = append(r.Inputs, spent[i])
	}
	for _, d := range m.demands {
		if !b.model.Holds(d.active) {
			continue
		}
		out := tx.Output{Asset: b.asset(d.asset), Amount: b.model.Int(d.amount).Uint64(), Program: b.s.Bytes(b.model, d.program)}
		for _, item := range b.t.Args(d.pays)[firstStateArg:] {
			out.State = append(out.State, b.s.Bytes(b.model, item))
		}
		r.Demands = append(r.Demands, balance.Demand{Index: int(b.model.Int(d.index).Int64()), Output: out})
		// Even an output of 0 needs an input of its asset.
		if out.Amount == 0 && !slices.ContainsFunc(r.Inputs, func(in tx.Input) bool { return in.Asset == out.Asset }) {
			r.Inputs = append(r.Inputs, own(out.Asset, 1))
		}
	}
	return r
}

// witness returns the items of a spend, with zeros where a signature is still to be made.
func (b *builder) witness(sp *spend) [][]byte {
	items := make([][]byte, min(b.number(sp.witnessCount), mostItems))
	for depth, x := range sp.witness[:min(len(items), len(sp.witness))] {
		items[len(items)-1-depth] = b.s.Bytes(b.model, x)
	}
	if sp.wrapped {
		items = append(items, b.s.Bytes(b.model, sp.script))
	}
	return items
}

// sign makes the signatures of a spend that the made-up spender can make.
func (b *builder) sign(t *tx.Tx, sp *spend) {
	input, count := int(min(b.number(sp.index), mostItems)), int(min(b.number(sp.witnessCount), mostItems))
	sp.eachSignature(func(keyTerm, messageTerm, sigTerm term, valid smt.Cond) {
		depth := slices.Index(sp.witness, sigTerm)
		if depth < 0 || depth >= count || !b.model.Holds(valid) {
			return
		}
		key, message := b.s.Bytes(b.model, keyTerm), new(t.SigHash(input))[:]
		if messageTerm != sp.sigHash {
			message = b.s.Bytes(b.model, messageTerm)
		}
		sig := spender().sign(key, message)
		if solve.HasSmallOrder(key) {
			sig = forge(b.rules, key, message)
		}
		if item := &t.Inputs[input].Witness[count-1-depth]; sig != nil {
			*item = sig
		} else if b.drafts && !bvm.Truth(*item) && b.triesOtherKeys(sp, keyTerm, sigTerm) {
			*item = append(bytes.Clone(key), make([]byte, len(key))...)
		}
	})
}

// triesOtherKeys reports whether a signature has to fail a check of another key.
// Its placeholder must then name its key, since 64 zeros pass for any.
func (b *builder) triesOtherKeys(sp *spend, key, sig term) bool {
	return slices.ContainsFunc(sp.signatures, func(c signatureCheck) bool {
		return slices.Contains(c.signatures, sig) && !slices.Contains(c.keys, key)
	})
}
