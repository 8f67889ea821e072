package main

import (
	"context"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var resultsCommand = command{
	name: "results", arguments: "STORE…", summary: "List, export or merge stored runs.", least: 1, most: many,
	define: func(flags *pflag.FlagSet) action {
		var o host.ResultsOptions
		formatFlag(flags, &o.Format)
		flags.StringArrayVar(&o.Where, "where", nil,
			"only the rows with `COLUMN=VALUE`; the start of a digest will do (repeatable)")
		flags.BoolVar(&o.Latest, "latest", false,
			"of an algorithm that has changed, only the version that ran last on each school")
		flags.StringVar(&o.Merge, "merge", "", "copy the runs into the store `FILE`, which is created if need be")
		flags.BoolVar(&o.Code, "code", false, "print the code of the one algorithm that --where leaves")
		flags.StringVar(&o.Timetable.School, "timetable", "",
			"print the timetable of the one run that --where leaves, given its `SCHOOL`")
		instanceFlag(flags, &o.Timetable)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.Stores = args
			return h.Results(ctx, o)
		}
	},
}
