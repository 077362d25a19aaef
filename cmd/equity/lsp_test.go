package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestLanguageServerTakesItsTargetFromTheFlag(t *testing.T) {
	var input strings.Builder
	for _, message := range []string{
		`{"id":1,"method":"initialize","params":{}}`,
		`{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","text":"contract C() locks v { clause c() { verify above(-1) unlock v } }"}}}`,
	} {
		fmt.Fprintf(&input, "Content-Length: %d\r\n\r\n%s", len(message), message)
	}
	run(t, ".", input.String(), "lsp", "--stdio", "--target", "bytom2").want(t, outcome{stdout: `"code":"wrong-target"`})
}

// TestNeovim edits files in a real editor, with the set-up from the manual.
func TestNeovim(t *testing.T) {
	if _, err := exec.LookPath("nvim"); err != nil && os.Getenv("EQUITY_NEOVIM") == "" {
		t.Skip("Neovim is not installed; set EQUITY_NEOVIM=1 to make that a failure")
	}
	_, setUp, _ := strings.Cut(readFile(t, manual, "editors.md"), "```lua\n")
	setUp, _, _ = strings.Cut(setUp, "```")
	dir := t.TempDir()
	for name, text := range map[string]string{
		"init.lua": setUp,
		"half.ola": "fn half(u64 n) -> u64 {\n  return m/2;\n}\n",
		"safe.equity": `contract Safe(owner: PublicKey) locks value {
  clause spend(sig: Signature) {
    verify checkTxSig(owner, sig)
    unlock value
  }
}
`,
		"payer.equity": strings.ReplaceAll(`import "./safe"
contract Payer(owner: PublicKey) locks value {
clause pay() {
lock value with wrap(/* 😀 */ Safe(ownr))
}
}
`, "\n", "\r\n"),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	// TestMain has put this command on the PATH.
	nvim := exec.CommandContext(t.Context(), "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", absolute("../../editors/testdata/neovim.lua"))
	nvim.Dir, nvim.Env = dir, os.Environ()
	for _, kind := range []string{"CONFIG", "DATA", "STATE", "CACHE"} {
		nvim.Env = append(nvim.Env, "XDG_"+kind+"_HOME="+dir)
	}
	if output, err := nvim.CombinedOutput(); err != nil || !strings.Contains(string(output), "passed") {
		t.Errorf("%v\n%s", err, output)
	}
}
