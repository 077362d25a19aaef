package olang_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

const fees = `fn fee(u64 amount, u64[2] rate) -> u64 {
    log("charging {} of {}", rate, amount);
    return amount * rate[0] / rate[1];
}`

func Example() {
	program, err := olang.Compile(fees, olang.WithFileName("fees.ola"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(program.Eval("fee(5000, [3, 1000])"))
	fmt.Println(program.Call("fee", 5000, []int{1, 100}))
	fmt.Println(program.Call("fee", 5000, []int{1, 0}))
	// Output:
	// 15 <nil>
	// 50 <nil>
	// <nil> fees.ola:3:29: division by zero, in fee
}

func ExampleCompile_error() {
	_, err := olang.Compile("fn half(u64 amount) -> u64 { return amuont / 2; }")
	if list, ok := errors.AsType[diag.List](err); ok {
		fmt.Print(list.Render(false))
	}
	// Output:
	// <input>:1:37: undefined name "amuont" [undefined-name]
	//     fn half(u64 amount) -> u64 { return amuont / 2; }
	//                                         ^^^^^^
	//     did you mean "amount"?
}

func ExampleWithDebug() {
	program, err := olang.Compile(fees, olang.WithDebug(os.Stdout))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(program.Eval("fee(5000, [3, 1000])"))
	// Output:
	// charging [3, 1000] of 5000
	// 15 <nil>
}

func ExampleProgram_Bytecode() {
	program, err := olang.Compile("fn triple(u32 a) -> u64 { return u64(a) * 3; }")
	if err != nil {
		log.Fatal(err)
	}
	code, err := program.Bytecode("triple")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bvm.Disassemble(bvm.Bytom2, code))
	result, err := bvm.Run(code, [][]byte{{14}}, &bvm.Context{Version: bvm.Bytom2}, 1000)
	fmt.Println(result.Stack, err)
	// Output:
	// 0 ADD SIZE 4 LESSTHANOREQUAL VERIFY 3 MUL 1 <nil>
	// [[42] [1]] <nil>
}
