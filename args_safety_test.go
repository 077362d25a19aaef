package equity_test

import (
	"bytes"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
)

func TestProgramsThatLoseMoneyAreRefused(t *testing.T) {
	key, xpub := publicKey("a"), keyOf("a").XPub()
	for _, target := range bothChains {
		text, _ := address.Encode(target, address.Mainnet, sellerProgram())
		template := compile(t, "contract C(p: Program) locks v { clause c(q: Program) { verify p != q lock v with q } }", equity.WithTarget(target))[0]
		instance := instantiate(t, template, equity.Args{"p": "51"})
		for want, values := range map[string][]any{
			"anyone could spend":     {"", "0x", " ", []byte{}, []byte(nil), [0]byte{}},
			"it is a public key":     {key, xpub, &xpub, equity.WillSign(key)},
			"it is a private key":    {keyOf("a")},
			"the text of an address": {[]byte(text), []byte(strings.ToUpper(text)), hex.EncodeToString([]byte(text))},
			"equity.Unchecked": {
				"0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", []byte("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"), [20]byte{}, [32]byte{}, "00", "0100", "5100",
				[]byte(key), hex.EncodeToString(xpub[:]), sellerProgram()[2:], sellerProgram()[:21], []byte(hex.EncodeToString(sellerProgram())), []byte("51"),
			},
		} {
			for _, value := range values {
				_, err := template.Instantiate(equity.Args{"p": value})
				wantError(t, err, `argument "p" takes a Program`, want)
				_, err = instance.Plan("c", equity.Args{"q": value}, equity.Situation{})
				wantError(t, err, `argument "q" takes a Program`, want)
			}
		}
		for _, value := range []any{"51", "6a", "6a03616263", text, instance, instance.WrappedProgram(), equity.Unchecked{}, equity.Unchecked(key)} {
			made := instantiate(t, template, equity.Args{"p": value})
			if matched, ok := template.Match(made.Program()); !ok || !reflect.DeepEqual(matched.Args(), made.Args()) {
				t.Errorf("the instance with %v does not match", value)
			}
		}
	}
}

func TestNoSecretReachesAWitness(t *testing.T) {
	root, path, plain := keyOf("root"), chainkd.WalletPath(1, false, 1), ed25519.NewKeyFromSeed(repeat(9, 32))
	child, foreign := root.Derive(path), keyOf("other").Sign(gold[:])
	const src = `contract C(key: PublicKey, digest: Hash) locks v {
  clause single(s: Signature) { verify checkTxSig(key, s) unlock v }
  clause multi(s: Signature) { verify checkTxMultiSig([key], [s]) unlock v }
  clause early(s: Signature) { verify above(1000) verify checkTxSig(key, s) unlock v }
  clause skipped(s: Signature) { if size(key) == 1 { verify checkTxSig(key, s) } unlock v }
  clause message(s: Sign) { verify checkMsgSig(key, digest, s) unlock v }
  clause skippedMessage(s: Sign) { if size(key) == 1 { verify checkMsgSig(key, digest, s) } unlock v }
}`
	for _, target := range bothChains {
		instance := instantiate(t, compile(t, src, equity.WithTarget(target))[0], equity.Args{"key": child.XPub().PublicKey(), "digest": gold})
		for _, clause := range instance.Template().Clauses {
			spend := spending(target, instance.WrappedProgram())
			for _, value := range []any{root[:], child[:], [64]byte(root), hex.EncodeToString(root[:]), []byte(plain), plain.Seed(), foreign} {
				if given, _ := value.([]byte); clause.Name == "skippedMessage" && bytes.Equal(given, foreign) {
					continue // A path that checks no message cannot tell whose signature this is.
				}
				err := instance.Sign(spend, 1, clause.Name, equity.Args{"s": value})
				if err == nil || spend.Inputs[1].Witness != nil || strings.Contains(err.Error(), hex.EncodeToString(root[:4])) {
					t.Errorf("%s takes %x: %v", clause.Name, value, err)
				}
				if instance.Draft(spend, 1, clause.Name, equity.Args{"s": value}) == nil && bvm.Truth(spend.Inputs[1].Witness[0]) {
					t.Errorf("the draft of %s holds %x", clause.Name, value)
				}
				spend.Inputs[1].Witness = nil
			}

			signed := spend.SigHash(1)
			passing := []any{make([]byte, 64), equity.Unchecked(repeat(1, 64)), child.Sign(signed[:]), ""}
			if clause.Params[0].Type == equity.Sign {
				passing = append(passing[:2], child.Sign(gold[:]))
			}
			for _, value := range passing {
				if err := instance.Sign(spend, 1, clause.Name, equity.Args{"s": value}); err != nil {
					t.Errorf("%s refuses %x: %v", clause.Name, value, err)
				}
			}
		}
		_, err := instance.Witness("single", equity.Args{"s": child[:]})
		wantError(t, err, "it is a private key")
	}
}

const everyType = `contract C(n: Integer, b: Boolean, s: String, p: Program, k: PublicKey) locks v {
  clause c(m: Amount, t: String, sig: Signature) { verify b && n > m && s != t && checkTxSig(k, sig) lock v with p }
}`

func TestInstancesAndArgumentsSurviveJSON(t *testing.T) {
	for _, target := range bothChains {
		templates := compile(t, everyType, equity.WithTarget(target))
		numbers := []any{0, 5, int64(1<<53 + 1), math.MaxInt64, math.MinInt64}
		if target == bvm.Bytom2 {
			numbers[4] = power(254)
		}
		texts := []any{"", "51", "0x51", "\xff\x00", "\u2028<\ufffd", `\x00`, []byte("a\tb"), `{"hex":"00"}`, " a "}
		programs := []any{"51", equity.Unchecked{}, equity.Unchecked("abc"), sellerProgram()}
		for i, text := range texts {
			args := equity.Args{"n": numbers[i%len(numbers)], "b": i%2 == 0, "s": text, "p": programs[i%len(programs)], "k": publicKey("a")}
			instance := instantiate(t, templates[0], args)
			nested, _ := templates.Match(instance.NestedProgram())
			for _, want := range []*equity.Instance{instance, nested} {
				if got, err := templates.ReadInstance(marshal(t, want)); err != nil || !bytes.Equal(got.Program(), want.Program()) {
					t.Errorf("%s comes back as %x, %v", marshal(t, want), got.Program(), err)
				}
			}

			read, err := templates[0].ReadArgs("", marshal(t, args))
			var generic equity.Args
			if err != nil || json.Unmarshal(marshal(t, args), &generic) != nil {
				t.Fatal(err)
			}
			for _, again := range []equity.Args{read, generic} {
				if !bytes.Equal(instantiate(t, templates[0], again).Program(), instance.Program()) {
					t.Errorf("%s comes back as %v", marshal(t, args), again)
				}
			}

			call := equity.Args{"m": math.MaxInt64, "t": text, "sig": repeat(byte(i), i)}
			read, err = templates[0].ReadArgs("c", marshal(t, call))
			want, _ := instance.Witness("c", call)
			if got, _ := instance.Witness("c", read); err != nil || got == nil || !reflect.DeepEqual(got, want) {
				t.Errorf("%s comes back as %v, %v", marshal(t, call), read, err)
			}
		}
	}
}

func TestJSONThatWouldLoseOrLeakIsRefused(t *testing.T) {
	for want, value := range map[string]any{
		"private key": keyOf("a"), "may have been rounded": float64(1 << 53), "it is a Go struct": struct{ hidden int }{1}, "it is nil": (*equity.Instance)(nil),
	} {
		_, err := json.Marshal(equity.Args{"x": value})
		wantError(t, err, `argument "x"`, want)
	}

	swap := instantiate(t, deployed(t, "swap"), swapArgs())
	templates, stored := equity.Templates{swap.Template()}, string(marshal(t, swap))
	for want, text := range map[string]string{
		`"deadline" is not the one in its program`: strings.Replace(stored, `"deadline":1000`, `"deadline":1001`, 1),
		"it is for Bytom 2":                        strings.Replace(stored, "bytom1", "bytom2", 1),
		`no template is named "Swop"`:              strings.Replace(stored, "Swap", "Swop", 1),
		"not an instance of this Swap":             strings.Replace(stored, "00c0", "00c1", 1),
		`it needs "contract"`:                      "{}",
	} {
		_, err := templates.ReadInstance([]byte(text))
		wantError(t, err, want)
	}
	wantError(t, json.Unmarshal([]byte(stored), new(equity.Instance)), "Templates.ReadInstance")
	_, err := swap.Template().ReadArgs("", []byte(`{"deadline": 1, "deadline": 2}`))
	wantError(t, err, "appears twice")
}

// Lookup and Match give nil for a miss, and callers pass that on.
func TestNoMethodPanicsOnNil(t *testing.T) {
	for _, receiver := range []any{
		(*equity.Instance)(nil), new(equity.Instance), (*equity.Template)(nil), equity.Templates{nil}, (*equity.Index)(nil), (*equity.Plan)(nil),
	} {
		for method, call := range reflect.ValueOf(receiver).Methods() {
			// Go itself dereferences the pointer for a method that takes a value, and package json checks first.
			if strings.HasSuffix(method.Name, "arshalJSON") {
				continue
			}
			t.Run(fmt.Sprintf("%T.%s", receiver, method.Name), func(t *testing.T) {
				defer func() {
					if r := recover(); r != nil {
						t.Error(r)
					}
				}()
				var args []reflect.Value
				for in := range call.Type().Ins() {
					args = append(args, reflect.Zero(in))
				}
				if call.Type().IsVariadic() {
					args = args[:len(args)-1]
				}
				if results := call.Call(args); results[len(results)-1].Type() == reflect.TypeFor[error]() && results[len(results)-1].IsNil() {
					t.Error("there is no error")
				}
			})
		}
	}
}

func TestNilKeysAreErrors(t *testing.T) {
	swap := instantiate(t, deployed(t, "swap"), swapArgs())
	for _, key := range []any{nil, (*chainkd.XPrv)(nil), ed25519.PrivateKey(nil), (*ed25519.PrivateKey)(nil), equity.WillSign(nil), ed25519.PublicKey(nil), (*chainkd.XPub)(nil)} {
		wantError(t, swap.Sign(spending(bvm.Bytom1, swap.Program()), 1, "refund", equity.Args{"sig": key}), `argument "sig"`)
		args := swapArgs()
		args["maker"] = key
		_, err := swap.Template().Instantiate(args)
		wantError(t, err, `argument "maker"`)
	}
}
