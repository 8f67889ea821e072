package main

import (
	"context"
	"fmt"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var solveCommand = command{
	name: "solve", arguments: "SCHOOL",
	summary: "Do one run of one algorithm, and write the best timetable.", least: 1, most: 1,
	define: func(flags *pflag.FlagSet) action {
		var o host.SolveOptions
		flags.StringVarP(&o.Output, "output", "o", "", "write the timetable to `FILE`, in the school's own format, "+
			"which for FET is the school's file with locks; a .html, .xlsx, .csv or .txt file gets its grids")
		flags.StringVar(&o.Algorithm, "algorithm", "default", "a bundled algorithm's `NAME`, or a .star file")
		flags.StringArrayVar(&o.Settings, "set", nil, "a parameter of the algorithm, as `KEY=VALUE` (repeatable)")
		flags.Var(positive[float64]{&o.Budget.Seconds}, "seconds",
			fmt.Sprintf("stop after N seconds (%d if there is no other limit)", host.DefaultSeconds))
		flags.Var(positive[int64]{&o.Budget.Generations}, "generations", "stop after N generations")
		flags.Var(positive[int64]{&o.Budget.Evaluations}, "evaluations", "stop after N evaluations")
		flags.Var(positive[int64]{&o.Budget.Effort}, "effort", "stop after N units of effort; 1e9 is a second or two")
		flags.StringVar(&o.Start, "start", "",
			"start from the timetable in `FILE`, which may be from before the school changed")
		flags.BoolVar(&o.Keep, "keep", false,
			"move few meetings of --start: each costs a soft violation of the type MOVED")
		solutionFlag(flags, &o.Solution)
		seedFlag(flags, &o.Seed)
		jobsFlag(flags, &o.Threads)
		weightFlag(flags, &o.SchoolOptions)
		schoolFileFlags(flags, &o.SchoolOptions)
		jsonFlag(flags, &o.JSON)
		scrutinyFlags(flags, &o.Scrutiny)
		return withMemoryFlag(flags, func(ctx context.Context, h *host.Host, args []string) error {
			o.School = args[0]
			return h.Solve(ctx, o)
		})
	},
}

var scoreCommand = command{
	name: "score", arguments: "SCHOOL [TIMETABLE]",
	summary: "Print the cost of a timetable, or of each solution inside SCHOOL.", least: 1, most: 2,
	define: func(flags *pflag.FlagSet) action {
		var o host.ScoreOptions
		weightFlag(flags, &o.SchoolOptions)
		schoolFileFlags(flags, &o.SchoolOptions)
		jsonFlag(flags, &o.JSON)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.School = args[0]
			o.Timetable = optional(args, 1)
			return h.Score(ctx, o)
		}
	},
}

var showCommand = command{
	name: "show", arguments: "SCHOOL [TIMETABLE]",
	summary: "Draw week grids, with each violation marked and explained.", least: 1, most: 2,
	define: func(flags *pflag.FlagSet) action {
		var o host.ShowOptions
		flags.StringVarP(&o.Output, "output", "o", "", "write the grids to a .html, .xlsx, .csv or .txt `FILE`")
		flags.StringArrayVar(&o.Families, "by", nil,
			"only the grids of one `FAMILY`, such as section, instructor or room (repeatable)")
		flags.StringArrayVar(&o.Resources, "resource", nil,
			"only the grid of the resource with this `NAME`, or those of a FET year or group (repeatable)")
		flags.BoolVar(&o.Violations, "violations", false, "list only the explanations of the violations")
		solutionFlag(flags, &o.Solution)
		schoolFileFlags(flags, &o.SchoolOptions)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.School = args[0]
			o.Timetable = optional(args, 1)
			return h.Show(ctx, o)
		}
	},
}

var exportCommand = command{
	name: "export", arguments: "SCHOOL [TIMETABLE]",
	summary: "Write a pstt-instance/1 school as an XHSTT archive, for other solvers.", least: 1, most: 2,
	define: func(flags *pflag.FlagSet) action {
		var o host.ExportOptions
		flags.StringVarP(&o.Output, "output", "o", "", "write the archive to `FILE` (default: standard output)")
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.School = args[0]
			o.Timetable = optional(args, 1)
			return h.Export(ctx, o)
		}
	},
}

func solutionFlag(flags *pflag.FlagSet, id *string) {
	flags.StringVar(id, "solution", "", "the `ID` of one solution in an archive of several (default: the best)")
}
