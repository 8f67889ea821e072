// Package profile samples where the threads of a script spend their time.
//
// The interpreter's own profiler tells builtins apart by address, and so confuses bound methods,
// whose addresses are reused. This one looks at a clock between any two steps of a thread.
package profile

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/core/table"
	"pstt-script/host/internal/script"
)

// A Profile adds up the samples of any number of threads.
type Profile struct {
	loader *script.Loader
	// clock is the time since the start, which is cheaper to read than the system's.
	clock atomic.Int64
	stop  chan struct{}

	mutex     sync.Mutex
	byLine    map[line]time.Duration
	byBuiltin map[string]time.Duration
	// inBuiltins is the part of byLine that was spent in builtins.
	inBuiltins map[line]time.Duration
	calls      map[string]callees
}

type line struct {
	path   string
	number int32
}

// Start begins a profile of functions that the loader loads.
func Start(loader *script.Loader) *Profile {
	p := &Profile{
		loader: loader, stop: make(chan struct{}), calls: map[string]callees{},
		byLine: map[line]time.Duration{}, inBuiltins: map[line]time.Duration{}, byBuiltin: map[string]time.Duration{},
	}
	go func() {
		for started, tick := time.Now(), time.Tick(time.Millisecond); ; {
			select {
			case <-p.stop:
				return
			case <-tick:
				p.clock.Store(int64(time.Since(started)))
			}
		}
	}()
	return p
}

// Follow samples a thread that is run by builtins.Watch or as a job. The function that it returns
// drops the time since the thread's last step, which it spent waiting for others.
func (p *Profile) Follow(thread *starlark.Thread) (skip func()) {
	var seen atomic.Int64
	thread.OnMaxSteps = func(*starlark.Thread) {
		if now := p.clock.Load(); now != seen.Load() {
			p.sample(thread, time.Duration(now-seen.Swap(now)))
		}
	}
	skip = func() { seen.Store(p.clock.Load()) }
	skip()
	thread.SetLocal(skipKey, skip)
	return skip
}

const skipKey = "pstt.profile.skip"

// Branch samples a thread that does a part of another's work. The function that it returns drops the time
// that the other has spent waiting for it.
func (p *Profile) Branch(parent, branch *starlark.Thread) (join func()) {
	p.Follow(branch)
	if skip, ok := parent.Local(skipKey).(func()); ok {
		return skip
	}
	return func() {}
}

// sample charges time to the step that a thread has just finished.
func (p *Profile) sample(thread *starlark.Thread, spent time.Duration) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	depth, builtin := 0, ""
	// Before a function's first step, the time was its caller's.
	if reflect.ValueOf(thread.DebugFrame(0)).Elem().FieldByName("pc").IsZero() && thread.CallStackDepth() > 1 {
		depth++
	}
	for ; depth < thread.CallStackDepth()-1 && thread.CallFrame(depth).Pos.Line == 0; depth++ {
		builtin = cmp.Or(builtin, nameOf(thread.DebugFrame(depth).Callable()))
	}
	frame := thread.DebugFrame(depth)
	if frame.Position().Line == 0 {
		return
	}
	at := line{frame.Position().Filename(), frame.Position().Line}
	p.byLine[at] += spent
	builtin = cmp.Or(builtin, p.calledBy(frame))
	if builtin != "" {
		p.byBuiltin[builtin] += spent
		p.inBuiltins[at] += spent
	}
}

// Finish ends the profile, and returns its tables by line and by builtin.
func (p *Profile) Finish() []*table.Table {
	close(p.stop)
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var total time.Duration
	for _, spent := range p.byLine {
		total += spent
	}
	seconds := func(spent time.Duration) table.Cell { return table.Text(fmt.Sprintf("%7.3f", spent.Seconds())) }
	share := func(spent time.Duration) table.Cell {
		return table.Text(fmt.Sprintf("%4.1f%%", 100*spent.Seconds()/total.Seconds()))
	}
	lines := &table.Table{Title: "Time by line", Columns: []string{"line", "seconds", "share", "in builtins", "source"}}
	for _, at := range costliest(p.byLine) {
		source := fmt.Sprintf("%.60s", strings.TrimSpace(p.loader.Line(at.path, at.number)))
		lines.Rows = append(lines.Rows, []table.Cell{
			table.Text(fmt.Sprintf("%s:%d", at.path, at.number)), seconds(p.byLine[at]), share(p.byLine[at]),
			seconds(p.inBuiltins[at]), table.Text(source),
		})
	}
	builtins := &table.Table{
		Title: "Time by builtin", Columns: []string{"builtin", "seconds", "share"},
		Notes: []string{
			fmt.Sprintf("%.3f s in all, added over the threads. The time of a function or callback goes to "+
				"its own lines.", total.Seconds()),
		},
	}
	for _, name := range costliest(p.byBuiltin) {
		builtins.Rows = append(builtins.Rows, []table.Cell{
			table.Text(name), seconds(p.byBuiltin[name]), share(p.byBuiltin[name]),
		})
	}
	return []*table.Table{lines, builtins}
}

func costliest[K comparable](spent map[K]time.Duration) []K {
	const shown = 12
	keys := slices.SortedFunc(maps.Keys(spent), func(a, b K) int { return cmp.Compare(spent[b], spent[a]) })
	return keys[:min(shown, len(keys))]
}
