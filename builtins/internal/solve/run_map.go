package solve

import (
	"errors"
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

var mapMethod = bind.Method[*run]{
	Name:   "map",
	Params: "function, items, share = 1",
	Doc: "Calls `function(run, item)` for each item on all threads, and returns the results in order. Each call gets " +
		"a run of its own, whose random stream and budget depend only on the item's position. The items divide the " +
		"`share` of what is left of the budget evenly, and what they leave unspent stays with this run. What they find " +
		"and record is added to this run in their order, so the result is the same on any number of threads.\n\n" +
		"Meanwhile the items, and whatever the function refers to, are frozen, and their solutions are priced. The " +
		"function cannot use this run, nor its workspaces and walks. Under a budget of seconds, a run of an experiment " +
		"keeps to one thread.",
	Example: `better = run.map(climb.vdhc(), population)
min(better) <= min(population)  # => True`,
	Do: mapItems,
}

func mapItems(r *run, c bind.Call) (starlark.Value, error) {
	function := c.Callable("function")
	items := c.List("items")
	share := c.Float("share", 1e-9, 1)
	threads := r.mapThreads(c)
	defer r.lend(append([]starlark.Value{function}, items...)...)()

	ctx := env.Context(c)
	results := make([]starlark.Value, len(items))
	err := r.Map(len(items), threads, share, func(i int, started *core.Run) (err error) {
		thread, join := env.Branch(c.Thread)
		defer join()
		part := wrapRun(thread, r.school, started)
		part.threads = max(1, threads/len(items))
		part.cpu = r.cpu
		results[i], err = part.supervise(ctx, function, part.value, items[i])
		part.ended = true
		if errors.Is(err, errCutOff) {
			// This is a mistake of the script, so it must not pass for the end of the whole run's grace.
			return fmt.Errorf("the function was cut off at item %d: %s; end its loops when run.done", i, err.Error())
		}
		return err
	})
	var located *starlark.EvalError
	if errors.As(err, &located) {
		// The item's thread knows nothing of the calls that led to run.map.
		located.CallStack = slices.Concat(c.Thread.CallStack(), located.CallStack)
	}
	if err != nil {
		return nil, err
	}
	return starlark.NewList(results), nil
}

// mapThreads is how many threads run.map may use. Runs under a budget of seconds would take time from
// each other, so they keep to those that they were given.
func (r *run) mapThreads(c bind.Call) int {
	if r.threads > 0 {
		return r.threads
	}
	all := env.Of(c).Threads
	if all == nil || r.Budget().Seconds > 0 && env.InRun(c.Thread) {
		return 1
	}
	return all()
}
