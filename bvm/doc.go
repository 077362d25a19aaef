// Package bvm is the Bytom virtual machine: its opcodes, an assembler, and an
// interpreter that agrees with the nodes of Bytom 1 and Bytom 2 on the verdict,
// the class of error and the gas left.
//
// [Execute] runs a program on a witness. A failure is an [*Error], which
// matches the class that a node reports and also carries the innermost [Cause],
// which a node does not. [Run] takes the gas literally and shows the final
// stack.
//
// [Builder], [Assemble] and [Instantiate] make programs; [Instructions] and
// [Disassemble] read them.
//
// No function changes its arguments, and all are safe for concurrent use.
package bvm
