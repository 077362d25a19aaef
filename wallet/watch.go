package wallet

import (
	"context"
	"fmt"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// Watch makes the wallet follow an instance and its successors, wrapped or bare.
// It is needed for a wrapped instance that another wallet funds, since the chain
// shows only its hash. The template need not be one that the wallet was opened with.
//
// It is never too late: the next [Wallet.Sync] also finds what the instance was
// paid in blocks that the wallet has read already.
func (w *Wallet) Watch(ctx context.Context, i *equity.Instance) error {
	if err := w.checkInstance(i); err != nil {
		return fmt.Errorf("cannot watch: %w", err)
	}
	return w.update(ctx, func(s *session) error { return s.watchFromStart(i) })
}

// watchFromStart also makes the next Sync search the blocks that have been read.
func (s *session) watchFromStart(i *equity.Instance) error {
	unsearched, err := s.watch(i)
	s.header.Search = s.header.Search || unsearched
	return err
}

// watch reports whether blocks have been read without looking for the instance.
func (s *session) watch(i *equity.Instance) (unsearched bool, err error) {
	if err := s.addTemplate(i.Template(), false); err != nil {
		return false, err
	}
	contract := s.catalog.contractOf(i)
	for _, contract.Script = range [][]byte{i.Program(), i.NestedProgram()} {
		for _, program := range [][]byte{contract.Script, address.P2WSH(contract.Script)} {
			script := s.scripts[string(program)]
			if script == nil || script.Learned != 0 {
				script = &store.Script{Program: program, Contract: contract, Unsearched: s.readSoFar()}
				s.saveScript(script)
			}
			unsearched = unsearched || script.Unsearched > 0
		}
	}
	return unsearched, nil
}
