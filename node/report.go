package node

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A callError is a failed call. Its text is one line, and is free of secrets.
type callError struct {
	text string
	err  error
}

func (e *callError) Error() string { return e.text }
func (e *callError) Unwrap() error { return e.err }

// report names the node and the path of a failure. It hides the token and the
// password, which a node, a proxy or a transport may have echoed.
func (c *connection) report(req request, err error) error {
	const longest = 1000
	redact := redactor(c.token(), req.password)
	if failure, ok := errors.AsType[*Error](err); ok {
		for _, text := range []*string{&failure.Code, &failure.Message, &failure.Detail} {
			*text = redact.Replace(*text)
		}
	}
	text := printable.Line(printable.Shorten(redact.Replace(err.Error()), longest))
	return &callError{fmt.Sprintf("%s%s: %s", c.base.Host, req.path, text), err}
}

func (c *connection) badReply(path string, cause error) error {
	return c.report(request{path: path}, fmt.Errorf("%w: %w", ErrBadReply, cause))
}

// redactor replaces each spelling of the secrets that a request carries.
func redactor(token, password string) *strings.Replacer {
	_, secret, _ := strings.Cut(token, ":")
	inJSON, _ := json.Marshal(password) // A string always encodes.
	var pairs []string
	for _, spelling := range []string{
		base64.StdEncoding.EncodeToString([]byte(token)), token, secret, string(inJSON[1 : len(inJSON)-1]), password,
	} {
		if spelling != "" {
			pairs = append(pairs, spelling, "***")
		}
	}
	return strings.NewReplacer(pairs...)
}
