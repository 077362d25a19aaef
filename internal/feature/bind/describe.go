package bind

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/lists"
)

// A goFile is all that the generated code says.
type goFile struct {
	Marker, Package string
	Contracts       []*goContract
	// These are the names of the file's own helpers.
	Artifact, Check, Fill string
	// JSON is the artifact.
	JSON string
}

type goContract struct {
	Name   string // in the source
	Target bvm.Version
	Doc    []string
	// These are the Go names of what is declared for the contract. All contain stem.
	stem, Params, Template, New, Match, ReadParams, Call, ReadCall, Signature string

	Fields  []goField
	Clauses []goClause
}

type goClause struct {
	Name, Type string
	Doc        []string
	Fields     []goField
}

type goField struct {
	Param, Name, Type string
	IsSignature       bool
	Doc               []string
}

func (f *goFile) HasSignatures() bool {
	return slices.ContainsFunc(f.Contracts, (*goContract).HasSignatures)
}

func (c *goContract) HasSignatures() bool {
	return slices.ContainsFunc(c.Clauses, goClause.HasSignatures)
}

func (c goClause) HasSignatures() bool {
	return slices.ContainsFunc(c.Fields, func(f goField) bool { return f.IsSignature })
}

func describeFile(packageName string, templates equity.Templates, docs comments) *goFile {
	// The contracts take their names first, so that a new clause renames none of them.
	names := newScope()
	contracts := lists.Map(templates, func(t *equity.Template) *goContract { return declareContract(t, names) })
	for i, t := range templates {
		contracts[i].describe(t, names, docs)
	}
	// The helpers are named after a contract, so that several files can share a package.
	stem := contracts[len(contracts)-1].stem
	return &goFile{
		Marker: Marker, Package: packageName, Contracts: contracts,
		Artifact: "artifactFor" + stem, Check: "checkInstanceFor" + stem, Fill: "fillFieldsFor" + stem,
	}
}

func declareContract(t *equity.Template, names scope) *goContract {
	stem := names.declare(exported(t.Name), "%sParams", "%sTemplate", "New%s", "Match%s", "Read%sParams", "%sCall", "Read%sCall", "%sSignature")
	return &goContract{
		Name: t.Name, Target: t.Target, stem: stem,
		Params: stem + "Params", Template: stem + "Template", New: "New" + stem, Match: "Match" + stem,
		ReadParams: "Read" + stem + "Params", Call: stem + "Call", ReadCall: "Read" + stem + "Call", Signature: stem + "Signature",
	}
}

func (c *goContract) describe(t *equity.Template, names scope, docs comments) {
	at := place{contract: t.Name}
	c.Doc, c.Fields = docs[at], c.describeFields(t.Params, newScope("Args"), docs, at)
	for _, clause := range t.Clauses {
		at.clause = clause.Name
		fields := c.describeFields(clause.Params, newScope("Args", "Clause", "Plan", "Unread"), docs, at)
		c.Clauses = append(c.Clauses, goClause{clause.Name, names.declare(c.stem+exported(clause.Name), "%s"), docs[at], fields})
	}
}

func (c *goContract) describeFields(params []equity.Param, names scope, docs comments, at place) []goField {
	return lists.Map(params, func(p equity.Param) goField {
		at.param = p.Name
		field := goField{p.Name, names.declare(exported(p.Name), "%s"), c.goType(p.Type), p.Type == equity.Signature, docs[at]}
		if field.Name != exported(p.Name) {
			field.Doc = append([]string{fmt.Sprintf("%s is the parameter %s.", field.Name, p.Name)}, field.Doc...)
		}
		return field
	})
}

func (c *goContract) goType(t equity.Type) string {
	switch {
	case t.IsNumber() && chain.Of(c.Target).WideNumbers:
		return "*big.Int"
	case t.IsNumber():
		return "int64"
	case t == equity.Boolean:
		return "bool"
	case t == equity.PublicKey:
		return "ed25519.PublicKey"
	case t == equity.Signature:
		return c.Signature
	case t.Size() > 0:
		return fmt.Sprintf("[%d]byte", t.Size())
	}
	return "[]byte"
}
