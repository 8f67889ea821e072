package xhstt

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pstt-script/core/internal/model"
)

// An Export is a school whose events all have patterns, put into XHSTT.
//
// Each meeting is an event that may not be split, and each course section a course. Breaks are no
// times, so that a day is one run of times in which idle ones can be counted; the preferred starts
// keep a meeting from crossing a break. A section's lessons of one division share a helper resource.
type Export struct {
	// Archive holds the instance and no solution.
	Archive []byte
	// Omitted has a sentence for each type of the school's rules that XHSTT cannot count.
	Omitted []string

	school *model.School
	// timeOf gives each of the school's slots its time, or None.
	timeOf []int
}

// An exporter holds the Ids while an instance is written.
type exporter struct {
	*Export
	*writer
	resourceIDs, courseIDs []string
	// meetingIDs is indexed by event and meeting.
	meetingIDs [][]string
	// helpers lists the Ids of the helper resources, and helpersOf those of each event.
	helpers   []string
	helpersOf [][]string
	ids       uniqueNames
}

const (
	allEvents  = "all meetings"
	helperType = "SectionDivision"
)

// resourceTypeIDs are the names that other solvers' schools use.
var resourceTypeIDs = map[string]string{"section": "Class", "instructor": "Teacher", "room": "Room"}

// NewExport writes a school as an archive of that date.
func NewExport(school *model.School, date string) *Export {
	x := &exporter{Export: &Export{school: school}, writer: new(writer), ids: uniqueNames{allEvents: 1}}
	x.name()
	limits := x.gatherLimits()
	x.WriteString(xml.Header)
	x.open(rootTag)
	x.open("Instances")
	x.open("Instance", attribute("Id", plainID(school.Name)))
	x.open("MetaData")
	x.leaf("Name", school.Name)
	x.leaf("Contributor", contributor)
	x.leaf("Date", date)
	x.leaf("Country", "")
	x.leaf("Description", "Exported from pstt-instance/1. Breaks are not times, and each meeting is an event.")
	if len(x.Omitted) > 0 {
		x.leaf("Remarks", strings.Join(x.Omitted, " "))
	}
	x.close()
	x.writeTimes()
	x.writeResources()
	x.writeEvents()
	x.open("Constraints")
	x.writeDomains()
	x.writeLimits(limits)
	for len(x.unclosed) > 0 {
		x.close()
	}
	x.Archive = x.Bytes()
	return x.Export
}

// Timetable converts a timetable of the original school to one of the school that Archive is read as.
func (e *Export) Timetable(t model.Timetable, exported *model.School) model.Timetable {
	converted := make(model.Timetable, len(exported.Events))
	for i, meeting := range slices.Concat(t...) {
		piece := barePiece(&exported.Events[i], meeting.Length)
		piece.Start = e.timeOf[meeting.Start]
		converted[i] = []model.Meeting{piece}
	}
	return converted
}

// plainID drops what XML cannot hold, or a reader would not keep.
func plainID(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return '_'
		}
		return r
	}, strings.TrimSpace(name))
}

// newID returns an Id like the name that nothing else has.
func (x *exporter) newID(name string) string { return x.ids.take(plainID(name), "%s (%d)") }

func (x *exporter) name() {
	for _, resource := range x.school.Resources {
		x.resourceIDs = append(x.resourceIDs, x.newID(resource.Name))
	}
	for _, event := range x.school.Events {
		course := x.newID(event.Name)
		var meetings []string
		for i := range event.Pattern.Lengths {
			meetings = append(meetings, x.newID(fmt.Sprintf("%s #%d", course, i+1)))
		}
		x.courseIDs = append(x.courseIDs, course)
		x.meetingIDs = append(x.meetingIDs, meetings)
	}
	x.helpersOf = make([][]string, len(x.school.Events))
}

func dayID(day int) string { return fmt.Sprint("D", day+1) }

func timeID(day, hour int) string { return fmt.Sprintf("D%dH%d", day+1, hour+1) }

// named opens an element that has an Id and a name.
func (x *exporter) named(tag, id, name string) {
	x.open(tag, attribute("Id", id))
	x.leaf("Name", name)
}

// references writes a list such as <Times>.
func (x *exporter) references(tag string, ids ...string) {
	x.open(tag + "s")
	for _, id := range ids {
		x.empty(tag, reference(id))
	}
	x.close()
}

func (x *exporter) number(tag string, n int) { x.leaf(tag, strconv.Itoa(n)) }

func (x *exporter) writeTimes() {
	x.open("Times")
	x.open("TimeGroups")
	for i, day := range x.school.Days {
		x.named("Day", dayID(i), day.Name)
		x.close()
	}
	x.close()
	times := 0
	for slot, name := range x.school.SlotNames {
		day, hour := x.school.Locate(slot)
		if slices.Contains(x.school.Breaks, hour) {
			x.timeOf = append(x.timeOf, model.None)
			continue
		}
		x.timeOf = append(x.timeOf, times)
		times++
		x.named("Time", timeID(day, hour), name)
		x.empty("Day", reference(dayID(day)))
		x.close()
	}
	x.close()
}

func (x *exporter) typeID(family int) string {
	return resourceTypeIDs[x.school.Families[family].Name()]
}

func (x *exporter) writeResources() {
	x.open("Resources")
	x.open("ResourceTypes")
	for family := range x.school.Families {
		x.named("ResourceType", x.typeID(family), x.typeID(family))
		x.close()
	}
	if len(x.helpers) > 0 {
		x.named("ResourceType", helperType, "A section's lessons of one division")
		x.close()
	}
	x.close()
	write := func(id, name, typeID string) {
		x.named("Resource", id, name)
		x.empty("ResourceType", reference(typeID))
		x.close()
	}
	for i, resource := range x.school.Resources {
		write(x.resourceIDs[i], resource.Name, x.typeID(resource.Family))
	}
	for _, id := range x.helpers {
		write(id, id, helperType)
	}
	x.close()
}

func (x *exporter) writeEvents() {
	x.open("Events")
	x.open("EventGroups")
	for i, event := range x.school.Events {
		x.named("Course", x.courseIDs[i], event.Name)
		x.close()
	}
	x.named("EventGroup", allEvents, "All meetings")
	x.close()
	x.close()
	for i, event := range x.school.Events {
		var resources []string
		for _, role := range event.Roles {
			resources = append(resources, x.resourceIDs[role.Resource])
		}
		for m, length := range event.Pattern.Lengths {
			x.named("Event", x.meetingIDs[i][m], event.Name)
			x.number("Duration", length)
			x.empty("Course", reference(x.courseIDs[i]))
			if preset := event.Pattern.Presets[m]; preset != model.None {
				x.empty("Time", reference(timeID(x.school.Locate(preset))))
			}
			x.references("Resource", slices.Concat(resources, x.helpersOf[i])...)
			x.references("EventGroup", allEvents)
			x.close()
		}
	}
	x.close()
}
