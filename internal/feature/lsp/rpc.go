package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// The error codes of JSON-RPC and of the protocol.
const (
	codeParseError     = -32700
	codeInvalidRequest = -32600
	codeMethodNotFound = -32601
	codeInvalidParams  = -32602
	codeInternalError  = -32603
	codeNotInitialized = -32002
	codeRequestFailed  = -32803
)

// An rpcError is the answer to a request that fails.
type rpcError struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (e *rpcError) Error() string { return e.Message }

func errorf(code int, format string, args ...any) *rpcError {
	return &rpcError{code, fmt.Sprintf(format, args...)}
}

// A message is a request, a notification, which has no ID, or a response, which
// has no Method.
type message struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id,omitempty"`
	Method  string          `json:"method,omitempty"`
	Params  json.RawMessage `json:"params,omitempty"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *rpcError       `json:"error,omitempty"`
}

var null = json.RawMessage("null")

// A conn reads and writes framed messages. Unlike the JSON-RPC libraries, which
// close the stream, it finds the next message after a malformed one.
type conn struct {
	in  *bufio.Reader
	out io.Writer
	err error // the first failure to write
}

// read returns the next message. An *rpcError means that it was malformed, and
// that reading can go on.
func (c *conn) read() (m message, err error) {
	// A source file has at most 1 MiB, but an editor may send one that is too large.
	const mostBytes = 32 << 20
	length, err := c.readHeader()
	if err != nil {
		return m, err
	}
	if length < 0 || length > mostBytes {
		return m, errorf(codeParseError, "Content-Length must be a number from 0 to %d", mostBytes)
	}
	var body bytes.Buffer
	if _, err := io.CopyN(&body, c.in, int64(length)); err != nil {
		return m, err
	}
	if err := json.Unmarshal(body.Bytes(), &m); errors.As(err, new(*json.SyntaxError)) {
		return m, errorf(codeParseError, "the message is not JSON: %v", err)
	} else if err != nil {
		return m, errorf(codeInvalidRequest, "the message is not one JSON-RPC object: %v", err)
	}
	return m, nil
}

// readHeader skips to the next Content-Length, which may follow the remains of a
// message whose own was wrong, and reads up to the empty line. It returns the
// length, or -1 if that is not a number.
func (c *conn) readHeader() (length int, err error) {
	const field = "content-length:"
	for found := false; ; {
		line, err := c.readLineEnd()
		if err != nil {
			return 0, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if at := bytes.LastIndex(line, []byte(field)); at >= 0 {
			found = true
			if length, err = strconv.Atoi(string(bytes.TrimSpace(line[at+len(field):]))); err != nil {
				length = -1
			}
		} else if found && len(line) == 0 {
			return length, nil
		}
	}
}

// readLineEnd reads a line of any length, and returns enough of its end to hold a header.
func (c *conn) readLineEnd() (end []byte, err error) {
	const enough = 256
	for err = bufio.ErrBufferFull; errors.Is(err, bufio.ErrBufferFull); {
		var part []byte
		part, err = c.in.ReadSlice('\n')
		end = append(end[max(0, len(end)-enough):], part[max(0, len(part)-enough):]...)
	}
	return end, err
}

// hasMore reports whether a further message has begun to arrive.
func (c *conn) hasMore() bool {
	waiting, _ := c.in.Peek(c.in.Buffered()) // What is buffered can always be peeked at.
	return len(bytes.TrimSpace(waiting)) > 0
}

// reply answers a request with its result, or with err if that is not nil.
func (c *conn) reply(id json.RawMessage, result any, err error) {
	if len(id) == 0 {
		id = null
	}
	if err == nil {
		c.write(message{ID: id, Result: c.encode(result)})
	} else if failure, ok := errors.AsType[*rpcError](err); ok {
		c.write(message{ID: id, Error: failure})
	} else {
		c.write(message{ID: id, Error: &rpcError{codeRequestFailed, err.Error()}})
	}
}

// send sends a request or, if id is nil, a notification.
func (c *conn) send(id json.RawMessage, method string, params any) {
	c.write(message{ID: id, Method: method, Params: c.encode(params)})
}

func (c *conn) write(m message) {
	m.Version = "2.0"
	if body := c.encode(m); c.err == nil {
		_, c.err = fmt.Fprintf(c.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
}

func (c *conn) encode(value any) json.RawMessage {
	data, err := json.Marshal(value)
	if c.err == nil {
		c.err = err
	}
	return data
}
