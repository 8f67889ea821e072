package xhstt

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/model"
)

// contributor names the solution groups that this package writes.
const contributor = "pstt-script"

// A Report says what a timetable costs and where it came from.
type Report struct {
	Hard, Soft        int64
	Violations        []model.Violation
	Description, Date string
}

// Write returns an archive of the instance and one solution. It refuses a timetable that could not
// be read back.
func (f *File) Write(t model.Timetable, r Report) ([]byte, error) {
	for i := range f.School.Events {
		if cause := f.checkPieces(&f.School.Events[i], t[i]); cause != "" {
			return nil, fmt.Errorf("event %q: %s", f.School.Events[i].Name, cause)
		}
	}
	w := new(writer)
	w.WriteString(xml.Header)
	w.open(rootTag, f.archive.namespaces()...)
	w.open("Instances")
	w.indent()
	if err := w.copyTrimmed(f.archive.Text[f.instance.Start:f.instance.End]); err != nil {
		return nil, fmt.Errorf("%s: copying the instance: %w", f.archive.Name, err)
	}
	w.WriteByte('\n')
	w.close()
	w.open("SolutionGroups")
	w.open("SolutionGroup", attribute("Id", contributor))
	w.open("MetaData")
	w.leaf("Contributor", contributor)
	w.leaf("Date", r.Date)
	w.leaf("Description", r.Description)
	w.close()
	w.open("Solution", reference(f.School.Name))
	f.writePieces(w, t)
	f.writeReport(w, r)
	for len(w.unclosed) > 0 {
		w.close()
	}
	return w.Bytes(), nil
}

// checkPieces says what keeps meetings from being the pieces of an event, if anything does.
func (f *File) checkPieces(event *model.Event, meetings []model.Meeting) string {
	school, total := f.School, 0
	for _, m := range meetings {
		total += m.Length
		switch {
		case m.Length < 1 || m.Start < model.None || m.Start != model.None && m.Start+m.Length > school.Slots():
			return fmt.Sprintf("a piece of length %d at slot %d does not fit the week", m.Length, m.Start)
		case event.Time != model.None && m.Start != event.Time:
			return fmt.Sprintf("got slot %d, want its fixed slot %d", m.Start, event.Time)
		case len(m.Resources) != len(event.Roles):
			return fmt.Sprintf("got %d resources, want %d", len(m.Resources), len(event.Roles))
		}
		for i, role := range event.Roles {
			resource := m.Resources[i]
			fits := role.Resource == model.None && resource >= 0 && resource < len(school.Resources) &&
				school.Resources[resource].Family == role.Family
			if resource != role.Resource && !fits {
				return fmt.Sprintf("resource %d cannot fill role %q", resource, role.Name)
			}
		}
	}
	if total != event.Duration {
		return fmt.Sprintf("its pieces last %d, want %d", total, event.Duration)
	}
	return ""
}

func (f *File) writePieces(w *writer, t model.Timetable) {
	w.open("Events")
	for i, event := range f.School.Events {
		for _, meeting := range t[i] {
			w.open("Event", reference(event.Name))
			w.leaf("Duration", strconv.Itoa(meeting.Length))
			if meeting.Start != model.None {
				w.empty("Time", reference(f.School.SlotNames[meeting.Start]))
			}
			chosen := false
			for r, role := range event.Roles {
				if resource := meeting.Resources[r]; resource != role.Resource {
					if !chosen {
						w.open("Resources")
						chosen = true
					}
					w.open("Resource", reference(f.School.Resources[resource].Name))
					w.leaf("Role", role.Name)
					w.close()
				}
			}
			if chosen {
				w.close()
			}
			w.close()
		}
	}
	w.close()
}

// namespaces returns the declarations of the prefixes that the instance inherits.
func (a *archive) namespaces() (declarations []string) {
	seen := map[string]bool{}
	for _, prefix := range slices.Backward(a.prefixes) {
		if !seen[prefix.Name.Local] {
			seen[prefix.Name.Local] = true
			declarations = append(declarations, attribute(qualified(prefix.Name), prefix.Value))
		}
	}
	return declarations
}

// A writer writes XML with one element a line. Attributes are given as made by attribute.
type writer struct {
	bytes.Buffer
	unclosed []string
}

func (w *writer) indent() { w.WriteString(strings.Repeat("  ", len(w.unclosed))) }

func (w *writer) line(text string) {
	w.indent()
	w.WriteString(text + "\n")
}

func (w *writer) open(tag string, attributes ...string) {
	w.line("<" + tag + strings.Join(attributes, "") + ">")
	w.unclosed = append(w.unclosed, tag)
}

func (w *writer) close() {
	tag := w.unclosed[len(w.unclosed)-1]
	w.unclosed = w.unclosed[:len(w.unclosed)-1]
	w.line("</" + tag + ">")
}

func (w *writer) empty(tag, attribute string) { w.line("<" + tag + attribute + "/>") }

func (w *writer) leaf(tag, text string) { w.line("<" + tag + ">" + escape(text) + "</" + tag + ">") }

func attribute(name, value string) string { return " " + name + `="` + escape(value) + `"` }

func reference(id string) string { return attribute("Reference", id) }

func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // A Builder never fails.
	return escaped.String()
}

func qualified(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}
