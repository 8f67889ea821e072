package fet

import (
	"fmt"
	"strings"
)

// FET keeps only the first of some constraints as it opens a file, even if that first one is inactive.
// Its own files never have such repeats, but those of converters do.

// repeatFields gives, for each such type, the fields in which two constraints must agree to count as one.
var repeatFields = map[string][]string{
	constraintPrefix + "BreakTimes":                   nil,
	constraintPrefix + "TeacherNotAvailableTimes":     teacherTags,
	constraintPrefix + "StudentsSetNotAvailableTimes": {"Students"},
	constraintPrefix + "MinDaysBetweenActivities":     {weightTag, "Activity_Id", "MinDays", "Consecutive_If_Same_Day"},

	timeLockTag: {weightTag, "Activity_Id", "Day", "Hour", "Preferred_Day", "Preferred_Hour"},
	roomLockTag: {weightTag, "Activity_Id", "Room"},
}

// repeatKey is the same for constraints that FET takes as one, and is empty if it keeps them all.
func repeatKey(e *element) string {
	fields, mayRepeat := repeatFields[e.Tag]
	isLock := e.Tag == timeLockTag || e.Tag == roomLockTag
	// An inactive lock hides none, and a second hard one changes nothing.
	if !mayRepeat || isLock && (!isActive(e) || percentageOf(e) == hardPercentage) {
		return ""
	}
	key := []string{e.Tag}
	for _, field := range fields {
		for child := range e.All(field) {
			key = append(key, child.Text)
		}
	}
	return strings.Join(key, "\x00")
}

// keptConstraints returns the active constraints that FET keeps, and warns of the others.
func (r *reader) keptConstraints(root *element) []*element {
	var kept, repeats []*element
	taken := map[string]bool{}
	for list := range root.All(timeList, spaceList) {
		for e := list.First; e != nil; e = e.Next {
			key := repeatKey(e)
			switch {
			case !isActive(e):
			case key != "" && taken[key]:
				repeats = append(repeats, e)
			default:
				kept = append(kept, e)
			}
			taken[key] = true
		}
	}
	const mostListed = 20
	for _, e := range repeats[:min(len(repeats), mostListed)] {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"%s:%d: this %s is left out, as FET takes it for a repeat of an earlier one",
			r.source.Name, r.source.Line(e), e.Tag))
	}
	if len(repeats) > mostListed {
		r.Warnings = append(r.Warnings, fmt.Sprintf("%s: so are %d more repeats", r.source.Name, len(repeats)-mostListed))
	}
	return kept
}
