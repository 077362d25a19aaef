package equitytest_test

import (
	"fmt"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
)

// standIn is what an example has in place of a test's *testing.T.
type standIn struct{ testing.TB }

func (standIn) Helper() {}

func Example() {
	var t standIn
	l := equitytest.New(t, bvm.Bytom2)
	alice, bob, gold := l.Key("alice"), l.Key("bob"), l.Asset("gold")
	l.Issue(alice, 10, gold)
	templates := l.Compile(`contract Gift(birthday: Integer, to: Program) locks present {
  clause open() {
    verify above(birthday)
    lock present with to
  }
}`)
	gift := l.Lock(alice, 10, gold, l.Instantiate(templates[0], equity.Args{"birthday": 100, "to": bob}))

	fmt.Println(l.Spend(bob, gift, "open", nil).Try().Err)
	fmt.Println(l.Unreached())
	l.SetHeight(101)
	l.Spend(bob, gift, "open", nil).Succeeds()
	fmt.Println(l.Balance(bob, gold))
	// Output:
	// <input>:3:5: open: verify above(birthday) is false: the block height is 1 and birthday is 100
	// [<input>:4:5: open: lock present with to]
	// 10
}
