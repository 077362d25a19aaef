// Package syntax runs the generated lexers and parsers of both languages. It
// keeps them from printing, holds them to the limit on depth, hands each
// finished statement to the language's tree builder, and words syntax errors.
//
// A grammar is written for ASCII. Its lexer has a rule NAME for words, skips
// comments that start with "//", and ends with a rule INVALID that matches any
// one character or an unclosed "/*", so that it cannot fail.
package syntax
