package audit_test

import (
	"testing"

	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/safety"
)

// everyday gives arguments to the example contracts.
var everyday = []struct{ name, arguments string }{
	{"single_key", "owner=KEY1"},
	{"multisig", "chair=KEY1 treasurer=KEY2 auditor=KEY3"},
	{"atomic_swap", "digest=HASH recipient=KEY1 sender=KEY2 timeout=1000"},
	{"escrow", "arbiter=KEY1 buyer=PAY1 seller=PAY2"},
	{"loan", "coin=COIN debt=500 due=1000 lender=PAY1 borrower=PAY2"},
	{"allowance", "instalment=10 payday=1000 period=100 payee=KEY1"},
	{"partial_order", "unitPrice=3 currency=COIN till=PAY1 seller=KEY1"},
}

func benchmark(b *testing.B, only ...safety.Kind) {
	for _, contract := range everyday {
		b.Run(contract.name, func(b *testing.B) {
			s := exampleSubject(b, contract.name, contract.arguments+" --amount 1000000")
			for b.Loop() {
				if report, err := s.Audit(s.at, nil, only...); err != nil || !report.Clean() {
					b.Fatal(report, err)
				}
			}
			vectors.ReportV(b)
		})
	}
}

func BenchmarkAudit(b *testing.B) { benchmark(b) }

// BenchmarkAuditForALock measures what a wallet asks before it pays to a contract.
func BenchmarkAuditForALock(b *testing.B) { benchmark(b, safety.Frozen, safety.WeakKeys) }
