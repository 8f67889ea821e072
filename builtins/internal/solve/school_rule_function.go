package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/core"
)

// A ruleFunction is a script's function that the core tabulates.
type ruleFunction struct {
	starlark.Callable
	host *env.Host
}

func ruleFunctionArg(c bind.Call, name string) ruleFunction {
	return ruleFunction{c.Callable(name), env.Of(c)}
}

// needsSecond reports whether it has a second positional parameter without a default.
func (f ruleFunction) needsSecond() bool {
	function, ok := f.Callable.(*starlark.Function)
	if !ok {
		return false
	}
	positional := function.NumParams() - function.NumKwonlyParams()
	if function.HasVarargs() {
		positional--
	}
	if function.HasKwargs() {
		positional--
	}
	return positional >= 2 && function.ParamDefault(1) == nil
}

func (f ruleFunction) ofDay(busy, unavailable uint64, hours int) (int, error) {
	if f.needsSecond() {
		return f.call(hourList(busy, hours), hourList(unavailable, hours))
	}
	return f.call(hourList(busy, hours))
}

func (f ruleFunction) ofWeek(days []int) (int, error) {
	return f.call(bind.ListOf(days, starlark.MakeInt))
}

func (f ruleFunction) ofMeeting(at core.RulePlace) (int, error) { return f.call(placeStruct(at)) }

func (f ruleFunction) ofPair(first, second core.RulePlace) (int, error) {
	return f.call(placeStruct(first), placeStruct(second))
}

func (f ruleFunction) ofSlots(meetings int) (int, error) { return f.call(starlark.MakeInt(meetings)) }

func hourList(mask uint64, hours int) starlark.Value {
	day := make([]starlark.Value, hours)
	for hour := range day {
		day[hour] = starlark.Bool(mask>>hour&1 == 1)
	}
	return starlark.NewList(day)
}

func placeStruct(at core.RulePlace) starlark.Value {
	resource := bind.Entry{Key: "resource", Value: starlark.None}
	if at.Resource != "" {
		resource.Value = starlark.String(at.Resource)
	}
	return lang.Struct(bind.IntEntry("day", int64(at.Day)), bind.IntEntry("hour", int64(at.Hour)),
		bind.IntEntry("length", int64(at.Length)), resource, bind.IntEntry("start", int64(at.Start)))
}

// call uses a thread of its own, since any run may be the first to meet a case.
func (f ruleFunction) call(args ...starlark.Value) (violations int, err error) {
	const mostSteps = 1_000_000
	defer bind.Catch(&err)
	thread := &starlark.Thread{Name: f.Name()}
	env.Attach(thread, func() *env.Host { return f.host })
	env.EnterRun(thread)
	thread.SetMaxExecutionSteps(mostSteps)
	result := bind.Checked(starlark.Call(thread, f.Callable, args, nil))
	if broken, ok := result.(starlark.Bool); ok {
		if broken {
			return 1, nil
		}
		return 0, nil
	}
	return bind.ToInt("the result of "+f.Name(), result, 0, math.MaxInt), nil
}
