package pstt

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// timetableFile is the content of a pstt-timetable/1 file, tagged as Instance is.
type timetableFile struct {
	Schema   string           `json:"$schema,omitzero" pstt:"text"`
	Format   string           `json:"format"`
	Instance string           `json:"instance,omitzero" pstt:"text"`
	Starts   map[string][]int `json:"starts" pstt:"starts"`
}

// ReadTimetable reads a pstt-timetable/1 file, and names every course section that does not fit.
// The file may name another school if it fits this one, so that a timetable can be scored against
// an edited copy of its school.
func (f *File) ReadTimetable(name string, data []byte) (model.Solution, error) {
	s, file, err := f.openTimetable(name, data)
	if err != nil {
		return model.Solution{}, err
	}
	if misfits := f.misfits(file.Starts); misfits != nil {
		return model.Solution{}, f.refuse(s, file, misfits)
	}
	return f.solution(s, file), nil
}

func (f *File) openTimetable(name string, data []byte) (*source, *timetableFile, error) {
	s, err := openSource(name, data, TimetableFormat)
	if err != nil {
		return nil, nil, err
	}
	s.spellings = maps.Clone(f.spellings)
	file, err := decode[timetableFile](s, f.Instance)
	return s, file, err
}

// solution takes the starts of a file as they are.
func (f *File) solution(s *source, file *timetableFile) model.Solution {
	solution := model.Solution{Name: filepath.Base(s.name), Timetable: make(model.Timetable, len(f.School.Events))}
	for i, event := range f.School.Events {
		solution.Timetable[i] = meetingsAt(&event, file.Starts[event.Name])
	}
	// A school without a name goes by that of its file, which changes with every copy.
	if f.Instance.Name != "" && f.otherSchool(file) != "" {
		solution.Warnings = []string{s.errorIn(path{"instance"}, "%s", f.otherSchool(file)).Error()}
	}
	return solution
}

// meetingsAt gives the event's meetings their starts. Those beyond the starts have none.
func meetingsAt(event *model.Event, starts []int) []model.Meeting {
	meetings := make([]model.Meeting, len(event.Pattern.Lengths))
	for m, length := range event.Pattern.Lengths {
		meetings[m] = model.Meeting{Start: model.None, Length: length, Resources: make([]int, len(event.Roles))}
		if m < len(starts) {
			meetings[m].Start = starts[m]
		}
		for r, role := range event.Roles {
			meetings[m].Resources[r] = role.Resource
		}
	}
	return meetings
}

func (f *File) otherSchool(file *timetableFile) string {
	if file.Instance == "" || file.Instance == f.School.Name {
		return ""
	}
	return fmt.Sprintf("the timetable is for school %q, not %q", file.Instance, f.School.Name)
}

// A misfit is a course section on which a timetable and its school disagree.
type misfit struct {
	name string
	// event is None if the school has no such course section.
	event int
	// cause is empty if only one of the two has it. meeting is the one at fault, or None.
	cause   string
	meeting int
}

func (f *File) misfits(starts map[string][]int) (misfits []misfit) {
	for _, name := range slices.Sorted(maps.Keys(starts)) {
		if _, known := f.events[name]; !known {
			misfits = append(misfits, misfit{name: name, event: model.None})
		}
	}
	for i, event := range f.School.Events {
		if mine, given := starts[event.Name]; !given {
			misfits = append(misfits, misfit{name: event.Name, event: i})
		} else if meeting, cause := f.checkStarts(i, mine); cause != "" {
			misfits = append(misfits, misfit{event.Name, i, cause, meeting})
		}
	}
	return misfits
}

// refuse explains the first misfits and only names the rest, as each place costs a search of the file.
func (f *File) refuse(s *source, file *timetableFile, misfits []misfit) error {
	const mostExplained = 20
	var lines, rest []string
	for i, m := range misfits {
		var err error
		switch root := (path{"starts"}); {
		case i >= mostExplained:
			rest = append(rest, strconv.Quote(m.name))
			continue
		case m.event == model.None:
			err = s.errorIn(root.key(m.name), "unknown course section%s",
				suggest.Hint(m.name, slices.Sorted(maps.Keys(f.events))))
		case m.cause == "":
			err = s.errorIn(root, "course section %q is missing", m.name)
		default:
			err = s.errorIn(root.key(m.name).index(m.meeting), "%s", m.cause)
		}
		lines = append(lines, err.Error())
	}
	if rest != nil {
		lines = append(lines, fmt.Sprintf("%s: these do not fit either: %s", s.name, strings.Join(rest, ", ")))
	}
	if other := f.otherSchool(file); other != "" {
		lines[0] += "; " + other
	}
	return errors.New(strings.Join(lines, "\n"))
}

// checkStarts says what keeps starts from being an allele of the event, and at which meeting, if at one.
func (f *File) checkStarts(event int, starts []int) (meeting int, cause string) {
	if want := len(f.School.Events[event].Pattern.Lengths); len(starts) != want {
		return model.None, fmt.Sprintf("got a list of %d, want %d: a start for each meeting", len(starts), want)
	}
	for meeting, start := range starts {
		if cause := f.Instance.whyNoSlot(start); cause != "" {
			return meeting, cause
		}
	}
	return f.firstBreach(event, starts)
}

// WriteTimetable returns a pstt-timetable/1 file with one course section a line, in the school's
// order. It refuses a timetable that could not be read back.
func (f *File) WriteTimetable(t model.Timetable) ([]byte, error) {
	text := fmt.Appendf(nil, "{\n  \"format\": %q,\n  \"instance\": %s,\n  \"starts\": {",
		TimetableFormat, oneLine(f.School.Name))
	for i, event := range f.School.Events {
		starts := make([]int, len(t[i]))
		for m, meeting := range t[i] {
			starts[m] = meeting.Start
		}
		if _, cause := f.checkStarts(i, starts); cause != "" {
			return nil, fmt.Errorf("course section %q: %s", event.Name, cause)
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = fmt.Appendf(text, "\n    %s: %s", oneLine(event.Name), oneLine(starts))
	}
	return append(text, "\n  }\n}\n"...), nil
}
