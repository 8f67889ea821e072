// Package lsp is the language server for scripts. It knows no builtin itself: the package check finds faults and
// says what a name is, and layout formats.
//
// The syntax at the cursor is read from the bare text (source.go, cursor.go), since a script that is being typed
// seldom parses. What its names mean comes from a copy that is mended until it does (mend.go).
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// A server handles one message at a time.
type server struct {
	version string
	log     *log.Logger

	mutex     sync.Mutex
	documents map[protocol.DocumentUri]*document
	markup    protocol.MarkupKind
	// marked has the files in which the editor shows faults, and recheck is the timer that renews those.
	marked  map[protocol.DocumentUri]bool
	recheck *time.Timer

	initialised, shutDown bool
	// failure is why the server ends, if that is a fault.
	failure error
}

// A method takes the parameters of a message, and returns its result.
type method func(s *server, params json.RawMessage) (any, error)

// methods has the messages that the server knows, but for exit.
var methods = map[string]method{
	protocol.MethodInitialize:                request((*server).initialise),
	protocol.MethodShutdown:                  change(func(s *server, _ struct{}) { s.shutDown = true }),
	protocol.MethodTextDocumentDidOpen:       change((*server).open),
	protocol.MethodTextDocumentDidChange:     change((*server).edit),
	protocol.MethodTextDocumentDidSave:       change(func(*server, struct{}) {}),
	protocol.MethodTextDocumentDidClose:      change((*server).close),
	protocol.MethodTextDocumentCompletion:    atCursor((*server).complete),
	protocol.MethodTextDocumentHover:         atCursor((*server).hover),
	protocol.MethodTextDocumentSignatureHelp: atCursor((*server).signature),
	protocol.MethodTextDocumentDefinition:    atCursor((*server).definition),
	protocol.MethodTextDocumentFormatting:    request((*server).format),
}

func request[P, R any](answer func(*server, P) (R, error)) method {
	return func(s *server, raw json.RawMessage) (any, error) {
		var params P
		if err := json.Unmarshal(raw, &params); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
		return answer(s, params)
	}
}

// change is for a message that has no result.
func change[P any](apply func(*server, P)) method {
	return request(func(s *server, params P) (*struct{}, error) {
		apply(s, params)
		return nil, nil
	})
}

// atCursor is for a question about a place in an open document.
func atCursor[R any](answer func(*server, *cursor) (R, error)) method {
	return request(func(s *server, params protocol.TextDocumentPositionParams) (none R, err error) {
		d, err := s.document(params.TextDocument.URI)
		if err != nil {
			return none, err
		}
		return answer(s, newCursor(d, d.offsetOf(params.Position)))
	})
}

// The codes that the protocol adds to those of JSON-RPC.
const (
	codeNotInitialised = -32002
	codeRequestFailed  = -32803
)

// Serve answers an editor until that says to exit, its input ends, or the context does.
func Serve(ctx context.Context, in io.Reader, out, messages io.Writer, version string) error {
	s := &server{
		version: version, log: log.New(messages, "pstt-script: ", 0),
		documents: map[protocol.DocumentUri]*document{},
	}
	stream := jsonrpc2.NewBufferedStream(streams{in, out}, codec{server: s})
	handler := jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed()
	conn := jsonrpc2.NewConn(ctx, stream, handler, jsonrpc2.SetLogger(log.New(io.Discard, "", 0)))
	<-conn.DisconnectNotify()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.shutDown = true
	return s.failure
}

func (s *server) handle(ctx context.Context, conn *jsonrpc2.Conn, message *jsonrpc2.Request) (result any, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.survive(&err)
	do := methods[message.Method]
	switch {
	case message.Method == protocol.MethodExit:
		if !s.shutDown {
			s.failure = errors.New("the editor said to exit before it said to shut down")
		}
		return nil, conn.Close()
	case !s.initialised && message.Method != protocol.MethodInitialize:
		return nil, &jsonrpc2.Error{Code: codeNotInitialised, Message: "the first request must be initialize"}
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server has shut down"}
	case do == nil:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "unknown method " + message.Method}
	}
	params := json.RawMessage("null")
	if message.Params != nil {
		params = *message.Params
	}
	result, err = do(s, params)
	if message.Notif {
		s.checkSoon(ctx, conn)
		if err != nil {
			s.log.Printf("%s: %v", message.Method, err)
		}
	}
	if coded := (*jsonrpc2.Error)(nil); err != nil && !errors.As(err, &coded) {
		err = &jsonrpc2.Error{Code: codeRequestFailed, Message: err.Error()}
	}
	return result, err
}

// survive turns a panic into an error, so that one strange text does not cost the user the server.
func (s *server) survive(err *error) {
	if cause := recover(); cause != nil {
		message := fmt.Sprint("internal error: ", cause)
		s.log.Print(message)
		*err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: message}
	}
}

// greeting is the one part of the editor's first request that the server needs.
type greeting struct {
	Capabilities struct {
		TextDocument struct {
			Hover struct{ ContentFormat []protocol.MarkupKind }
		}
	}
}

func (s *server) initialise(params greeting) (protocol.InitializeResult, error) {
	s.initialised = true
	s.markup = protocol.MarkupKindPlainText
	for _, kind := range params.Capabilities.TextDocument.Hover.ContentFormat {
		if kind == protocol.MarkupKindMarkdown {
			s.markup = kind
		}
	}
	return protocol.InitializeResult{
		ServerInfo: &protocol.InitializeResultServerInfo{Name: "pstt-script", Version: &s.version},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: protocol.TextDocumentSyncOptions{
				OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull), Save: true,
			},
			CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{".", `"`}},
			SignatureHelpProvider:      &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
			HoverProvider:              true,
			DefinitionProvider:         true,
			DocumentFormattingProvider: true,
		},
	}, nil
}
