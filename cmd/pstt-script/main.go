// Command pstt-script is a laboratory for timetabling algorithms.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/pflag"

	"pstt-script/core/suggest"
	"pstt-script/host"
)

// The exit statuses besides 0.
const (
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
	exitBrokenPipe  = 141
)

// A command is one subcommand.
type command struct {
	name, arguments, summary string
	// least and most bound the number of arguments.
	least, most int
	// more, if set, is the end of the help.
	more func() string
	// scriptFlags says that the flags which the command does not know belong to the script that it runs.
	scriptFlags bool
	// define adds the command's flags, and returns what to do once they are parsed.
	define func(flags *pflag.FlagSet) action
}

type action func(ctx context.Context, h *host.Host, args []string) error

const many = 1 << 30

func commands() []command {
	return []command{
		runCommand, solveCommand, scoreCommand, showCommand, exportCommand, resultsCommand, generateCommand,
		analyzeCommand, scriptsCommand, replCommand, checkCommand, fmtCommand, testCommand, docCommand,
		lspCommand, completionCommand(),
	}
}

func main() {
	pipeBroke := watchPipes()
	ctx := untilStopped(context.Background(), os.Interrupt, syscall.SIGTERM)
	h := &host.Host{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, Ballast: uint64(len(ballast))}
	err := dispatch(ctx, h, os.Args[1:])
	if pipeBroke() {
		// A reader such as `head` has had enough, which calls for no message.
		os.Exit(exitBrokenPipe)
	}
	os.Exit(exitStatus(err, h.Err))
}

func exitStatus(err error, messages io.Writer) int {
	if err == nil {
		return 0
	}
	fmt.Fprintln(messages, "pstt-script:", err)
	switch {
	case errors.Is(err, host.ErrInterrupted):
		return exitInterrupted
	case errors.Is(err, host.ErrUsage):
		return exitUsage
	default:
		return exitFailed
	}
}

// A usageError is a fault of the command line that shows before the host is called.
type usageError struct{ error }

func (usageError) Is(target error) bool { return target == host.ErrUsage }

func usagef(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

func dispatch(ctx context.Context, h *host.Host, args []string) error {
	if len(args) == 0 {
		return usagef("name a command\n\n%s", overview())
	}
	name := args[0]
	if i := slices.IndexFunc(commands(), func(c command) bool { return c.name == name }); i >= 0 {
		return commands()[i].execute(ctx, h, args[1:])
	}
	switch {
	case name == "help" && len(args) > 1:
		return dispatch(ctx, h, append(args[1:], "--help"))
	case name == "help" || name == "--help" || name == "-h":
		_, err := fmt.Fprintln(h.Out, overview())
		return err
	case name == "--version" || name == "version":
		_, err := fmt.Fprintln(h.Out, "pstt-script", host.Version())
		return err
	case strings.HasSuffix(name, ".star"):
		return runCommand.execute(ctx, h, args)
	}
	var names []string
	for _, c := range commands() {
		names = append(names, c.name)
	}
	return usagef("unknown command %q%s", name, suggest.Hint(name, names))
}

func overview() string {
	var text strings.Builder
	text.WriteString("pstt-script is a laboratory for timetabling algorithms.\n\n")
	text.WriteString("Usage: pstt-script COMMAND [arguments] [flags]\n\n")
	for _, c := range commands() {
		fmt.Fprintf(&text, "  %-26s %s\n", c.name+" "+c.arguments, c.summary)
	}
	text.WriteString("\nSCHOOL is a pstt-instance/1, XHSTT or FET file, or a bundled school:\n" +
		"t1 to t8, test1 to test8, or large.\n")
	text.WriteString("Start with `pstt-script run quickstart`. Each command has --help.")
	return text.String()
}
