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
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&first); err != nil {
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

func readVersion1(text string) ([]Template, error) {
	var f file[json.RawMessage]
	if err := decodeStrictly(text, &f); err != nil {
		return nil, err
	}
	if f.Templates == nil {
		return nil, errors.New(`it has no "templates"`)
	}
	all := newCollector()
	for _, stored := range f.Templates {
		if err := all.add(readTemplate(stored)); err != nil {
			return nil, err
		}
	}
	return all.templates, nil
}

func readTemplate(stored json.RawMessage) (Template, error) {
	t := Template{Mode: standardMode}
	if err := decodeStrictly(string(stored), &t); err != nil {
		return t, err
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
