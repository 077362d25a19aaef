package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const vault = `// Holds *funds* until the due height.
contract Vault(owner: PublicKey, due: Integer) locks amount of asset {
  clause spend(sig: Signature) {
    verify above(due) && checkTxSig(owner, sig)
    unlock amount of asset
  }
  clause delay(sig: Signature) {
    define later: Integer = due + 100
    verify checkTxSig(owner, sig) && inputIndex() == 0
    lock amount of asset with wrap(Vault(owner, later))
  }
}
`

// brokenVault has a syntax error and an undefined name.
var brokenVault = strings.NewReplacer("due + 100", "due + * 100", "above(due)", "above(due + nope)").Replace(vault)

const payer = `import "./lib/vault"
contract Payer(owner: PublicKey) locks value {
  clause pay() {
    verify inputIndex() == 0
    lock value with wrap(Vault(owner, 5))
  }
}
`

func TestDiagnosticsCountUTF16Units(t *testing.T) {
	for _, text := range []string{brokenVault, byteOrderMark + brokenVault[strings.Index(brokenVault, "contract"):], strings.ReplaceAll(brokenVault, "\n", "\r\n")} {
		c := start(t, nil, nil)
		text = strings.Replace(text, "due: Integer)", "/* 😀汉 */ due: Intger)", 1)
		uri := c.open("a.equity", text)
		c.sync()
		i := slices.IndexFunc(c.published[uri], func(d diagnostic) bool { return d.Code == "unknown-type" })
		start := strings.Index(text, "Intger")
		if want := (textRange{endOf(text[:start]), endOf(text[:start+len("Intger")])}); i < 0 || c.published[uri][i].Range != want {
			t.Errorf("got %+v, want one at %v", c.published[uri], want)
		}
		c.wantLocations("definition", c.at(uri, "above(d‸ue"), c.describe(location{uri, textRange{endOf(text[:start-5]), endOf(text[:start-2])}}))
	}
}

func TestErrorsOfAllPassesAndWarningsComeTogether(t *testing.T) {
	c := start(t, nil, nil)
	uri := c.open("a.equity", "import \"./absent\"\n"+brokenVault+"contract Gift() locks v { clause take() { unlock v } }\n")
	c.wantDiagnostics(uri, `a.equity:1: "./absent" [bad-import]`, "a.equity:9: * [syntax]", "a.equity:5: nope [undefined-name]", "a.equity:14: unlock v [unsigned-unlock]")
	c.send(nil, "textDocument/didClose", object{"textDocument": object{"uri": uri}})
	c.wantDiagnostics(uri)
}

func TestImportsFollowUnsavedFiles(t *testing.T) {
	c := start(t, map[string]string{"lib/vault.equity": vault}, nil)
	uri := c.open("pay er#1.equity", payer)
	c.wantDiagnostics(uri)
	c.wantLocations("definition", c.at(uri, "Va‸ult("), "vault.equity:2: Vault")
	c.wantLocations("definition", c.at(uri, "./li‸b"), "vault.equity:1: ")

	library := c.open("lib/vault.equity", "\n\n"+brokenVault)
	c.wantDiagnostics(uri, `pay er#1.equity:1: "./lib/vault" [syntax]`)
	c.wantLocations("definition", c.at(uri, "Va‸ult("), "vault.equity:4: Vault")
	c.send(nil, "textDocument/didClose", object{"textDocument": object{"uri": library}})
	c.wantDiagnostics(uri)

	c = start(t, nil, nil)
	uri = c.open("payer.equity", payer)
	c.open("lib/vault.equity", vault) // It was never saved.
	c.wantDiagnostics(uri)
}

func TestAnEditRechecksOnlyTheFilesThatImportIt(t *testing.T) {
	c := start(t, map[string]string{"lib/vault.equity": vault}, nil)
	importer, other, library := c.open("payer.equity", payer), c.open("other.equity", vault), c.open("lib/vault.equity", vault)
	for edited, want := range map[string]int{other: 1, importer: 1, library: 2} {
		c.sync()
		clear(c.published)
		c.edit(edited, textEdit{NewText: " "})
		if c.sync(); len(c.published) != want {
			t.Errorf("an edit of %s publishes %v", edited, c.published)
		}
	}
}

func TestAChangeOnTheDiskReachesItsImporters(t *testing.T) {
	c := start(t, map[string]string{"lib/vault.equity": vault}, nil)
	uri := c.open("payer.equity", payer)
	c.wantDiagnostics(uri)
	if err := os.WriteFile(filepath.Join(c.dir, "lib", "vault.equity"), []byte(brokenVault), 0o600); err != nil {
		t.Fatal(err)
	}
	c.send(nil, "workspace/didChangeWatchedFiles", object{})
	c.wantDiagnostics(uri, `payer.equity:1: "./lib/vault" [syntax]`)
}

func TestOddURIs(t *testing.T) {
	c := start(t, map[string]string{"a#b/lib/vault.equity": vault, "汉 %41/lib/vault.equity": vault}, nil)
	for uri, findsImport := range map[string]bool{
		uriOf(c.dir) + "/a#b/payer.equity":                                  true,
		c.uri("a#b/payer.equity"):                                           true,
		c.uri("a#b") + "/lib/../payer.equity":                               true,
		strings.Replace(c.uri("汉 %41/payer.equity"), "file://", "file:", 1): true,
		uriOf(c.dir) + "/%e6%b1%89%20%2541/payer.equity":                    true,
		c.uri("absent/payer.equity"):                                        false,
		c.uri("a#b"):                                                        false,
		"file:///%00":                                                       false, "file:///%zz": false, "file://": false, "file:///": false,
		"untitled:Untitled-1": false, "git:/a.equity?ref=HEAD": false, "\n": false,
	} {
		c.openURI(uri, payer)
		askEverything(c, uri, position{4, 26})
		if got, published := c.published[uri]; !published || (len(got) == 0) != findsImport {
			t.Errorf("%q gets the diagnostics %+v", uri, got)
		}
	}
}

func TestEachNameOfAFileKeepsItsOwnText(t *testing.T) {
	c := start(t, nil, nil)
	first, second := c.open("a.equity", vault), uriOf(c.dir)+"/%61.equity"
	c.openURI(second, strings.Replace(vault, "above(due)", "above(nope)", 1))
	c.edit(first, textEdit{NewText: " "})
	c.wantDiagnostics(first)
	c.wantDiagnostics(second, "a.equity:4: nope [undefined-name]")
}

func TestOlang(t *testing.T) {
	c := start(t, nil, object{"initializationOptions": object{"target": "bytom2"}})
	library := c.open("half.ola", "// Rounds down.\nfn half(u64 n) -> u64 {\nreturn m / 2\n}\n")
	uri := c.open("a.equity", "import \"./half.ola\"\n"+strings.Replace(vault, "due + 100", "half(due)", 1))
	c.wantDiagnostics(library, "half.ola:3: m [undefined-name]")
	c.wantDiagnostics(c.open("b.ola", "// It has an import.\nimport \"./half.ola\"\n"), `b.ola:2: "./half.ola" [undefined-name]`)
	c.edit(library, textEdit{textRange{position{2, 7}, position{2, 8}}, "n"})
	c.wantDiagnostics(library)
	c.wantDiagnostics(uri)
	c.wantLocations("definition", c.at(uri, "ha‸lf(due"), "half.ola:2: half")
	c.wantLocations("references", c.at(uri, "ha‸lf(due"), "half.ola:2: half", "a.equity:9: half")
	c.wantHover(uri, "ha‸lf(due", "half(u64 n) -> u64", "Rounds down.")

	var edits []textEdit
	c.mustCall("textDocument/formatting", c.at(library, "‸"), &edits)
	if c.edit(library, edits...); !strings.Contains(c.texts[library], "  return n / 2") {
		t.Errorf("formatting gives\n%s", c.texts[library])
	}
}

func (c *client) wantHover(uri, marked string, want ...string) {
	c.t.Helper()
	var h hover
	c.mustCall("textDocument/hover", c.at(uri, marked), &h)
	for _, part := range want {
		if !strings.Contains(h.Contents.Value, part) {
			c.t.Errorf("hover at %s gives %q, want %q in it", marked, h.Contents.Value, part)
		}
	}
}

func TestHover(t *testing.T) {
	c := start(t, nil, nil)
	uri := c.open("a.equity", brokenVault)
	c.wantHover(uri, "(‸owner, sig", "owner: PublicKey", "contract parameter")
	c.wantHover(uri, "later‸))", "later: Integer")
	c.wantHover(uri, "lock am‸ount", "amount: Amount")
	c.wantHover(uri, "check‸TxSig", "checkTxSig(key: PublicKey, sig: Signature): Boolean", "signature of this transaction")
	c.wantHover(uri, "wrap(V‸ault", "contract Vault(owner: PublicKey, due: Integer) locks amount of asset", `Holds \*funds\* until`)
	c.wantHover(uri, "Publ‸icKey", "Ed25519")
	c.wantHover(uri, "de‸lay", "clause delay(sig: Signature)")
	var h *hover
	if c.mustCall("textDocument/hover", c.at(uri, "no‸pe"), &h); h != nil {
		t.Errorf("an undefined name gives %+v", h)
	}
}

func TestReferences(t *testing.T) {
	c := start(t, map[string]string{"payer.equity": payer, "other.equity": vault}, nil)
	uri := c.open("lib/vault.equity", brokenVault)
	c.wantLocations("references", c.at(uri, "delay(s‸ig"), "vault.equity:7: sig", "vault.equity:9: sig")
	c.wantLocations("references", c.at(uri, "d‸ue:"), "vault.equity:2: due", "vault.equity:4: due", "vault.equity:8: due")
	params := c.at(uri, "contract V‸ault")
	c.wantLocations("references", params, "vault.equity:2: Vault", "vault.equity:10: Vault", "payer.equity:5: Vault")
	params["context"] = object{}
	c.wantLocations("references", params, "vault.equity:10: Vault", "payer.equity:5: Vault")
}

func TestRename(t *testing.T) {
	c := start(t, map[string]string{
		"payer.equity":     payer,
		"bystander.equity": "import \"./lib/vault\"\ncontract Gift() locks v { clause take() { unlock v } }",
		"unrelated.equity": strings.ReplaceAll(vault, "Vault", "Safe"),
	}, nil)
	uri := c.open("lib/vault.equity", brokenVault)
	rename := func(marked, name string) (edit workspaceEdit, err *rpcError) {
		params := c.at(uri, marked)
		params["newName"] = name
		return edit, c.call("textDocument/rename", params, &edit)
	}
	for _, refused := range []struct{ marked, name, reason string }{
		{"la‸ter", "owner", "already the name of a contract parameter"},
		{"la‸ter", "min", "already the name of a function"},
		{"la‸ter", "wrap", "cannot rename"},
		{"la‸ter", "lock", "cannot rename"},
		{"la‸ter", "a b", "not a name"},
		{"d‸ue:", "nope", "already uses that name"},
		{"contract V‸ault", "Payer", "already the name of a contract"},
		{"contract V‸ault", "Gift", "bystander.equity"},
		{"la‸ter", "Gift", "already the name of a contract"},
		{"wr‸ap", "x", "not declared"},
		{"ver‸ify", "x", "no name here"},
	} {
		if _, err := rename(refused.marked, refused.name); err == nil || !strings.Contains(err.Message, refused.reason) {
			t.Errorf("%v: got %v", refused, err)
		}
	}

	edit, err := rename("wrap(V‸ault", "Safe")
	if err != nil {
		t.Fatal(err)
	}
	importer := c.open("payer.equity", payer)
	for uri, before := range map[string]string{uri: brokenVault, importer: payer} {
		if c.edit(uri, edit.Changes[uri]...); c.texts[uri] != strings.ReplaceAll(before, "Vault", "Safe") {
			t.Errorf("got\n%s", c.texts[uri])
		}
	}
}

func TestCompletion(t *testing.T) {
	const header = "contract C(owner: PublicKey) locks amount of asset {\n clause other(x: Integer) { unlock x of asset }\n clause c(sig: Signature) "
	for _, test := range []struct{ marked, want, never string }{
		{"{ define n: Integer = 1\n verify ‸", "owner sig n amount asset C checkTxSig BTM true", "x other Integer"},
		{"{ verify checkTxSig(ow‸\n define late: Integer = 1 } }", "owner sig", "late"},
		{"{ ‸ } }", "verify lock unlock", "import"},
		{"{ if true { define a: Integer = 1 } else { define b: Integer = 1\n verify ‸ } } }", "b", "a"},
		{"{ if true { define a: Integer = 1 } else if ‸", "sig", "a"},
		{"{ if true { define a: Integer = 1\n verify a > ‸", "a", ""},
		{"{ if true { define a: Integer = 1 }‸ } }", "sig", "a"},
		{"{ define n: In‸", "Integer PublicKey", "owner"},
		{"requires fee: ‸", "amount owner", "Integer verify"},
		{"{ unlock amount of asset }\n ‸ }", "clause", "sig"},
		{"{ // ow‸\n } }", "", "owner"},
		{"{ verify 'ow‸", "", "owner"},
	} {
		c := start(t, nil, nil)
		uri := c.open("a.equity", header+strings.Replace(test.marked, "‸", "", 1))
		var items []completionItem
		c.mustCall("textDocument/completion", c.at(uri, header+test.marked), &items)
		for label := range strings.FieldsSeq(test.want + " " + test.never) {
			offered := slices.ContainsFunc(items, func(item completionItem) bool { return item.Label == label })
			if offered != slices.Contains(strings.Fields(test.want), label) {
				t.Errorf("%q: %s is offered: %t", test.marked, label, offered)
			}
		}
	}
}

func TestSymbols(t *testing.T) {
	c := start(t, nil, object{"capabilities": object{"textDocument": object{"documentSymbol": object{"hierarchicalDocumentSymbolSupport": true}}}})
	uri := c.open("a.equity", brokenVault+"contract ")
	var tree []symbol
	c.mustCall("textDocument/documentSymbol", c.at(uri, "‸"), &tree)
	if len(tree) != 1 || tree[0].Name != "Vault" || len(tree[0].Children) != 4 || tree[0].Children[3].Range != (textRange{position{6, 2}, position{10, 3}}) {
		t.Errorf("got %+v", tree)
	}
	c = start(t, nil, nil)
	var flat []flatSymbol
	c.mustCall("textDocument/documentSymbol", c.at(c.open("a.equity", brokenVault), "‸"), &flat)
	if len(flat) != 5 || flat[4].Name != "delay" || flat[4].ContainerName != "Vault" {
		t.Errorf("got %+v", flat)
	}
}

func TestEachQuickFixCuresItsDiagnostic(t *testing.T) {
	for _, mistake := range []struct{ right, wrong string }{
		{" && inputIndex() == 0", ""},
		{"wrap(Vault(owner, later))", "Vault(owner, later)"},
		{"checkTxSig(owner, sig)", "checkTxSig(ownr, sig)"},
		{"checkTxSig(owner, sig)", "checkTxSig(sig, owner)"},
		{"inputIndex() == 0", "inputIndex == 0"},
		{"inputIndex() == 0", "inputIndex() = 0"},
		{"due: Integer", "due: int"},
		{"due + 100", "due\n    define later: Integer = later + 100"},
		{"due + 100", "due + 100;"},
		{"lock amount of asset with", "lock amount with"},
		{"lock amount of asset with", "lock asset of amount with"},
		{"\n    unlock amount of asset", " // no value"},
	} {
		for _, lineEnd := range []string{"\n", "\r\n"} {
			c := start(t, nil, nil)
			uri := c.open("a.equity", strings.ReplaceAll(strings.Replace(vault, mistake.right, mistake.wrong, 1), "\n", lineEnd))
			var actions []codeAction
			c.mustCall("textDocument/codeAction", object{"textDocument": object{"uri": uri}, "range": textRange{End: position{99, 0}}}, &actions)
			if len(actions) != 1 {
				t.Errorf("%q gets the actions %+v for %+v", mistake.wrong, actions, c.published[uri])
				continue
			}
			c.edit(uri, actions[0].Edit.Changes[uri]...)
			if c.wantDiagnostics(uri); strings.Count(c.texts[uri], "\n") != strings.Count(c.texts[uri], lineEnd) {
				t.Errorf("%s mixes the line ends", actions[0].Title)
			}
		}
	}
}

func TestFormattingLeavesDamagedTextAlone(t *testing.T) {
	c := start(t, nil, nil)
	uri := c.open("a.equity", " // caf\xe9\n"+vault)
	if err := c.call("textDocument/formatting", paramsAt(uri, position{}), new(any)); err == nil || !strings.Contains(err.Message, "equity fmt") {
		t.Errorf("got %v", err)
	}
}

// Whatever is damaged, a fix must stay inside the text and get rid of the diagnostic that it names.
func TestQuickFixesOnDamagedSource(t *testing.T) {
	c, fixes := start(t, nil, nil), 0
	for at := range len(vault) {
		for _, damaged := range []string{vault[:at] + vault[at+1:], vault[:at] + ";" + vault[at:]} {
			uri := c.open("a.equity", damaged)
			var actions []codeAction
			c.mustCall("textDocument/codeAction", object{"textDocument": object{"uri": uri}, "range": textRange{End: position{99, 0}}}, &actions)
			for _, action := range actions {
				c.edit(c.open("a.equity", damaged), action.Edit.Changes[uri]...)
				c.sync()
				if fixes++; slices.Contains(c.published[uri], action.Diagnostics[0]) {
					t.Errorf("%q leaves %+v in\n%s", action.Title, action.Diagnostics[0], c.texts[uri])
				}
			}
		}
	}
	if fixes < 100 {
		t.Errorf("only %d fixes were offered", fixes)
	}
}

func TestFormatting(t *testing.T) {
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	messy := strings.Replace(vault, "    verify above(due)", "verify   above( due )", 1)
	for _, test := range []struct{ before, after string }{
		{vault, vault},
		{messy, vault},
		{strings.TrimSpace(vault), vault},
		{"\n\n" + vault + "\n\n", vault},
		{crlf(messy), crlf(vault)},
		{byteOrderMark + " " + vault, byteOrderMark + vault},
		{messy + "}", messy + "}"},
	} {
		c := start(t, nil, nil)
		uri := c.open("a.equity", test.before)
		var edits []textEdit
		c.mustCall("textDocument/formatting", c.at(uri, "‸"), &edits)
		if c.edit(uri, edits...); c.texts[uri] != test.after {
			t.Errorf("%q becomes\n%q", test.before, c.texts[uri])
		}
	}
}
