package random

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Everyday returns a file of the kind that people write: clauses that check
// signatures, secrets and heights, take payments, and pass value on. Each
// safeguard is sometimes left out or wrong, so some files are safe and others
// lose money. It compiles for every target, and main names its last contract.
func Everyday(r *rand.Rand) (source, main string) {
	a := &author{Rand: r, named: r.IntN(3) == 0, careless: pick(r, 0, 1, 1, 3)}
	var clauses []string
	for i := range pick(r, 1, 1, 2, 2, 3) {
		clauses = append(clauses, a.clause(i))
	}
	locks := "amount of asset"
	if a.named {
		locks = "value"
	}
	source = fmt.Sprintf("contract Main(%s) locks %s {\n%s}\n", declare(a.params), locks, strings.Join(clauses, ""))

	// The contract's parameters are known only now that all its clauses are written.
	names := make([]string, len(a.params))
	for i, p := range a.params {
		names[i] = p.name
	}
	source = strings.ReplaceAll(source, ownArguments, strings.Join(names, ", "))
	if strings.Contains(source, "Owned(") {
		source = ownedContract + source
	}
	return source, "Main"
}

const ownArguments = "<the contract's own arguments>"

const ownedContract = `contract Owned(holder: PublicKey) locks held {
clause take(sig: Signature) {
verify checkTxSig(holder, sig)
unlock held
}
}
`

// An author writes one everyday contract.
type author struct {
	*rand.Rand
	named bool
	// careless is how many safeguards in ten go wrong.
	careless     int
	params, args []variable
	payments     []string
	branches     bool
}

func (a *author) slips() bool { return a.IntN(10) < a.careless }

// use returns a parameter's name, and adds it to the list on its first use.
func use(list *[]variable, name, typ string) string {
	if !slices.Contains(*list, variable{name, typ}) {
		*list = append(*list, variable{name, typ})
	}
	return name
}

func (a *author) param(name, typ string) string { return use(&a.params, name, typ) }
func (a *author) arg(name, typ string) string   { return use(&a.args, name, typ) }

func (a *author) clause(index int) string {
	// Every path must lock a declared payment, so a clause with branches declares none.
	a.args, a.payments, a.branches = nil, nil, a.IntN(4) == 0
	body := a.path()
	if a.branches {
		body = "if " + a.choice() + " {\n" + body + "} else {\n" + a.path() + "}\n"
	}
	requires := ""
	if a.payments != nil {
		requires = " requires " + strings.Join(a.payments, ", ")
	}
	return fmt.Sprintf("clause way%d(%s)%s {\n%s}\n", index, declare(a.args), requires, body)
}

func (a *author) choice() string {
	if a.IntN(2) == 0 {
		return a.arg("early", "Boolean")
	}
	return a.height()
}

func (a *author) height() string {
	return pick(a.Rand, "above(", "below(", "!below(") + a.param("deadline", "Integer") + ")"
}

// path returns the statements of one way through a clause.
func (a *author) path() (text string) {
	if a.IntN(3) == 0 {
		text += "verify " + a.height() + "\n"
	}
	if a.IntN(5) == 0 {
		text += a.secret()
	}
	switch a.IntN(5) {
	case 0: // The owner takes everything.
		return text + a.signature() + a.unlock("amount")
	case 1: // Anyone moves everything on.
		return text + a.onlyInput() + a.lock("amount", a.destination())
	case 2: // The owner moves everything on.
		return text + a.signature() + a.onlyInput() + a.lock("amount", a.destination())
	case 3: // Anyone buys everything.
		return text + a.onlyInput() + a.payment(a.param("price", "Amount")) + a.unlock("amount")
	}
	if a.named {
		return text + a.signature() + a.unlock("amount")
	}
	return text + a.onlyInput() + a.split()
}

// split returns statements that take a part of the value, and lock the rest.
func (a *author) split() (text string) {
	var part string
	if a.IntN(2) == 0 {
		part = a.param("share", "Amount")
	} else if part = a.arg("wanted", "Amount"); !a.slips() {
		text += pick(a.Rand, "verify wanted > 0 && wanted < amount\n", "verify !(wanted <= 0)\nverify amount > wanted\n")
	}
	rest := "amount - " + part
	if a.slips() {
		rest = pick(a.Rand, "1", "amount / 2", rest+" - 1")
	}
	if a.IntN(3) == 0 {
		text, rest = text+"define rest: Amount = "+rest+"\n", "rest"
	}
	switch a.IntN(3) {
	case 0:
		return text + a.lock(rest, a.destination()) + a.lock(part, a.destination())
	case 1:
		return text + a.signature() + a.lock(rest, a.destination()) + a.unlock(part)
	}
	cost := part + " * " + a.param("price", "Amount") + pick(a.Rand, "", "", " / 100")
	return text + a.payment(cost) + a.lock(rest, a.destination()) + a.unlock(part)
}

func (a *author) signature() string {
	if a.slips() {
		switch a.IntN(3) {
		case 0:
			return ""
		case 1:
			return "verify checkTxSig(" + a.arg("key", "PublicKey") + ", " + a.arg("sig", "Signature") + ")\n"
		}
		return "verify checkTxSig(" + a.param("owner", "PublicKey") + ", " + a.arg("sig", "Signature") + ") || " + a.height() + "\n"
	}
	owner, sig := a.param("owner", "PublicKey"), a.arg("sig", "Signature")
	switch a.IntN(4) {
	case 0:
		return "verify checkTxMultiSig([" + owner + ", " + a.param("heir", "PublicKey") + "], [" + sig + "])\n"
	case 1:
		return "verify checkTxSig(" + owner + ", " + sig + ") || checkTxSig(" + a.param("heir", "PublicKey") + ", " + sig + ")\n"
	}
	return "verify checkTxSig(" + owner + ", " + sig + ")\n"
}

func (a *author) secret() string {
	check := "sha256(" + a.arg("secret", "String") + ") == " + a.param("digest", "Hash")
	if !a.slips() {
		check += " && size(secret) == 32"
	}
	return "verify " + check + "\n"
}

func (a *author) onlyInput() string {
	if a.slips() {
		return pick(a.Rand, "", "", "verify inputIndex() <= 1\n", "verify inputIndex() != 1\n")
	}
	return pick(a.Rand, "verify inputIndex() == 0\n", "verify inputIndex() == 0\n", "verify 0 == inputIndex()\n", "verify inputIndex() < 1\n")
}

func (a *author) destination() string {
	if a.slips() {
		switch a.IntN(4) {
		case 0:
			return a.arg("to", "Program")
		case 1:
			return "wrap(Owned(" + a.arg("key", "PublicKey") + "))"
		case 2:
			return "Owned(" + a.param("owner", "PublicKey") + ")"
		}
		return "Main(" + ownArguments + ")"
	}
	switch a.IntN(4) {
	case 0:
		return "wrap(Owned(" + a.param("owner", "PublicKey") + "))"
	case 1:
		return "wrap(Main(" + ownArguments + "))"
	}
	return a.param("payee", "Program")
}

func (a *author) payment(cost string) string {
	value := cost + " of " + a.param("coin", "Asset")
	if a.named && !a.branches {
		a.payments = append(a.payments, "payment: "+value)
		value = "payment"
	}
	if a.slips() {
		return "lock " + value + " with " + a.arg("to", "Program") + "\n"
	}
	return "lock " + value + " with " + a.param("seller", "Program") + "\n"
}

func (a *author) value(amount string) string {
	if a.named {
		return "value"
	}
	return amount + " of asset"
}

func (a *author) lock(amount, to string) string {
	return "lock " + a.value(amount) + " with " + to + "\n"
}
func (a *author) unlock(amount string) string { return "unlock " + a.value(amount) + "\n" }
