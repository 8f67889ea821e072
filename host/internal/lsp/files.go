package lsp

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/builtins"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/check"
	"pstt-script/host/internal/script"
)

// pathOf returns the file of a URI. A text that was never saved gets a name in the working folder.
func pathOf(uri protocol.DocumentUri) string {
	parsed, err := url.Parse(uri)
	if err != nil || parsed.Scheme != "file" {
		return url.QueryEscape(uri)
	}
	path := parsed.Path
	if runtime.GOOS == "windows" {
		path = strings.TrimPrefix(path, "/")
		if parsed.Host != "" {
			path = "//" + parsed.Host + "/" + path
		}
	}
	return filepath.Clean(filepath.FromSlash(path))
}

func uriOf(path string) protocol.DocumentUri {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	if share, isRemote := strings.CutPrefix(uri.Path, "//"); isRemote {
		uri.Host, uri.Path, _ = strings.Cut(share, "/")
	}
	return uri.String()
}

// opened returns the document that the editor has of a file, or nil.
func (s *server) opened(path string) *document {
	for _, d := range s.documents {
		if d.path == path {
			return d
		}
	}
	return nil
}

// read returns the text of a module, as the editor has it if it is open.
func (s *server) read(path string) (string, error) {
	if d := s.opened(path); d != nil {
		return d.text, nil
	}
	// Reading a pipe would hold up the server.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return "", fmt.Errorf("%s is not a plain file", path)
	}
	loader := script.Loader{ReadFile: textfile.Read}
	return loader.Read(path)
}

// documentAt returns the text of a module under a URI that the editor can open.
func (s *server) documentAt(path string) (*document, error) {
	if d := s.opened(path); d != nil {
		return d, nil
	}
	text, err := s.read(path)
	if name, isBundled := strings.CutPrefix(path, script.BundledPrefix); isBundled && err == nil {
		path, err = copyOfBundled(name, text)
	}
	return newDocument(uriOf(path), text), err
}

// copyOfBundled returns a file with the text of a bundled script, since editors open only files. It lies in the
// user's cache, in a folder that its text names, so that versions of the program do not share it.
func copyOfBundled(name, text string) (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for a copy of %s: %w", name, err)
	}
	digest := sha256.Sum256([]byte(text))
	path := filepath.Join(cache, "pstt-script", "bundled", fmt.Sprintf("%x", digest[:4]), name)
	if old, err := os.ReadFile(path); err == nil && string(old) == text {
		return path, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return "", err
	}
	// An old copy is read-only. If it stays so, writing says that.
	_ = os.Chmod(path, 0o644)
	if err := textfile.Write(path, []byte(text)); err != nil {
		return "", err
	}
	// The editor then warns whoever tries to change the library here.
	return path, os.Chmod(path, 0o444)
}

// scopeAt returns the names in reach at the cursor, if its document had some text.
func (s *server) scopeAt(c *cursor, text string) *check.Scope {
	read := func(path string) (string, error) {
		if path == c.document.path {
			return mend(text), nil
		}
		other, err := s.read(path)
		if strings.HasPrefix(path, script.BundledPrefix) {
			return other, err
		}
		return mend(other), err
	}
	checker := &check.Checker{Predeclared: builtins.Predeclared(), Read: read}
	line, column := c.document.starlarkPlaceOf(c.offset)
	return checker.ScopeAt(c.document.path, line, column)
}
