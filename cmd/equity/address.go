package main

import (
	"github.com/spf13/cobra"
)

func (a *app) addressCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "address FILE [NAME=VALUE...]",
		Short: "Print the address of a contract's instance",
		Long: `Print the address of a contract's instance.

An address shows only a hash. Keep the contract and its arguments: what is paid
to the address cannot be spent without them.`,
		Example: `  equity address single_key.equity owner=8a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c --network testnet`,
	}
	contract := c.Flags().String("contract", "", "the `name` of the contract (default: the last one)")
	network := addNetworkFlag(c)
	return action(c, 1, unlimited, func(args []string) error {
		templates, err := a.load(args[0])
		if err != nil {
			return err
		}
		template, err := findContract(templates, *contract)
		if err != nil {
			return err
		}
		values, _, err := parseNamed(template, nil, args[1:])
		if err != nil {
			return err
		}
		instance, err := template.Instantiate(values)
		if err != nil {
			return err
		}
		text, err := instance.Address(*network)
		if err == nil {
			a.printf("%s\n", text)
		}
		return err
	})
}
