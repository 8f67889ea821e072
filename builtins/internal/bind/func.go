// Package bind turns declarations into Starlark values. A builtin is declared once, and its
// argument checking, help, reference page, completion and static checks all read that declaration.
package bind

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
)

// A Func declares a builtin function.
type Func struct {
	Name string
	// Params is a parameter list as after def, such as `items, size = 4, **more`.
	Params string
	// Doc is Markdown whose first sentence can stand alone.
	Doc string
	// Example is Starlark that a test runs. A line `expression  # => text` must print as that text.
	Example string
	Do      func(c Call) (starlark.Value, error)

	// qualified is the name with its module or class.
	qualified string
	parse     sync.Once
	signature Signature
}

// A Signature is a parsed parameter list.
type Signature struct {
	// Names lists the named parameters, and Defaults has nil for each that is required.
	Names    []string
	Defaults []starlark.Value
	// Rest and Keywords are true if there is a *parameter or a **parameter.
	Rest, Keywords bool
	// KeywordOnly is how many of the last Names cannot be given by position.
	KeywordOnly int
}

// Signature returns the parsed Params.
func (f *Func) Signature() *Signature {
	f.parse.Do(func() {
		signature, err := ParseSignature(f.Params)
		if err != nil {
			panic(fmt.Sprintf("parameters of %s: %v", f.Name, err))
		}
		f.signature = signature
	})
	return &f.signature
}

// ParseSignature reads a parameter list.
func ParseSignature(params string) (Signature, error) {
	lambda := "lambda " + params + ": None"
	value, err := starlark.EvalOptions(&syntax.FileOptions{}, &starlark.Thread{}, "parameters", lambda, nil)
	if err != nil {
		return Signature{}, err
	}
	value.Freeze()
	return SignatureOf(value.(*starlark.Function)), nil
}

// SignatureOf returns the signature of a Starlark function.
func SignatureOf(fn *starlark.Function) Signature {
	s := Signature{Rest: fn.HasVarargs(), Keywords: fn.HasKwargs(), KeywordOnly: fn.NumKwonlyParams()}
	named := fn.NumParams()
	for _, starred := range []bool{s.Rest, s.Keywords} {
		if starred {
			named--
		}
	}
	for i := range named {
		name, _ := fn.Param(i)
		s.Names = append(s.Names, name)
		s.Defaults = append(s.Defaults, fn.ParamDefault(i))
	}
	return s
}

// Call calls the function from Go.
func (f *Func) Call(thread *starlark.Thread, args ...starlark.Value) (starlark.Value, error) {
	return f.invoke(thread, nil, args, nil)
}

// invoke binds arguments and does the function's work. No panic gets past it.
func (f *Func) invoke(
	thread *starlark.Thread, receiver starlark.Value, args starlark.Tuple, kwargs []starlark.Tuple,
) (result starlark.Value, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			result = nil
			err = errorOf(cause)
		}
		switch err.(type) { //nolint:errorlint // only a bare one has been named already
		case nil, *starlark.EvalError, Attributed:
		default:
			err = fmt.Errorf("%s: %w", f.qualified, err)
		}
	}()
	c := Call{Thread: thread, fn: f, receiver: receiver, args: args, kwargs: kwargs}
	if s := f.Signature(); !s.takesAsTheyAre(len(args), kwargs) {
		c.args, c.extra, err = s.bind(args, kwargs)
		if err != nil {
			return nil, err
		}
	}
	return f.Do(c)
}

// An Attributed error begins with the builtin that is to blame, so the one that it ends adds no name.
type Attributed string

func (a Attributed) Error() string { return string(a) }

// extra holds what the *parameter and the **parameter received.
type extra struct {
	rest     starlark.Tuple
	keywords []starlark.Tuple
}

// takesAsTheyAre reports whether so many arguments by position, and at most one by name, need no binding: none is
// extra, and none is missing.
func (s *Signature) takesAsTheyAre(count int, kwargs []starlark.Tuple) bool {
	if count > len(s.Names)-s.KeywordOnly || len(kwargs) > 1 {
		return false
	}
	if len(kwargs) == 1 {
		name := string(kwargs[0][0].(starlark.String))
		return slices.Contains(s.Names[count:], name) && !slices.ContainsFunc(s.Defaults[count:], isRequired)
	}
	return count == len(s.Names) || s.Defaults[count] != nil
}

func isRequired(usual starlark.Value) bool { return usual == nil }

func (s *Signature) bind(args starlark.Tuple, kwargs []starlark.Tuple) (starlark.Tuple, *extra, error) {
	var more *extra
	if s.Rest || s.Keywords {
		more = &extra{}
	}
	switch positional := len(s.Names) - s.KeywordOnly; {
	case len(args) <= positional:
	case s.Rest:
		args, more.rest = args[:positional], args[positional:]
	case s.KeywordOnly > 0:
		return nil, nil, fmt.Errorf("got %d arguments by position, want at most %d; these go by name: %s",
			len(args), positional, strings.Join(s.Names[positional:], ", "))
	default:
		return nil, nil, fmt.Errorf("got %d arguments, want at most %d (%s)",
			len(args), positional, strings.Join(s.Names, ", "))
	}
	bound := make(starlark.Tuple, len(s.Names))
	copy(bound, args)
	for _, pair := range kwargs {
		name := string(pair[0].(starlark.String))
		switch i := slices.Index(s.Names, name); {
		case i < 0 && s.Keywords:
			more.keywords = append(more.keywords, pair)
		case i < 0:
			return nil, nil, fmt.Errorf("unknown argument %q%s", name, suggest.Hint(name, s.Names))
		case bound[i] != nil:
			return nil, nil, fmt.Errorf("got the argument %s twice", name)
		default:
			bound[i] = pair[1]
		}
	}
	for i := range bound {
		if bound[i] == nil {
			bound[i] = s.Defaults[i]
			if bound[i] == nil {
				return nil, nil, fmt.Errorf("the argument %s is missing", s.Names[i])
			}
		}
	}
	return bound, more, nil
}

// A Builtin is a Func as a Starlark value, with its receiver if it is a method.
type Builtin struct {
	fn       *Func
	receiver starlark.Value
}

// NewBuiltin returns a function that belongs to no module.
func NewBuiltin(f *Func) *Builtin {
	f.qualified = f.Name
	return &Builtin{fn: f}
}

// Name is the function's name with its module or class.
func (b *Builtin) Name() string { return b.fn.qualified }

func (b *Builtin) String() string        { return "<built-in function " + b.Name() + ">" }
func (b *Builtin) Type() string          { return "builtin_function_or_method" }
func (b *Builtin) Freeze()               {}
func (b *Builtin) Truth() starlark.Bool  { return true }
func (b *Builtin) Hash() (uint32, error) { return starlark.String(b.Name()).Hash() }

// CallInternal implements starlark.Callable.
func (b *Builtin) CallInternal(
	thread *starlark.Thread, args starlark.Tuple, kwargs []starlark.Tuple,
) (starlark.Value, error) {
	return b.fn.invoke(thread, b.receiver, args, kwargs)
}

// Recipe implements Made.
func (b *Builtin) Recipe() Recipe {
	if b.receiver == nil {
		return Recipe{Label: b.Name()}
	}
	return Recipe{Label: b.Name(), Parts: []starlark.Value{b.receiver}}
}
