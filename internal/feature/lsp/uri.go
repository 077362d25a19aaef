package lsp

import (
	"net/url"
	"path/filepath"
	"runtime"
	"strings"
)

// pathOf returns the path of a file URI.
func pathOf(uri string) (string, bool) {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" || u.Path == "" {
		return "", false
	}
	path := u.Path
	if u.RawQuery != "" || u.Fragment != "" {
		// Some editors leave a ? or a # in a file's name as it is.
		_, rest, _ := strings.Cut(uri[len("file:"):], "//"+u.Host)
		if unescaped, err := url.PathUnescape(rest); err == nil && rest != "" {
			path = unescaped
		}
	}
	if runtime.GOOS == "windows" {
		path = strings.TrimPrefix(path, "/") // before the drive letter
		if u.Host != "" {
			path = "//" + u.Host + "/" + path
		}
	}
	return filepath.Clean(path), true
}

func uriOf(path string) string {
	u := url.URL{Scheme: "file", Path: filepath.ToSlash(path)}
	if share, ok := strings.CutPrefix(u.Path, "//"); ok && runtime.GOOS == "windows" {
		u.Host, u.Path, _ = strings.Cut(share, "/")
	}
	u.Path = "/" + strings.TrimPrefix(u.Path, "/")
	return u.String()
}
