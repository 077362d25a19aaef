package official

import (
	"encoding/json"
	"errors"
	"iter"
	"strings"
)

// Heading starts the line that the official tool prints before each contract.
const Heading = "======="

// Contracts yields the contracts in the official tool's output, or in their bare
// JSON objects, one after another or in an array. It decodes one at a time. An
// error comes last.
func Contracts(text string) iter.Seq2[Contract, error] {
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "[") || strings.HasPrefix(text, "{") {
		return bareContracts(text)
	}
	return func(yield func(Contract, error) bool) {
		for section := range strings.SplitSeq(text, "\n"+Heading) {
			var c Contract
			err := errors.New(`a contract has no "Ast:" section; run the official compiler with --ast`)
			if _, object, found := strings.Cut(section, "\nAst:"); found {
				err = json.NewDecoder(strings.NewReader(object)).Decode(&c)
			}
			if !yield(c, err) || err != nil {
				return
			}
		}
	}
}

func bareContracts(text string) iter.Seq2[Contract, error] {
	return func(yield func(Contract, error) bool) {
		decoder := json.NewDecoder(strings.NewReader(text))
		isArray := strings.HasPrefix(text, "[")
		if isArray {
			// Checking the whole array first leaves only its entries to decode.
			if err := json.Unmarshal([]byte(text), new(json.RawMessage)); err != nil {
				yield(Contract{}, err)
				return
			}
			_, _ = decoder.Token()
		}
		for isArray && decoder.More() || !isArray && decoder.InputOffset() < int64(len(text)) {
			var c Contract
			if err := decoder.Decode(&c); !yield(c, err) || err != nil {
				return
			}
		}
	}
}
