package lsp

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"
	"testing"

	"github.com/equity-lang/equity/examples/contracts"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func TestAMalformedMessageNeverEndsTheServer(t *testing.T) {
	for name, c := range map[string]struct {
		raw  string
		code int // of the answer, or 0 for none
	}{
		"not JSON":            {frame("{oops"), codeParseError},
		"empty":               {frame(""), codeParseError},
		"deep":                {frame(strings.Repeat("[", 100_000)), codeParseError},
		"a batch":             {frame("[]"), codeInvalidRequest},
		"null":                {frame("null"), codeInvalidRequest},
		"a numeric method":    {frame(`{"id":1,"method":5}`), codeInvalidRequest},
		"no params":           {frame(`{"id":1,"method":"textDocument/hover"}`), codeInvalidParams},
		"wrong params":        {frame(`{"id":"a","method":"textDocument/hover","params":{"position":"x"}}`), codeInvalidParams},
		"a closed document":   {frame(`{"id":1,"method":"textDocument/rename","params":{}}`), codeInvalidParams},
		"an unknown request":  {frame(`{"id":1,"method":"nope"}`), codeMethodNotFound},
		"a second initialize": {frame(`{"id":1,"method":"initialize","params":{}}`), codeInvalidRequest},
		"a bad notification":  {frame(`{"method":"textDocument/didChange","params":[1]}`), 0},
		"a stray response":    {frame(`{"id":99,"result":null}`), 0},
		"a length in words":   {"Content-Length: ten\r\n\r\n{}", codeParseError},
		"a negative length":   {"Content-Length: -2\r\n\r\n{}", codeParseError},
		"an absurd length":    {"Content-Length: 999999999999\r\n\r\n{}", codeParseError},
		"a short length":      {"Content-Length: 3\r\n\r\n" + `{"id":1,"method":"shutdown"}`, codeParseError},
		"no length":           {"Content-Type: text\r\n\r\n{}", 0},
		"a long line":         {strings.Repeat("x", 4096*25-7), 0},
		"binary":              {"\x00\xff\xfe\n\n\r", 0},
	} {
		t.Run(name, func(t *testing.T) {
			client := start(t, nil, nil)
			if _, err := io.WriteString(client.out, c.raw); err != nil {
				t.Fatal(err)
			}
			client.wantDiagnostics(client.open("a.equity", vault))
			code := 0
			for _, m := range client.others {
				if m.Error != nil {
					code = m.Error.Code
				}
			}
			if code != c.code {
				t.Errorf("the answer has the code %d, want %d", code, c.code)
			}
		})
	}
}

func TestPositionsOutsideTheText(t *testing.T) {
	c := start(t, nil, nil)
	uri := c.open("a.equity", "😀"+vault)
	for _, p := range []position{{-1, -1}, {0, 1}, {0, 1 << 30}, {1 << 30, 0}} {
		askEverything(c, uri, p)
		c.send(nil, "textDocument/didChange", object{
			"textDocument": object{"uri": uri}, "contentChanges": []object{{"range": textRange{p, position{1, 1}}, "text": "x"}},
		})
	}
	c.sync()
}

func TestLifeCycle(t *testing.T) {
	c := connect(t)
	if err := c.call("shutdown", nil, nil); err == nil || err.Code != codeNotInitialized {
		t.Errorf("before initialize: got %v", err)
	}
	c.mustCall("initialize", object{}, new(any))
	c.mustCall("shutdown", nil, new(any))
	if err := c.call("textDocument/hover", object{}, nil); err == nil || err.Code != codeInvalidRequest {
		t.Errorf("after shutdown: got %v", err)
	}
	c.send(nil, "exit", nil)
	if m, more := <-c.received; more {
		t.Errorf("after exit: got %v", m)
	}
	if err := Serve(strings.NewReader(frame(`{"method":"exit"}`)), io.Discard, driver.Config{}); err == nil {
		t.Error("exit without shutdown is no error")
	}
}

func TestTheTargetComesFromTheSettings(t *testing.T) {
	const negative = "a.equity:4: -1 [wrong-target]"
	source := strings.Replace(vault, "above(due)", "above(due + -1)", 1)
	configure := func(c *client, settings any) {
		c.send(nil, "workspace/didChangeConfiguration", object{"settings": settings})
	}

	c := start(t, nil, object{"initializationOptions": object{"target": "bytom2"}})
	uri := c.open("a.equity", source)
	c.wantDiagnostics(uri, negative)
	configure(c, object{"equity": object{"target": "bytom1"}})
	c.wantDiagnostics(uri)
	configure(c, object{"target": "bytom3"})
	c.wantDiagnostics(uri)
	if len(c.others) != 1 || !strings.Contains(string(c.others[0].Params), "bytom3") {
		t.Errorf("a bad target gives %+v", c.others)
	}
	configure(c, object{"equity": []any{}})
	c.wantDiagnostics(uri, negative)

	c = start(t, nil, object{"capabilities": object{"workspace": object{"configuration": true}}})
	uri = c.open("a.equity", source)
	c.wantDiagnostics(uri)
	if len(c.others) != 1 || c.others[0].Method != "workspace/configuration" {
		t.Fatalf("the server sent %+v", c.others)
	}
	c.reply(c.others[0].ID, json.RawMessage(`[{"target":"bytom2"}]`), nil)
	c.wantDiagnostics(uri, negative)
}

func askEverything(c *client, uri string, p position) {
	c.t.Helper()
	params := paramsAt(uri, p)
	for _, method := range []string{"hover", "definition", "completion", "documentSymbol", "codeAction", "formatting"} {
		c.mustCall("textDocument/"+method, params, new(json.RawMessage))
	}
	params["newName"] = "renamed"
	if err := c.call("textDocument/rename", params, new(json.RawMessage)); err != nil && err.Code != codeRequestFailed {
		c.t.Fatalf("rename: %v\n%s", err, c.texts[uri])
	}
}

func TestTypingEachExampleGetsAnAnswerAtEveryStep(t *testing.T) {
	names, _ := fs.Glob(contracts.FS, "*")
	if len(names) == 0 {
		t.Fatal("no examples")
	}
	library, _ := fs.ReadFile(contracts.FS, "pool.ola")
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := start(t, map[string]string{"pool.ola": string(library)}, object{"initializationOptions": object{"target": "bytom2"}})
			text, _ := fs.ReadFile(contracts.FS, name)
			uri := c.open("typed"+path.Ext(name), "")
			for _, r := range string(text) {
				c.sync()
				delete(c.published, uri)
				end := endOf(c.texts[uri])
				c.edit(uri, textEdit{textRange{end, end}, string(r)})
				if c.sync(); c.published[uri] == nil {
					t.Fatalf("no diagnostics were published for\n%s", c.texts[uri])
				}
				askEverything(c, uri, endOf(c.texts[uri]))
			}
			c.wantDiagnostics(uri)
		})
	}
}

// manyVaults returns a source of at least that many lines.
func manyVaults(lines int) string {
	var all strings.Builder
	for i := range lines/strings.Count(vault, "\n") + 1 {
		all.WriteString(strings.ReplaceAll(vault, "Vault", fmt.Sprint("Vault", i)))
	}
	return all.String()
}

// BenchmarkDiagnosticsAfterEdit times a keystroke in a valid file, where every
// pass runs, until its diagnostics have arrived.
func BenchmarkDiagnosticsAfterEdit(b *testing.B) {
	for _, lines := range []int{1_000, 10_000} {
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			c := start(b, nil, nil)
			uri := c.open("large.equity", manyVaults(lines))
			c.wantDiagnostics(uri)
			for b.Loop() {
				c.edit(uri, textEdit{NewText: " "})
				if m := <-c.received; m.Method != publishMethod {
					b.Fatalf("got %+v", m)
				}
			}
			vectors.ReportV(b)
		})
	}
}

func FuzzSession(f *testing.F) {
	f.Add(vault, 3, 20)
	f.Add("import \"./a\"\ncontract C(a, b: ) locks { clause c( { if { lock of with", 1, 40)
	f.Fuzz(func(t *testing.T, text string, line, character int) {
		c := start(t, nil, nil)
		askEverything(c, c.openURI("untitled:1", text), position{line, character})
	})
}
