package lsp

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/equity-lang/equity/internal/feature/driver"
)

// A client plays the editor, against a server in the same process.
type client struct {
	t testing.TB
	conn
	dir      string
	received chan message
	texts    map[string]string // of the open documents, by URI

	published map[string][]diagnostic // the latest, by URI
	others    []message               // what else the server has sent
}

// start returns an initialized client, whose workspace is a folder with the files.
func start(t testing.TB, files map[string]string, initialize object) *client {
	c := connect(t)
	for name, text := range files {
		path := filepath.Join(c.dir, name)
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	if initialize == nil {
		initialize = object{}
	}
	initialize["rootUri"] = uriOf(c.dir)
	c.mustCall("initialize", initialize, new(any))
	c.send(nil, "initialized", object{})
	return c
}

func connect(t testing.TB) *client {
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	c := &client{
		t: t, conn: conn{in: bufio.NewReader(clientIn), out: clientOut}, dir: t.TempDir(),
		received: make(chan message, 1000), texts: map[string]string{}, published: map[string][]diagnostic{},
	}
	ended := make(chan error)
	go func() {
		err := Serve(serverIn, serverOut, driver.Config{})
		serverIn.Close()
		serverOut.Close()
		ended <- err
	}()
	go func() {
		defer close(c.received)
		for m, err := c.read(); err == nil; m, err = c.read() {
			c.received <- m
		}
	}()
	t.Cleanup(func() {
		clientOut.Close()
		if err := <-ended; err != nil {
			t.Errorf("the server ended with %v", err)
		}
	})
	return c
}

// call sends a request, and takes in all that comes before its answer.
func (c *client) call(method string, params, result any) *rpcError {
	c.t.Helper()
	const id = "7"
	c.send(json.RawMessage(id), method, params)
	for m := range c.received {
		switch {
		case m.Method == publishMethod:
			var p struct {
				URI         string
				Diagnostics []diagnostic
			}
			c.decode(m.Params, &p)
			c.published[p.URI] = p.Diagnostics
		case string(m.ID) != id:
			if strings.Contains(string(m.Params), "internal error") {
				c.t.Fatalf("%s\n%v", m.Params, c.texts)
			}
			c.others = append(c.others, m)
		case m.Error != nil:
			return m.Error
		default:
			c.decode(m.Result, result)
			return nil
		}
	}
	c.t.Fatalf("the server ended before it answered %s", method)
	return nil
}

func (c *client) mustCall(method string, params, result any) {
	c.t.Helper()
	if err := c.call(method, params, result); err != nil {
		c.t.Fatalf("%s: %v\n%v", method, err, c.texts)
	}
}

func (c *client) decode(data json.RawMessage, into any) {
	c.t.Helper()
	if err := json.Unmarshal(data, into); err != nil {
		c.t.Fatalf("%v in %s", err, data)
	}
}

// sync returns once the server has dealt with all that was sent.
func (c *client) sync() { _ = c.call("$/sync", nil, nil) } // The answer is "unknown method".

func (c *client) uri(name string) string { return uriOf(filepath.Join(c.dir, name)) }

func (c *client) open(name, text string) string {
	return c.openURI(c.uri(name), text)
}

func (c *client) openURI(uri, text string) string {
	c.texts[uri] = text
	c.send(nil, "textDocument/didOpen", object{"textDocument": object{"uri": uri, "text": text, "version": 1}})
	return uri
}

// edit applies edits that do not overlap, in the editor and in the server.
func (c *client) edit(uri string, edits ...textEdit) {
	var changes []object
	for _, e := range slices.Backward(edits) {
		text := c.texts[uri]
		c.texts[uri] = text[:offsetIn(text, e.Range.Start)] + e.NewText + text[offsetIn(text, e.Range.End):]
		changes = append(changes, object{"range": e.Range, "text": e.NewText})
	}
	c.send(nil, "textDocument/didChange", object{"textDocument": object{"uri": uri, "version": 2}, "contentChanges": changes})
}

// endOf returns the position after a text, without the server's own conversions.
func endOf(text string) position {
	return position{strings.Count(text, "\n"), len(utf16.Encode([]rune(text[strings.LastIndexByte(text, '\n')+1:])))}
}

// at returns the params for the place that ‸ marks in an excerpt of a document.
func (c *client) at(uri, marked string) object {
	c.t.Helper()
	before, after, _ := strings.Cut(marked, "‸")
	i := strings.Index(c.texts[uri], before+after)
	if i < 0 {
		c.t.Fatalf("no %q in\n%s", marked, c.texts[uri])
	}
	return paramsAt(uri, endOf(c.texts[uri][:i+len(before)]))
}

func paramsAt(uri string, p position) object {
	return object{"textDocument": object{"uri": uri}, "position": p, "range": textRange{p, p}, "context": object{"includeDeclaration": true}}
}

// describe returns "file:line: text" for a location.
func (c *client) describe(l location) string {
	path, _ := pathOf(l.URI)
	text, open := c.texts[l.URI]
	if !open {
		data, _ := os.ReadFile(path)
		text = string(data)
	}
	return fmt.Sprintf("%s:%d: %s", filepath.Base(path), l.Range.Start.Line+1, text[offsetIn(text, l.Range.Start):offsetIn(text, l.Range.End)])
}

// wantDiagnostics takes a "file:line: text [code]" for each.
func (c *client) wantDiagnostics(uri string, want ...string) {
	c.t.Helper()
	c.sync()
	published, ok := c.published[uri]
	var got []string
	for _, d := range published {
		got = append(got, fmt.Sprintf("%s [%s]", c.describe(location{uri, d.Range}), d.Code))
	}
	if !ok || !slices.Equal(got, want) {
		c.t.Errorf("got the diagnostics %q, want %q\n%+v\n%s", got, want, published, c.texts[uri])
	}
}

func (c *client) wantLocations(method string, params object, want ...string) {
	c.t.Helper()
	var locations []location
	c.mustCall("textDocument/"+method, params, &locations)
	var got []string
	for _, l := range locations {
		got = append(got, c.describe(l))
	}
	if !slices.Equal(got, want) {
		c.t.Errorf("%s at %v gives %q, want %q", method, params["position"], got, want)
	}
}
