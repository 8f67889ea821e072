package host

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/reference"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/terminal"
)

// REPLOptions say how the prompt works.
type REPLOptions struct {
	// Seed is the master seed.
	Seed int64
	// Threads, Store and AnyBuild are as in RunOptions.
	Threads  int
	Store    string
	AnyBuild bool
	// History is the file that keeps what was typed at a terminal, if any.
	History string
	// Interrupts delivers each wish to stop the evaluation that is under way.
	Interrupts <-chan os.Signal
}

const greeting = "" +
	`help(x) explains anything, and Tab completes. play("t1") gives you a run and a workspace to try things on.
Ctrl-C stops an evaluation, and Ctrl-D leaves.
`

type repl struct {
	*session
	options     REPLOptions
	experiments *experiments
	host        *Host
	prompt      *script.Prompt
	// played is the run that play last began.
	played atomic.Pointer[core.Run]
}

// REPL evaluates what it reads until the input ends. Errors do not end it, but unless the input is
// a terminal they make it fail in the end.
func (h *Host) REPL(ctx context.Context, o REPLOptions) (err error) {
	h = h.withStreams()
	s, end := h.newSession(ctx, o.Seed)
	s.threads = o.Threads
	s.storePath = o.Store
	defer s.closeOpened()
	// Each evaluation has a context and a memory limit of its own.
	end()
	r := &repl{
		session: s, options: o, host: h,
		prompt: &script.Prompt{Loader: s.loader, Names: maps.Clone(s.loader.Predeclared)},
	}
	r.prompt.Names["help"] = starlark.NewBuiltin("help", r.help)
	r.prompt.Names["play"] = starlark.NewBuiltin("play", r.play)
	options := RunOptions{Seed: o.Seed, Threads: o.Threads, Store: o.Store, AnyBuild: o.AnyBuild}
	r.experiments = &experiments{session: s, options: options}
	r.runJobs = r.experiments.run
	defer func() { err = errors.Join(err, r.experiments.close()) }()
	input := terminal.Open(h.In, h.Out, o.History, r.prompt.Complete)
	defer input.Close()
	if input.Interactive() {
		s.console.Printf("pstt-script %s\n%s", Version(), greeting)
	}
	for failures := 0; ; {
		text, err := input.Next(ctx)
		switch {
		case ctx.Err() != nil:
			return ErrInterrupted
		case errors.Is(err, io.EOF) && failures > 0 && !input.Interactive():
			return fmt.Errorf("%d of the inputs failed", failures)
		case errors.Is(err, io.EOF):
			return s.writeErr
		case err != nil:
			return err
		}
		fatal, err := r.evaluate(ctx, text)
		if fatal || s.writeErr != nil {
			return err
		}
		if err != nil {
			failures++
			s.console.Printf("%v\n", err)
		}
	}
}

// evaluate runs one input and prints its value. An error is fatal if it left a thread behind that
// goes on taking memory.
func (r *repl) evaluate(ctx context.Context, text string) (fatal bool, err error) {
	ctx, interrupt := context.WithCancel(ctx)
	defer interrupt()
	r.ctx, _ = r.host.limitMemory(ctx)
	defer r.heedInterrupts(interrupt)()
	r.printed = false
	r.thread.Uncancel()
	value, err := r.prompt.Run(r.thread, text)
	if err == nil && value != nil {
		err = r.show(value)
	}
	if errors.As(err, new(*builtins.StuckError)) {
		fatal = errors.As(context.Cause(r.ctx), new(*builtins.OverloadError))
		r.thread = r.newThread()
		r.endPlay()
	}
	return fatal, r.experiments.finish(err)
}

// heedInterrupts serves one evaluation, until the function that it returns is called.
func (r *repl) heedInterrupts(interrupt func()) (stop func()) {
	// An operator heeds only its run, so that is stopped too if the evaluation goes on for this long.
	const lingering = 200 * time.Millisecond
	for len(r.options.Interrupts) > 0 {
		<-r.options.Interrupts
	}
	over := make(chan struct{})
	ctx := r.ctx
	go func() {
		select {
		case <-over:
			return
		case <-ctx.Done():
		case <-r.options.Interrupts:
			interrupt()
		}
		select {
		case <-over:
		case <-time.After(lingering):
			r.endPlay()
		}
	}()
	return func() { close(over) }
}

func (r *repl) show(value starlark.Value) error {
	thread := r.thread
	return r.watch(thread, func() (err error) {
		if _, isText := value.(starlark.String); isText {
			value = starlark.String(value.String())
		}
		_, err = starlark.Call(thread, r.loader.Predeclared["print"], starlark.Tuple{value}, nil)
		return err
	})
}

func (r *repl) help(
	_ *starlark.Thread, b *starlark.Builtin, args starlark.Tuple, kwargs []starlark.Tuple,
) (starlark.Value, error) {
	var subject starlark.Value
	err := starlark.UnpackArgs(b.Name(), args, kwargs, "value?", &subject)
	if err != nil {
		return nil, err
	}
	text := ""
	builtin, _ := subject.(*starlark.Builtin)
	name, isName := subject.(starlark.String)
	switch {
	case subject == nil || builtin == b:
		text = reference.Overview() + "\n" + greeting
	case name == "play" || builtin != nil && builtin.Name() == "play":
		text = playHelp
	case isName:
		text, err = reference.Help(string(name))
		if err != nil {
			return nil, err
		}
	default:
		text = reference.HelpOn(subject)
	}
	r.print(strings.TrimRight(text, "\n")+"\n", false)
	return starlark.None, nil
}
