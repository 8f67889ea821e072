package lsp

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/sourcegraph/jsonrpc2"
)

// streams belong to the caller, so closing them does nothing.
type streams struct {
	io.Reader
	io.Writer
}

func (streams) Close() error { return nil }

// A codec is that of the protocol, and also tells the server why a message could not be read.
type codec struct {
	jsonrpc2.VSCodeObjectCodec
	server *server
}

func (c codec) ReadObject(stream *bufio.Reader, message any) error {
	err := c.VSCodeObjectCodec.ReadObject(stream, message)
	if err != nil && !errors.Is(err, io.EOF) {
		c.server.mutex.Lock()
		defer c.server.mutex.Unlock()
		c.server.failure = fmt.Errorf("the input is not the Language Server Protocol: %w", err)
	}
	return err
}
