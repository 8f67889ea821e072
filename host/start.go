package host

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core"
	"pstt-script/host/internal/script"
)

// A task is what Solve works on.
type task struct {
	// own is the school that results are reported for. searched also has the start, and the cost of moving from it.
	own, searched *core.School
	// start is nil if there is none.
	start *core.Solution
}

func (h *Host) openTask(o SolveOptions) (t task, err error) {
	switch {
	case o.Start == "" && o.Solution != "":
		return t, script.Usagef("--solution chooses among the timetables of --start FILE, which is missing")
	case o.Start == "" && o.Keep:
		return t, script.Usagef("--keep stays close to the timetable of --start FILE, which is missing")
	}
	own := o.SchoolOptions
	if o.Keep {
		own.Weights = slices.DeleteFunc(slices.Clone(o.Weights), func(setting string) bool {
			name, _, _ := strings.Cut(setting, "=")
			return strings.TrimSpace(name) == core.MovedType
		})
	}
	t.own, err = h.openSchool(own)
	if t.searched = t.own; err != nil || o.Start == "" {
		return t, err
	}
	if t.start, err = o.solution(t.own, o.Start, o.Solution, t.own.ReadStarts); err != nil {
		return t, err
	}
	warn(h.Err, t.start.Warnings())
	if t.searched, err = t.own.WithStart(t.start, o.Keep); err == nil && o.Keep {
		t.searched, err = o.weigh(t.searched)
	}
	return t, err
}

// result prices a timetable of the search for the school itself, and says how far it is from the start.
func (t task) result(best *core.Solution) (priced *core.Solution, moves string, err error) {
	if t.start == nil {
		return best, "", nil
	}
	if priced, err = t.own.ParseCompact(best.Compact()); err != nil {
		return nil, "", err
	}
	moved, meetings, err := priced.MovedFrom(t.start)
	return priced, fmt.Sprintf("The search moved %d of %s.", moved, quantity(meetings, "meeting")), err
}
