package host

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/core/table"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/profile"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
)

// A session is one script being loaded and run. It is the Host of its builtins.
type session struct {
	ctx     context.Context
	out     io.Writer
	console *runner.Console
	seed    int64
	jobs    int
	format  table.Format
	flags   script.Flags
	loader  *script.Loader
	thread  *starlark.Thread
	// runJobs does experiments, if the command allows them.
	runJobs  func(title string, jobs []builtins.Job) ([]core.Record, error)
	scrutiny Scrutiny
	profile  *profile.Profile
	// skipWait keeps the time that main waits for runs out of the profile.
	skipWait func()

	// read is what all files are read through. A session that is replaying writes none.
	read      func(path string) ([]byte, error)
	replaying bool

	afterTable bool
	printed    bool
	writeErr   error
	warned     sync.Map
}

// newSession returns a session, and a function to call when it is over.
func (h *Host) newSession(ctx context.Context, seed int64) (*session, func()) {
	ctx, release := limitMemory(ctx, h.memoryLimit())
	s := &session{ctx: ctx, out: h.Out, console: runner.NewConsole(h.Err), seed: seed, format: table.Terminal, read: textfile.Read}
	s.loader = &script.Loader{Predeclared: builtins.Predeclared(), ReadFile: s.ReadFile, Watch: s.watch}
	s.thread = s.newThread()
	thread := s.thread
	stop := context.AfterFunc(ctx, func() { thread.Cancel("interrupted") })
	return s, func() {
		stop()
		release()
		s.reportProfile()
	}
}

func (s *session) newThread() *starlark.Thread {
	thread := &starlark.Thread{Name: "main", Load: s.loader.LoadStatement}
	builtins.Attach(thread, s)
	return thread
}

// watch is what all Starlark outside runs is evaluated through, so that it can be stopped.
func (s *session) watch(thread *starlark.Thread, evaluate func() error) error {
	return builtins.Watch(s.ctx, thread, evaluate)
}

// call calls a function of the script for its effects.
func (s *session) call(fn starlark.Value) error {
	return s.watch(s.thread, func() error {
		_, err := starlark.Call(s.thread, fn, nil, nil)
		return err
	})
}

// explain words what went wrong in the script.
func (s *session) explain(err error) error {
	var usage UsageError
	var overload *builtins.Overload
	switch {
	case err == nil:
		return s.writeErr
	case errors.As(context.Cause(s.ctx), &overload):
		return s.loader.Explain(&starlark.EvalError{Msg: overload.Reason, CallStack: overload.Place()})
	case s.ctx.Err() != nil:
		return ErrInterrupted
	case errors.As(err, &usage):
		return usage
	default:
		return s.loader.Explain(err)
	}
}

func (s *session) Seed() int64          { return s.seed }
func (s *session) Threads() int         { return threads(s.jobs) }
func (s *session) Format() table.Format { return s.format }

// Print sets tables apart with blank lines, except in JSON, which is one object a line.
func (s *session) Print(text string, isTable bool) {
	if s.printed && (isTable || s.afterTable) && s.format != table.JSON {
		text = "\n" + text
	}
	s.printed, s.afterTable = true, isTable
	if _, err := io.WriteString(s.out, text); err != nil && s.writeErr == nil {
		s.writeErr = fmt.Errorf("cannot write the output: %w", err)
	}
}

// Warn says each thing once, however many runs meet it.
func (s *session) Warn(message string) {
	if _, said := s.warned.LoadOrStore(message, true); !said {
		s.console.Printf("warning: %s\n", message)
	}
}

func (s *session) Flag(flag builtins.Flag) (starlark.Value, error) {
	if !s.loader.Loading() {
		return nil, errors.New("flags are declared at the top level, so that --help can list them without running main")
	}
	return s.flags.Declare(flag)
}

func (s *session) ReadFile(path string) ([]byte, error) { return s.read(path) }

func (s *session) WriteFile(path string, data []byte) error {
	if s.replaying {
		return nil
	}
	return textfile.Write(path, data)
}

func (s *session) MakeFolder(path string) error {
	if s.replaying {
		return nil
	}
	if err := os.MkdirAll(path, 0o777); err != nil {
		return fmt.Errorf("%s: cannot make the folder: %w", path, errors.Unwrap(err))
	}
	return nil
}

func (s *session) LoadAlgorithm(source string) (starlark.Value, error) {
	path, err := s.loader.Locate(source, "algorithm", "algorithms")
	if err != nil {
		return nil, err
	}
	module, err := s.loader.Load(s.thread, path)
	if err != nil {
		return nil, err
	}
	if algorithm := module.Globals["algorithm"]; algorithm != nil {
		return algorithm, nil
	}
	return nil, fmt.Errorf("%s does not define the global `algorithm`", path)
}

func (s *session) RunJobs(title string, jobs []builtins.Job) ([]core.Record, error) {
	if s.runJobs == nil || s.loader.Loading() {
		return nil, errors.New("the top level only declares experiments; run them in a function `main`")
	}
	for i := range jobs {
		jobs[i].Warn, jobs[i].Verify = s.Warn, s.scrutiny.Verify
	}
	if s.profile != nil {
		defer s.skipWait()
	}
	return s.runJobs(title, jobs)
}

// runThread returns the thread of one run. What it prints is no result, since a stored run prints nothing.
func (s *session) runThread(prefix string) *starlark.Thread {
	thread := &starlark.Thread{Name: prefix}
	builtins.Attach(thread, insideRun{s, prefix})
	if s.profile != nil {
		s.profile.Follow(thread)
	}
	return thread
}

type insideRun struct {
	*session
	prefix string
}

func (r insideRun) Print(text string, _ bool) { r.console.Printf("%s%s", r.prefix, text) }
