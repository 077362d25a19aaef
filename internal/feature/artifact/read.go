package artifact

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/official"
)

// Read returns the templates in an artifact, however the file was saved. It also
// reads the official compiler's output, which does not name its chain.
func Read(data []byte, officialTarget bvm.Version) ([]Template, error) {
	text, err := source.Decode(string(data))
	if err != nil {
		return nil, err
	}
	if text = strings.TrimSpace(text); text == "" {
		return nil, errors.New("it is empty")
	}
	if err := checkLists(text); err != nil {
		return nil, err
	}
	if strings.HasPrefix(text, official.Heading) || strings.HasPrefix(text, "[") {
		return readOfficial(text, officialTarget)
	}

	// The header comes first, since a newer version may hold anything.
	var first struct {
		header
		otherJSON
	}
	end, err := decodeFirst(text, &first)
	if err != nil {
		return nil, explainJSON(err)
	}
	if first.Format == "" && first.OfficialBody != nil {
		return readOfficial(text, officialTarget)
	}
	if kind := first.kind(); first.Format == "" && kind != "" {
		return nil, errors.New("it is " + kind)
	}
	if err := first.check(); err != nil {
		return nil, err
	}
	if end != len(text) {
		return nil, fmt.Errorf("other text follows it, from byte %d", end)
	}
	return readVersion1(text)
}

func (h header) check() error {
	if h.Format != formatName {
		return fmt.Errorf(`it is not one: its "format" is not %q`, formatName)
	}
	switch version, _ := h.Version.Float64(); {
	case version > formatVersion:
		return fmt.Errorf("its version, %s, is newer than %d, the latest that this release reads; upgrade the library",
			printable.Shorten(string(h.Version), 20), formatVersion)
	case version != formatVersion:
		return errors.New(`it has no valid "version"`)
	}
	return nil
}

// readVersion1 takes a JSON object whose syntax and header have been checked. It
// decodes one template at a time, so that it never holds a second copy of the file.
func readVersion1(text string) ([]Template, error) {
	decoder, all, found := json.NewDecoder(strings.NewReader(text)), newCollector(), false
	decoder.DisallowUnknownFields()
	next := func() json.Token {
		token, _ := decoder.Token()
		return token
	}
	for next(); decoder.More(); {
		switch key, value := strings.ToLower(fmt.Sprint(next())), next(); {
		case key == "format" || key == "version":
		case key != "templates":
			return nil, fmt.Errorf("it has the unknown field %s", printable.Quote(key))
		case found || value != json.Delim('['):
			return nil, errors.New(`it must have one list of "templates"`)
		default:
			for found = true; decoder.More(); {
				if err := all.add(readTemplate(decoder)); err != nil {
					return nil, err
				}
			}
			next()
		}
	}
	if !found {
		return nil, errors.New(`it has no "templates"`)
	}
	return all.templates, nil
}

func readTemplate(decoder *json.Decoder) (Template, error) {
	t := Template{Mode: standardMode}
	if err := decoder.Decode(&t); err != nil {
		return t, explainJSON(err)
	}
	if t.Target == nil || t.Recursive == nil {
		return t, errors.New(`it needs "target" and "recursive"`)
	}
	t.Mode = strings.ToLower(t.Mode)
	if err := t.check(); err != nil {
		return t, err
	}
	if t.Checksum != t.checksum() {
		return t, fmt.Errorf("%s does not match its checksum: its body, target or parameters were changed", t.Name)
	}
	return t, nil
}

// A collector takes templates one by one, so that a file full of bad ones is
// refused at the first.
type collector struct {
	templates []Template
	seen      names
}

func newCollector() *collector { return &collector{seen: names{}} }

func (c *collector) add(t Template, err error) error {
	if err == nil {
		err = c.seen.add("template", t.Name)
	}
	if err != nil {
		return fmt.Errorf("template %d: %w", len(c.templates)+1, err)
	}
	c.templates = append(c.templates, t)
	return nil
}
