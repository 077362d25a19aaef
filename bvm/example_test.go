package bvm_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/equity-lang/equity/bvm"
)

func ExampleExecute() {
	program, err := bvm.Assemble(bvm.Bytom1, "2 MUL 42 NUMEQUAL")
	if err != nil {
		log.Fatal(err)
	}
	witness := [][]byte{{21}}
	gasLeft, err := bvm.Execute(program, witness, &bvm.Context{GasLimit: 1000})
	fmt.Println(gasLeft, err)
	// Output: 979 <nil>
}

func ExampleRun() {
	program, _ := bvm.Assemble(bvm.Bytom1, "'by' 'tom' CAT SIZE")
	result, err := bvm.Run(program, nil, nil, 100)
	fmt.Printf("%q %d %v\n", result.Stack, result.GasLeft, err)
	// Output: ["bytom" "\x05"] 71 <nil>
}

func ExampleError() {
	body, _ := bvm.Assemble(bvm.Bytom1, "0 AMOUNT ASSET 1 0x51 CHECKOUTPUT")
	ctx := &bvm.Context{Amount: 100, Asset: bvm.BTM()}
	ctx.Outputs = []bvm.Output{{Amount: 99, Asset: bvm.BTM(), Program: []byte{0x51}}}

	_, err := bvm.Execute(bvm.Instantiate(body, nil, false), nil, ctx)
	if failure, ok := errors.AsType[*bvm.Error](err); ok {
		fmt.Println(errors.Is(err, bvm.ErrFalse), failure.Cause.Op, failure.Cause.Output.Demanded.Amount)
		fmt.Println(err)
	}
	// Output:
	// true CHECKOUTPUT 100
	// false result at depth 1 (CHECKOUTPUT at offset 6): output 0 must pay 100 of BTM to 51, but its amount is 99
}

func ExampleStep() {
	program, _ := bvm.Assemble(bvm.Bytom1, "2 3 ADD")
	ctx := &bvm.Context{GasLimit: 100, Trace: func(step bvm.Step) {
		fmt.Printf("%d %v %d %x\n", step.Offset, step.Op, step.GasLeft, step.Stack.Items())
	}}
	fmt.Println(bvm.Execute(program, nil, ctx))
	// Output:
	// 0 2 100 []
	// 1 3 90 [02]
	// 2 ADD 80 [02 03]
	// 87 <nil>
}

func ExampleBuilder() {
	var b bvm.Builder
	top := b.NewLabel()
	b.Int(1000)
	b.Mark(top)
	b.Op(bvm.Op1Sub)
	b.Op(bvm.OpDup)
	b.JumpIf(top)
	program, err := b.Program()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bvm.Disassemble(bvm.Bytom1, program))
	// Output: 0xe803 $L3 1SUB DUP JUMPIF:$L3 <nil>
}

func ExampleInstantiate() {
	body := []byte{byte(bvm.OpNumEqual)}
	program := bvm.Instantiate(body, []bvm.Arg{{Item: []byte{7}, Number: true}}, false)
	fmt.Println(bvm.Disassemble(bvm.Bytom1, program))
	// Output: 7 DEPTH 0x9c 0 CHECKPREDICATE <nil>
}

func ExampleInstructions() {
	for in, err := range bvm.Instructions([]byte{0x57, 0x02, 0xe8, 0x03, 0x93}) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%d %v [%x]\n", in.Offset, in.Op, in.Data)
	}
	// Output:
	// 0 7 [07]
	// 1 DATA_2 [e803]
	// 4 ADD []
}
