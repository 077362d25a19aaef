package equity

import (
	"crypto/sha3"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/official"
)

const (
	artifactFormat  = "equity-artifact"
	artifactVersion = 1
)

// An artifact is templates as JSON. Its fields, and those of the types in
// them, are a stored format: a change needs a new version and a migration.
type artifact struct {
	artifactHeader
	Templates []storedTemplate `json:"templates"`
}

type artifactHeader struct {
	Format  string      `json:"format"`
	Version json.Number `json:"version"`
}

// A storedTemplate has pointers where a missing field must not pass for a zero.
type storedTemplate struct {
	Name       string            `json:"name"`
	Target     *bvm.Version      `json:"target"`
	Mode       Mode              `json:"mode"`
	Params     []Param           `json:"params,omitempty"`
	Value      Value             `json:"value"`
	Clauses    []Clause          `json:"clauses"`
	Recursive  *bool             `json:"recursive"`
	Body       string            `json:"body"`
	Checksum   string            `json:"checksum"`
	Departures []Departure       `json:"departures,omitempty"`
	Warnings   diag.List         `json:"warnings,omitempty"`
	SourceMap  codegen.SourceMap `json:"source_map"`
}

// checksum covers what decides programs and witnesses, since a slip there can
// lock funds for ever.
func (t *Template) checksum() string {
	text := fmt.Appendf(nil, "%d %t %x", int(t.Target), t.Recursive, t.Body)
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

// MarshalJSON returns the templates as an artifact, which every later release
// can read. It holds all that the templates do, and needs no source.
func (ts Templates) MarshalJSON() ([]byte, error) {
	a := artifact{artifactHeader{artifactFormat, json.Number(fmt.Sprint(artifactVersion))}, make([]storedTemplate, len(ts))}
	for i, t := range ts {
		if t == nil {
			return nil, fmt.Errorf("template %d is nil", i)
		}
		a.Templates[i] = storedTemplate{
			Name: t.Name, Target: &t.Target, Mode: t.Mode, Params: t.Params, Value: t.Value, Clauses: t.Clauses,
			Recursive: &t.Recursive, Body: hex.EncodeToString(t.Body), Checksum: t.checksum(),
			Departures: t.Departures, Warnings: t.Warnings, SourceMap: t.sourceMap,
		}
	}
	return json.Marshal(a)
}

// UnmarshalJSON is [ReadArtifact] for package json.
func (ts *Templates) UnmarshalJSON(data []byte) error {
	read, err := ReadArtifact(data)
	if err == nil {
		*ts = read
	}
	return err
}

// MarshalJSON returns an artifact that holds the one template.
func (t Template) MarshalJSON() ([]byte, error) { return Templates{&t}.MarshalJSON() }

// UnmarshalJSON reads an artifact that holds one template.
func (t *Template) UnmarshalJSON(data []byte) error {
	read, err := ReadArtifact(data)
	if err != nil {
		return err
	}
	if len(read) != 1 {
		return fmt.Errorf("the artifact holds %s; read it into Templates", printable.Count(len(read), "template"))
	}
	*t = *read[0]
	return nil
}

// ReadArtifact reads templates that were stored as JSON, however the file was saved.
//
// It also reads what the official compiler prints for --ast, so that any
// deployed contract can be matched, planned and spent. That output does not name
// its chain, which [WithTarget] can; other options have no effect.
func ReadArtifact(data []byte, opts ...Option) (Templates, error) {
	s := settingsOf(opts)
	if err := s.check(); err != nil {
		return nil, err
	}
	templates, err := readArtifact(string(data), s.target)
	if err != nil {
		return nil, fmt.Errorf("cannot read the artifact: %w", err)
	}
	return templates, nil
}

func readArtifact(saved string, officialTarget bvm.Version) (Templates, error) {
	text, err := source.Decode(saved)
	if err != nil {
		return nil, err
	}
	text = strings.TrimSpace(text)
	switch {
	case text == "":
		return nil, errors.New("it is empty")
	case strings.HasPrefix(text, official.Heading), strings.HasPrefix(text, "["):
		return readOfficial(text, officialTarget)
	}

	// The header comes first, since a newer version may hold anything.
	var header struct {
		artifactHeader
		OfficialBody *string `json:"body_bytecode"`
	}
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&header); err != nil {
		return nil, explainJSON(err)
	}
	if header.Format == "" && header.OfficialBody != nil {
		return readOfficial(text, officialTarget)
	}
	if err := header.check(); err != nil {
		return nil, err
	}

	var a artifact
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&a); err != nil {
		return nil, explainJSON(err)
	}
	if end := decoder.InputOffset(); end != int64(len(text)) {
		return nil, fmt.Errorf("other text follows it, from byte %d", end)
	}
	if a.Templates == nil {
		return nil, errors.New(`it has no "templates"`)
	}
	return convertAll(a.Templates, storedTemplate.template)
}

func (h artifactHeader) check() error {
	if h.Format != artifactFormat {
		return fmt.Errorf(`it is not one: its "format" is not %q`, artifactFormat)
	}
	switch version, _ := h.Version.Float64(); {
	case version > artifactVersion:
		return fmt.Errorf("its version, %s, is newer than %d, the latest that this release reads; upgrade the library",
			printable.Shorten(string(h.Version), 20), artifactVersion)
	case version != artifactVersion:
		return errors.New(`it has no valid "version"`)
	}
	return nil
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

// convertAll turns what was read into templates, and checks each.
func convertAll[T any](stored []T, convert func(T) (*Template, error)) (Templates, error) {
	templates := make(Templates, len(stored))
	for i := range stored {
		t, err := convert(stored[i])
		if err != nil {
			return nil, fmt.Errorf("template %d: %w", i+1, err)
		}
		templates[i] = t
	}
	templates.linkCallees()
	return templates, nil
}

func (s storedTemplate) template() (*Template, error) {
	if s.Target == nil || s.Recursive == nil {
		return nil, errors.New(`it needs "target" and "recursive"`)
	}
	t := &Template{
		Name: s.Name, Params: s.Params, Value: s.Value, Clauses: s.Clauses, Recursive: *s.Recursive, Target: *s.Target,
		Mode: s.Mode, Warnings: s.Warnings, Departures: s.Departures, sourceMap: s.SourceMap,
	}
	if err := t.complete(s.Body); err != nil {
		return nil, err
	}
	if s.Checksum != t.checksum() {
		return nil, fmt.Errorf("%s does not match its checksum: its body, target or parameters were changed", t.Name)
	}
	return t, nil
}
