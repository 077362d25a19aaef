package equity_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

func TestArtifactsRoundTrip(t *testing.T) {
	eachContractRow(t, func(t *testing.T, row contractRow) {
		want := compile(t, row.Source, equity.WithTarget(row.Target), equity.WithMode(equity.Mode(len(row.Source)%2)))
		data, err := json.Marshal(want)
		var got equity.Templates
		if err == nil {
			err = json.Unmarshal(data, &got)
		}
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%v (-want +got):\n%s", err, cmp.Diff(want, got, wholeTemplate))
		}
	})
}

// The file was written by the first release, and is never to be rewritten.
func TestVersion1ArtifactOpensWhole(t *testing.T) {
	stored := readFile(t, "testdata/artifact-v1.json")
	templates, err := equity.ReadArtifact([]byte(stored))
	if err != nil {
		t.Fatal(err)
	}
	var before, after any
	again, _ := json.Marshal(templates)
	if err := errors.Join(json.Unmarshal([]byte(stored), &before), json.Unmarshal(again, &after)); err != nil || !cmp.Equal(before, after) {
		t.Errorf("%v (-stored +read):\n%s", err, cmp.Diff(before, after))
	}

	pool := instantiate(t, templates.Lookup("Pool"), equity.Args{"currency": gold, "takings": 1000, "till": "51", "owner": publicKey("a")})
	plan, err := pool.Plan("buy", equity.Args{"paid": 250, "least": 1}, equity.Situation{Amount: 100})
	if err != nil || plan.Outputs[1].Amount != 81 {
		t.Errorf("got %+v, %v", plan, err)
	}
	_, err = pool.Plan("buy", equity.Args{"paid": 250, "least": 20}, equity.Situation{Amount: 100})
	wantError(t, err, "pool.equity:11:5: buy: verify units > 0 && units >= least is false: units is 19 and least is 20")
}

func TestBadArtifacts(t *testing.T) {
	data, _ := json.Marshal(deployed(t, "swap"))
	good, official := string(data), readFile(t, "testdata/official-cli/swap.ast.txt")
	change := func(text, from, to string) string {
		if !strings.Contains(text, from) {
			t.Fatalf("no %s in the artifact", from)
		}
		return strings.Replace(text, from, to, 1)
	}
	for want, text := range map[string]string{
		"it is empty":                      " \n",
		"cut off":                          good[:len(good)/2],
		"other text follows it":            good + "{}",
		"not JSON at byte 1":               "contract C",
		`its "format" is not`:              "{}",
		"its version, 2, is newer than 1":  `{"format": "equity-artifact", "version": 2, "templates": "anything"}`,
		`no valid "version"`:               change(good, `"version":1`, `"version":0`),
		`no "templates"`:                   `{"format": "equity-artifact", "version": 1}`,
		`unknown field "recursiv"`:         change(good, `"recursive"`, `"recursiv"`),
		`needs "target"`:                   change(good, `"target":"bytom1",`, ``),
		"bytom3":                           change(good, `bytom1`, `bytom3`),
		"does not match its checksum":      change(good, `"body":"54`, `"body":"55`),
		"parameters were changed":          change(good, `"recursive":false`, `"recursive":true`),
		"is not hex":                       change(good, `"body":"54`, `"body":"5`),
		`unknown type "Time"`:              change(good, `"Integer"`, `"Time"`),
		`two parameters are named "taker"`: change(good, `"maker"`, `"taker"`),
		`"\x1b[2J" is not the name`:        change(good, `"Swap"`, `"\u001b[2J"`),
		"a term without a type":            change(good, `"type":"Boolean",`, ``),
		"source map does not fit":          change(good, `"end":11`, `"end":999`),
		"cannot be a JSON string":          change(good, `"end":11`, `"end":"11"`),
		"exceeded max depth":               strings.Repeat("[", 1<<20),
		"the body is cut off":              change(official, `ae7cac"`, `ae7c4c"`),
		`needs "body_bytecode" and`:        change(official, `"recursive"`, `"other"`),
		"it has no clause":                 change(official, `"clauses"`, `"other"`),
		`two templates are named "Swap"`:   strings.Replace(good, "[{", "["+good[strings.Index(good, "[{")+1:len(good)-2]+",{", 1),
		"2: two templates are named":       official + official,
		`unknown hash function "md5"`:      change(good, `"hash_function":"sha256"`, `"hash_function":"md5"`),
		"has an unknown hash function":     change(official, `"Sha256(String)"`, `"Md5(String)"`),
		"an unlock has the negative":       change(good, `"index":0`, `"index":-2`),
		"a lock has the negative":          change(string(marshal(t, deployed(t, "order"))), `"locks":[{"index":0`, `"locks":[{"index":-1`),
		"a node's reply to /compile":       `{"status": "success", "data": {"name": "C", "program": "51", "opcodes": "TRUE", "params": []}}`,
		"which lacks the contract's body":  `{"name": "C", "source": "", "program": "51", "params": [], "value": "v", "clause_info": [], "opcodes": "", "error": ""}`,
		"a node's transaction template":    `{"raw_transaction": "0701", "signing_instructions": [], "fee": 1}`,
		"holds a transaction and no":       `{"status": "success", "data": {"sign_complete": true, "transaction": {"raw_transaction": "0701"}}}`,
		"a node's reply, and holds no":     `{"status": "fail", "code": "BTM000", "msg": "no"}`,
		"it is an instance":                string(marshal(t, instantiate(t, deployed(t, "swap"), swapArgs()))),
		`unknown field "extra"`:            change(good, `"version":1`, `"version":1,"extra":{}`),
		`one list of "templates"`:          change(good, `"version":1`, `"version":1,"templates":[]`),
		"with --ast":                       "======= Swap =======\nBinary:\n51\n",
	} {
		_, err := equity.ReadArtifact([]byte(text))
		wantError(t, err, "cannot read the artifact", want)
	}
	wantError(t, json.Unmarshal([]byte(readFile(t, "testdata/artifact-v1.json")), new(equity.Template)), "read it into Templates")
	_, err := equity.ReadArtifact(data, equity.WithProof())
	wantError(t, err, "no source to prove against")
}

func TestOfficialOutputGivesTheSameTemplates(t *testing.T) {
	for _, name := range []string{"allowance", "order", "swap", "vault"} {
		want := compile(t, readFile(t, "testdata/official-cli/"+name+".equity"), equity.WithMode(equity.Official))
		text := readFile(t, "testdata/official-cli/"+name+".ast.txt")
		bare := regexp.MustCompile(`(?m)^(=======.*|Ast:)\n`).ReplaceAllString(text, "")
		for _, text := range []string{text, bare, strings.ReplaceAll(text, "Ast:", "Binary:\n51\n\nAst:")} {
			got, err := equity.ReadArtifact([]byte(text))
			if err != nil || len(got) != len(want) {
				t.Fatalf("%s: got %v, %v", name, got, err)
			}
			for i, w := range want {
				g := got[i]
				if g.Name != w.Name || !bytes.Equal(g.Body, w.Body) || g.Recursive != w.Recursive || !cmp.Equal(g.Params, w.Params) ||
					!slices.EqualFunc(g.Clauses, w.Clauses, func(g, w equity.Clause) bool {
						return g.Name == w.Name && cmp.Equal(g.Params, w.Params) && len(g.Locks) == len(w.Locks) && len(g.Unlocks) == len(w.Unlocks)
					}) {
					t.Errorf("%s: got %+v\nwant %+v", name, g, w)
				}
			}
		}
	}
}

func TestOfficialOutputCanBePlanned(t *testing.T) {
	templates, err := equity.ReadArtifact([]byte(readFile(t, "testdata/official-cli/order.ast.txt")), equity.WithTarget(bvm.Bytom2))
	if err != nil || templates[0].Target != bvm.Bytom2 {
		t.Fatal(templates, err)
	}
	order, at := instantiate(t, templates[0], orderArgs()), equity.Situation{Amount: 100, Asset: silver}
	plan, err := order.Plan("fillPart", equity.Args{"paid": 40}, at)
	if err != nil || plan.Outputs[1].Amount != 80 || !bytes.Equal(plan.Outputs[1].Program, order.NestedProgram()) {
		t.Errorf("got %+v, %v", plan, err)
	}
	_, err = order.Plan("fillPart", equity.Args{"paid": 400}, at)
	wantError(t, err, "Order: fillPart: verification failed", "VERIFY at offset")
}
