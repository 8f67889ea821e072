package lsp

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/builtins"
	"pstt-script/host/internal/check"
	"pstt-script/host/internal/script"
)

// pause is how long the user must have stopped typing before the faults are renewed.
const pause = 150 * time.Millisecond

func (s *server) checkSoon(ctx context.Context, conn *jsonrpc2.Conn) {
	if s.recheck != nil {
		s.recheck.Stop()
	}
	s.recheck = time.AfterFunc(pause, func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		defer s.survive(new(error))
		if s.shutDown {
			return
		}
		for _, news := range s.findFaults() {
			// If the editor has gone, the reading of its messages ends too.
			_ = conn.Notify(ctx, protocol.ServerTextDocumentPublishDiagnostics, news)
		}
	})
}

// findFaults checks all open documents, since a change to one can be a fault in another. It returns a list for each
// of them, for each module of theirs that has faults, and for each file that no longer has any.
func (s *server) findFaults() (news []protocol.PublishDiagnosticsParams) {
	lists := map[protocol.DocumentUri][]protocol.Diagnostic{}
	for uri := range s.marked {
		lists[uri] = nil
	}
	// One checker reports each fault once, however many documents load its file.
	checker := check.Checker{Predeclared: builtins.Predeclared(), Read: s.read}
	byFile := map[string][]check.Fault{}
	for _, uri := range slices.Sorted(maps.Keys(s.documents)) {
		lists[uri] = nil
		faults, _ := checker.Check(s.documents[uri].path) // An open document can be read.
		for _, fault := range faults {
			byFile[fault.Pos.Filename()] = append(byFile[fault.Pos.Filename()], fault)
		}
	}
	s.marked = map[protocol.DocumentUri]bool{}
	for path, faults := range byFile {
		if strings.HasPrefix(path, script.BundledPrefix) {
			continue
		}
		if d, err := s.documentAt(path); err == nil {
			lists[d.uri] = diagnosticsOf(d, faults)
			s.marked[d.uri] = true
		}
	}
	for _, uri := range slices.Sorted(maps.Keys(lists)) {
		// The protocol wants an empty list, not null.
		list := protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: append([]protocol.Diagnostic{}, lists[uri]...)}
		if d := s.documents[uri]; d != nil && d.version >= 0 {
			list.Version = new(protocol.UInteger(d.version))
		}
		news = append(news, list)
	}
	return news
}

func diagnosticsOf(d *document, faults []check.Fault) (list []protocol.Diagnostic) {
	source := scan(d.text)
	for _, fault := range faults {
		list = append(list, protocol.Diagnostic{
			Range:    d.rangeOf(source.tokenAt(d.offsetOfStarlark(fault.Pos))),
			Severity: new(protocol.DiagnosticSeverityError),
			Source:   new("pstt-script"),
			Message:  fault.Message,
		})
	}
	return list
}

// tokenAt returns what to underline for a fault at an offset: a string, a word or one character.
func (s *source) tokenAt(offset int) span {
	for _, literal := range s.literals {
		if literal.start <= offset && offset < literal.end {
			return literal.span
		}
	}
	if word := s.wordAt(offset); word.end > offset {
		return word
	}
	c, size := utf8.DecodeRuneInString(s.text[offset:])
	if c == '\n' {
		size = 0
	}
	return span{offset, offset + size}
}
