package lsp

import (
	"encoding/json"
	"errors"

	"github.com/equity-lang/equity"
)

type initializeParams struct {
	RootURI               string
	WorkspaceFolders      []struct{ URI string }
	InitializationOptions json.RawMessage
	Capabilities          clientCapabilities
}

type clientCapabilities struct {
	Workspace struct {
		Configuration         bool
		DidChangeWatchedFiles struct{ DynamicRegistration bool }
	}
	TextDocument struct {
		DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
	}
}

func (s *server) initialize(params initializeParams) (object, error) {
	if s.initialized {
		return nil, errorf(codeInvalidRequest, "the server is already initialized")
	}
	s.initialized, s.client = true, params.Capabilities
	for _, folder := range append(params.WorkspaceFolders, struct{ URI string }{params.RootURI}) {
		if path, ok := pathOf(folder.URI); ok {
			s.folders = append(s.folders, path)
		}
	}
	// Later settings that leave a value out fall back on these.
	s.applySettings(params.InitializationOptions)
	s.defaults = s.config

	const incremental = 2
	return object{
		"serverInfo": object{"name": "equity"},
		"capabilities": object{
			"positionEncoding":           "utf-16",
			"textDocumentSync":           object{"openClose": true, "change": incremental, "save": true},
			"hoverProvider":              true,
			"definitionProvider":         true,
			"referencesProvider":         true,
			"renameProvider":             object{"prepareProvider": true},
			"completionProvider":         object{},
			"documentSymbolProvider":     true,
			"codeActionProvider":         object{"codeActionKinds": []string{quickFix}},
			"documentFormattingProvider": true,
		},
	}, nil
}

// The IDs of the server's own requests.
const (
	settingsID = `"settings"`
	watchID    = `"watch"`
)

// watchFiles asks to hear of changes on the disk, which may be to an import.
func (s *server) watchFiles() {
	if s.client.Workspace.DidChangeWatchedFiles.DynamicRegistration {
		s.send(json.RawMessage(watchID), "client/registerCapability", object{"registrations": []object{{
			"id": "sources", "method": "workspace/didChangeWatchedFiles",
			"registerOptions": object{"watchers": []object{{"globPattern": "**/*.{equity,ola}"}}},
		}}})
	}
}

func (s *server) askForSettings() {
	if s.client.Workspace.Configuration {
		s.send(json.RawMessage(settingsID), "workspace/configuration", object{"items": []object{{"section": "equity"}}})
	}
}

func (s *server) handleResponse(m message) {
	var sections []json.RawMessage
	if string(m.ID) == settingsID && json.Unmarshal(m.Result, &sections) == nil && len(sections) == 1 && string(sections[0]) != "null" {
		s.applySettings(sections[0])
	}
}

// didChangeConfiguration serves editors that send their settings, and those that
// only say that it is time to ask.
func (s *server) didChangeConfiguration(params struct{ Settings json.RawMessage }) error {
	var settings map[string]json.RawMessage
	if json.Unmarshal(params.Settings, &settings) == nil && len(settings) > 0 {
		s.applySettings(params.Settings)
	} else {
		s.askForSettings()
	}
	return nil
}

// applySettings reads {"target": …, "mode": …}, with or without {"equity": …}
// around it. A bad value is shown to the user, and changes nothing.
func (s *server) applySettings(raw json.RawMessage) {
	var outer struct{ Equity json.RawMessage }
	if json.Unmarshal(raw, &outer) == nil && outer.Equity != nil {
		raw = outer.Equity
	}
	if len(raw) == 0 || string(raw) == "[]" { // Neovim writes an empty table as a list.
		raw = null
	}
	var settings struct{ Target, Mode string }
	config, err := s.defaults, json.Unmarshal(raw, &settings)
	if err != nil {
		err = errors.New(`they must be an object, with text for "target" and "mode"`)
	}
	if err == nil && settings.Target != "" {
		err = config.Target.UnmarshalText([]byte(settings.Target))
	}
	if err == nil && settings.Mode != "" {
		var mode equity.Mode
		err = mode.UnmarshalText([]byte(settings.Mode))
		config.Official = mode == equity.Official
	}
	if err != nil {
		s.show(errorMessage, "bad settings: "+err.Error())
	} else if config != s.config {
		s.config = config
		for _, doc := range s.documents {
			doc.invalidate()
		}
	}
}
