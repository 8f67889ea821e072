package main

import (
	"context"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

var checkCommand = command{
	name: "check", arguments: "FILE…",
	summary: "Find the mistakes in scripts, or in folders of them, without running them.", least: 1, most: many,
	define: func(flags *pflag.FlagSet) action {
		var o host.CheckOptions
		jsonFlag(flags, &o.JSON)
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.Paths = args
			return h.Check(ctx, o)
		}
	},
}

var fmtCommand = command{
	name: "fmt", arguments: "FILE…",
	summary: "Lay out scripts, or folders of them, in the standard way.", least: 1, most: many,
	more: func() string { return "The FILE - is read from stdin, and printed.\n" },
	define: func(flags *pflag.FlagSet) action {
		var o host.FmtOptions
		flags.BoolVar(&o.Check, "check", false, "write nothing, list the files that would change, and fail if any would")
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.Paths = args
			return h.Fmt(ctx, o)
		}
	},
}

var testCommand = command{
	name: "test", arguments: "[PATH…]",
	summary: "Run the functions test_* of files, or of *_test.star under folders (default: this one).", most: many,
	more: func() string { return "`pstt-script doc tests` and `pstt-script doc assert` say how to write them.\n" },
	define: func(flags *pflag.FlagSet) action {
		var o host.TestOptions
		flags.StringVar(&o.Match, "match", "", "only the tests whose names contain `TEXT`")
		flags.BoolVarP(&o.Verbose, "verbose", "v", false, "name the tests that pass too")
		seedFlag(flags, &o.Seed)
		return withMemoryFlag(flags, func(ctx context.Context, h *host.Host, args []string) error {
			o.Paths = args
			if len(args) == 0 {
				o.Paths = []string{"."}
			}
			return h.Test(ctx, o)
		})
	},
}

var docCommand = command{
	name: "doc", arguments: "[NAME]",
	summary: "Explain a builtin, a library function or a bundled algorithm, or list the names.", most: 1,
	define: func(flags *pflag.FlagSet) action {
		var o host.DocOptions
		flags.BoolVar(&o.Markdown, "markdown", false, "print the whole reference as Markdown")
		return func(ctx context.Context, h *host.Host, args []string) error {
			o.Name = optional(args, 0)
			return h.Doc(ctx, o)
		}
	},
}

var lspCommand = command{
	name:    "lsp",
	summary: "Serve an editor as the language server for scripts, on stdin and stdout.",
	more: func() string {
		return "An editor starts this command. The page docs/editors.md says how to set one up.\n"
	},
	define: func(flags *pflag.FlagSet) action {
		flags.Bool("stdio", false, "change nothing; some editors add this flag")
		return func(ctx context.Context, h *host.Host, _ []string) error {
			return h.LSP(ctx, host.LSPOptions{})
		}
	},
}
