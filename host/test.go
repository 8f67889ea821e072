package host

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/host/internal/script"
)

// TestOptions say which tests to run.
type TestOptions struct {
	// Paths are files, or folders with files *_test.star.
	Paths []string
	// Match, if set, must be part of a test's name.
	Match string
	// Seed is the master seed.
	Seed int64
	// Verbose names the tests that pass too.
	Verbose bool
}

// Test calls the functions test_* of some files. It returns an error if one fails, or if there is none.
func (h *Host) Test(ctx context.Context, o TestOptions) error {
	h = h.withStreams()
	files, err := scriptFiles(o.Paths, "_test.star")
	if err != nil {
		return err
	}
	passed, failed := 0, 0
	for _, file := range files {
		err := h.testFile(ctx, file, o, func(name string, err error) {
			if err != nil {
				failed++
				fmt.Fprintf(h.Out, "FAIL %s\n%v\n\n", name, err)
				return
			}
			passed++
			if o.Verbose {
				fmt.Fprintf(h.Out, "ok   %s\n", name)
			}
		})
		if err != nil {
			return err
		}
	}
	if passed+failed == 0 {
		return fmt.Errorf("found no tests: no function is called test_*%s", strings.TrimPrefix(o.Match+"*", "*"))
	}
	_, err = fmt.Fprintf(h.Out, "%d passed, %d failed\n", passed, failed)
	if err == nil && failed > 0 {
		err = fmt.Errorf("%s failed", quantity(failed, "test"))
	}
	return err
}

// testFile reports the outcome of each test. A file that cannot be loaded is one failure.
func (h *Host) testFile(ctx context.Context, file string, o TestOptions, report func(name string, err error)) error {
	s, end := h.newSession(ctx, o.Seed)
	defer end()
	removeStore, err := s.useTemporaryStore()
	if err != nil {
		return err
	}
	defer removeStore()
	module, err := s.loader.Load(s.thread, file)
	if ctx.Err() != nil {
		return ErrInterrupted
	}
	if err != nil {
		report(file, s.explain(err))
		return nil
	}
	for _, name := range testNames(module) {
		if !strings.Contains(name, o.Match) {
			continue
		}
		err := s.explain(s.callTest(module, name))
		if errors.Is(err, ErrInterrupted) {
			return err
		}
		report(name, err)
	}
	return nil
}

// useTemporaryStore allows experiments, whose runs last until the function that it returns is called.
func (s *session) useTemporaryStore() (remove func(), err error) {
	folder, err := os.MkdirTemp("", "pstt-test-")
	if err != nil {
		return nil, err
	}
	s.storePath = filepath.Join(folder, DefaultStore)
	e := &experiments{session: s, options: RunOptions{Seed: s.seed, Store: s.storePath}}
	s.runJobs = e.run
	return func() {
		// Nothing in the store is wanted.
		s.closeOpened()
		_ = e.close()
		_ = os.RemoveAll(folder)
	}, nil
}

// testNames lists the tests of a module in the order of its text.
func testNames(m *script.Module) (names []string) {
	for _, global := range m.Syntax.Module.(*resolve.Module).Globals {
		_, ok := m.Globals[global.First.Name].(*starlark.Function)
		if ok && strings.HasPrefix(global.First.Name, "test_") {
			names = append(names, global.First.Name)
		}
	}
	return names
}

func (s *session) callTest(m *script.Module, name string) error {
	defines := func(statement syntax.Stmt) bool {
		def, ok := statement.(*syntax.DefStmt)
		return ok && def.Name.Name == name
	}
	test := m.Globals[name].(*starlark.Function)
	first := slices.IndexFunc(m.Syntax.Stmts, defines)
	if first >= 0 && slices.ContainsFunc(m.Syntax.Stmts[first+1:], defines) {
		return fmt.Errorf("%s: this test hides the one of the same name on line %d",
			test.Position(), syntax.Start(m.Syntax.Stmts[first]).Line)
	}
	var arguments []starlark.Tuple
	for i := range test.NumParams() {
		parameter, at := test.Param(i)
		switch {
		case parameter == "run":
			run, err := starlark.Call(s.thread, s.loader.Predeclared["trial_run"], nil, []starlark.Tuple{
				{starlark.String("seed"), starlark.MakeInt64(s.seed)},
			})
			if err != nil {
				return err
			}
			arguments = append(arguments, starlark.Tuple{starlark.String("run"), run})
		case test.ParamDefault(i) == nil:
			return fmt.Errorf("%s: got the parameter %s, want none or `run`", at, parameter)
		}
	}
	return s.watch(s.thread, func() error {
		_, err := starlark.Call(s.thread, test, nil, arguments)
		return err
	})
}
