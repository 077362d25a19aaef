package node

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// Option changes how a [Client] talks to its node.
type Option func(*settings)

type settings struct {
	token    string
	client   *http.Client
	maxReply int64
	retries  int
}

const (
	defaultTimeout = 30 * time.Second
	defaultRetries = 3
	// A full block has about 10 MB, which hex doubles.
	defaultMaxReply = 64 << 20
)

// WithToken sets the access token, "name:secret", which a node demands of callers
// on other machines. The URL can also hold it, as its user and password.
func WithToken(token string) Option { return func(s *settings) { s.token = token } }

// WithHTTPClient sends requests through client, with its time-out in place of the
// default of 30 seconds. Redirects are never followed.
func WithHTTPClient(client *http.Client) Option { return func(s *settings) { s.client = client } }

// WithMaxReply sets the most bytes that a reply may have. The default is 64 MiB.
func WithMaxReply(bytes int64) Option { return func(s *settings) { s.maxReply = bytes } }

// WithRetries sets how often a read is repeated while the node is unavailable. The
// default is 3. The first pause is about 100 ms, and each is twice the last, up to 5 s.
func WithRetries(retries int) Option { return func(s *settings) { s.retries = retries } }

func newConnection(address string, opts []Option) (*connection, error) {
	// The errors do not show the URL, since it can hold a token.
	base, err := url.Parse(strings.TrimSpace(address))
	if err != nil || base.Scheme != "http" && base.Scheme != "https" || base.Host == "" {
		return nil, errors.New("a node's URL must look like http://127.0.0.1:9888, or start with https://")
	}
	s := settings{maxReply: defaultMaxReply, retries: defaultRetries}
	if base.User != nil {
		secret, _ := base.User.Password()
		s.token, base.User = base.User.Username()+":"+secret, nil
	}
	for _, opt := range opts {
		if opt != nil {
			opt(&s)
		}
	}
	token := strings.TrimSpace(s.token)
	switch {
	case token != "" && !strings.Contains(token, ":"):
		return nil, errors.New("an access token must have the form name:secret")
	case s.maxReply <= 0:
		return nil, fmt.Errorf("the limit on a reply must be above 0, not %d", s.maxReply)
	case s.retries < 0:
		return nil, fmt.Errorf("the number of retries cannot be %d", s.retries)
	}
	return &connection{
		base: base, token: func() string { return token },
		client: httpClient(s.client), maxReply: s.maxReply, retries: s.retries,
	}, nil
}

// httpClient returns a copy of the caller's client, or the default one.
func httpClient(callers *http.Client) *http.Client {
	// A wallet fetches blocks concurrently, and Go's default keeps only two connections.
	transport := &http.Transport{Proxy: http.ProxyFromEnvironment, MaxIdleConnsPerHost: 32, IdleConnTimeout: time.Minute}
	client := http.Client{Transport: transport, Timeout: defaultTimeout}
	if callers != nil {
		client = *callers
	}
	// A redirect would send a password on to wherever it points.
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &client
}
