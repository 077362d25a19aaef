package lint_test

import (
	"crypto/sha256"
	"crypto/sha3"
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/safety"
)

var (
	audited   = flag.Int("audits", 150, "how many random contracts of each kind the warnings and the audit both judge")
	firstSeed = flag.Int("seed", 0, "the seed of the first of those contracts")
)

// A trial holds the warnings to the audit, which shares no code with them: it
// runs the compiled body, and proves each theft with a valid transaction.
type trial struct {
	*testing.T
	*rand.Rand
	seed   int
	target bvm.Version
}

func (t trial) compile(src string) equity.Templates {
	templates, err := equity.Compile(src, equity.WithTarget(t.target))
	if err != nil {
		t.Fatalf("seed %d: %v in\n%s", t.seed, err, src)
	}
	return templates
}

func hasAny(warnings diag.List, codes ...diag.Code) bool {
	return slices.ContainsFunc(warnings, func(d diag.Diagnostic) bool { return slices.Contains(codes, d.Code) })
}

// judge ignores the warnings that are not about theft, which makes the property stronger.
func (t trial) judge(src string) verdict {
	switch warnings := t.compile(src).Warnings(); {
	case hasAny(warnings, diag.DeadClause):
		return dead
	case hasAny(warnings, diag.UnsignedUnlock, diag.SharedOutput, diag.TooComplex):
		return unsafe
	}
	return safe
}

// audit looks for theft from a random instance of Main, whose secret is public.
func (t trial) audit(src string) (*safety.Report, equity.Args) {
	secret := []byte("a secret of thirty-two bytes ...")
	digest := sha3.Sum256(secret)
	if strings.Contains(src, "sha256(") {
		digest = sha256.Sum256(secret)
	}
	main, args, public := t.compile(src).Lookup("Main"), equity.Args{}, equity.Args{}
	if strings.Contains(src, "secret: String") {
		public["secret"] = secret
	}
	for i, param := range main.Params {
		switch name := []byte(param.Name); param.Type.String() {
		case "PublicKey":
			args[param.Name] = chainkd.Root(name).XPub().PublicKey()
		case "Program":
			args[param.Name] = append([]byte{0, 20}, slices.Repeat([]byte{byte(i + 1)}, 20)...)
		case "Asset":
			args[param.Name] = sha3.Sum256(name)
		case "Hash":
			args[param.Name] = digest
		default:
			args[param.Name] = []int{0, 1, 2, 3, 50, 100, 500}[t.IntN(7)]
		}
	}
	instance, err := main.Instantiate(args)
	if err != nil {
		t.Fatalf("seed %d: %v", t.seed, err)
	}
	at := equity.Situation{Amount: []uint64{1, 100, 101, 1000}[t.IntN(4)], Asset: [][32]byte{{1}, bvm.BTM()}[t.IntN(2)]}
	report, err := instance.Audit(at, public, safety.Theft)
	if err != nil {
		t.Fatalf("seed %d: %v", t.seed, err)
	}
	return report, args
}

// paysZero reports whether a theft goes through a payment that comes to 0.
func (t trial) paysZero(report *safety.Report, theft *safety.Finding) bool {
	return slices.ContainsFunc(append(theft.Then, theft.Step), func(step safety.Step) bool {
		transaction, err := step.Decode(t.target)
		if err != nil {
			t.Fatalf("seed %d: %v", t.seed, err)
		}
		return slices.ContainsFunc(transaction.Outputs, func(o tx.Output) bool {
			return o.Amount == 0 && o.Asset != [32]byte(report.Asset.Bytes)
		})
	})
}

// isSafe reports whether the audit proves a contract without warnings safe. It
// fails the test if the audit finds a theft.
func (t trial) isSafe(src string) bool {
	report, args := t.audit(src)
	if theft := report.Find(safety.Theft); theft != nil && !t.paysZero(report, theft) {
		t.Errorf("seed %d: no warning for\n%s\nwith %v, but\n%s", t.seed, src, args, report)
	}
	return report.Clean()
}

// isFalseAlarm reports whether the audit proves several instances safe.
func (t trial) isFalseAlarm(src string) bool {
	const instances = 12
	for range instances {
		if report, _ := t.audit(src); !report.Clean() {
			return false
		}
	}
	return true
}

func TestTheWarningsAgreeWithTheAudit(t *testing.T) {
	for name, generate := range map[string]func(trial) (silent, warned string){
		"everyday": func(t trial) (silent, warned string) {
			src, _ := random.Everyday(t.Rand)
			if t.judge(src) == safe {
				return src, ""
			}
			return "", src
		},
		"borderline": func(t trial) (silent, warned string) { return borderline(t.Rand, t.judge) },
	} {
		t.Run(name, func(t *testing.T) {
			var proved, alarms, falseAlarms int
			for seed := *firstSeed; seed < *firstSeed+*audited; seed++ {
				t := trial{t, rand.New(rand.NewPCG(uint64(seed), 13)), seed, bvm.Version(seed % chain.Count)}
				silent, warned := generate(t)
				if silent != "" && t.isSafe(silent) {
					proved++
				}
				// shared-output is also about what a signer can do, which is no theft.
				if warned != "" && hasAny(t.compile(warned).Warnings(), diag.UnsignedUnlock) {
					if alarms++; t.isFalseAlarm(warned) {
						falseAlarms++
						t.Logf("seed %d: the instances that were tried are safe\n%s", seed, warned)
					}
				}
			}
			t.Logf("%d contracts without a warning were proved safe, and so were %d of %d with unsigned-unlock", proved, falseAlarms, alarms)
			if proved < *audited/3 {
				t.Errorf("only %d contracts had no warning and were proved safe", proved)
			}
			// A few warnings are about arguments that none of those instances has.
			if alarms == 0 || falseAlarms > alarms/10 {
				t.Errorf("%d of %d warnings look like false alarms", falseAlarms, alarms)
			}
		})
	}
}
