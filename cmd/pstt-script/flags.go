package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/spf13/pflag"

	"pstt-script/core/suggest"
	"pstt-script/core/table"
	"pstt-script/host"
)

func (c command) flagSet() (*pflag.FlagSet, action) {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.SortFlags = false
	do := c.define(flags)
	flags.BoolP("help", "h", false, "print this help")
	return flags, do
}

// flagUsages leaves out the values that a switch could be given, since each is off by default.
func flagUsages(flags *pflag.FlagSet) string {
	const values = "[=true|false]"
	return strings.ReplaceAll(flags.FlagUsages(), values, strings.Repeat(" ", len(values)))
}

func (c command) synopsis() string {
	return strings.TrimSpace("pstt-script "+c.name+" "+c.arguments) + " [flags]"
}

func (c command) usage(flags *pflag.FlagSet) string {
	usage := fmt.Sprintf("Usage: %s\n\n%s\n\nFlags:\n%s", c.synopsis(), c.summary, flagUsages(flags))
	if c.more != nil {
		usage += "\n" + c.more()
	}
	return usage
}

func (c command) execute(ctx context.Context, h *host.Host, args []string) error {
	flags, do := c.flagSet()
	var scriptArgs []string
	if c.scriptFlags {
		args, scriptArgs = splitRunArguments(flags, args)
	}
	if err := flags.Parse(args); err != nil {
		if unknown := (*pflag.NotExistError)(nil); errors.As(err, &unknown) {
			if nearest := suggest.Nearest(unknown.GetSpecifiedName(), flagNames(flags)); nearest != "" {
				return usagef("%w (did you mean --%s?)", err, nearest)
			}
		}
		return usagef("%w; see `pstt-script %s --help`", err, c.name)
	}
	if flags.Changed("help") && (!c.scriptFlags || flags.NArg() == 0) {
		_, err := io.WriteString(h.Out, c.usage(flags))
		return err
	}
	if flags.NArg() < c.least || flags.NArg() > c.most {
		return usagef("got %d arguments, want: %s", flags.NArg(), c.synopsis())
	}
	return do(ctx, h, append(flags.Args(), scriptArgs...))
}

func flagNames(flags *pflag.FlagSet) (names []string) {
	flags.VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	return names
}

// optional returns an argument, or "" if there are too few.
func optional(args []string, i int) string {
	if i < len(args) {
		return args[i]
	}
	return ""
}

// positive is a flag's number, which must be above zero if it is given. 1e6 is a whole number too.
type positive[N int | int64 | float64] struct{ value *N }

func (p positive[N]) String() string { return fmt.Sprint(*p.value) }
func (p positive[N]) Type() string   { return "N" }

func (p positive[N]) Set(text string) error {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || !(x > 0) || x > math.MaxInt64/2 {
		return errors.New("want a positive number")
	}
	*p.value = N(x)
	if float64(*p.value) != x {
		return errors.New("want a whole number")
	}
	return nil
}

func seedFlag(flags *pflag.FlagSet, seed *int64) {
	flags.Int64Var(seed, "seed", 1, "the seed `N` of all random numbers")
}

func jobsFlag(flags *pflag.FlagSet, jobs *int) {
	flags.Var(positive[int]{jobs}, "jobs", "threads (default: one for each core)")
}

func formatFlag(flags *pflag.FlagSet, format *table.Format) {
	*format = table.Terminal
	flags.Func("format", "print tables as `FORMAT`: table (default), markdown, csv, latex or json",
		func(name string) (err error) {
			*format, err = table.ParseFormat(name)
			return err
		})
}

func jsonFlag(flags *pflag.FlagSet, json *bool) {
	flags.BoolVar(json, "json", false, "print one JSON object a line, and nothing else")
}

func schoolFileFlags(flags *pflag.FlagSet, o *host.SchoolOptions) {
	flags.StringVar(&o.SchoolID, "instance", "", "the `ID` of one instance in an archive of several")
	flags.BoolVar(&o.SkipUnsupported, "skip-unsupported", false,
		"go on without the rules of a FET file that are not supported, and list them")
}

func weightFlag(flags *pflag.FlagSet, o *host.SchoolOptions) {
	flags.StringArrayVar(&o.Weights, "weight", nil,
		"a weight in the penalty, as `TYPE=NUMBER`; TYPE may be hard or soft (repeatable)")
}

func storeFlags(flags *pflag.FlagSet, path *string, anyBuild *bool) {
	flags.StringVar(path, "results", "", "the result store `FILE` (default "+host.DefaultStore+")")
	flags.BoolVar(anyBuild, "any-build", false, "accept the stored runs of other builds, instead of doing them again")
}

// withMemoryFlag adds --max-memory to a command that runs scripts.
func withMemoryFlag(flags *pflag.FlagSet, do action) action {
	const least, most = 16 << 20, 1 << 60
	var limit uint64
	usage := "stop a script that takes more than `SIZE`, such as 500MB (default " +
		humanize.IBytes(host.DefaultMaxMemory) + ")"
	flags.Func("max-memory", usage, func(size string) (err error) {
		_, bareErr := strconv.ParseFloat(size, 64)
		limit, err = humanize.ParseBytes(size)
		if err != nil || bareErr == nil || limit < least || limit > most {
			return errors.New("want a size with its unit, of at least 16MiB")
		}
		return nil
	})
	return func(ctx context.Context, h *host.Host, args []string) error {
		h.MaxMemory = limit
		return do(ctx, h, args)
	}
}

func scrutinyFlags(flags *pflag.FlagSet, s *host.Scrutiny) {
	flags.BoolVar(&s.Profile, "profile", false,
		"say where the time went, by line and builtin; runs are done anew and not stored")
	flags.BoolVar(&s.Verify, "verify", false,
		"check every move against a full evaluation, which is very slow; runs are done anew and not stored")
}
