package equity

import (
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/artifact"
)

// MarshalJSON returns the templates as an artifact, which every later release
// can read. It holds all that the templates do, and needs no source. The
// names must differ, and the artifact may have up to 128 MiB.
func (ts Templates) MarshalJSON() ([]byte, error) {
	if i := slices.Index(ts, nil); i >= 0 {
		return nil, fmt.Errorf("template %d is nil", i)
	}
	return artifact.Write(lists.Map(ts, storeTemplate))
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
// its chain, which [WithTarget] can. [WithProof] is an error, and other options
// have no effect.
func ReadArtifact(data []byte, opts ...Option) (Templates, error) {
	s := settingsOf(opts)
	if err := s.check(); err != nil {
		return nil, err
	}
	if s.prove {
		return nil, errors.New("an artifact has no source to prove against; use NewProver on the source, and ProveBody")
	}
	stored, err := artifact.Read(data, s.target)
	if err != nil {
		return nil, fmt.Errorf("cannot read the artifact: %w", err)
	}
	templates := append(Templates{}, lists.Map(stored, loadTemplate)...)
	templates.linkCallees()
	return templates, nil
}
