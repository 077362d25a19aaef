package main

import (
	"strings"
	"testing"
)

func TestNumbersAreDecimal(t *testing.T) {
	const loan = "run loan.equity default coin=BTM debt=500 due=50 lender=51 borrower=52 "
	for flags, want := range map[string]string{
		"--height 0101":                 "at height 101,",
		"--height 0099":                 "at height 99,",
		"--height 1_000 --amount 00010": "on 10 of BTM at height 1000,",
		"--height 0x100":                "at height 256,",
	} {
		run(t, released, "", strings.Fields(loan+flags)...).want(t, outcome{stdout: want})
	}
	run(t, released, "", strings.Fields(loan+"--height 1e3")...).want(t, outcome{stderr: "it takes a whole number", failed: true})
	run(t, released, "", strings.Fields(loan+"--asset abcd")...).want(t, outcome{stderr: "BTM or 32 bytes in hex, but it has 2 bytes", failed: true})
	run(t, released, "", "olang", "run", "pool.ola", "bought(250,1000,100)", "--gas", "0900").want(t, outcome{stdout: "19\n"})
}

func TestFlagsThatContradictAnArtifactAreRefused(t *testing.T) {
	artifact := run(t, released, "", "single_key.equity", "--json", "--target", "bytom2").stdout
	for _, command := range []string{"- --bin", "check -", "disasm -", "address - owner=" + strings.Repeat("ab", 32)} {
		with := func(flags string) outcome { return run(t, released, artifact, strings.Fields(command+flags)...) }
		with("").want(t, outcome{})
		with(" --target bytom2 --mode standard").want(t, outcome{})
		with(" --target bytom1").want(t, outcome{stderr: "SingleKey was compiled for Bytom 2, not Bytom 1", failed: true})
		with(" --mode official").want(t, outcome{stderr: "in standard mode, not official", failed: true})
	}
	run(t, recorded, "", "swap.ast.txt", "--mode", "standard").want(t, outcome{stderr: "in official mode, not standard", failed: true})
	run(t, recorded, "", "swap.ast.txt", "--target", "bytom2").want(t, outcome{stdout: "Binary:"})
}

func TestOlangIsNotForBytom1(t *testing.T) {
	for _, command := range []string{"olang build pool.ola", "olang check pool.ola", "olang run pool.ola bought(1,1,1)", "check pool.ola"} {
		run(t, released, "", strings.Fields(command)...).want(t, outcome{})
		run(t, released, "", strings.Fields(command+" --target bytom2")...).want(t, outcome{})
		run(t, released, "", strings.Fields(command+" --target bytom1")...).want(t, outcome{stderr: "does not compile for Bytom 1", failed: true})
	}
	run(t, released, "", "pool.ola").want(t, outcome{stderr: "pool.ola is Olang", failed: true})
}

func TestMistypedCommandsGetASuggestion(t *testing.T) {
	for command, want := range map[string]string{
		"chekc loan.equity":             `"chekc" is neither a command nor a file; did you mean "check"?`,
		"chek loan.equity --strict":     `did you mean "check"?`,
		"rnu loan.equity x --height 10": `did you mean "run"?`,
		"compile loan.equity":           "the commands are address, ",
	} {
		run(t, released, "", strings.Fields(command)...).want(t, outcome{stderr: want, failed: true})
	}
}
