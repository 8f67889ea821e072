package runner

import (
	"context"
	"slices"
)

// Shard returns the Backend that does one of several shares, counted from 1. A batch's runs are
// dealt out in turn, stored or not, so each share has its part of every algorithm and school, and
// machines need not agree on what is stored. If runs are left to other shares, it reports them and
// stops the script.
func (l Local) Shard(share, shares int, report func(batch *Batch, left int)) Backend {
	return func(ctx context.Context, r *Runner, batch *Batch) error {
		mine := slices.DeleteFunc(batch.Missing(), func(e *Entry) bool { return e.Index%shares != share-1 })
		if err := l.do(ctx, r, batch, mine); err != nil {
			return err
		}
		if err := r.Refresh(batch); err != nil {
			return err
		}
		if left := len(batch.Missing()); left > 0 {
			report(batch, left)
			return ErrStopped
		}
		return nil
	}
}
