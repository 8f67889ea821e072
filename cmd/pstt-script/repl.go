package main

import (
	"context"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var replCommand = command{
	name: "repl", summary: "Try things at a prompt, with help and completion.",
	define: func(flags *pflag.FlagSet) action {
		var o host.REPLOptions
		seedFlag(flags, &o.Seed)
		jobsFlag(flags, &o.Threads)
		storeFlags(flags, &o.Store, &o.AnyBuild)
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
