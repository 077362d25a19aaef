package node_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/internal/api"
)

var chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

func serve(t *testing.T, handler http.HandlerFunc) (url string) {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func connect(t *testing.T, url string, opts ...node.Option) *node.Client {
	t.Helper()
	client, err := node.Connect(t.Context(), url, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return client
}

// anyJSON decodes JSON for comparison, without rounding its numbers.
func anyJSON(data []byte) (value any) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		return err
	}
	return value
}

// A recordedReply has the fields of every reply that the client reads.
type recordedReply struct {
	Code, Msg   string
	ErrorDetail string `json:"error_detail"`
	Data        struct {
		api.BlockCount
		api.Signing
	}
}

func TestTheClientReplaysTheRecordedExchanges(t *testing.T) {
	paths := []string{api.PathBlockCount, api.PathRawBlock, api.PathPooled, api.PathSubmit, api.PathSign}
	for _, v := range chains {
		exchanges := vectors.Exchanges(t, v)
		var current atomic.Pointer[vectors.Exchange]
		current.Store(&exchanges[0])
		client := connect(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
			e := current.Load()
			if body, _ := io.ReadAll(r.Body); r.Method != http.MethodPost || r.URL.Path != e.Path || !reflect.DeepEqual(anyJSON(body), anyJSON(e.Request)) {
				t.Errorf("%s: sent %s %s, want %s %s", e.Note, r.URL.Path, body, e.Path, e.Request)
			}
			w.WriteHeader(e.Status)
			_, _ = w.Write(e.Response)
		}))
		if got, network := client.Network(); got != v || network != address.Solonet {
			t.Fatalf("%v is taken for %v, %v", v, got, network)
		}
		replayed := 0
		for _, e := range exchanges {
			// The client sends no malformed request, and asks for no block by its hash.
			if !slices.Contains(paths, e.Path) || e.Status != http.StatusOK || bytes.Contains(e.Request, []byte("block_hash")) {
				continue
			}
			current.Store(&e)
			t.Run(fmt.Sprint(v, "/", e.Note), func(t *testing.T) { replay(t, client, e) })
			replayed++
		}
		if replayed < 35 {
			t.Errorf("%v: only %d exchanges were replayed", v, replayed)
		}
	}
}

// replay makes the client repeat an exchange.
func replay(t *testing.T, client *node.Client, e vectors.Exchange) {
	v, _ := client.Network()
	want := vectors.Parse[recordedReply](t, e.Response)
	switch e.Path {
	case api.PathBlockCount:
		if height, err := client.Height(t.Context()); err != nil || height != *want.Data.Height {
			t.Errorf("Height = %d, %v", height, err)
		}
	case api.PathRawBlock:
		_, err := client.Block(t.Context(), vectors.Parse[api.BlockQuery](t, e.Request).Height)
		wantRecordedError(t, err, want, node.ErrNoBlock)
	case api.PathPooled:
		pooled, err := client.InPool(t.Context(), [32]byte(vectors.Parse[api.TxID](t, e.Request).ID))
		if err != nil || pooled != (want.Code == "") {
			t.Errorf("InPool = %v, %v", pooled, err)
		}
	case api.PathSubmit:
		x, err := tx.Decode(v, vectors.Parse[api.RawTx](t, e.Request).Raw)
		if err != nil {
			t.Fatal(err)
		}
		kind := node.ErrRefused
		if want.Code == "BTM712" {
			kind = node.ErrUnknownInput
		}
		wantRecordedError(t, client.Submit(t.Context(), x), want, kind)
	case api.PathSign:
		request := vectors.Parse[api.Signing](t, e.Request)
		template := slices.Clone(request.Template)
		complete, err := client.Sign(t.Context(), &template, *request.Password)
		if *request.Password == "wrong" {
			if !errors.Is(err, node.ErrNotSigned) || !bytes.Equal(template, request.Template) {
				t.Errorf("%v, and the template is %s", err, template)
			}
		} else if err != nil || complete != want.Data.Complete || !bytes.Equal(template, want.Data.Template) {
			t.Errorf("Sign = %v, %v, and the template is %s", complete, err, template)
		}
	}
}

func wantRecordedError(t *testing.T, err error, want recordedReply, kind error) {
	t.Helper()
	if want.Code == "" && err == nil {
		return
	}
	got, ok := errors.AsType[*node.Error](err)
	if !ok || *got != (node.Error{Err: kind, Code: want.Code, Message: want.Msg, Detail: want.ErrorDetail}) {
		t.Errorf("got %v, want %v with the code %q", err, kind, want.Code)
	}
}

func TestTheClientReadsTheRecordedChains(t *testing.T) {
	for _, v := range chains {
		blocks := vectors.Blocks(t, v)
		client := connectTo(t, v, func(w http.ResponseWriter, r *http.Request) {
			var query api.BlockQuery
			_ = json.NewDecoder(r.Body).Decode(&query)
			fmt.Fprintf(w, `{"status":"success","data":%s}`, blocks[query.Height].Data)
		})
		for _, want := range blocks {
			got, err := client.Block(t.Context(), want.Height)
			if err != nil {
				t.Fatal(err)
			}
			failed := make([]bool, len(want.TxIDs))
			for _, i := range want.Failed {
				failed[i] = true
			}
			if got.Hash != want.Hash || !slices.Equal(got.Failed, failed) {
				t.Errorf("%v, block %d: hash %x, failed %v", v, want.Height, got.Hash, got.Failed)
			}
		}
	}
}

// connectTo returns a client of a node that says what it is, and leaves all else to handler.
func connectTo(t *testing.T, v bvm.Version, handler http.HandlerFunc, opts ...node.Option) *node.Client {
	t.Helper()
	return connect(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == api.PathNetInfo {
			netInfo("solonet", fmt.Sprint(int(v)+1, ".0.0"))(w, r)
		} else {
			handler(w, r)
		}
	}), opts...)
}

func netInfo(network, version string) http.HandlerFunc {
	return answer(http.StatusOK, fmt.Sprintf(`{"status":"success","data":{"network_id":%q,"version_info":{"version":%q}}}`, network, version))
}

func answer(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestConnectFindsTheNetwork(t *testing.T) {
	for name, want := range map[string]address.Network{"mainnet": address.Mainnet, "wisdom": address.Testnet} {
		if v, got := connect(t, serve(t, netInfo(name, "2.0.7+a1b2"))+"/").Network(); v != bvm.Bytom2 || got != want {
			t.Errorf("%s is taken for %v, %v", name, v, got)
		}
	}
	for says, handler := range map[string]http.HandlerFunc{
		`unknown network "moon"`: netInfo("moon", "1.1.1"),
		`version is "10.0"`:      netInfo("mainnet", "10.0"),
	} {
		_, err := node.Connect(t.Context(), serve(t, handler))
		wantError(t, err, node.ErrBadReply, says)
	}
}
