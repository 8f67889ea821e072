package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

func withRule(s *School, c bind.Call) (starlark.Value, error) {
	const lowestOfItsKind = -1
	count := c.Callable("count")
	rule := core.DayRule{
		Name:      c.String("name"),
		Family:    c.String("family"),
		Hard:      c.Bool("hard"),
		Weight:    lowestOfItsKind,
		Resources: c.Strings("resources"),
	}
	if c.Has("weight") {
		rule.Weight = c.Float("weight", 0, math.MaxFloat64)
	}
	host := env.Of(c)
	rule.Count = func(busy uint64, hours int) (int, error) {
		return countDay(host, count, busy, hours)
	}
	changed, exact, err := s.WithRule(rule)
	derived := s.derive(changed, err)
	if !exact {
		derived.rules = append(derived.rules, count)
	}
	return derived.value, nil
}

// countDay calls a rule on a thread of its own, since any run may be the first to meet a day.
func countDay(host *env.Host, count starlark.Callable, busy uint64, hours int) (violations int, err error) {
	const mostSteps = 1_000_000
	defer bind.Catch(&err)
	thread := &starlark.Thread{Name: count.Name()}
	env.Attach(thread, func() *env.Host { return host })
	env.EnterRun(thread)
	thread.SetMaxExecutionSteps(mostSteps)
	day := make([]starlark.Value, hours)
	for hour := range day {
		day[hour] = starlark.Bool(busy>>hour&1 == 1)
	}
	result := bind.Checked(starlark.Call(thread, count, starlark.Tuple{starlark.NewList(day)}, nil))
	if broken, ok := result.(starlark.Bool); ok {
		if broken {
			return 1, nil
		}
		return 0, nil
	}
	return bind.ToInt("the result of "+count.Name(), result, 0, math.MaxInt), nil
}
