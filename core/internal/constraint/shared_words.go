package constraint

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// This file has the phrases that explanations are made of.

func fault(slots []int, format string, args ...any) eval.Fault {
	return eval.Fault{Sentence: fmt.Sprintf(format, args...), Slots: slots}
}

func resourceName(w *eval.Workspace, resource int) string {
	return cmp.Or(w.School.Resources[resource].Title, w.School.Resources[resource].Name)
}

func eventName(w *eval.Workspace, event int) string {
	return cmp.Or(w.School.Events[event].Title, w.School.Events[event].Name)
}

// counted is a number with its noun, such as "two idle hours".
func counted(n int, noun string) string {
	small := [...]string{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"}
	number := strconv.Itoa(n)
	if n >= 0 && n < len(small) {
		number = small[n]
	}
	switch {
	case n == 1:
		return number + " " + noun
	case strings.HasSuffix(noun, "ch"):
		return number + " " + noun + "es"
	default:
		return number + " " + noun + "s"
	}
}

// against names the limit that n breaks.
func against(n int, limits model.Range) string {
	if n < limits.Min {
		return fmt.Sprintf("under the minimum of %d", limits.Min)
	}
	return fmt.Sprintf("over the maximum of %d", limits.Max)
}

// when names a slot by its day and hour, as grids show them.
func when(w *eval.Workspace, slot int) string {
	day, hour := w.School.LocateInCalendar(slot)
	return fmt.Sprintf("in hour %d of %s", hour+1, w.School.CalendarDayName(day))
}

// during names a group of slots: by its day, if it covers all of one that is taught.
func during(w *eval.Workspace, set *eval.GroupSet, group int) string {
	if day, whole := wholeDay(w, set.Groups[group]); whole {
		return "on " + w.School.CalendarDayName(day)
	}
	return "in " + set.Groups[group].Name
}

// wholeDay returns the calendar day of which a group holds all the taught slots, if it holds no others.
func wholeDay(w *eval.Workspace, group model.Group) (day int, whole bool) {
	school := w.School
	if len(group.Slots) == 0 {
		return 0, false
	}
	day, _ = school.LocateInCalendar(group.Slots[0])
	if school.Calendar != nil {
		return day, slices.Equal(group.Slots, school.Calendar[day].Slots)
	}
	lastDay, _ := school.Locate(group.Slots[len(group.Slots)-1])
	return day, lastDay == day && len(group.Slots)+len(school.Breaks) >= school.Days[day].Length
}

func slotsOf(w *eval.Workspace, day int, hours uint64) []int {
	var slots []int
	for hours &= eval.Span(0, w.Hours[day]); hours != 0; hours &= hours - 1 {
		slots = append(slots, w.School.Days[day].First+bits.TrailingZeros64(hours))
	}
	return slots
}

// slotsOfMeetings lists the slots of those of a gene's meetings that pass a test.
func slotsOfMeetings(w *eval.Workspace, g *eval.Gene, test func(meeting int32) bool) []int {
	var slots []int
	for meeting := g.First; meeting < g.End; meeting++ {
		if at := w.Placement(meeting); at.Start != eval.NoTime && test(meeting) {
			for i := range int(at.Length) {
				slots = append(slots, w.SlotOf(at.Start)+i)
			}
		}
	}
	return slots
}

func anyMeeting(int32) bool { return true }

// groupName names the events of a rule: by their group, unless there is only one.
func groupName(w *eval.Workspace, rule *model.Rule) string {
	if len(rule.Events) == 1 {
		return eventName(w, rule.Events[0])
	}
	return rule.Subject
}

// says is what a rule's shape says of whoever breaks it n times, or else a phrase with its label.
func says(rule *model.Rule, verb string, n int) string {
	if rule.Shape != nil && rule.Shape.Says != "" {
		return rule.Shape.Says
	}
	return fmt.Sprintf("%s %s of %s", verb, counted(n, "violation"), rule.Label)
}
