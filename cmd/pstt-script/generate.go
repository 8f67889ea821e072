package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"pstt-script/core"
	"pstt-script/host"
)

var generateCommand = command{
	name: "generate", arguments: "-o SCHOOL", summary: "Make a random school with a planted timetable.",
	more: func() string {
		var text strings.Builder
		text.WriteString("Parameters for --set, with the values that they have without a preset:\n")
		for _, p := range core.GeneratorParameters() {
			fmt.Fprintf(&text, "  %s=%v\n      %s\n", p.Name, p.Default, p.Doc)
		}
		return text.String()
	},
	define: func(flags *pflag.FlagSet) action {
		var o host.GenerateOptions
		flags.StringVarP(&o.Output, "output", "o", "", "write the school to `FILE`")
		flags.StringVar(&o.Preset, "preset", "",
			"start from the parameters of `NAME`: "+strings.Join(core.Presets(), ", "))
		flags.StringArrayVar(&o.Settings, "set", nil, "a parameter of the generator, as `KEY=NUMBER` (repeatable)")
		seedFlag(flags, &o.Seed)
		flags.StringVar(&o.Planted, "solution", "", "write the planted timetable to `FILE`")
		flags.StringVar(&o.Analysis, "analysis", "",
			"write the analysis to `FILE`, in the layout of the thesis's appendix")
		flags.StringVar(&o.Text, "text", "", "also write the school to `FILE`, in the layout of the thesis's appendix")
		return func(ctx context.Context, h *host.Host, _ []string) error {
			if o.Output == "" {
				return usagef("name the file to write with -o")
			}
			return h.Generate(ctx, o)
		}
	},
}

var analyzeCommand = command{
	name: "analyze", arguments: "SCHOOL",
	summary: "Print sizes, conflict density and causes of certain infeasibility.", least: 1, most: 1,
	define: func(flags *pflag.FlagSet) action {
		var o host.AnalyzeOptions
		schoolFileFlags(flags, &o.SchoolOptions)
		jsonFlag(flags, &o.JSON)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.School = args[0]
			return h.Analyze(ctx, o)
		}
	},
}
