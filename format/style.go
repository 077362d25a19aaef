package format

// A role is the part that a token plays, as far as its spacing depends on that.
type role uint8

const (
	operand        role = iota // a name or a literal
	keyword                    // stays on the line of what follows it
	link                       // a keyword such as "with", at which a long line may be broken
	infix                      // an operator with a space on each side
	prefix                     // - ! ~
	postfix                    // ++ --
	dot                        // . ..
	colon                      // after a name, not that of ?:
	separator                  // , ;
	opener                     // ( [ and a { that opens no block
	attachedOpener             // the ( of a call or the [ of an index
	closer                     // the end of either
	blockOpener
	blockCloser
)

func (r role) endsOperand() bool { return r == operand || r == closer }
func (r role) opens() bool       { return r == opener || r == attachedOpener || r == blockOpener }
func (r role) closes() bool      { return r == closer || r == blockCloser }

func roleOf(text string, isKeyword, afterOperand bool) role {
	switch text {
	case "(", "[":
		if afterOperand {
			return attachedOpener
		}
		return opener
	case "{":
		return opener
	case ")", "]", "}":
		return closer
	case ",", ";":
		return separator
	case ":":
		return colon
	case ".", "..":
		return dot
	case "++", "--":
		return postfix
	case "!", "~", "-":
		if !afterOperand {
			return prefix
		}
	case "true", "false":
		return operand
	case "if": // Olang's parser has another kind of token for an "if" that gives a value.
		return keyword
	case "locks", "requires", "with", "of":
		if isKeyword {
			return link
		}
	}
	switch first := text[0]; {
	case isKeyword:
		return keyword
	case first == '_', first == '"', first == '\'', '0' <= first && first <= '9', 'a' <= first && first <= 'z', 'A' <= first && first <= 'Z':
		return operand
	}
	return infix
}

// spaceBetween reports whether a space parts two tokens on one line.
func spaceBetween(a, b token) bool {
	switch {
	case a.role.opens() && b.role.closes():
		return false
	case a.text == "{", b.text == "}":
		return true
	case a.role == prefix:
		return a.text == "-" && b.text == "-" // Together they would read as "--".
	case a.role.opens(), a.role == dot:
		return false
	}
	switch b.role {
	case postfix, dot, colon, separator, attachedOpener, closer:
		return false
	}
	return true
}

// mustBreak reports whether b starts a line, however the author wrote it.
func mustBreak(a, b token) bool {
	return b.startsItem || b.role == blockCloser && a.role != blockOpener
}

// mayBreak reports whether the style allows a line break between two tokens.
func mayBreak(a, b token) bool {
	if a.role.opens() && b.role.closes() || b.role == separator || b.role == blockOpener {
		return false
	}
	return a.role.opens() || a.role == separator || a.role == infix || a.role == link ||
		b.role == closer || b.role == infix || b.role == link || b.text == "."
}
