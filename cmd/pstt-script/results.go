package main

import (
	"context"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var resultsCommand = command{
	name: "results", arguments: "STORE…", summary: "List, analyse, export or merge stored runs.", least: 1, most: many,
	define: func(flags *pflag.FlagSet) action {
		var o host.ResultsOptions
		formatFlag(flags, &o.Format)
		flags.StringArrayVar(&o.Where, "where", nil,
			"only the rows with `COLUMN=VALUE`; the start of a digest will do (repeatable)")
		flags.BoolVar(&o.Latest, "latest", false,
			"of an algorithm that has changed, only the version that ran last on each school")
		flags.StringArrayVar(&o.Tables, "table", nil,
			"print the table `NAME` (repeatable): summary, tests, ranking, matrix, climbers, recorded or runs")
		flags.StringVar(&o.Plot, "plot", "",
			"draw the plot `KIND`: convergence, box, time-to-target, critical-difference, recorded, shares, "+
				"parameter or climbers")
		flags.StringArrayVar(&o.Settings, "set", nil,
			"an argument of the one table or plot, as `KEY=VALUE` (repeatable)")
		flags.StringVarP(&o.Output, "output", "o", "", "write the one table or plot to `FILE`")
		flags.StringVar(&o.Report, "report", "", "write all tables and plots to the HTML `FILE`")
		flags.StringArrayVar(&o.Schools, "school", nil,
			"a `SCHOOL` of the runs, whose best known cost the summary then shows (repeatable)")
		flags.StringVar(&o.Merge, "merge", "", "copy the runs into the store `FILE`, which is created if need be")
		flags.BoolVar(&o.Code, "code", false, "print the code of the one algorithm that --where leaves")
		flags.StringVar(&o.Timetable.School, "timetable", "",
			"print the timetable of the one run that --where leaves, given its `SCHOOL`")
		schoolFileFlags(flags, &o.Timetable)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.Stores = args
			return h.Results(ctx, o)
		}
	},
}
