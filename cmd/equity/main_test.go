package main

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

func TestRecordedCommandLines(t *testing.T) {
	offsetsToIndexes := strings.NewReplacer("fillAll:  53", "fillAll:  01", "cancel:  6b", "cancel:  02", "refund:  16", "refund:  01", "recall:  15", "recall:  01")
	labels := regexp.MustCompile(`(?m)^  "body_opcodes": .*$`) // ours are named after their offsets
	for _, name := range []string{"allowance", "order", "swap", "vault"} {
		command, want, _ := strings.Cut(readFile(t, recorded, name+".txt"), "\n")
		got := run(t, recorded, "", append(strings.Fields(command)[2:], "--mode", "official")...)
		if diff := cmp.Diff(offsetsToIndexes.Replace(want), got.stdout); diff != "" || got.failed {
			t.Errorf("%s (-want +got):\n%s", command, diff)
		}
		got = run(t, recorded, "", "--mode=official", "--ast", name+".equity")
		if diff := cmp.Diff(labels.ReplaceAllString(readFile(t, recorded, name+".ast.txt"), "-"), labels.ReplaceAllString(got.stdout, "-")); diff != "" {
			t.Errorf("%s --ast (-want +got):\n%s", name, diff)
		}
	}
}

func TestCommands(t *testing.T) {
	const (
		floor    = "contract Floor(n: Integer) locks v { clause c(s: String) { verify n < size(s) lock v with 0x51 } }"
		share    = "contract Share() locks amount of asset { clause c(n: Amount) { lock n of asset with 0x51 } }"
		unsigned = "contract Open() locks v { clause c() { unlock v } }"
		gold     = "7777777777777777777777777777777777777777777777777777777777777777"
		loan     = "run loan.equity repay coin=BTM debt=500 due=100 lender=51 borrower=52 --asset " + gold
	)
	key := strings.Repeat("ab", 32)
	vault := "run vault.equity start from=5 delay=2 everyday=" + key + " recovery=" + key
	for _, c := range []struct {
		args, stdin string
		outcome
	}{
		{"--version", "", outcome{stdout: "Version: v"}},
		{"single_key.equity", "", outcome{stdout: "======= SingleKey =======\nBinary:\nae7cac\n\n"}},
		{"--instance - -5 --bin", floor, outcome{stdout: "Instantiated program:\n08fbffffffffffffff74"}},
		{"- -5 --target bytom2", floor, outcome{stderr: `argument "n" takes an Integer (a whole number from 0 to 2^255-1): it is below zero`, failed: true}},
		{"- --instance", floor, outcome{stderr: `missing argument "n"`, failed: true}},
		{"- 1 2", floor, outcome{stderr: "Floor takes 1 argument, but has 2", failed: true}},
		{"- --ast", unsigned, outcome{stdout: `"name": "Open"`}},
		{"allowance.equity", "", outcome{stdout: "Binary:", stderr: "allowance.equity:6:5: note: the bytes of Allowance differ from those of the official compiler, which ends a clause"}},
		{"allowance.equity --bin", "", outcome{stderr: "use --mode official"}},
		{"allowance.equity --mode official", "", outcome{stderr: "[official-fault]"}},
		{"-", "contract X(", outcome{stderr: "<stdin>:1:12: expected \")\" or a name, but found the end of the file [syntax]\n    contract X(\n               ^\n", failed: true}},
		{"absent.equity", "", outcome{stderr: "equity: open absent.equity: ", failed: true}},
		{"", "", outcome{stderr: "too few arguments; usage: equity FILE", failed: true}},
		{"loan.equity --bim", "", outcome{stderr: "unknown flag: --bim", failed: true}},
		{"loan.equity --mode strict", "", outcome{stderr: "use standard or official", failed: true}},
		{"loan.equity --json --bin", "", outcome{stderr: "--json prints the artifact alone", failed: true}},

		{"check single_key.equity multisig.equity --strict", "", outcome{}},
		{"check -", unsigned, outcome{stderr: "<stdin>:1:40: warning: clause \"c\" releases value"}},
		{"check - --strict", unsigned, outcome{stderr: "[unsigned-unlock]", failed: true}},
		{"check --json - pool.equity", unsigned, outcome{stdout: `"code": "wrong-target"`, failed: true}},
		{"check absent loan.equity", "", outcome{stderr: "absent", failed: true}},

		{loan + " --amount 7 --asset " + key, "", outcome{stdout: "output 0: 500 of BTM to 51\noutput 1: 7 of " + key + " to 52\n"}},
		{loan + " --trace", "", outcome{stdout: "loan.equity:8:5: repay: lock repayment with lender\n      7  FALSE"}},
		{strings.Replace(loan, "repay", "default", 1) + " --height 100 --trace", "", outcome{"BLOCKHEIGHT", "verify above(due) is false: the block height is 100 and due is 100", true}},
		{loan + " dept=1", "", outcome{stderr: `has a parameter "dept"`, failed: true}},
		{loan + " debt=1", "", outcome{stderr: `"debt" is given twice`, failed: true}},
		{loan + " --height -1", "", outcome{stderr: `invalid argument "-1" for "--height"`, failed: true}},
		{"run loan.equity pay", "", outcome{stderr: `no clause "pay", only Loan.repay and Loan.default`, failed: true}},
		{"run - c n=1 s:hex=0000", floor, outcome{stdout: "Floor.c succeeds"}},
		{"run - c n=1 s:hex=00", floor, outcome{stderr: "size(s) is 1", failed: true}},
		{"run single_key.equity withdraw owner=" + key, "", outcome{stdout: "signature sig: by " + key}},
		{"run single_key.equity withdraw sig:key=" + strings.Repeat("cd", 32) + " owner=" + key, "", outcome{stderr: "sig is not a signature", failed: true}},
		{vault + " --asset " + gold, "", outcome{stdout: "  contract Withdrawal\n"}},
		{vault, "", outcome{stderr: "vault.equity:9:5: start: output 0 must pay 100000000 of BTM to a program that is not standard", failed: true}},
		{"run - c n=0", share, outcome{stderr: "<stdin>:1:64: c: nodes do not relay output 0: the amount is 0", failed: true}},
		{"run - c n=3 --amount 10", share, outcome{stdout: "output 0: 3 of BTM to 51\nthe spender takes 7 of BTM\n"}},
		{"run - c n=9223372036854775808 --target bytom2", share, outcome{stderr: "no output can hold 2^63 or more", failed: true}},
		{strings.Replace(loan, "lender=51", "lender=", 1), "", outcome{stderr: `argument "lender" takes a Program`, failed: true}},
		{strings.Replace(loan, "borrower=52", "borrower:unchecked=", 1), "", outcome{stdout: gold + " to \n"}},

		{"disasm 0x5479AE", "", outcome{stdout: "4 PICK TXSIGHASH\n"}},
		{"disasm -", "54 79\n", outcome{stdout: "4 PICK\n"}},
		{"disasm 4c05", "", outcome{stderr: "cut off", failed: true}},
		{"disasm 4c0", "", outcome{stderr: "odd number of hex digits", failed: true}},
		{"disasm single_key.equity", "", outcome{stdout: "single_key.equity:4:5: withdraw: verify checkTxSig(owner, sig)\n      0  TXSIGHASH\n"}},

		{"match loan.equity single_key.equity 20" + key + "7403ae7cac00c0", "", outcome{stdout: "contract SingleKey\n  owner: PublicKey = " + key + "\n"}},
		{"match - 022000740c7c82779f6900c3c2510151c100c0", floor, outcome{stdout: "  n: Integer = 0x2000\n  odd: "}},
		{"match allowance.equity 51", "", outcome{stderr: "none of these contracts; if the official compiler made it, try --mode official", failed: true}},
		{"match loan.equity 0020" + key, "", outcome{stderr: "P2WSH", failed: true}},
		{"match loan.equity xyz", "", outcome{stderr: "neither hex nor a file", failed: true}},

		{"olang run pool.ola bought(250,1000,100)", "", outcome{stdout: "19\n"}},
		{"olang run pool.ola bought(0,0,1)", "", outcome{stderr: "pool.ola:11:34: division by zero", failed: true}},
		{"olang run pool.ola bought(250,1000,100) --gas 50", "", outcome{stderr: "gas", failed: true}},
		{"olang run - --debug", `fn main() -> u32 { log("at {}", 4u); return 5; }`, outcome{stdout: "5\n", stderr: "at 4\n"}},
		{"olang run -", `fn main() -> u32 { log("at {}", 4u); return 5; }`, outcome{stdout: "5\n"}},
		{"olang build pool.ola", "", outcome{stdout: "fn bought(u64 paid, u64 takings, u64 stock) -> u64\n"}},
		{"olang build pool.ola sold", "", outcome{stderr: "sold", failed: true}},
		{"olang check pool.ola", "", outcome{}},
		{"olang check -", "fn f() -> u32 { return x; }", outcome{stderr: "<stdin>:1:24: ", failed: true}},
		{"olang walk", "", outcome{stderr: "run, build or check", failed: true}},
	} {
		t.Run(c.args, func(t *testing.T) { run(t, released, c.stdin, strings.Fields(c.args)...).want(t, c.outcome) })
	}
}

func TestEveryHelpHasAnExample(t *testing.T) {
	for commands := []*cobra.Command{new(app).rootCommand()}; len(commands) > 0; commands = commands[1:] {
		path := commands[0].CommandPath()
		commands = append(commands, commands[0].Commands()...)
		run(t, ".", "", append(strings.Fields(path)[1:], "--help")...).want(t, outcome{stdout: "Examples:\n  " + path})
	}
}

func TestArtifactServesInPlaceOfSource(t *testing.T) {
	artifact := run(t, released, "", "pool.equity", "--json", "--target", "bytom2").stdout
	var templates equity.Templates
	if err := json.Unmarshal([]byte(artifact), &templates); err != nil || templates[0].Target != bvm.Bytom2 {
		t.Fatal(templates, err)
	}
	args := strings.Fields("run - buy currency=BTM takings=1000 till=51 paid=250 least=20 --amount 100 owner=" + strings.Repeat("ab", 32))
	run(t, ".", "\ufeff"+artifact, args...).want(t, outcome{stderr: "pool.equity:11:5: buy: ", failed: true})
	run(t, recorded, "", "swap.ast.txt", "--bin").want(t, outcome{stdout: "547a6416"})
}

func TestJSONEscapesCharactersThatHideText(t *testing.T) {
	const source = "contract C(k: PublicKey) locks v { clause c(s: Signature, t: String) { verify t == 'a\u202eb' && checkTxSig(k, s) unlock v } }"
	for _, flag := range []string{"--json", "--ast"} {
		if got := run(t, released, source, "-", flag); got.failed || strings.Contains(got.stdout, "\u202e") || flag == "--json" && !strings.Contains(got.stdout, `\u202e`) {
			t.Errorf("%s: %+v", flag, got)
		}
	}
}
