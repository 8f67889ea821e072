package xhstt

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// Stored returns the instance's solutions in its own archive, in file order. If some are invalid,
// it returns the valid ones with an error about the first that is not.
func (f *File) Stored() ([]model.Solution, error) {
	solutions, _, err := f.solutions(f.archive)
	return solutions, err
}

// ReadSolutions is Stored for another archive, which must have a solution of this instance.
func (f *File) ReadSolutions(name string, data []byte) ([]model.Solution, error) {
	a, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	solutions, others, err := f.solutions(a)
	switch {
	case err != nil || len(solutions) > 0:
		return solutions, err
	case len(others) > 0:
		slices.Sort(others)
		return nil, fmt.Errorf("%s: no solution of instance %q, only of %s",
			name, f.School.Name, quoted(slices.Compact(others)))
	}
	return nil, fmt.Errorf("%s: the archive holds no solution", name)
}

// solutions also returns the instances that the other solutions of the archive refer to.
func (f *File) solutions(a *archive) (solutions []model.Solution, others []string, err error) {
	// Each fault costs a search for its line and for a hint, so a file of faults is not read to its end.
	const maxInvalid = 100
	var invalid []error
	room := quota{
		What:  "solutions in one file for an instance of this size",
		Limit: max(1, maxSolutionCells/f.solutionCells),
	}
	err = a.Try(func() {
		allow(a.Root, "MetaData", "Instances", "SolutionGroups")
		for group := range itemsOf(a.Root, "SolutionGroup") {
			allow(group, "MetaData", "Solution")
			for solution := range group.All("Solution") {
				if solution.Reference == "" {
					solution.Refuse("the attribute Reference is missing")
				}
				if solution.Reference != f.School.Name {
					others = append(others, solution.Reference)
					continue
				}
				room.Spend(solution, 1)
				err := a.Try(func() {
					solutions = append(solutions, model.Solution{
						Name:      cmp.Or(group.ID, filepath.Base(a.Name)),
						Timetable: f.readSolution(solution),
					})
				})
				if err != nil {
					invalid = append(invalid, err)
					if len(invalid) == maxInvalid {
						return
					}
				}
			}
		}
	})
	if room.Used > room.Limit {
		return nil, nil, err
	}
	return solutions, others, cmp.Or(append(invalid, err)...)
}

func (f *File) readSolution(solution *element) model.Timetable {
	allow(solution, "Description", "RunningTime", "Events", "Report")
	events := f.School.Events
	timetable := make(model.Timetable, len(events))
	used := make([]int, len(events))
	for piece := range itemsOf(solution, "Event") {
		i := f.events.find(piece)
		meeting := f.readPiece(piece, i)
		used[i] += meeting.Length
		if used[i] > events[i].Duration {
			piece.Refuse("its pieces last %d, more than its duration of %d", used[i], events[i].Duration)
		}
		timetable[i] = append(timetable[i], meeting)
	}
	for i := range events {
		if rest := events[i].Duration - used[i]; rest > 0 {
			timetable[i] = append(timetable[i], barePiece(&events[i], rest))
		}
	}
	return timetable
}

// barePiece returns a piece that has only what its event fixes.
func barePiece(event *model.Event, length int) model.Meeting {
	meeting := model.Meeting{Start: event.Time, Length: length, Resources: make([]int, len(event.Roles))}
	for i, role := range event.Roles {
		meeting.Resources[i] = role.Resource
	}
	return meeting
}

func (f *File) readPiece(piece *element, index int) model.Meeting {
	allow(piece, "Duration", "Time", "Resources")
	event := &f.School.Events[index]
	meeting := barePiece(event, numberOr(piece.Child("Duration"), event.Duration, 1, event.Duration))
	if time := piece.Child("Time"); time != nil {
		meeting.Start = f.times.find(time)
		if event.Time != model.None && meeting.Start != event.Time {
			time.Refuse("the event is fixed at time %q", f.School.SlotNames[event.Time])
		}
	}
	f.checkEnd(piece, meeting.Start, meeting.Length)
	given := map[int]bool{}
	for choice := range itemsOf(piece, "Resource") {
		allow(choice, "Role")
		resource, name := f.resources.find(choice), choice.Need("Role").Text
		i, known := f.roles[roleKey{index, name}]
		if !known {
			choice.Refuse("unknown role %q%s", name, suggest.Hint(name, roleNames(event)))
		}
		switch role, family := event.Roles[i], f.School.Resources[resource].Family; {
		case given[i]:
			choice.Refuse("role %q is given twice", name)
		case role.Resource != model.None && role.Resource != resource:
			choice.Refuse("role %q is fixed to %q", name, f.resources.ids[role.Resource])
		case role.Family != family:
			choice.Refuse("got a resource of type %s, want %s for role %q",
				f.School.Families[family].Name(), f.School.Families[role.Family].Name(), name)
		}
		given[i] = true
		meeting.Resources[i] = resource
	}
	return meeting
}

func roleNames(event *model.Event) (names []string) {
	for _, role := range event.Roles {
		if role.Name != "" {
			names = append(names, role.Name)
		}
	}
	return names
}
