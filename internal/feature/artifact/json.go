package artifact

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
)

// decodeFirst decodes the first JSON value in a text, and returns where it ends.
func decodeFirst(text string, value any) (end int, err error) {
	// A decoder takes several times the text's size, so it is only for a text that is not one value.
	err = json.Unmarshal([]byte(text), value)
	if _, isSyntax := errors.AsType[*json.SyntaxError](err); !isSyntax {
		return len(text), err
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	err = decoder.Decode(value)
	return int(decoder.InputOffset()), err
}

func explainJSON(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return errors.New("it is cut off")
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("it is not JSON at byte %d: %w", syntax.Offset, err)
	}
	if field, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot be a JSON %s", printable.Quote(field.Field), printable.Shorten(field.Value, 30))
	}
	return err
}

// checkLists refuses JSON whose lists are longer than valid ones can be, before
// it is decoded. An empty entry takes 3 bytes in the file, and hundreds in memory.
func checkLists(text string) error {
	const (
		freeEntries, leastEntryBytes = 1 << 16, 16
		// A template comes from one source file, where an entry takes two bytes or more.
		longestList = limit.FileBytes / 2
		// The templates themselves are decoded one by one, so there may be more of them.
		templatesDepth = 2
		// This is package json's own limit, and it words the refusal.
		deepest = 10_000
		object  = -1
	)
	var open []int // for each list that is not closed yet, its commas so far
	entries, inString := 0, false
	for i := 0; i < len(text) && len(open) <= deepest; i++ {
		switch c, last := text[i], len(open)-1; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			i++
		case inString:
		case c == '[':
			open = append(open, 0)
		case c == '{':
			open = append(open, object)
		case len(open) == 0:
		case c == ']' || c == '}':
			open = open[:last]
		case c == ',' && open[last] != object:
			entries++
			if open[last]++; open[last] >= longestList && len(open) > templatesDepth {
				return fmt.Errorf("a list in it has more than the limit of %d entries", longestList)
			}
		}
	}
	if most := freeEntries + len(text)/leastEntryBytes; entries > most {
		return fmt.Errorf("its lists have more than %d entries, the limit for a file of its size, so most of them are empty", most)
	}
	return nil
}

// otherJSON has the keys that tell other JSON from an artifact.
type otherJSON struct {
	OfficialBody *json.RawMessage `json:"body_bytecode"`
	Program      *json.RawMessage `json:"program"`
	Opcodes      *json.RawMessage `json:"opcodes"`
	ClauseInfo   *json.RawMessage `json:"clause_info"`
	Contract     *json.RawMessage `json:"contract"`
	RawTx        *json.RawMessage `json:"raw_transaction"`
	Instructions *json.RawMessage `json:"signing_instructions"`
	Status       *json.RawMessage `json:"status"`
	// A node puts its reply in Data, and a template that it has signed in Transaction.
	Data        json.RawMessage `json:"data"`
	Transaction json.RawMessage `json:"transaction"`
}

// kind says what the JSON is and what to use in its place, or returns "".
func (o otherJSON) kind() string {
	isReply := o.Status != nil
	for range 3 { // the reply, its data and the transaction in that
		switch {
		case o.RawTx != nil || o.Instructions != nil:
			return "a node's transaction template, which holds a transaction and no contract; read it as a wallet.Partial, or with equity tx"
		case o.ClauseInfo != nil || o.Program != nil && o.Opcodes != nil:
			return "a node's reply to /compile, which lacks the contract's body; compile its source in Official mode"
		case o.Contract != nil && o.Program != nil:
			return "an instance, which lacks its template; read it with Templates.ReadInstance"
		}
		inner := slices.Concat(o.Data, o.Transaction)
		if o = (otherJSON{}); json.Unmarshal(inner, &o) != nil {
			break
		}
	}
	if isReply {
		return "a node's reply, and holds no contract"
	}
	return ""
}
