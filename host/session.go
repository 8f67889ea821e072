package host

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/core/table"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/profile"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// A session is one script being loaded and run. It is the environment of its builtins.
type session struct {
	ctx     context.Context
	out     io.Writer
	console *runner.Console
	seed    int64
	threads int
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

	// storePath names the script's own store, if that is not the default, and opened holds those of load_results.
	storePath string
	opened    []*store.Store
	// snapshot, if set, is what load_results reads stores through, so that the tasks of Slurm see the same runs.
	snapshot func(path string) ([]byte, error)

	afterTable bool
	printed    bool
	writeErr   error
	warned     sync.Map
}

// newSession returns a session, and a function to call when it is over.
func (h *Host) newSession(ctx context.Context, seed int64) (*session, func()) {
	ctx, release := h.limitMemory(ctx)
	s := &session{
		ctx: ctx, out: h.Out, console: runner.NewConsole(h.Err), seed: seed,
		format: table.Terminal, read: textfile.Read,
	}
	s.loader = &script.Loader{Predeclared: builtins.Predeclared(), ReadFile: s.readFile, Watch: s.watch}
	s.thread = s.newThread()
	thread := s.thread
	stop := context.AfterFunc(ctx, func() { thread.Cancel("interrupted") })
	return s, func() {
		stop()
		release()
		s.closeOpened()
		s.reportProfile()
	}
}

func (s *session) newThread() *starlark.Thread {
	thread := &starlark.Thread{Name: "main", Load: s.loader.LoadStatement}
	builtins.Attach(thread, s.environment())
	return thread
}

func (s *session) environment() *builtins.Environment {
	return &builtins.Environment{
		Seed:    s.seed,
		Threads: func() int { return threads(s.threads) },
		Format:  func() table.Format { return s.format },
		Print:   s.print, Warn: s.warn, Flag: s.declareFlag,
		ReadFile: s.readFile, WriteFile: s.writeFile,
		LoadAlgorithm: s.loadAlgorithm, RunJobs: s.doJobs, Branch: s.branch, LoadResults: s.loadResults,
	}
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
	var usage script.UsageError
	var overload *builtins.OverloadError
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

// print sets tables apart with blank lines, except in JSON, which is one object a line.
func (s *session) print(text string, isTable bool) {
	if s.printed && (isTable || s.afterTable) && s.format != table.JSON {
		text = "\n" + text
	}
	s.printed = true
	s.afterTable = isTable
	if _, err := io.WriteString(s.out, text); err != nil && s.writeErr == nil {
		s.writeErr = fmt.Errorf("cannot write the output: %w", err)
	}
}

// warn says each thing once, however many runs meet it.
func (s *session) warn(message string) {
	if _, said := s.warned.LoadOrStore(message, true); !said {
		s.console.Printf("warning: %s\n", message)
	}
}

func (s *session) declareFlag(flag builtins.Flag) (starlark.Value, error) {
	if !s.loader.Loading() {
		return nil, errors.New("flags are declared at the top level, so that --help can list them without running main")
	}
	return s.flags.Declare(flag)
}

func (s *session) readFile(path string) ([]byte, error) { return s.read(path) }

func (s *session) writeFile(path string, data []byte) error {
	if s.replaying {
		return nil
	}
	folder := filepath.Dir(path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return fmt.Errorf("%s: cannot make the folder: %w", folder, errors.Unwrap(err))
	}
	return textfile.Write(path, data)
}

func (s *session) loadAlgorithm(source string) (starlark.Value, error) {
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

func (s *session) doJobs(title string, jobs []builtins.Job) ([]core.Record, error) {
	if s.runJobs == nil || s.loader.Loading() {
		return nil, errors.New("the top level only declares experiments; run them in a function `main`")
	}
	for i := range jobs {
		jobs[i].Warn = s.warn
		jobs[i].Verify = s.scrutiny.Verify
	}
	if s.profile != nil {
		defer s.skipWait()
	}
	return s.runJobs(title, jobs)
}

// runThread returns the thread of one run. What it prints is no result, since a stored run prints nothing.
func (s *session) runThread(prefix string) *starlark.Thread {
	thread := &starlark.Thread{Name: prefix}
	env := s.environment()
	env.Print = func(text string, _ bool) { s.console.Printf("%s%s", prefix, text) }
	builtins.Attach(thread, env)
	if s.profile != nil {
		s.profile.Follow(thread)
	}
	return thread
}
