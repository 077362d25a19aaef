package node_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
)

func wantError(t *testing.T, err, kind error, says string) {
	t.Helper()
	for _, other := range []error{node.ErrRefused, node.ErrUnknownInput, node.ErrNoBlock, node.ErrUnauthorized, node.ErrUnavailable, node.ErrBadReply} {
		if errors.Is(err, other) != errors.Is(kind, other) {
			t.Errorf("got %v, want %v and no other kind", err, kind)
		}
	}
	if text := fmt.Sprint(err); !strings.Contains(text, says) || strings.ContainsAny(text, "\n\x1b") || len(text) > 1500 {
		t.Errorf("got %q, want one line with %q", text, says)
	}
}

func success(data string) http.HandlerFunc {
	return answer(http.StatusOK, `{"status":"success","data":`+data+`}`)
}

func TestBadRepliesAreNamed(t *testing.T) {
	blocks := vectors.Blocks(t, bvm.Bytom1)
	const page = "<!DOCTYPE html><title>Welcome</title>"
	for _, c := range []struct {
		handler http.HandlerFunc
		kind    error
		says    string
	}{
		{answer(200, page), node.ErrBadReply, "HTML, not JSON"},
		{answer(404, page), node.ErrBadReply, "404 Not Found"},
		{answer(502, page), node.ErrUnavailable, "502 Bad Gateway"},
		{answer(429, ""), node.ErrUnavailable, "429"},
		{answer(401, page), node.ErrUnauthorized, "access token"},
		{answer(401, `{"status":"fail","code":"BTM860","msg":"no"}`), node.ErrUnauthorized, "BTM860 no"},
		{answer(500, `{"status":"fail","code":"BTM000","detail":"not Found"}`), node.ErrRefused, "not Found"},
		{answer(500, `{"status":"fail","code":"BTM000","detail":"panic"}`), node.ErrUnavailable, "panic"},
		{answer(200, `{"status":"fail","msg":"a\n\u001b[2J`+strings.Repeat("a", 5000)+`"}`), node.ErrRefused, "aaa…"},
		{answer(200, `{"status":"success","da`), node.ErrUnavailable, "cut short"},
		{answer(200, ""), node.ErrUnavailable, "cut short"},
		{answer(200, "pong"), node.ErrBadReply, "not JSON"},
		{answer(200, `{"jsonrpc":"2.0"}`), node.ErrBadReply, "not a node's"},
		{answer(200, strings.Repeat(" ", 20_001)), node.ErrBadReply, "more than 20000 bytes"},
		{success("null"), node.ErrBadReply, "no data"},
		{success("{}"), node.ErrBadReply, "cut off"},
		{success(`{"raw_block":"zz"}`), node.ErrBadReply, "invalid byte"},
		{success(string(blocks[2].Data)), node.ErrBadReply, "it holds block 2"},
		{success(fmt.Sprintf(`{"raw_block":"%x"}`, blocks[1].Raw)), node.ErrBadReply, "status of 0 transactions"},
		{success(string(vectors.Blocks(t, bvm.Bytom2)[1].Data)), node.ErrBadReply, "block of Bytom 2"},
		{func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Length", "1000")
			success("{}")(w, r)
		}, node.ErrUnavailable, "cut short"},
		{func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, node.ErrUnavailable, "/get-raw-block"},
		{http.RedirectHandler("/elsewhere", http.StatusTemporaryRedirect).ServeHTTP, node.ErrBadReply, "307"},
	} {
		_, err := connectTo(t, bvm.Bytom1, c.handler, node.WithRetries(0), node.WithMaxReply(20_000)).Block(t.Context(), 1)
		wantError(t, err, c.kind, c.says)
	}
}

func TestAReplyThatLacksItsAnswerIsNotTakenForOne(t *testing.T) {
	client := connectTo(t, bvm.Bytom1, success("{}"))
	_, err := client.Height(t.Context())
	wantError(t, err, node.ErrBadReply, "no block_count")
	_, err = client.InPool(t.Context(), [32]byte{})
	wantError(t, err, node.ErrBadReply, "names the transaction")
	wantError(t, client.Submit(t.Context(), &tx.Tx{}), node.ErrBadReply, "names the transaction")
}

func TestSignRefusesAnotherTransaction(t *testing.T) {
	template := func(timeRange uint64) string {
		return fmt.Sprintf(`{"raw_transaction":"%x"}`, (&tx.Tx{TimeRange: timeRange}).Encode())
	}
	client := connectTo(t, bvm.Bytom1, success(`{"sign_complete":true,"transaction":`+template(2)+`}`))
	sent := json.RawMessage(template(1))
	_, err := client.Sign(t.Context(), &sent, "pw")
	if wantError(t, err, node.ErrBadReply, "names the transaction"); string(sent) != template(1) {
		t.Errorf("the template has become %s", sent)
	}
	_, err = client.Sign(t.Context(), nil, "pw")
	wantError(t, err, nil, "no raw_transaction")
}

// inProcess is a transport that calls a handler, so that a test can use a fake clock.
type inProcess http.HandlerFunc

func (h inProcess) RoundTrip(r *http.Request) (*http.Response, error) {
	w := httptest.NewRecorder()
	if h(w, r); r.Context().Err() != nil {
		return nil, r.Context().Err()
	}
	return w.Result(), nil
}

// flaky returns a client whose node fails each request that it counts, until the count reaches healthy.
func flaky(t *testing.T, healthy int64, fail http.HandlerFunc) (*node.Client, *atomic.Int64) {
	var requests atomic.Int64
	transport := inProcess(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.Path == "/net-info":
			netInfo("solonet", "1.1.1")(w, r)
		case requests.Add(1) < healthy:
			fail(w, r)
		default:
			success(`{"block_count":9007199254740993}`)(w, r)
		}
	})
	return connect(t, "http://127.0.0.1", node.WithHTTPClient(&http.Client{Transport: transport})), &requests
}

func TestOnlyReadsAreRetriedAndWithBackoff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, _ := flaky(t, 4, answer(503, ""))
		start := time.Now()
		if height, err := client.Height(t.Context()); err != nil || height != 1<<53+1 || time.Since(start) < 350*time.Millisecond {
			t.Errorf("Height = %d, %v after %v", height, err, time.Since(start))
		}

		client, requests := flaky(t, 100, answer(503, ""))
		_, err := client.Height(t.Context())
		wantError(t, err, node.ErrUnavailable, "503")
		wantError(t, client.Submit(t.Context(), &tx.Tx{}), node.ErrUnavailable, "503")
		if requests.Load() != 4+1 {
			t.Errorf("a read and a submission made %d requests", requests.Load())
		}

		client, requests = flaky(t, 100, answer(401, ""))
		if _, err := client.Height(t.Context()); err == nil || requests.Load() != 1 {
			t.Errorf("%v after %d requests", err, requests.Load())
		}
	})
}

func TestTheContextEndsARequestAndAPause(t *testing.T) {
	hang := func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }
	for _, fail := range []http.HandlerFunc{hang, answer(503, "")} {
		synctest.Test(t, func(t *testing.T) {
			client, requests := flaky(t, 100, fail)
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
			defer cancel()
			start := time.Now()
			_, err := client.Height(ctx)
			if !errors.Is(err, context.DeadlineExceeded) || time.Since(start) != 10*time.Millisecond || requests.Load() != 1 {
				t.Errorf("%v after %v and %d requests", err, time.Since(start), requests.Load())
			}
		})
	}
}

func TestASlowNodeTimesOut(t *testing.T) {
	url := serve(t, func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		<-r.Context().Done()
	})
	_, err := node.Connect(t.Context(), url, node.WithRetries(0), node.WithHTTPClient(&http.Client{Timeout: 10 * time.Millisecond}))
	wantError(t, err, node.ErrUnavailable, "")
}

func TestSecretsAreSentButNeverShown(t *testing.T) {
	const secret, password = "5ec7e7", `pass"w0rd`
	echo := func(w http.ResponseWriter, r *http.Request) {
		name, sent, _ := r.BasicAuth()
		if name != "alice" || sent != secret {
			t.Errorf("the token arrives as %s:%s", name, sent)
		}
		if r.URL.Path == "/net-info" {
			netInfo("solonet", "1.1.1")(w, r)
			return
		}
		body, _ := io.ReadAll(r.Body)
		_ = json.NewEncoder(w).Encode(map[string]string{
			"status": "fail", "code": sent, "msg": r.Header.Get("Authorization") + password, "error_detail": name + ":" + sent + string(body),
		})
	}
	url := serve(t, echo)
	for _, client := range []*node.Client{
		connect(t, url, node.WithToken("alice:"+secret+"\n")),
		connect(t, strings.Replace(url, "//", "//alice:"+secret+"@", 1)),
	} {
		template := json.RawMessage(fmt.Sprintf(`{"raw_transaction":"%x"}`, new(tx.Tx).Encode()))
		_, err := client.Sign(t.Context(), &template, password)
		failure, ok := errors.AsType[*node.Error](err)
		shown := fmt.Sprintf("%v %#v %v %+v %#v", err, failure, errors.Unwrap(err), client, *client)
		if !ok || strings.Contains(shown, secret) || strings.Contains(shown, "w0rd") || strings.Contains(shown, "YWxpY2U") {
			t.Error(shown)
		}
	}
}

func TestBadSettingsAreRefusedBeforeAnyRequest(t *testing.T) {
	url := serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a request was sent") })
	for _, c := range []struct {
		url  string
		opt  node.Option
		says string
	}{
		{"", nil, "must look like"},
		{strings.TrimPrefix(url, "http://"), nil, "must look like"},
		{strings.Replace(url, "//", "//alice:5ec7e7%zz@", 1), nil, "must look like"},
		{url, node.WithToken("5ec7e7"), "name:secret"},
		{url, node.WithMaxReply(0), "above 0"},
		{url, node.WithRetries(-1), "cannot be -1"},
	} {
		_, err := node.Connect(t.Context(), c.url, c.opt)
		if wantError(t, err, nil, c.says); strings.Contains(fmt.Sprint(err), "5ec7e7") {
			t.Errorf("%v shows the token", err)
		}
	}
}
