package view

import (
	"fmt"
	"strings"
)

// This file has the wording that all renderers share.

const (
	nothingToShow = "No resource has a lesson to show."
	unavailable   = "unavailable"
	otherFaults   = "Other violations"
)

// String is "hard", "soft" or "".
func (m Mark) String() string { return [...]string{Soft: "soft", Hard: "hard"}[m] }

// Sign tells the marks apart where there is no colour.
func (m Mark) Sign() string { return [...]string{Soft: "!", Hard: "!!"}[m] }

// Heading is the resource's name with its title.
func (g Grid) Heading() string {
	if g.Title == "" {
		return g.Name
	}
	return g.Name + " (" + g.Title + ")"
}

// WithoutTime is the line that lists an untimed lesson.
func (l Lesson) WithoutTime() string {
	hours := fmt.Sprint(l.Length, " hours")
	if l.Length == 1 {
		hours = "1 hour"
	}
	return fmt.Sprintf("Without a time: %s, %s", strings.TrimSpace(l.Title+" "+l.company()), hours)
}

func (l Lesson) company() string {
	if len(l.With) == 0 {
		return ""
	}
	return "(" + strings.Join(l.With, ", ") + ")"
}

// hourName is empty if the school has none for an hour, which counts from 0.
func (v *View) hourName(hour int) string {
	if hour >= len(v.HourNames) {
		return ""
	}
	return v.HourNames[hour]
}

// hourLabel is an hour's number, by which sentences refer to it, and its name.
func (v *View) hourLabel(hour int) string {
	return strings.TrimSpace(fmt.Sprint(hour+1, " ", v.hourName(hour)))
}

// sentences explains why a cell of the grid is marked.
func (g Grid) sentences(cell Cell) []string {
	sentences := make([]string, len(cell.Faults))
	for i, fault := range cell.Faults {
		sentences[i] = g.Faults[fault].Sentence
	}
	return sentences
}
