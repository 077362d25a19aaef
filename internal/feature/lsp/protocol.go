package lsp

// This file has the parts of the protocol's types that several features use.

// An object is JSON that the server only writes, and only in one place.
type object = map[string]any

// A position counts lines and UTF-16 units, both from 0.
type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type location struct {
	URI   string    `json:"uri"`
	Range textRange `json:"range"`
}

type textEdit struct {
	Range   textRange `json:"range"`
	NewText string    `json:"newText"`
}

type workspaceEdit struct {
	Changes map[string][]textEdit `json:"changes"` // by URI
}

type markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

// documentParams has the fields of all the requests about one document.
type documentParams struct {
	TextDocument struct{ URI string }
	Position     position
	Range        textRange
	NewName      string
	Context      struct {
		IncludeDeclaration bool
		Only               []string // kinds of code action
	}
}
