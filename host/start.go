package host

import (
	"pstt-script/core"
	"pstt-script/host/internal/script"
)

// openWithStart returns the school, which starts its runs from the timetable that the options
// name, and that timetable, which is nil if they name none.
func (o SolveOptions) openWithStart() (*core.School, *core.Solution, error) {
	if o.Start == "" && o.Solution != "" {
		return nil, nil, script.Usagef("--solution chooses among the timetables of --start FILE, which is missing")
	}
	school, err := o.open()
	if err != nil || o.Start == "" {
		return school, nil, err
	}
	start, err := o.solution(school, o.Start, o.Solution)
	if err != nil {
		return nil, nil, err
	}
	school, err = school.StartingFrom(start)
	return school, start, err
}

// noWorseThan falls back on the start, which an algorithm is free to ignore.
func noWorseThan(start *core.Solution, outcome core.Outcome) core.Outcome {
	if start != nil && (outcome.Best == nil || start.Cost().Less(outcome.Best.Cost())) {
		outcome.Best, outcome.End.Cost = start, start.Cost()
	}
	return outcome
}
