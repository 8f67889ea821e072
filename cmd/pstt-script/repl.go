package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"

	"github.com/dustin/go-humanize"
	"github.com/spf13/pflag"

	"pstt-script/host"
)

var replCommand = command{
	name: "repl", summary: "Try things at a prompt, with help and completion.",
	define: func(flags *pflag.FlagSet) action {
		var o host.REPLOptions
		seedFlag(flags, &o.Seed)
		jobsFlag(flags, &o.Threads)
		flags.StringVar(&o.Store, "results", "", "the result store `FILE` (default "+host.DefaultStore+")")
		anyBuildFlag(flags, &o.AnyBuild)
		flags.StringVar(&o.History, "history", "",
			"the `FILE` that keeps what you type (default pstt-script/history in your cache folder)")
		return withMemoryFlag(flags, func(ctx context.Context, h *host.Host, _ []string) error {
			if cache, err := os.UserCacheDir(); err == nil && !flags.Changed("history") {
				o.History = filepath.Join(cache, "pstt-script", "history")
			}
			// Here Ctrl-C ends an evaluation, and not the command.
			ctx = untilStopped(context.WithoutCancel(ctx), syscall.SIGTERM)
			interrupts := make(chan os.Signal, 1)
			signal.Notify(interrupts, os.Interrupt)
			defer signal.Stop(interrupts)
			o.Interrupts = interrupts
			return h.REPL(ctx, o)
		})
	},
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
