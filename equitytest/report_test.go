package equitytest_test

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/equitytest"
)

// A recorder takes a test's first failure, and places it as package testing does.
type recorder struct {
	testing.TB
	helpers map[string]bool
	report  string
}

func (r *recorder) Helper() {
	pc := make([]uintptr, 1)
	runtime.Callers(2, pc)
	frame, _ := runtime.CallersFrames(pc).Next()
	r.helpers[frame.Function] = true
}

func (r *recorder) fail(message string) {
	pcs := make([]uintptr, 32)
	for frames := runtime.CallersFrames(pcs[:runtime.Callers(3, pcs)]); ; {
		if frame, _ := frames.Next(); !r.helpers[frame.Function] {
			r.report = filepath.Base(frame.File) + ": " + message
			runtime.Goexit()
		}
	}
}

func (r *recorder) Fatal(args ...any)                 { r.fail(fmt.Sprint(args...)) }
func (r *recorder) Fatalf(format string, args ...any) { r.fail(fmt.Sprintf(format, args...)) }
func (r *recorder) Errorf(format string, args ...any) { r.fail(fmt.Sprintf(format, args...)) }

// firstFailure returns "file: message" for the first failure of a test, or "".
func firstFailure(t *testing.T, test func(testing.TB)) string {
	r := &recorder{TB: t, helpers: map[string]bool{}}
	var group sync.WaitGroup
	group.Go(func() { test(r) })
	group.Wait()
	return r.report
}

func TestFailuresAreReportedAtTheCaller(t *testing.T) {
	take := func(f fixture, args equity.Args) *equitytest.Spend {
		return f.Spend(f.bob, f.Lock(f.alice, 10, f.gold, f.safe), "take", args)
	}
	for want, test := range map[string]func(fixture){
		"the spend was refused: <input>:3:5: take: verify checkTxSig(owner, sig) is false": func(f fixture) { take(f, equity.Args{"sig": f.alice}).Succeeds() },
		`the spend succeeded, but "checkTxSig" should refuse it`:                           func(f fixture) { take(f, nil).RefusedBy("checkTxSig") },
		`the spend was refused, but not by "above": <input>:3:5`:                           func(f fixture) { take(f, nil).SignedBy().RefusedBy("above") },
		`Safe.take: unknown argument "other"`:                                              func(f fixture) { take(f, equity.Args{"other": 1}).Try() },
		"cannot edit output 0: no clause demands it":                                       func(f fixture) { take(f, nil).EditOutput(0, func(*tx.Output) {}).Try() },
		"the spend locked nothing in a contract":                                           func(f fixture) { take(f, nil).Succeeds().Next() },
		`cannot call "take": no known contract`:                                            func(f fixture) { f.Spend(f.bob, take(f, nil).Succeeds().Outputs[0], "take", nil) },
		"alice must pay 101 of gold, but holds 100":                                        func(f fixture) { f.Lock(f.alice, 101, f.gold, f.safe) },
		"bob holds 0 of gold, want 1":                                                      func(f fixture) { f.WantBalance(f.bob, 1, f.gold) },
		"cannot issue gold":                                                                func(f fixture) { f.Issue(f.bob, 1<<63, f.gold) },
		"no spend has reached:\n<input>:3:5: take: verify":                                 func(f fixture) { f.WantAllReached() },
		"the source does not compile:\n<input>:1:9":                                        func(f fixture) { f.Compile("contract") },
		"the instance is nil":                                                              func(f fixture) { f.Lock(f.alice, 1, f.gold, nil) },
		"a key is nil":                                                                     func(f fixture) { f.Issue(nil, 1, f.gold) },
		"a key is nil:":                                                                    func(f fixture) { take(f, nil).SignedBy(nil) },
		"a key is nil: get":                                                                func(f fixture) { take(f, equity.Args{"sig": (*equitytest.Key)(nil)}).Try() },
		"a key is nil: get one":                                                            func(f fixture) { f.WantBalance(nil, 1, f.gold) },
		"cannot issue gold: output 0: nodes do not relay":                                  func(f fixture) { f.Issue(f.alice, 0, f.gold) },
		"cannot lock an amount of 0":                                                       func(f fixture) { f.Lock(f.alice, 0, f.gold, f.safe) },
		"the template is nil":                                                              func(f fixture) { f.Instantiate(f.templates.Lookup("Absent"), nil) },
		`Safe: missing argument "owner"`:                                                   func(f fixture) { f.Instantiate(f.templates[0], nil) },
		"Safe is compiled for Bytom 2":                                                     func(f fixture) { f.Use(newFixture(t, bvm.Bytom2).templates...) },
	} {
		got := firstFailure(t, func(tb testing.TB) { test(newFixture(tb, bvm.Bytom1)) })
		if !strings.HasPrefix(got, "report_test.go: "+want) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}
