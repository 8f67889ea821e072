package analysis

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/constraint"
)

// A finder collects causes. Every check compares what a feasible timetable needs at least with
// what it can have at most, so none of them can raise a false alarm.
type finder struct {
	*index
	domains []domain
	found   []string
	said    map[string]bool
}

func newFinder(x *index) *finder {
	return &finder{index: x, domains: x.domains(), found: []string{}, said: map[string]bool{}}
}

func (f *finder) causes() []string {
	resourceChecks := []func(resource int){
		f.checkFixedClashes, f.checkFreeHours, f.checkDailyLimits, f.checkBusyLimits, f.checkFreeBlocks,
	}
	for r := range f.Resources {
		// The first cause of a resource tends to imply the later ones, which would only repeat it.
		for _, check := range resourceChecks {
			before := len(f.found)
			check(r)
			if len(f.found) > before {
				break
			}
		}
	}
	f.checkPartsPerDay(constraint.MaxDivisions, "offering divisions")
	f.checkPartsPerDay(constraint.MaxBranches, "branches")
	f.checkTravel()
	f.checkEvents()
	f.checkSpreads()
	f.checkLinks()
	f.checkWorkloads()
	f.checkRoles()
	return f.found
}

func (f *finder) report(format string, args ...any) {
	if cause := fmt.Sprintf(format, args...); !f.said[cause] {
		f.said[cause] = true
		f.found = append(f.found, cause)
	}
}

// timedEvents returns the events of a resource that cannot stay without a time.
func (f *finder) timedEvents(r int) []int {
	return slices.DeleteFunc(slices.Clone(f.eventsOf[r]), func(e int) bool { return !f.domains[e].timed })
}

// cover returns the slots that any of the events may occupy.
func (f *finder) cover(events []int) set {
	cover := f.slotSet(nil)
	for _, e := range events {
		cover.addAll(f.domains[e].cover)
	}
	return cover
}

func (f *finder) resourceName(r int) string {
	resource := f.Resources[r]
	return fmt.Sprintf("%s %q", f.Families[resource.Family].Name(), resource.Name)
}

// slotName adds the number by which a private school's file knows the slot.
func (f *finder) slotName(slot int) string {
	if f.private {
		return fmt.Sprintf("slot %d (%s)", slot, f.SlotNames[slot])
	}
	return f.SlotNames[slot]
}

// eventNames names one event or a few, in the word of the school's format.
func (f *finder) eventNames(events ...int) string {
	word := "event"
	if f.private {
		word = "course section"
	}
	if len(events) > 1 {
		word += "s"
	}
	return word + " " + someOf(events, func(e int) string { return f.Events[e].Name })
}

// someOf quotes the names of the first few items.
func someOf(items []int, name func(int) string) string {
	const shown = 4
	var names []string
	for _, item := range items[:min(shown, len(items))] {
		names = append(names, strconv.Quote(name(item)))
	}
	if len(items) > shown {
		names = append(names, fmt.Sprint(len(items)-shown, " more"))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
