package node_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http/httptest"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/simnode"
)

func ExampleConnect() {
	ctx, program := context.Background(), []byte{byte(bvm.OpTrue)}

	sim := simnode.New(bvm.Bytom2)
	sim.Grant(program, 500, bvm.BTM())
	sim.Mine(1)
	server := httptest.NewServer(sim)

	client, err := node.Connect(ctx, server.URL, node.WithToken("name:secret"))
	if err != nil {
		log.Fatal(err)
	}
	block, err := client.Block(ctx, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(client.Network())
	fmt.Println(block.Txs[1].Outputs[0].Amount)

	_, err = client.Block(ctx, 2)
	fmt.Println(errors.Is(err, node.ErrNoBlock))
	server.Close()
	// Output:
	// Bytom 2 solonet
	// 500
	// true
}
