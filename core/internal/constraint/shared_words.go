package constraint

import (
	"cmp"
	"fmt"
	"math/bits"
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

func when(w *eval.Workspace, t eval.Time) string {
	return fmt.Sprintf("in hour %d of %s", t.Hour()+1, w.School.Days[t.Day()].Name)
}

// during names a group of slots: by its day, if it covers all of one that is taught.
func during(w *eval.Workspace, set *eval.GroupSet, group int) string {
	if parts := set.Parts[group]; len(parts) == 1 {
		day := w.School.Days[parts[0].Day]
		if bits.OnesCount64(parts[0].Hours)+len(w.School.Breaks) >= day.Length {
			return "on " + day.Name
		}
	}
	return "in " + set.Groups[group].Name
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
