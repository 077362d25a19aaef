package node

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/equity-lang/equity/node/internal/api"
)

// A connection is where and how requests are sent.
type connection struct {
	base     *url.URL
	token    func() string // It is a function so that printing a Client cannot show it.
	client   *http.Client
	maxReply int64
	retries  int
}

// A request is one call of the API.
type request struct {
	path     string
	body     any    // for json.Marshal; nil is the empty object
	password string // one that the body holds, to be kept out of errors
	once     bool   // it is not a read, so it is not repeated
}

const (
	firstPause   = 100 * time.Millisecond
	longestPause = 5 * time.Second
)

// errNotPooled is the kind of the failure that [Client.InPool] turns into false.
var errNotPooled = fmt.Errorf("%w", ErrRefused)

// call returns the data of the reply to a request.
func call[Data any](ctx context.Context, c *connection, req request) (*Data, error) {
	body := []byte("{}")
	if req.body != nil {
		var err error
		if body, err = json.Marshal(req.body); err != nil {
			return nil, err
		}
	}
	for tries, pause := 0, firstPause; ; tries, pause = tries+1, min(2*pause, longestPause) {
		var data *Data
		status, reply, err := c.post(ctx, req.path, body)
		if err == nil {
			data, err = parseReply[Data](status, reply)
		}
		if err == nil {
			return data, nil
		}
		if req.once || tries == c.retries || !errors.Is(err, ErrUnavailable) {
			return nil, c.report(req, err)
		}
		// The jitter keeps concurrent callers from all returning at once.
		select {
		case <-time.After(pause/2 + rand.N(pause)):
		case <-ctx.Done():
			return nil, c.report(req, fmt.Errorf("%w, after: %w", ctx.Err(), err))
		}
	}
}

// post returns the status and the body of a response.
func (c *connection) post(ctx context.Context, path string, body []byte) (status int, reply []byte, err error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.base.JoinPath(path).String(), bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	req.Header.Set("Content-Type", "application/json")
	if name, secret, ok := strings.Cut(c.token(), ":"); ok {
		req.SetBasicAuth(name, secret)
	}
	response, err := c.client.Do(req)
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		err = urlErr.Err // A gateway's URL can hold a key.
	}
	if err != nil {
		return 0, nil, unavailable(ctx, err)
	}
	defer response.Body.Close()
	reply, err = io.ReadAll(io.LimitReader(response.Body, min(c.maxReply, math.MaxInt64-1)+1))
	if err != nil {
		return 0, nil, unavailable(ctx, fmt.Errorf("its reply was cut short: %w", err))
	}
	if int64(len(reply)) > c.maxReply {
		return 0, nil, fmt.Errorf("%w: it has more than %d bytes, the limit that WithMaxReply sets", ErrBadReply, c.maxReply)
	}
	return response.StatusCode, reply, nil
}

func unavailable(ctx context.Context, cause error) error {
	if ctx.Err() != nil {
		cause = ctx.Err()
	}
	return fmt.Errorf("%w: %w", ErrUnavailable, cause)
}

func parseReply[Data any](status int, body []byte) (*Data, error) {
	var reply api.Reply[Data]
	err := json.Unmarshal(body, &reply)
	switch {
	case reply.Status == api.Fail:
		failure := &Error{Code: reply.Code, Message: reply.Message, Detail: cmp.Or(reply.ErrorDetail, reply.Detail)}
		failure.Err = kindOfFailure(status, failure)
		return nil, failure
	case status != http.StatusOK:
		// A proxy has answered, or some other server.
		return nil, fmt.Errorf("%w: the HTTP status is %d %s, and the body is %s",
			kindOfStatus(status, ErrBadReply), status, http.StatusText(status), describeBody(body))
	case err != nil && isCutShort(body):
		return nil, fmt.Errorf("%w: its reply was cut short after %d bytes", ErrUnavailable, len(body))
	case err != nil && json.Valid(body):
		return nil, fmt.Errorf("%w: %w", ErrBadReply, err)
	case err != nil || reply.Status != api.Success:
		return nil, fmt.Errorf("%w: it is %s; is this the port of a node's API?", ErrBadReply, describeBody(body))
	case reply.Data == nil:
		return nil, fmt.Errorf("%w: it has no data", ErrBadReply)
	}
	return reply.Data, nil
}

func kindOfFailure(status int, e *Error) error {
	switch {
	case e.Code == api.CodeUnknownInput:
		return ErrUnknownInput
	case strings.HasPrefix(e.Detail, api.DetailNoBlock):
		return ErrNoBlock
	case strings.HasPrefix(e.Detail, api.DetailNotPooled):
		return errNotPooled
	case e.Detail == api.DetailNoPath: // Its status is 500, but trying again will not help.
		return ErrRefused
	}
	return kindOfStatus(status, ErrRefused)
}

func kindOfStatus(status int, otherwise error) error {
	switch {
	case status == http.StatusUnauthorized || status == http.StatusForbidden:
		return ErrUnauthorized
	case status >= http.StatusInternalServerError || status == http.StatusRequestTimeout || status == http.StatusTooManyRequests:
		return ErrUnavailable
	}
	return otherwise
}

// isCutShort reports whether body is only the start of some JSON.
func isCutShort(body []byte) bool {
	err := json.NewDecoder(bytes.NewReader(body)).Decode(new(json.RawMessage))
	return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

// describeBody says what a body is without showing it, since it can echo a secret.
func describeBody(body []byte) string {
	switch body = bytes.TrimSpace(body); {
	case len(body) == 0:
		return "empty"
	case body[0] == '<':
		return "HTML, not JSON"
	case json.Valid(body):
		return "JSON, but not a node's"
	}
	return "not JSON"
}
