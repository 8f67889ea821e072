package bind

import (
	"fmt"
	"math"
	"runtime"

	"go.starlark.net/starlark"
)

// MaxItems bounds the sequences that builtins copy or make, so that a huge size is an error and
// not the end of the process.
const MaxItems = 10_000_000

// A Call holds the arguments of one call. Its getters end the call with an error that names the
// parameter if the argument is unfit, so that a builtin's body is its job and nothing else.
type Call struct {
	Thread   *starlark.Thread
	fn       *Func
	receiver starlark.Value
	// args may end early, where the rest are among kwargs or have defaults.
	args   starlark.Tuple
	kwargs []starlark.Tuple
	extra  *extra
}

// errorOf returns the error that a call was ended with, or describes any other panic.
func errorOf(cause any) error {
	_, isBug := cause.(runtime.Error)
	if err, ok := cause.(error); ok && !isBug {
		return err
	}
	stack := make([]byte, 2048)
	return fmt.Errorf("internal error, please report it: %v\n%s", cause, stack[:runtime.Stack(stack, false)])
}

// Catch, when deferred, turns a Fail into the error of a function that is not a builtin's body.
func Catch(err *error) {
	if cause := recover(); cause != nil {
		*err = errorOf(cause)
	}
}

// Must ends the call with err, if there is one.
func Must(err error) {
	if err != nil {
		panic(err)
	}
}

// Checked returns value, or ends the call with err.
func Checked[T any](value T, err error) T {
	Must(err)
	return value
}

// Fail ends the call with an error.
func Fail(format string, args ...any) { Must(fmt.Errorf(format, args...)) }

// Mismatch ends the call because a value is not what was wanted.
func Mismatch(name string, got starlark.Value, want string) {
	Fail("%s: got %s, want %s", name, Describe(got), want)
}

// Describe names a value in a message: small ones by their value, others by their type.
func Describe(v starlark.Value) string {
	const short = 40
	switch v := v.(type) {
	case starlark.NoneType, starlark.Bool, starlark.Float:
		return v.String()
	case starlark.Int:
		if _, small := v.Int64(); small {
			return v.String()
		}
		return "a huge int"
	case starlark.String:
		if len(v) <= short {
			return v.String()
		}
	}
	return v.Type()
}

// Value returns an argument as it is.
func (c Call) Value(name string) starlark.Value {
	for i, n := range c.fn.signature.Names {
		if n != name {
			continue
		}
		if i < len(c.args) {
			return c.args[i]
		}
		for _, pair := range c.kwargs {
			if pair[0].(starlark.String) == starlark.String(name) {
				return pair[1]
			}
		}
		return c.fn.signature.Defaults[i]
	}
	panic(c.fn.Name + " has no parameter " + name)
}

// Has reports whether an argument is other than None.
func (c Call) Has(name string) bool { return c.Value(name) != starlark.None }

// Rest returns the arguments of the *parameter.
func (c Call) Rest() starlark.Tuple {
	if c.extra == nil {
		return nil
	}
	return c.extra.rest
}

// Keywords returns the pairs of the **parameter.
func (c Call) Keywords() []starlark.Tuple {
	if c.extra == nil {
		return nil
	}
	return c.extra.keywords
}

// Receiver is the value whose method was called.
func (c Call) Receiver() starlark.Value { return c.receiver }

// Int returns a whole number from low to high. A float such as 1e6 will do.
func (c Call) Int(name string, low, high int) int { return ToInt(name, c.Value(name), low, high) }

// Float returns a finite number from low to high.
func (c Call) Float(name string, low, high float64) float64 {
	return ToFloat(name, c.Value(name), low, high)
}

// String returns a string.
func (c Call) String(name string) string { return ToString(name, c.Value(name)) }

// Bool returns True or False.
func (c Call) Bool(name string) bool {
	b, ok := c.Value(name).(starlark.Bool)
	if !ok {
		Mismatch(name, c.Value(name), "True or False")
	}
	return bool(b)
}

// Callable returns a function, or anything else that can be called.
func (c Call) Callable(name string) starlark.Callable { return ToCallable(name, c.Value(name)) }

// List returns a copy of the items of a list, or of anything else that can be iterated.
func (c Call) List(name string) []starlark.Value { return ToList(name, c.Value(name)) }

// Strings returns a list of strings. One string is a list of one, and None is an empty one.
func (c Call) Strings(name string) []string {
	if s, ok := c.Value(name).(starlark.String); ok {
		return []string{string(s)}
	}
	if !c.Has(name) {
		return nil
	}
	return Map(c.List(name), func(v starlark.Value) string { return ToString(name, v) })
}

// Floats returns a list of finite numbers.
func (c Call) Floats(name string) []float64 {
	return Map(c.List(name), func(v starlark.Value) float64 {
		return ToFloat(name, v, -math.MaxFloat64, math.MaxFloat64)
	})
}

// An Entry is one item of a dict with string keys.
type Entry struct {
	Key   string
	Value starlark.Value
}

// Dict returns the items of a dict with string keys, in order. None is an empty dict.
func (c Call) Dict(name string) []Entry { return ToEntries(name, c.Value(name)) }

// ToEntries is Call.Dict for any value.
func ToEntries(name string, v starlark.Value) []Entry {
	if v == starlark.None {
		return nil
	}
	dict, ok := v.(*starlark.Dict)
	if !ok {
		Mismatch(name, v, "a dict")
	}
	return Map(dict.Items(), func(item starlark.Tuple) Entry {
		return Entry{ToString("a key of "+name, item[0]), item[1]}
	})
}

// ToInt is Call.Int for any value.
func ToInt(name string, v starlark.Value, low, high int) int {
	n := int64(0)
	ok := false
	switch v := v.(type) {
	case starlark.Int:
		n, ok = v.Int64()
	case starlark.Float:
		n = int64(v)
		ok = math.Abs(float64(v)) < 1<<62 && float64(v) == math.Trunc(float64(v))
	}
	if !ok || n < int64(low) || n > int64(high) {
		Mismatch(name, v, "a whole number"+bounds(low, high, low == math.MinInt, high == math.MaxInt))
	}
	return int(n)
}

// ToFloat is Call.Float for any value.
func ToFloat(name string, v starlark.Value, low, high float64) float64 {
	x, ok := starlark.AsFloat(v)
	if !ok || math.IsInf(x, 0) || !(x >= low && x <= high) {
		Mismatch(name, v, "a number"+bounds(low, high, low <= -math.MaxFloat64, high >= math.MaxFloat64))
	}
	return x
}

func bounds[N int | float64](low, high N, noLow, noHigh bool) string {
	switch {
	case noLow && noHigh:
		return ""
	case noHigh:
		return fmt.Sprintf(" of at least %v", low)
	default:
		return fmt.Sprintf(" from %v to %v", low, high)
	}
}

// ToString is Call.String for any value.
func ToString(name string, v starlark.Value) string {
	s, ok := v.(starlark.String)
	if !ok {
		Mismatch(name, v, "a string")
	}
	return string(s)
}

// ToCallable is Call.Callable for any value.
func ToCallable(name string, v starlark.Value) starlark.Callable {
	fn, ok := v.(starlark.Callable)
	if !ok {
		Mismatch(name, v, "a function")
	}
	return fn
}

// ToList is Call.List for any value.
func ToList(name string, v starlark.Value) []starlark.Value {
	iterable, ok := v.(starlark.Iterable)
	if !ok {
		Mismatch(name, v, "a list")
	}
	if n := starlark.Len(v); n > MaxItems {
		Fail("%s: got %d items, want at most %d", name, n, MaxItems)
	}
	items := make([]starlark.Value, 0, max(0, starlark.Len(v)))
	for item := range starlark.Elements(iterable) {
		items = append(items, item)
		if len(items) > MaxItems {
			Fail("%s: got more than %d items", name, MaxItems)
		}
	}
	return items
}

// Map converts each item of a slice.
func Map[A, B any](items []A, convert func(A) B) []B {
	converted := make([]B, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// ListOf converts a slice to a Starlark list.
func ListOf[A any, V starlark.Value](items []A, convert func(A) V) *starlark.List {
	return starlark.NewList(Map(items, func(item A) starlark.Value { return convert(item) }))
}

// Text converts a string.
func Text(s string) starlark.Value { return starlark.String(s) }

// DictOf makes a dict of entries.
func DictOf(entries ...Entry) *starlark.Dict {
	dict := starlark.NewDict(len(entries))
	for _, entry := range entries {
		Must(dict.SetKey(starlark.String(entry.Key), entry.Value))
	}
	return dict
}

// KeywordEntries returns the arguments of the **parameter by their names.
func (c Call) KeywordEntries() []Entry {
	return Map(c.Keywords(), func(pair starlark.Tuple) Entry {
		return Entry{Key: ToString("a keyword", pair[0]), Value: pair[1]}
	})
}

// StringOr returns a string, or usual in place of None.
func (c Call) StringOr(name, usual string) string {
	if !c.Has(name) {
		return usual
	}
	return c.String(name)
}

// Probability returns a number above 0 and below 1.
func (c Call) Probability(name string) float64 {
	p, ok := starlark.AsFloat(c.Value(name))
	if !ok || !(p > 0 && p < 1) {
		Mismatch(name, c.Value(name), "a number above 0 and below 1")
	}
	return p
}

// ToFinite returns any finite number.
func ToFinite(name string, v starlark.Value) float64 {
	return ToFloat(name, v, -math.MaxFloat64, math.MaxFloat64)
}

// IntEntry makes an entry of a whole number.
func IntEntry(key string, n int64) Entry {
	return Entry{Key: key, Value: starlark.MakeInt64(n)}
}
