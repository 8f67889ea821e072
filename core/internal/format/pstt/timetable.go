package pstt

import (
	"fmt"
	"maps"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// timetableFile is the content of a pstt-timetable/1 file, tagged as Instance is.
type timetableFile struct {
	Schema   string           `json:"$schema,omitzero" pstt:"text"`
	Format   string           `json:"format"`
	Instance string           `json:"instance,omitzero" pstt:"text"`
	Starts   map[string][]int `json:"starts"`
}

// ReadTimetable reads a pstt-timetable/1 file. The file may name another school if it fits this
// one, so that a timetable can be scored against an edited copy of its school.
func (f *File) ReadTimetable(name string, data []byte) (model.Timetable, error) {
	s, err := openSource(name, data, TimetableFormat)
	if err != nil {
		return nil, err
	}
	s.spellings = maps.Clone(f.spellings)
	file, err := decode[timetableFile](s)
	if err != nil {
		return nil, err
	}
	timetable, err := f.timetable(s, file.Starts)
	if err != nil && file.Instance != "" && file.Instance != f.School.Name {
		err = fmt.Errorf("%w; the timetable is for school %q, not %q", err, file.Instance, f.School.Name)
	}
	return timetable, err
}

func (f *File) timetable(s *source, starts map[string][]int) (model.Timetable, error) {
	root := path{"starts"}
	for _, name := range slices.Sorted(maps.Keys(starts)) {
		if _, known := f.events[name]; !known {
			return nil, s.errorIn(root.key(name), "unknown course section%s", suggest.Hint(name, slices.Sorted(maps.Keys(f.events))))
		}
	}
	timetable := make(model.Timetable, len(f.School.Events))
	for i, event := range f.School.Events {
		mine, given := starts[event.Name]
		if !given {
			return nil, s.errorIn(root, "course section %q is missing", event.Name)
		}
		if meeting, cause := f.checkStarts(i, mine); cause != "" {
			return nil, s.errorIn(root.key(event.Name).index(meeting), "%s", cause)
		}
		timetable[i] = make([]model.Meeting, len(mine))
		for m, start := range mine {
			resources := make([]int, len(event.Roles))
			for r, role := range event.Roles {
				resources[r] = role.Resource
			}
			timetable[i][m] = model.Meeting{Start: start, Length: event.Pattern.Lengths[m], Resources: resources}
		}
	}
	return timetable, nil
}

// checkStarts says what keeps starts from being an allele of the event, and at which meeting, if at one.
func (f *File) checkStarts(event int, starts []int) (meeting int, cause string) {
	if want := len(f.School.Events[event].Pattern.Lengths); len(starts) != want {
		return model.None, fmt.Sprintf("got a list of %d, want %d: a start for each meeting", len(starts), want)
	}
	for meeting, start := range starts {
		if start < 0 || start >= f.School.Slots() {
			return meeting, fmt.Sprintf("got %d, want a slot from 0 to %d", start, f.School.Slots()-1)
		}
	}
	return f.firstBreach(event, starts)
}

// WriteTimetable returns a pstt-timetable/1 file with one course section a line, in the school's
// order. It refuses a timetable that could not be read back.
func (f *File) WriteTimetable(t model.Timetable) ([]byte, error) {
	text := fmt.Appendf(nil, "{\n  \"format\": %q,\n  \"instance\": %s,\n  \"starts\": {", TimetableFormat, oneLine(f.School.Name))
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
