package official

import (
	"encoding/json"
	"errors"
	"io"
	"strings"
)

// Heading starts the line that the official tool prints before each contract.
const Heading = "======="

// Read returns the contracts in the official tool's output, or in their bare
// JSON objects, one after another or in an array.
func Read(text string) ([]Contract, error) {
	text = strings.TrimSpace(text)
	var contracts []Contract
	switch {
	case strings.HasPrefix(text, "["):
		err := json.Unmarshal([]byte(text), &contracts)
		return contracts, err
	case strings.HasPrefix(text, "{"):
		for decoder := json.NewDecoder(strings.NewReader(text)); ; {
			var c Contract
			if err := decoder.Decode(&c); errors.Is(err, io.EOF) {
				return contracts, nil
			} else if err != nil {
				return nil, err
			}
			contracts = append(contracts, c)
		}
	}
	for section := range strings.SplitSeq(text, "\n"+Heading) {
		_, object, found := strings.Cut(section, "\nAst:")
		if !found {
			return nil, errors.New(`a contract has no "Ast:" section; run the official compiler with --ast`)
		}
		var c Contract
		if err := json.NewDecoder(strings.NewReader(object)).Decode(&c); err != nil {
			return nil, err
		}
		contracts = append(contracts, c)
	}
	return contracts, nil
}
