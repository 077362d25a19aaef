package wallet

import (
	"slices"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A scanner takes in one transaction of a block. Taking one in a second time
// adds only what the wallet did not follow the first time.
//
// Nearly all transactions are other people's, and for those it hashes nothing.
type scanner struct {
	*session
	height uint64
	// again is set if the block has been read before.
	again  bool
	tx     *tx.Tx
	failed bool
	id     *[32]byte // nil until it is needed
	// spent is set once the transaction has spent a followed output.
	spent bool
}

func (s *session) scanBlock(b *block.Block, again bool) error {
	for i, t := range b.Txs {
		scan := scanner{session: s, height: b.Height, again: again, tx: t, failed: b.Failed[i]}
		if err := scan.run(); err != nil {
			return err
		}
	}
	s.expire(b.Height)
	return nil
}

func (s *scanner) txID() [32]byte {
	if s.id == nil {
		s.id = new(s.tx.ID())
	}
	return *s.id
}

func (s *scanner) run() error {
	concerned := false
	for i := range s.tx.Inputs {
		in := &s.tx.Inputs[i]
		if in.Kind != tx.Spend && in.Kind != tx.Veto {
			continue
		}
		contract, followed := s.recognise(in.Program, s.height)
		concerned = concerned || followed || s.claimedSources[in.Source] > 0
		if followed && utxo.Moves(in.Asset, s.failed) {
			if err := s.spend(i, contract); err != nil {
				return err
			}
		}
	}
	if err := s.createOutputs(); err != nil || !concerned {
		return err
	}
	return s.settle()
}

func (s *scanner) createOutputs() error {
	followed := false
	for i := 0; i < len(s.tx.Outputs) && !followed; i++ {
		_, followed = s.recognise(s.tx.Outputs[i].Program, s.height)
	}
	if !followed {
		return nil
	}
	for _, in := range utxo.Created(s.tx, s.failed) {
		if contract, followed := s.recognise(in.Program, s.height); followed {
			if err := s.create(in, contract); err != nil {
				return err
			}
		}
	}
	return nil
}

// recognise reports whether the wallet follows a program at a height, and returns the
// instance behind it, if that is no address of the account.
func (s *session) recognise(program []byte, height uint64) (store.Contract, bool) {
	if s.owns(program) {
		return store.Contract{}, true
	}
	if address.IsP2WPKH(program) {
		return store.Contract{}, false
	}
	if script := s.scripts[string(program)]; script != nil && script.Learned <= height {
		return script.Contract, true
	}
	_, followed := s.catalog.indexes()
	if instance, ok := followed.Find(program); ok {
		return s.catalog.contractOf(instance), true
	}
	return store.Contract{}, false
}

// create takes in an output, given as the input that spends it.
func (s *scanner) create(in tx.Input, contract store.Contract) (err error) {
	id := in.OutputID(s.chain)
	known := s.unspent[id]
	if s.again {
		if known, err = s.findOutput(id); err != nil {
			return err
		}
	}
	var o *output
	switch {
	case known == nil || known.State == store.Undone:
		coinbase := utxo.MatureAt(s.tx, s.height) > s.height
		o = newOutput(&store.Output{
			ID: id, Input: encodeInput(s.chain, in), Contract: contract, Height: s.height, Coinbase: coinbase, State: store.Unspent,
		}, in)
	case known.Height < s.header.Start:
		// Its spend was seen first, and it was taken to be from before the start.
		o = known.with(func(r *store.Output) { r.Height = s.height })
	default:
		return nil
	}
	s.saveOutput(o)
	kind := Locked
	if o.isCoin() {
		kind = Received
		s.markUsed(s.addressOf(in.Program))
	}
	s.reportOutput(kind, o, o.Input)
	return nil
}

// spend takes in an input whose program is followed.
func (s *scanner) spend(input int, contract store.Contract) error {
	in := s.tx.Inputs[input]
	id := in.OutputID(s.chain)
	o, err := s.findOutput(id)
	if err != nil {
		return err
	}
	if (o == nil || o.State == store.Undone) && len(contract.Script) > 0 && s.header.Start > 0 {
		// The contract was funded before the start, but its call and its successors still matter.
		bare := in
		bare.Witness = nil
		o = newOutput(&store.Output{ID: id, Input: encodeInput(s.chain, bare), Contract: contract, State: store.Unspent}, in)
	}
	if o == nil || o.State == store.Undone {
		return nil
	}
	if s.spent = true; o.State == store.Unspent {
		s.saveOutput(o.with(func(r *store.Output) { r.State, r.SpentBy = store.Spent, s.txID() }))
		s.reportOutput(Spent, o, encodeInput(s.chain, in))
	}
	if o.isCoin() {
		return nil
	}
	return s.learnSuccessors(input, o.Contract)
}

func (s *scanner) reportOutput(kind EventKind, o *output, input []byte) {
	s.report(store.Event{Kind: string(kind), Height: s.height, TxID: s.txID(), Input: input, Contract: o.Contract, OutputHeight: o.Height})
}

// learnSuccessors makes the wallet follow the instances that an input's contract pays to.
func (s *scanner) learnSuccessors(input int, contract store.Contract) error {
	if !slices.ContainsFunc(s.tx.Outputs, func(o tx.Output) bool { return !address.IsP2WPKH(o.Program) }) {
		return nil
	}
	spent, err := s.catalog.instance(contract)
	if err != nil {
		return err
	}
	all, _ := s.catalog.indexes()
	called := s.catalog.calledBy(spent.Template())
	for _, next := range demandedScripts(s.tx, input, contract.Script, s.height, nil) {
		// Templates can share a body, so the ones that the contract names come first.
		instance, ok := called.Find(next.script)
		if !ok {
			instance, ok = all.Find(next.script)
		}
		if !ok {
			continue
		}
		successor := s.catalog.contractOf(instance)
		known, followed := s.recognise(next.program, s.height)
		if !followed || known.Template != successor.Template && s.scripts[string(next.program)] == nil {
			s.saveScript(&store.Script{Program: slices.Clone(next.program), Contract: successor, Learned: s.height})
		}
	}
	return nil
}
