package core

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// A packedEvent is an event's part of a packed timetable. The lists run over its meetings.
type packedEvent struct {
	Starts  []int `json:"starts"`
	Lengths []int `json:"lengths"`
	// Roles holds the name of the resource, or "", for each open role.
	Roles map[string][]string `json:"roles,omitempty"`
}

// Pack returns the timetable as one JSON object, in the same form for schools of every format.
func (s *Solution) Pack() string {
	school, packed := s.school.model, map[string]packedEvent{}
	for event, meetings := range s.timetable() {
		p := packedEvent{Roles: map[string][]string{}}
		for _, m := range meetings {
			p.Starts, p.Lengths = append(p.Starts, m.Start), append(p.Lengths, m.Length)
			for i, role := range school.Events[event].Roles {
				if name := ""; role.Resource == model.None {
					if m.Resources[i] != model.None {
						name = school.Resources[m.Resources[i]].Name
					}
					p.Roles[role.Name] = append(p.Roles[role.Name], name)
				}
			}
		}
		packed[school.Events[event].Name] = p
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(packed) // strings and numbers always encode
	return string(bytes.TrimSpace(text.Bytes()))
}

// UnpackSolution is the inverse of Solution.Pack.
func (s *School) UnpackSolution(text string) (*Solution, error) {
	var packed map[string]packedEvent
	if err := json.Unmarshal([]byte(text), &packed); err != nil {
		return nil, fmt.Errorf("the stored timetable is damaged: %w", err)
	}
	timetable := make(model.Timetable, len(s.model.Events))
	for event := range s.model.Events {
		e := &s.model.Events[event]
		if timetable[event] = s.unpackEvent(e, packed[e.Name]); timetable[event] == nil {
			return nil, fmt.Errorf("the stored timetable does not fit %q of school %s", e.Name, s.name)
		}
	}
	return s.solutionOf(timetable)
}

func (s *School) unpackEvent(e *model.Event, p packedEvent) []model.Meeting {
	if len(p.Starts) != len(p.Lengths) || e.Pattern != nil && !slices.Equal(p.Lengths, e.Pattern.Lengths) {
		return nil
	}
	var meetings []model.Meeting
	left := e.Duration
	for i, start := range p.Starts {
		m := model.Meeting{Start: start, Length: p.Lengths[i]}
		if left -= m.Length; m.Length < 1 || start < model.None || start != model.None && start+m.Length > s.model.Slots() {
			return nil
		}
		for _, role := range e.Roles {
			if names := p.Roles[role.Name]; role.Resource == model.None && i < len(names) {
				role.Resource = slices.IndexFunc(s.model.Resources, func(r model.Resource) bool {
					return r.Name == names[i] && r.Family == role.Family
				})
			}
			m.Resources = append(m.Resources, role.Resource)
		}
		meetings = append(meetings, m)
	}
	if left != 0 {
		return nil
	}
	return meetings
}
