package wallet

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A namedTemplate is a template with its id in the store.
type namedTemplate struct {
	id [32]byte
	*equity.Template
}

// templateID covers all that decides how instances are recognised and called.
// It leaves out the source map, so that moving a comment makes no new template.
func templateID(t *equity.Template) [32]byte {
	text := fmt.Appendf(nil, "%t %x", t.Recursive, t.Body)
	addParams := func(owner string, params []equity.Param) {
		text = fmt.Appendf(text, "\n%q", owner)
		for _, p := range params {
			text = fmt.Appendf(text, " %q:%s", p.Name, p.Type)
		}
	}
	addParams(t.Name, t.Params)
	for _, c := range t.Clauses {
		addParams(c.Name, c.Params)
	}
	return sha256.Sum256(text)
}

// A catalog holds the templates in a wallet's store.
type catalog struct {
	// given are those of Open. They stand for their stored copies, and come
	// first where templates share a body.
	given    []namedTemplate
	byID     map[[32]byte]*equity.Template
	ids      map[*equity.Template][32]byte
	followed map[[32]byte]bool // has an entry for each stored template

	// These are made when they are needed.
	all, bare *equity.Index
	byName    map[string]equity.Templates
}

func newCatalog(given []namedTemplate) *catalog {
	c := &catalog{given: given, byID: map[[32]byte]*equity.Template{}, ids: map[*equity.Template][32]byte{}, followed: map[[32]byte]bool{}}
	for _, t := range given {
		c.know(t)
	}
	return c
}

func (c *catalog) know(t namedTemplate) {
	if c.byID[t.id] == nil {
		c.byID[t.id], c.ids[t.Template] = t.Template, t.id
	}
}

func (c *catalog) put(t namedTemplate, followed bool) {
	c.know(t)
	c.followed[t.id], c.all = followed, nil
}

func (c *catalog) load(record *store.Template) error {
	t := c.byID[record.ID]
	if t == nil {
		t = new(equity.Template)
		if err := json.Unmarshal(record.Artifact, t); err != nil {
			return fmt.Errorf("template %x: %w", record.ID, err)
		}
	}
	c.put(namedTemplate{record.ID, t}, record.Followed)
	return nil
}

// follows reports whether all the bare instances of a template are followed.
func (c *catalog) follows(id [32]byte) bool { return c.followed[id] }

// indexes returns an index of all the templates, and one of those that are followed.
func (c *catalog) indexes() (all, followed *equity.Index) {
	if c.all != nil {
		return c.all, c.bare
	}
	var ids [][32]byte
	for _, t := range c.given {
		ids = append(ids, t.id)
	}
	ids = append(ids, slices.SortedFunc(maps.Keys(c.followed), compareIDs)...)

	var every, bare equity.Templates
	seen := map[[32]byte]bool{}
	c.byName = map[string]equity.Templates{}
	for _, id := range ids {
		if t := c.byID[id]; !seen[id] {
			seen[id], every, c.byName[t.Name] = true, append(every, t), append(c.byName[t.Name], t)
			if c.followed[id] {
				bare = append(bare, t)
			}
		}
	}
	c.all, c.bare = equity.NewIndex(every), equity.NewIndex(bare)
	return c.all, c.bare
}

func compareIDs(a, b [32]byte) int { return bytes.Compare(a[:], b[:]) }

// calledBy returns the templates that have the names of those which t calls.
func (c *catalog) calledBy(t *equity.Template) (called equity.Templates) {
	c.indexes()
	for _, clause := range t.Clauses {
		for _, name := range clause.Calls {
			called = append(called, c.byName[name]...)
		}
	}
	return called
}

// contractOf returns how an instance of one of the templates is stored.
func (c *catalog) contractOf(i *equity.Instance) store.Contract {
	id, ok := c.ids[i.Template()]
	if !ok {
		id = templateID(i.Template())
	}
	return store.Contract{Template: id, Script: i.Program()}
}

// instance returns a stored instance, or nil if the record is that of a coin.
func (c *catalog) instance(stored store.Contract) (*equity.Instance, error) {
	if len(stored.Script) == 0 {
		return nil, nil
	}
	if t := c.byID[stored.Template]; t != nil {
		if i, ok := (equity.Templates{t}).Find(stored.Script); ok {
			return i, nil
		}
	}
	return nil, fmt.Errorf("the wallet's store is damaged: template %x is missing, or does not fit its instance", stored.Template)
}

// addTemplate stores a template and those that it calls, so that its instances
// and their successors can be read after a restart.
func (s *session) addTemplate(root *equity.Template, followed bool) error {
	for _, t := range append(equity.Templates{root}, root.Callees()...) {
		id, follow := templateID(t), followed && t == root
		if already, stored := s.catalog.followed[id]; stored && (already || !follow) {
			continue
		}
		artifact, err := json.Marshal(t)
		if err == nil {
			// A template that did not read back would keep the store from opening.
			err = json.Unmarshal(artifact, new(equity.Template))
		}
		if err != nil {
			return fmt.Errorf("cannot store the template %s: %w", t.Name, err)
		}
		s.changes.Templates[id] = &store.Template{ID: id, Artifact: artifact, Followed: follow}
		s.catalog.put(namedTemplate{id, t}, follow)
		s.saves++
	}
	return nil
}
