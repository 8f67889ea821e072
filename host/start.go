package host

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core"
	"pstt-script/host/internal/script"
)

// A problem is what Solve works on.
type problem struct {
	// own is the school that results are reported for. searched also has the start, and the cost of moving from it.
	own, searched *core.School
	// start is nil if there is none.
	start *core.Solution
}

func (h *Host) openProblem(o SolveOptions) (p problem, err error) {
	switch {
	case o.Start == "" && o.Solution != "":
		return p, script.Usagef("--solution chooses among the timetables of --start FILE, which is missing")
	case o.Start == "" && o.Keep:
		return p, script.Usagef("--keep stays close to the timetable of --start FILE, which is missing")
	}
	own := o.SchoolOptions
	if o.Keep {
		own.Weights = slices.DeleteFunc(slices.Clone(o.Weights), func(setting string) bool {
			name, _, _ := strings.Cut(setting, "=")
			return strings.TrimSpace(name) == core.MovedType
		})
	}
	p.own, err = h.openSchool(own)
	p.searched = p.own
	if err != nil || o.Start == "" {
		return p, err
	}
	p.start, err = o.solution(p.own, o.Start, o.Solution, p.own.ReadStarts)
	if err != nil {
		return p, err
	}
	warn(h.Err, p.start.Warnings())
	p.searched, err = p.own.WithStart(p.start, o.Keep)
	if err == nil && o.Keep {
		p.searched, err = o.weigh(p.searched)
	}
	return p, err
}

// result prices a timetable of the search for the school itself, and compares it with the start.
func (p problem) result(best *core.Solution) (priced *core.Solution, distance string, err error) {
	if p.start == nil {
		return best, "", nil
	}
	priced, err = p.own.ParseCompact(best.Compact())
	if err != nil {
		return nil, "", err
	}
	moved, meetings, err := priced.MovedFrom(p.start)
	before := p.start.Cost()
	return priced, fmt.Sprintf("The search moved %d of %s. The start had hard %d, soft %d.",
		moved, quantity(meetings, "meeting"), before.Hard, before.Soft), err
}
