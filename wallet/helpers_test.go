package wallet_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

var (
	ctx               = context.Background()
	btm, gold, silver = bvm.BTM(), [32]byte{0x60}, [32]byte{0x51}
	// elsewhere is an address of none of the wallets.
	elsewhere = must(address.P2WPKH(chainkd.Root([]byte("elsewhere")).XPub().PublicKey()))
)

// oneBTM is far more than any fee.
const oneBTM = 100_000_000

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func wantEqual[T comparable](tb testing.TB, what string, got, want T) {
	tb.Helper()
	if got != want {
		tb.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// wantError checks that an error matches target, unless that is nil, and holds each of the phrases.
func wantError(tb testing.TB, err, target error, phrases ...string) {
	tb.Helper()
	if err == nil || target != nil && !errors.Is(err, target) ||
		slices.ContainsFunc(phrases, func(p string) bool { return !strings.Contains(err.Error(), p) }) {
		tb.Errorf("got the error %q, want %q with %q", fmt.Sprint(err), fmt.Sprint(target), phrases)
	}
}

func wantErrorAs[E error](tb testing.TB, err error) E {
	tb.Helper()
	typed, ok := errors.AsType[E](err)
	if !ok {
		tb.Fatalf("got the error %q, want a %T", fmt.Sprint(err), typed)
	}
	return typed
}

// A world is a simulated chain, and the store in which its parties keep their wallets.
type world struct {
	testing.TB
	*simnode.Node
	chain     bvm.Version
	link      *link
	db        database
	templates equity.Templates
}

func newWorld(tb testing.TB, v bvm.Version, db database) *world {
	sim := simnode.New(v)
	return &world{TB: tb, Node: sim, chain: v, link: &link{Node: sim}, db: db}
}

func onEachChain(t *testing.T, test func(*world)) {
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		t.Run(v.String(), func(t *testing.T) { test(newWorld(t, v, database{})) })
	}
}

// everywhere runs a test on both chains in memory, and on one of them in each database.
func everywhere(t *testing.T, test func(*world)) {
	onEachChain(t, test)
	onEachDatabase(t, func(t *testing.T, db database) { test(newWorld(t, bvm.Bytom1, db)) })
}

// A link is the way to a node. Its hooks, where they are set, stand in for the node's methods.
// It is no node.Pool, so a wallet sends its pending transactions again in each Sync.
type link struct {
	node.Node
	height func() (uint64, error)
	block  func(height uint64) (*block.Block, error)
	submit func(*tx.Tx) error
}

func (l *link) Height(ctx context.Context) (uint64, error) {
	if l.height != nil {
		return l.height()
	}
	return l.Node.Height(ctx)
}

func (l *link) Block(ctx context.Context, height uint64) (*block.Block, error) {
	if l.block != nil {
		return l.block(height)
	}
	return l.Node.Block(ctx, height)
}

func (l *link) Submit(ctx context.Context, t *tx.Tx) error {
	if l.submit != nil {
		return l.submit(t)
	}
	return l.Node.Submit(ctx, t)
}

func (w *world) best() uint64 { return must(w.Height(ctx)) }

// compile adds templates for the parties that are made afterwards, and returns the last.
func (w *world) compile(source string) *equity.Template {
	w.templates = append(w.templates, must(equity.Compile(source, equity.WithTarget(w.chain)))...)
	return w.templates[len(w.templates)-1]
}

// mine mines a block, and syncs the parties.
func (w *world) mine(parties ...*party) {
	w.Mine(1)
	for _, p := range parties {
		p.sync()
	}
}

// sendFromNowhere submits a stranger's transaction that has that output. It mines a block first.
func (w *world) sendFromNowhere(out tx.Output) {
	anyone := []byte{byte(bvm.OpTrue)}
	w.Grant(anyone, out.Amount, out.Asset)
	w.Grant(anyone, oneBTM, btm)
	w.Mine(1)
	grants := must(w.Block(ctx, w.best())).Txs[1:]
	t := &tx.Tx{Chain: w.chain, Inputs: []tx.Input{must(grants[0].Spend(0)), must(grants[1].Spend(0))}, Outputs: []tx.Output{out}}
	must(t.PayFee(w.best(), elsewhere))
	check(w.Submit(ctx, t))
}

func noBlocks(uint64) (*block.Block, error) { return nil, node.ErrUnavailable }

// paidTo adds up what the chain has paid of an asset to a program.
func (w *world) paidTo(program []byte, asset [32]byte) (sum uint64) {
	for height := range w.best() + 1 {
		b := must(w.Block(ctx, height))
		for i, t := range b.Txs {
			for _, out := range t.Outputs {
				if out.Asset == asset && slices.Equal(out.Program, program) && (!b.Failed[i] || asset == btm) {
					sum += out.Amount
				}
			}
		}
	}
	return sum
}

// A party is a wallet with its key.
type party struct {
	*wallet.Wallet
	world *world
	root  chainkd.XPrv
	opts  []wallet.Option
	seen  uint64 // the last event that news has returned
}

func accountOf(roots ...chainkd.XPrv) (a wallet.Account) {
	for _, root := range roots {
		a.Keys = append(a.Keys, root.XPub())
	}
	return a
}

// party opens a wallet. Its gap is small, since deriving addresses would take most of a test's time.
func (w *world) party(name string, opts ...wallet.Option) *party {
	p := &party{world: w, root: chainkd.Root([]byte(name)), opts: append([]wallet.Option{wallet.WithGapLimit(20)}, opts...)}
	p.Wallet = p.open(w.db)
	return p
}

func (p *party) open(db database) *wallet.Wallet {
	return must(wallet.Open(ctx, p.world.link, accountOf(p.root), p.world.templates, append(slices.Clip(p.opts), db.option(p.world))...))
}

// restart opens the wallet anew, unless it is in memory.
func (p *party) restart() {
	if p.world.db.Driver != "" {
		p.Wallet = p.open(p.world.db)
	}
}

// restored returns a wallet of the same account that has synced from nothing.
func (p *party) restored(watched ...*equity.Instance) *party {
	fresh := &party{Wallet: p.open(database{}), world: p.world, root: p.root}
	for _, i := range watched {
		check(fresh.Watch(ctx, i))
	}
	fresh.sync()
	return fresh
}

func (p *party) sync() { check(p.Sync(ctx)) }

func (p *party) address() wallet.Address { return must(p.NewAddress(ctx)) }

// program returns the program of any of the party's addresses, without handing it out.
func (p *party) program(change bool, index uint32) []byte {
	return must(address.P2WPKH(p.root.Derive(chainkd.WalletPath(1, change, index)).XPub().PublicKey()))
}

// fund gives the party a coin for each amount. It has not heard of them before.
func (p *party) fund(asset [32]byte, amounts ...uint64) *party {
	program := p.address().Program
	for _, amount := range amounts {
		p.world.Grant(program, amount, asset)
	}
	p.world.mine(p)
	p.news()
	return p
}

// granted has an instance paid from nowhere, and returns its output. The party has not heard of it before.
func (p *party) granted(i *equity.Instance, amount uint64, asset [32]byte) *wallet.Output {
	program := i.Program()
	if asset == btm {
		program = i.WrappedProgram()
		check(p.Watch(ctx, i))
	}
	p.world.Grant(program, amount, asset)
	p.world.mine(p)
	p.news()
	contracts := must(p.Contracts(ctx))
	return contracts[len(contracts)-1]
}

// confirm submits a transaction, and checks that the next block has it.
func (p *party) confirm(partial *wallet.Partial) [32]byte {
	p.world.Helper()
	id := must(p.Submit(ctx, partial))
	p.world.mine(p)
	wantEqual(p.world, "the status", p.status(id), wallet.StatusMined)
	return id
}

func (p *party) signed(actions ...wallet.Action) *wallet.Partial {
	partial := must(p.Build(ctx, actions...))
	check(partial.Sign(p.root))
	return partial
}

func (p *party) send(actions ...wallet.Action) [32]byte {
	return must(p.Submit(ctx, p.signed(actions...)))
}

func (p *party) refusal(actions ...wallet.Action) error { return errorOf(p.Build(ctx, actions...)) }

func (p *party) balance(asset [32]byte) wallet.Balance { return must(p.Balances(ctx))[asset] }

func (p *party) status(id [32]byte) wallet.Status { return must(p.Transaction(ctx, id)).Status }

// contract returns the one output that the followed contracts hold.
func (p *party) contract() *wallet.Output {
	p.world.Helper()
	contracts := must(p.Contracts(ctx))
	if len(contracts) != 1 {
		p.world.Fatalf("contracts hold %d outputs, want 1", len(contracts))
	}
	return contracts[0]
}

func (p *party) events(after uint64) (events []wallet.Event) {
	for e, err := range p.Events(ctx, after) {
		events = append(events, must(e, err))
	}
	return events
}

// news returns the events since the last call, in short. It leaves out the account's BTM.
func (p *party) news() string {
	var lines []string
	for _, e := range p.events(p.seen) {
		p.seen = e.Number
		line := strings.TrimSpace(fmt.Sprint(e.Kind, " ", e.UndoneKind))
		switch o := e.Output; {
		case o == nil:
		case o.Instance == nil && o.Asset == btm:
			continue
		case e.Call != nil:
			line += fmt.Sprintf(" %d by %s.%s", o.Amount, o.Instance.Template().Name, e.Call.Clause)
		case o.Instance != nil:
			line += fmt.Sprintf(" %d in %s", o.Amount, o.Instance.Template().Name)
		default:
			line += fmt.Sprint(" ", o.Amount)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, ", ")
}

func (p *party) wantNews(want string) {
	p.world.Helper()
	wantEqual(p.world, "the events", p.news(), want)
}

func describeOutput(v bvm.Version, o *wallet.Output) string {
	text := fmt.Sprintf("%x: %d of %x at %d", o.OutputID(v), o.Amount, o.Asset[:1], o.Height)
	if o.Instance != nil {
		text += fmt.Sprintf(" in %s %x", o.Instance.Template().Name, o.Instance.Program())
	}
	return text
}

func describeEvents(v bvm.Version, events []wallet.Event) (lines []string) {
	for _, e := range events {
		line := fmt.Sprintf("%d: %s %s %d, by %x at %d", e.Number, e.Kind, e.UndoneKind, e.Undoes, e.TxID, e.Height)
		if e.Output != nil {
			line += " " + describeOutput(v, e.Output)
		}
		if e.Call != nil {
			line += fmt.Sprint(" ", e.Call.Clause, e.Call.Args)
		}
		lines = append(lines, line)
	}
	return lines
}

// holdings lists the coins and the contracts.
func (p *party) holdings() string {
	var lines []string
	for _, o := range append(must(p.Coins(ctx)), must(p.Contracts(ctx))...) {
		lines = append(lines, describeOutput(p.world.chain, o))
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// history lists the events about outputs that have not been undone. It checks
// that the log is sound: numbered without a gap, with nothing made, spent or undone twice.
func (p *party) history() string {
	p.world.Helper()
	standing := map[string]uint64{}
	for i, e := range p.events(0) {
		wantEqual(p.world, "an event's number", e.Number, uint64(i+1))
		if e.Output == nil {
			continue
		}
		line := fmt.Sprintf("%s %s, by %x at %d", e.UndoneKind, describeOutput(p.world.chain, e.Output), e.TxID, e.Height)
		if e.Kind == wallet.Undone {
			wantEqual(p.world, "the event undone", e.Undoes, standing[line])
			delete(standing, line)
			continue
		}
		line = string(e.Kind) + line
		wantEqual(p.world, "the earlier event for "+line, standing[line], 0)
		standing[line] = e.Number
	}
	return strings.Join(slices.Sorted(maps.Keys(standing)), "\n")
}

// wantSameAsRestored checks the party against a wallet that has seen only the final chain.
func (p *party) wantSameAsRestored(watched ...*equity.Instance) {
	p.world.Helper()
	fresh := p.restored(watched...)
	wantEqual(p.world, "the holdings", p.holdings(), fresh.holdings())
	wantEqual(p.world, "the history", p.history(), fresh.history())
}

// Contracts that several tests use.
const (
	heldSource = `contract Held(owner: PublicKey) locks funds {
  clause take(sig: Signature) { verify checkTxSig(owner, sig) unlock funds }
}`
	// Anyone can take a part, and the rest is wrapped with the number that they name.
	tapSource = `contract Tap(round: Integer) locks amount of asset {
  clause draw(part: Amount, next: Integer) {
    verify inputIndex() == 0 && next > round
    lock amount - part of asset with wrap(Tap(next))
    unlock part of asset
  }
}`
	offerSource = `contract Offer(deadline: Integer) locks funds {
  clause take() { verify below(deadline) unlock funds }
  clause reclaim() { verify above(deadline) unlock funds }
}`
)

func instantiate(t *equity.Template, args equity.Args) *equity.Instance {
	return must(t.Instantiate(args))
}
