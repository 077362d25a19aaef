package audit_test

import (
	"bytes"
	"cmp"
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/sha3"
	"encoding/hex"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/safety"
)

const secret = "correct_horse_battery_staple_123"

func privateKey(n byte) ed25519.PrivateKey {
	return ed25519.NewKeyFromSeed(bytes.Repeat([]byte{n}, ed25519.SeedSize))
}

func publicKey(n byte) ed25519.PublicKey { return privateKey(n).Public().(ed25519.PublicKey) }

func payTo(n byte) []byte {
	program, _ := address.P2WPKH(publicKey(n))
	return program
}

func filled(b byte) [32]byte { return [32]byte(bytes.Repeat([]byte{b}, 32)) }

// standIns are the words that the labels of the cases use for long values.
var standIns = map[string]any{
	"KEY1": publicKey(1), "KEY2": publicKey(2), "KEY3": publicKey(3), "KEYHASH1": sha3.Sum256(publicKey(1)),
	"PAY1": payTo(11), "PAY2": payTo(12), "PAY3": payTo(13), "PAYHASH1": sha3.Sum256(payTo(11)),
	"TOKEN": filled(0xa1), "COIN": filled(0xc0), "BTM": bvm.BTM(),
	"SECRET": secret, "HASH": sha256.Sum256([]byte(secret)),
	"CHEQUE1":  ed25519.Sign(privateKey(1), new(sha3.Sum256(append([]byte{5, 7: 0}, payTo(11)...)))[:]),
	"HASHHASH": sha3.Sum256(new(sha256.Sum256([]byte(secret)))[:]),
	"SEAL1":    ed25519.Sign(privateKey(1), new(sha256.Sum256([]byte(secret)))[:]),
}

// A subject is an instance, and what to audit it with.
type subject struct {
	*equity.Instance
	at     equity.Situation
	public equity.Args
}

// newSubject instantiates the last contract of a source, given arguments as equity audit takes them.
func newSubject(tb testing.TB, source, arguments string) subject {
	tb.Helper()
	values, flags := equity.Args{}, map[string]string{}
	for words := strings.Fields(arguments); len(words) > 0; words = words[1:] {
		if name, text, ok := strings.Cut(words[0], "="); ok {
			values[name] = text
			if value, ok := standIns[text]; ok {
				values[name] = value
			}
		} else {
			flags[words[0]], words = words[1], words[1:]
		}
	}
	var target bvm.Version
	if err := target.UnmarshalText([]byte(cmp.Or(flags["--target"], "bytom1"))); err != nil {
		tb.Fatal(err)
	}
	templates, err := equity.Compile(source, equity.WithTarget(target))
	if err != nil {
		tb.Fatal(err)
	}
	template, args := templates[len(templates)-1], equity.Args{}
	for _, p := range template.Params {
		args[p.Name] = values[p.Name]
		delete(values, p.Name)
	}
	s := subject{public: values}
	if s.Instance, err = template.Instantiate(args); err != nil {
		tb.Fatal(err)
	}
	s.at.Asset = standIns[cmp.Or(flags["--asset"], "TOKEN")].([32]byte)
	s.at.Amount, _ = strconv.ParseUint(cmp.Or(flags["--amount"], "100"), 10, 64)
	s.at.BlockHeight, _ = strconv.ParseUint(flags["--height"], 10, 64)
	return s
}

func exampleSubject(tb testing.TB, name, arguments string) subject {
	tb.Helper()
	return newSubject(tb, readFile(tb, "../../../examples/contracts/"+name+".equity"), arguments)
}

// audit runs the audit, and checks the evidence of each loss.
func (s subject) audit(tb testing.TB, only ...safety.Kind) *safety.Report {
	tb.Helper()
	report, err := s.Audit(s.at, s.public, only...)
	if err != nil {
		tb.Fatal(err)
	}
	for _, f := range report.Findings {
		if f.Kind == safety.Theft || f.Kind == safety.Underpayment {
			s.checkEvidence(tb, f)
		}
	}
	return report
}

// checkEvidence validates the transactions of a finding, and sees that they start from the instance.
func (s subject) checkEvidence(tb testing.TB, f safety.Finding) {
	tb.Helper()
	for n, step := range append([]safety.Step{f.Step}, f.Then...) {
		t, err := step.Decode(s.Template().Target)
		if err == nil && f.Kind == safety.Theft {
			_, err = t.Validate(step.Height)
		} else if err == nil {
			_, err = t.MinFee(step.Height) // It takes placeholders for signatures.
		}
		if err != nil || step.Height < s.at.BlockHeight {
			tb.Fatalf("%s: transaction %d at height %d: %v", f.Kind, n, step.Height, err)
		}
		if isLater := strings.HasPrefix(f.Message, "once clause"); n == 0 && !isLater && !slices.ContainsFunc(t.Inputs, s.isSpentBy) {
			tb.Errorf("%s: the transaction does not spend the instance: %s", f.Kind, hex.EncodeToString(step.Transaction))
		}
	}
}

func (s subject) isSpentBy(in tx.Input) bool {
	return in.Amount == s.at.Amount && in.Asset == s.at.Asset && (bytes.Equal(in.Program, s.Program()) || bytes.Equal(in.Program, s.WrappedProgram()))
}

// verdict lists the kinds of finding in a report, and says if anything is undecided.
func verdict(r *safety.Report) (words []string) {
	for _, f := range r.Findings {
		words = append(words, string(f.Kind))
	}
	if len(r.Undecided) > 0 {
		words = append(words, "undecided")
	}
	if r.Clean() {
		return []string{"nothing"}
	}
	return slices.Compact(words)
}

var label = regexp.MustCompile(`(?m)^// audit: (.*)=> (.*)$`)

func readFile(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func TestSafetyVectors(t *testing.T) {
	files, _ := filepath.Glob("../../../testdata/safety/*.equity")
	labels := 0
	for _, file := range files {
		source := readFile(t, file)
		for _, m := range label.FindAllStringSubmatch(source, -1) {
			labels++
			report := newSubject(t, source, m[1]).audit(t)
			if got := verdict(report); !slices.Contains(got, m[2]) || slices.Contains(got, "undecided") {
				t.Errorf("%s with %s: want %s, got\n%s", filepath.Base(file), m[1], m[2], report)
			}
		}
	}
	if labels < 26 {
		t.Errorf("found only %d labels", labels)
	}
}

// eachCase runs a test on each label of the contracts in testdata.
func eachCase(t *testing.T, test func(t *testing.T, s subject, want []string)) {
	files, _ := filepath.Glob("testdata/*.txtar")
	if len(files) == 0 {
		t.Fatal("there are no cases")
	}
	for _, file := range files {
		for _, contract := range txtar.Parse([]byte(readFile(t, file))).Files {
			for _, m := range label.FindAllStringSubmatch(string(contract.Data), -1) {
				t.Run(contract.Name, func(t *testing.T) {
					t.Log(m[0])
					test(t, newSubject(t, string(contract.Data), m[1]), strings.Fields(m[2]))
				})
			}
		}
	}
}

func TestVerdicts(t *testing.T) {
	eachCase(t, func(t *testing.T, s subject, want []string) {
		if report := s.audit(t); !slices.Equal(verdict(report), want) {
			t.Errorf("got %v:\n%s", verdict(report), report)
		}
	})
}

// The cases ask for KEY1, and then KEY2.
func TestUnderpaymentsValidateOnceSigned(t *testing.T) {
	signatures := 0
	eachCase(t, func(t *testing.T, s subject, want []string) {
		if !slices.Contains(want, "underpayment") {
			return
		}
		f := s.audit(t, safety.Underpayment).Findings[0]
		evidence, _ := f.Decode(s.Template().Target)
		deposits := 0
		for i, in := range evidence.Inputs {
			if !s.isSpentBy(in) {
				continue
			}
			deposits++
			key := byte(1)
			for j, item := range in.Witness {
				if bytes.Equal(item, make([]byte, ed25519.SignatureSize)) {
					in.Witness[j] = ed25519.Sign(privateKey(key), new(evidence.SigHash(i))[:])
					key++
					signatures++
				}
			}
		}
		if _, err := evidence.Validate(f.Height); err != nil || deposits != 2 {
			t.Errorf("it spends %d deposits: %v", deposits, err)
		}
	})
	if signatures == 0 {
		t.Error("no case had a placeholder")
	}
}
