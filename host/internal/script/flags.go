package script

import (
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"
	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core/suggest"
)

// A UsageError is a fault of the command line.
type UsageError struct{ Err error }

func (e UsageError) Error() string { return e.Err.Error() }

// ErrUsage matches every UsageError.
var ErrUsage = errors.New("wrong usage")

// Is serves errors.Is.
func (UsageError) Is(target error) bool { return target == ErrUsage }

// Usagef returns a UsageError.
func Usagef(format string, args ...any) error { return UsageError{fmt.Errorf(format, args...)} }

// Flags gives a script the values of the flags that it declares.
type Flags struct {
	Args []string
	// Reserved names the flags of the command itself.
	Reserved []string
	declared []builtins.Flag
}

var flagName = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9_-]*$`)

// Declare returns the value of a flag. The others may not be declared yet, so it passes over them.
func (f *Flags) Declare(flag builtins.Flag) (starlark.Value, error) {
	if !flagName.MatchString(flag.Name) {
		return nil, fmt.Errorf("got the name %q, want letters, digits, - and _, without the leading dashes", flag.Name)
	}
	if flag.Name == "help" || slices.Contains(f.Reserved, flag.Name) {
		return nil, fmt.Errorf("--%s is a flag of pstt-script itself; choose another name", flag.Name)
	}
	if i := slices.IndexFunc(f.declared, func(d builtins.Flag) bool { return d.Name == flag.Name }); i < 0 {
		f.declared = append(f.declared, flag)
	} else if f.declared[i].Kind != flag.Kind {
		return nil, fmt.Errorf("--%s is already declared by flag.%s", flag.Name, f.declared[i].Kind)
	}
	set := flagSet(flag)
	set.ParseErrorsAllowlist.UnknownFlags = true
	if err := set.Parse(f.Args); err != nil {
		return nil, UsageError{err}
	}
	return set.Lookup(flag.Name).Value.(*flagValue).value, nil
}

// Check returns an error if the arguments hold anything but the declared flags.
func (f *Flags) Check() error {
	set := flagSet(f.declared...)
	err := set.Parse(f.Args)
	if unknown := (*pflag.NotExistError)(nil); errors.As(err, &unknown) {
		known := slices.Clone(f.Reserved)
		for _, flag := range f.declared {
			known = append(known, flag.Name)
		}
		if nearest := suggest.Nearest(unknown.GetSpecifiedName(), known); nearest != "" {
			return Usagef("%w (did you mean --%s?)", err, nearest)
		}
	}
	if err != nil {
		return UsageError{err}
	}
	if set.NArg() > 0 {
		return Usagef("unexpected argument %q", set.Arg(0))
	}
	return nil
}

// Help lists the declared flags.
func (f *Flags) Help() string { return flagSet(f.declared...).FlagUsages() }

func flagSet(flags ...builtins.Flag) *pflag.FlagSet {
	set := pflag.NewFlagSet("", pflag.ContinueOnError)
	set.SetOutput(io.Discard)
	set.SortFlags = false
	for _, flag := range flags {
		declared := set.VarPF(&flagValue{kind: flag.Kind, value: flag.Default}, flag.Name, "", flag.Help)
		if flag.Kind == "bool" {
			declared.NoOptDefVal = "true"
		}
	}
	return set
}

type flagValue struct {
	kind  string
	value starlark.Value
	given []starlark.Value
}

func (v *flagValue) Type() string {
	if v.kind == "strings" {
		return "string"
	}
	return v.kind
}

func (v *flagValue) String() string {
	if s, ok := v.value.(starlark.String); ok {
		return string(s)
	}
	if v.value == starlark.None || v.value == starlark.False {
		return ""
	}
	return strings.ReplaceAll(strings.Trim(v.value.String(), "[]"), `"`, "")
}

func (v *flagValue) Set(text string) error {
	switch v.kind {
	case "int":
		n, err := ParseWhole(text)
		v.value = starlark.MakeInt64(n)
		return err
	case "float":
		x, err := strconv.ParseFloat(text, 64)
		v.value = starlark.Float(x)
		if err != nil || math.IsNaN(x) {
			return errors.New("want a number")
		}
	case "bool":
		b, err := strconv.ParseBool(text)
		v.value = starlark.Bool(b)
		if err != nil {
			return errors.New("want true or false")
		}
	case "strings":
		v.given = append(v.given, starlark.String(text))
		v.value = starlark.NewList(v.given)
	default:
		v.value = starlark.String(text)
	}
	return nil
}

// ParseWhole reads a whole number, also one that is written as 1e6.
func ParseWhole(text string) (int64, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n, nil
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || x != math.Trunc(x) || math.Abs(x) > 1<<53 {
		return 0, errors.New("want a whole number")
	}
	return int64(x), nil
}
