package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

var threadsFunc = &bind.Func{
	Name: "threads", Doc: "Returns how many runs of an experiment are done at once: the value of `--jobs`, or else the number of cores.",
	Example: `threads() >= 1  # => True`,
	Do:      func(c bind.Call) (starlark.Value, error) { return starlark.MakeInt(outside(c).Threads()), nil },
}
