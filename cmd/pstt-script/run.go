package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var runCommand = command{
	name: "run", arguments: "SCRIPT", summary: "Run a script: a file, or a bundled one by name.", least: 1, most: 1,
	scriptFlags: true,
	define: func(flags *pflag.FlagSet) action {
		var o host.RunOptions
		seedFlag(flags, &o.Seed)
		jobsFlag(flags, &o.Threads)
		formatFlag(flags, &o.Format)
		storeFlags(flags, &o.Store, &o.AnyBuild)
		flags.StringVar(&o.Only, "only", "", "do just one run, given as `ALGORITHM/SCHOOL/NUMBER`, and store nothing")
		scrutinyFlags(flags, &o.Scrutiny)
		cluster := defineClusterFlags(flags, &o.Shard)
		return withMemoryFlag(flags, func(ctx context.Context, h *host.Host, args []string) (err error) {
			if cluster.isTask() {
				return h.RunSlurmTask(ctx, args[0], cluster.task)
			}
			o.Slurm, err = cluster.slurm()
			if err != nil {
				return err
			}
			o.Script = args[0]
			o.Args = args[1:]
			o.Reserved = flagNames(flags)
			o.Command = os.Args
			if !flags.Changed("help") {
				return h.Run(ctx, o)
			}
			doc, own, err := h.ScriptHelp(ctx, o)
			if err != nil {
				return err
			}
			if own != "" {
				own = "Flags of the script:\n" + own + "\n"
			}
			_, err = fmt.Fprintf(h.Out, "Usage: pstt-script run %s [flags]\n\n%s\n\n%sFlags of run:\n%s",
				o.Script, doc, own, flagUsages(flags))
			return err
		})
	},
}

// splitRunArguments sets aside what follows the script and is not a flag of run, for the script to read.
func splitRunArguments(flags *pflag.FlagSet, args []string) (own, rest []string) {
	named := false
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, _, hasValue := strings.Cut(strings.TrimPrefix(arg, "--"), "=")
		flag := flags.Lookup(name)
		switch {
		case arg == "--" && named:
			return own, append(rest, args[i+1:]...)
		case strings.HasPrefix(arg, "--") && flag != nil:
			own = append(own, arg)
			if !hasValue && flag.NoOptDefVal == "" && i+1 < len(args) {
				i++
				own = append(own, args[i])
			}
		case arg == "-h" || !named:
			own = append(own, arg)
			named = named || !strings.HasPrefix(arg, "-")
		default:
			rest = append(rest, arg)
		}
	}
	return own, rest
}

var scriptsCommand = command{
	name: "scripts", arguments: "[NAME]",
	summary: "List the bundled scripts and algorithms, or print one to start from.", most: 1,
	define: func(*pflag.FlagSet) action {
		return func(ctx context.Context, h *host.Host, args []string) error {
			return h.Scripts(ctx, host.ScriptsOptions{Name: optional(args, 0)})
		}
	},
}
