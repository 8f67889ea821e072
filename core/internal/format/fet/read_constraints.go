package fet

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	kinds "pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

const (
	constraintPrefix = "Constraint"
	timeList         = "Time_Constraints_List"
	spaceList        = "Space_Constraints_List"
	weightTag        = "Weight_Percentage"
	// hardPercentage is the weight of a constraint that must hold.
	hardPercentage = 100
)

// A constraint is one of a file's, or a part of one that is reported under a name of its own.
type constraint struct {
	*element
	name string
	hard bool
	// weight is that of its rules.
	weight int
}

// part returns a hard constraint that another implies.
func (c *constraint) part(name string) *constraint {
	return &constraint{element: c.element, name: c.name + "/" + name, hard: true, weight: 1}
}

// basic returns a hard constraint that every school has.
func (r *reader) basic(name string) *constraint {
	return &constraint{element: r.source.Root, name: name, hard: true, weight: 1}
}

func percentageOf(e *element) float64 {
	weight := e.Need(weightTag)
	percentage, err := strconv.ParseFloat(weight.Word(), 64)
	inRange := percentage >= 0 && percentage <= hardPercentage
	if err != nil || !inRange {
		weight.Refuse("got %.40q, want a number from 0 to %d", weight.Word(), hardPercentage)
	}
	return percentage
}

func (r *reader) readConstraints(elements []*element) {
	r.addBasicRules()
	var later []func()
	for _, e := range elements {
		c, t := r.identify(e)
		if c == nil {
			continue
		}
		read := func() {
			t.read(r, c)
			r.noteUnread(c)
		}
		if t.traits&early != 0 {
			read()
		} else {
			later = append(later, read)
		}
	}
	r.showBreaks()
	r.addRoomRoles()
	for _, read := range later {
		read()
	}
	r.weighHardTypes()
}

// identify returns an element's constraint and type, or nil if it is not supported.
func (r *reader) identify(e *element) (*constraint, constraintType) {
	name := strings.TrimPrefix(e.Tag, constraintPrefix)
	t, known := constraintTypes[name]
	if !known || name == e.Tag {
		r.lacks.add(e, fmt.Sprintf("the constraint type %.100s", e.Tag))
		return nil, t
	}
	percentage := percentageOf(e)
	if percentage == hardPercentage {
		return &constraint{element: e, name: name, hard: true, weight: 1}, t
	}
	if t.traits&maybeSoft == 0 {
		r.lacks.add(e, fmt.Sprintf("%s with a weight below %d%%", e.Tag, hardPercentage))
		return nil, t
	}
	weight := int(math.Round(percentage * ConflictUnit / hardPercentage))
	return &constraint{element: e, name: name, weight: weight}, t
}

// noteUnread finds the fields that a later version of FET has added, since they may change what a rule means.
func (r *reader) noteUnread(c *constraint) {
	for e := c.First; e != nil; e = e.Next {
		harmless := e.Tag == "Comments" || e.Tag == "Permanently_Locked" || strings.HasPrefix(e.Tag, "Number_of_")
		if e.Unread && !harmless {
			r.lacks.add(e, fmt.Sprintf("<%.100s> in %s", e.Tag, c.Tag))
		}
	}
}

// add gives the school one rule of a constraint. The rule's Weight multiplies that of a soft constraint.
func (r *reader) add(c *constraint, kind model.Kind, rule model.Rule) {
	if !c.hard && c.weight == 0 {
		return
	}
	r.rules.Spend(c.element, 1)
	r.members.Spend(c.element, len(r.days.names)+len(rule.Slots)+len(rule.Resources)+len(rule.Groups))
	r.lessons.Spend(c.element, len(rule.Events))
	rule.Label = c.name
	if c.hard {
		rule.Weight = c.weight
	} else {
		rule.Label += "/soft"
		rule.Weight = c.weight * max(1, rule.Weight)
	}
	typ, known := r.typeIndex[rule.Label]
	if !known {
		typ = len(r.School.Types)
		r.typeIndex[rule.Label] = typ
		t := model.Type{Name: rule.Label, Kind: kind, Hard: c.hard, Family: sections, Weight: 1}
		if rule.Resource != model.None {
			t.Family = r.School.Resources[rule.Resource].Family
		}
		r.School.Types = append(r.School.Types, t)
	}
	rule.Type = typ
	r.School.Rules = append(r.School.Rules, rule)
}

// addOn is add for a rule that is about some events, and no one resource.
func (r *reader) addOn(c *constraint, kind model.Kind, events []int, rule model.Rule) {
	if len(events) == 0 {
		return
	}
	rule.Resource = model.None
	rule.Events = events
	r.add(c, kind, rule)
}

// addBasicRules makes each activity one meeting that needs a time, and forbids clashes.
func (r *reader) addBasicRules() {
	unplaced := r.basic("Unplaced")
	whole := r.basic("Duration")
	for event, e := range r.School.Events {
		r.addOn(unplaced, kinds.AssignTime, []int{event}, model.Rule{})
		if e.Duration > 1 {
			lengths := model.Range{Min: e.Duration, Max: e.Duration}
			once := model.Range{Min: 1, Max: 1}
			r.addOn(whole, kinds.SplitEvents, []int{event}, model.Rule{Lengths: lengths, Limits: once})
		}
	}
	clashes := [...]*constraint{
		sections: r.basic("StudentsClash"), instructors: r.basic("TeacherClash"), rooms: r.basic("RoomClash"),
	}
	for i, resource := range r.School.Resources {
		// Activities may share a virtual room, as long as each has real rooms of its own.
		if resource.Family != rooms || r.room(i).sets == nil {
			r.add(clashes[resource.Family], kinds.AvoidClashes, model.Rule{Resource: i})
		}
	}
}

// weighHardTypes makes a hard violation outweigh the dearest soft one in the penalty, as for XHSTT.
func (r *reader) weighHardTypes() {
	const factor = 10
	// Heavier weights than this could overflow the penalty of a large school.
	const heaviestFollowed = 10 * ConflictUnit
	heaviest := ConflictUnit
	for i := range r.School.Rules {
		heaviest = max(heaviest, r.School.Rules[i].Weight)
	}
	for i := range r.School.Types {
		if t := &r.School.Types[i]; t.Hard {
			t.Weight = float64(factor * min(heaviest, heaviestFollowed))
		}
	}
}
