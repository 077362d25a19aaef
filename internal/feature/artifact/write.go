package artifact

import (
	"crypto/sha3"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/safejson"
)

// mostBytes bounds an artifact that is written. The format repeats some text,
// such as a condition for each transfer under it, so a small source can ask for
// gigabytes.
const mostBytes = 128 << 20

// Write returns an artifact of the templates, and fills in their checksums.
func Write(templates []Template) ([]byte, error) {
	seen := names{}
	for i := range templates {
		t := &templates[i]
		if seen[t.Name] {
			return nil, fmt.Errorf("two templates are named %s; store them in separate artifacts", printable.Quote(t.Name))
		}
		if err := checkMode(t.Mode); err != nil {
			return nil, err
		}
		seen[t.Name], t.Checksum = true, t.checksum()
	}
	if budget := mostBytes; !fits(reflect.ValueOf(templates), &budget) {
		return nil, fmt.Errorf("the artifact would be larger than the limit of %d MiB: "+
			"it repeats each condition for every lock and unlock under it, and names for every statement", mostBytes>>20)
	}
	h := header{formatName, json.Number(strconv.Itoa(formatVersion))}
	return safejson.Marshal(file{h, append([]Template{}, templates...)})
}

// fits takes about the size of a value's JSON from a budget, and reports whether
// any is left. It stops as soon as none is.
func fits(v reflect.Value, budget *int) bool {
	const perField = 10 // a key and its punctuation
	switch v.Kind() {
	case reflect.String:
		*budget -= v.Len()
	case reflect.Slice:
		if v.Type() == reflect.TypeFor[Hex]() {
			*budget -= hex.EncodedLen(v.Len())
			break
		}
		for i := 0; i < v.Len() && fits(v.Index(i), budget); {
			i++
		}
	case reflect.Struct:
		*budget -= perField * v.NumField()
		for i := range v.NumField() {
			fits(v.Field(i), budget)
		}
	}
	return *budget >= 0
}

// checksum covers what decides programs and witnesses, since a slip there can
// lock funds for ever.
func (t *Template) checksum() string {
	text := fmt.Appendf(nil, "%d %t %x", int(*t.Target), *t.Recursive, []byte(t.Body))
	addParams := func(owner string, params []Param) {
		text = append(text, "\n"+owner...)
		for _, p := range params {
			text = append(text, " "+p.Name+":"+p.Type.String()...)
		}
	}
	addParams("", t.Params)
	for _, c := range t.Clauses {
		addParams(c.Name, c.Params)
	}
	sum := sha3.Sum256(text)
	return hex.EncodeToString(sum[:8])
}
