package main

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/show"
)

// A numberFlag is a whole number. Unlike the flag package's, it does not take a
// leading zero for octal: a height of 0101 is 101.
type numberFlag uint64

var leadingZeros = regexp.MustCompile(`^0[0_]*([0-9])`)

func (n *numberFlag) Set(text string) error {
	value, err := strconv.ParseUint(leadingZeros.ReplaceAllString(strings.TrimPrefix(text, "+"), "$1"), 0, 64)
	if err != nil {
		return fmt.Errorf("it takes a whole number from 0 to %d", uint64(math.MaxUint64))
	}
	*n = numberFlag(value)
	return nil
}

func (n *numberFlag) String() string { return strconv.FormatUint(uint64(*n), 10) }
func (*numberFlag) Type() string     { return "number" }

func addNumberFlag(c *cobra.Command, value *uint64, name string, byDefault uint64, usage string) {
	*value = byDefault
	c.Flags().Var((*numberFlag)(value), name, usage)
}

// An assetFlag is BTM, or an asset's id in hex.
type assetFlag [32]byte

func (a *assetFlag) Set(text string) error {
	if strings.EqualFold(text, "BTM") {
		*a = bvm.BTM()
		return nil
	}
	id, err := input{name: "it", data: []byte(text)}.bytes()
	if err == nil && len(id) != len(a) {
		err = errors.New("it has " + printable.Count(len(id), "byte"))
	}
	if err != nil {
		return fmt.Errorf("it takes BTM or 32 bytes in hex, but %w", err)
	}
	*a = assetFlag(id)
	return nil
}

func (a *assetFlag) String() string { return show.Asset(*a) }
func (*assetFlag) Type() string     { return "asset" }

// addSituationFlags adds --amount, --asset and --height.
func addSituationFlags(c *cobra.Command) *equity.Situation {
	at := &equity.Situation{Asset: bvm.BTM()}
	c.Flags().Var((*assetFlag)(&at.Asset), "asset", "the locked `asset`: BTM, or its id in hex")
	addNumberFlag(c, &at.Amount, "amount", 100_000_000, "the locked `amount`")
	addNumberFlag(c, &at.BlockHeight, "height", 0, "the block `height` of the spend")
	return at
}

func addNetworkFlag(c *cobra.Command) *address.Network {
	network := new(address.Network)
	c.Flags().TextVar(network, "network", address.Mainnet, "the `network` of addresses: mainnet, testnet or solonet")
	return network
}
