// Package lsp is a language server for Equity and Olang.
//
// It handles one message at a time, in order. Every answer comes from the
// compiler's own passes, run on the editor's unsaved text.
package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/equity-lang/equity/internal/feature/driver"
)

type server struct {
	conn
	// defaults applies where the editor's settings say nothing, and config is in force.
	defaults, config driver.Config
	client           clientCapabilities
	folders          []string // the paths of the workspace
	documents        map[string]*document

	initialized, shutDown bool
}

// Serve speaks the Language Server Protocol until the client says "exit" or
// closes its end. The defaults hold unless the editor's settings differ.
func Serve(in io.Reader, out io.Writer, defaults driver.Config) error {
	defaults.Fixes = true
	s := &server{conn: conn{in: bufio.NewReader(in), out: out}, defaults: defaults, config: defaults, documents: map[string]*document{}}
	for s.err == nil {
		m, err := s.read()
		switch {
		case errors.As(err, new(*rpcError)):
			s.reply(m.ID, nil, err)
		case errors.Is(err, io.EOF):
			s.publishPending()
			return s.err
		case err != nil:
			return err
		case m.Method == "exit" && !s.shutDown:
			return errors.New(`the editor sent "exit" before "shutdown"`)
		case m.Method == "exit":
			return nil
		default:
			s.handle(m)
		}
		s.publishPending()
	}
	return s.err
}

func (s *server) handle(m message) {
	switch isResponse := m.Result != nil || m.Error != nil; {
	case m.Method == "" && isResponse:
		s.handleResponse(m)
	case m.Method == "":
		s.reply(m.ID, nil, errorf(codeInvalidRequest, "the message has no method"))
	case m.ID != nil:
		var result any
		err := guard(func() (err error) { result, err = s.request(m.Method, m.Params); return err })
		s.reply(m.ID, result, err)
	case s.initialized && !s.shutDown:
		if err := guard(func() error { return s.notification(m.Method, m.Params) }); err != nil {
			s.logError(m.Method, err)
		}
	}
}

// guard turns a panic into an error, so that a fault of ours does not cost the
// author the whole session.
func guard(work func() error) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = errorf(codeInternalError, "internal error: %v", r)
		}
	}()
	return work()
}

func (s *server) request(method string, params json.RawMessage) (any, error) {
	switch {
	case s.shutDown:
		return nil, errorf(codeInvalidRequest, "the server has been shut down")
	case method == "initialize":
		return call(params, s.initialize)
	case !s.initialized:
		return nil, errorf(codeNotInitialized, `the first request must be "initialize"`)
	}
	switch method {
	case "shutdown":
		s.shutDown = true
		return nil, nil //nolint:nilnil // The protocol's answer is null.
	case "textDocument/hover":
		return callOnDocument(s, params, s.hover)
	case "textDocument/definition":
		return callOnDocument(s, params, s.definition)
	case "textDocument/references":
		return callOnDocument(s, params, s.references)
	case "textDocument/prepareRename":
		return callOnDocument(s, params, s.prepareRename)
	case "textDocument/rename":
		return callOnDocument(s, params, s.rename)
	case "textDocument/completion":
		return callOnDocument(s, params, s.completion)
	case "textDocument/documentSymbol":
		return callOnDocument(s, params, s.symbols)
	case "textDocument/codeAction":
		return callOnDocument(s, params, s.codeActions)
	case "textDocument/formatting":
		return callOnDocument(s, params, s.formatting)
	}
	return nil, errorf(codeMethodNotFound, "unknown method %.80q", method)
}

// notification ignores a method that it does not know, as the protocol asks.
func (s *server) notification(method string, params json.RawMessage) error {
	switch method {
	case "initialized":
		s.watchFiles()
		s.askForSettings()
	case "workspace/didChangeConfiguration":
		return notify(params, s.didChangeConfiguration)
	case "textDocument/didOpen":
		return notify(params, s.didOpen)
	case "textDocument/didChange":
		return notify(params, s.didChange)
	case "textDocument/didClose":
		return notify(params, s.didClose)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		s.invalidateAllImporters()
	}
	return nil
}

func notify[Params any](raw json.RawMessage, handler func(Params) error) error {
	var params Params
	if err := json.Unmarshal(raw, &params); err != nil {
		return errorf(codeInvalidParams, "bad params: %v", err)
	}
	return handler(params)
}

func call[Params, Result any](raw json.RawMessage, handler func(Params) (Result, error)) (result Result, err error) {
	err = notify(raw, func(params Params) error { result, err = handler(params); return err })
	return result, err
}

// callOnDocument gives a handler the analysis of the document that the request names.
func callOnDocument[Result any](s *server, raw json.RawMessage, handler func(*view, documentParams) (Result, error)) (Result, error) {
	return call(raw, func(params documentParams) (none Result, err error) {
		doc, err := s.document(params.TextDocument.URI)
		if err != nil {
			return none, err
		}
		return handler(s.viewOf(doc), params)
	})
}

// The kinds of message to the user.
const (
	errorMessage   = 1
	warningMessage = 2
)

func (s *server) logError(doing string, err error) {
	s.send(nil, "window/logMessage", object{"type": errorMessage, "message": fmt.Sprintf("%s: %v", doing, err)})
}

func (s *server) show(kind int, text string) {
	s.send(nil, "window/showMessage", object{"type": kind, "message": "equity: " + text})
}
