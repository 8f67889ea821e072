package host

import (
	"context"

	"pstt-script/host/internal/lsp"
)

// LSPOptions are those of the language server, which has none so far.
type LSPOptions struct{}

// LSP speaks the Language Server Protocol on In and Out, until the editor says to exit or In ends.
func (h *Host) LSP(ctx context.Context, _ LSPOptions) error {
	h = h.withStreams()
	err := lsp.Serve(ctx, h.In, h.Out, h.Err, Version())
	if ctx.Err() != nil {
		return ErrInterrupted
	}
	return err
}
