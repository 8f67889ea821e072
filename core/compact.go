package core

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// A compactEvent is an event's part of a compact timetable. The lists run over its meetings.
type compactEvent struct {
	Starts  []int `json:"starts"`
	Lengths []int `json:"lengths"`
	// Roles holds the name of the resource, or "", for each open role.
	Roles map[string][]string `json:"roles,omitempty"`
}

// Compact returns the timetable as one JSON object, in the same form for schools of every format.
func (s *Solution) Compact() string {
	school := s.school.model
	events := map[string]compactEvent{}
	for event, meetings := range s.timetable() {
		p := compactEvent{Roles: map[string][]string{}}
		for _, m := range meetings {
			p.Starts = append(p.Starts, m.Start)
			p.Lengths = append(p.Lengths, m.Length)
			for i, role := range school.Events[event].Roles {
				if role.Resource != model.None {
					continue
				}
				name := ""
				if m.Resources[i] != model.None {
					name = school.Resources[m.Resources[i]].Name
				}
				p.Roles[role.Name] = append(p.Roles[role.Name], name)
			}
		}
		events[school.Events[event].Name] = p
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(events) // strings and numbers always encode
	return string(bytes.TrimSpace(text.Bytes()))
}

// ParseCompact is the inverse of Solution.Compact.
func (s *School) ParseCompact(text string) (*Solution, error) {
	var events map[string]compactEvent
	if err := json.Unmarshal([]byte(text), &events); err != nil {
		return nil, fmt.Errorf("the stored timetable is damaged: %w", err)
	}
	timetable := make(model.Timetable, len(s.model.Events))
	for event := range s.model.Events {
		e := &s.model.Events[event]
		timetable[event] = s.unpackEvent(e, events[e.Name])
		if timetable[event] == nil {
			return nil, fmt.Errorf("the stored timetable does not fit %q of school %s", e.Name, s.name)
		}
	}
	if len(events) != len(timetable) {
		return nil, fmt.Errorf("the stored timetable does not fit school %s: got %d events, want %d",
			s.name, len(events), len(timetable))
	}
	return s.solutionOf(timetable)
}

// unpackEvent returns nil unless the meetings are valid ones of the event.
func (s *School) unpackEvent(e *model.Event, p compactEvent) []model.Meeting {
	if len(p.Starts) != len(p.Lengths) {
		return nil
	}
	var meetings []model.Meeting
	left := e.Duration
	for i, start := range p.Starts {
		m := model.Meeting{Start: start, Length: p.Lengths[i]}
		inWeek := start == model.None || start >= 0 && start <= s.model.Slots()-m.Length
		leftFixedTime := e.Time != model.None && start != e.Time
		if m.Length < 1 || m.Length > left || !inWeek || leftFixedTime {
			return nil
		}
		left -= m.Length
		for _, role := range e.Roles {
			resource, known := role.Resource, true
			if resource == model.None {
				resource, known = s.unpackChoice(role, p.Roles[role.Name], i)
			}
			if !known {
				return nil
			}
			m.Resources = append(m.Resources, resource)
		}
		meetings = append(meetings, m)
	}
	if left != 0 || e.Pattern != nil && !s.followsPattern(e.Pattern, p) {
		return nil
	}
	return meetings
}

func (s *School) unpackChoice(role model.Role, names []string, meeting int) (resource int, known bool) {
	if meeting >= len(names) {
		return model.None, false
	}
	resource = slices.IndexFunc(s.model.Resources, func(r model.Resource) bool {
		return r.Name == names[meeting] && r.Family == role.Family
	})
	return resource, resource != model.None || names[meeting] == ""
}

func (s *School) followsPattern(pattern *model.Pattern, p compactEvent) bool {
	if !slices.Equal(p.Lengths, pattern.Lengths) || slices.Contains(p.Starts, model.None) {
		return false
	}
	var taken uint64
	for i, start := range p.Starts {
		day, hour := s.model.Locate(start)
		if pattern.Starts(s.model, i)[day]>>hour&1 == 0 || taken>>day&1 == 1 {
			return false
		}
		taken |= 1 << day
	}
	return true
}
