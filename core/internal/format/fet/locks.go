package fet

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/internal/format/xmltree"
	"pstt-script/core/internal/model"
)

// A lock is a hard constraint of one of these two types.
const (
	timeLockTag = constraintPrefix + "ActivityPreferredStartingTime"
	roomLockTag = constraintPrefix + "ActivityPreferredRoom"
)

// A lock is where a file puts an activity. Of several constraints, the last counts.
type lock struct {
	// start is a slot or None, and room a resource or None.
	start, room int
	// real is the set of a virtual room's real rooms, or nil.
	real []int
}

// readLocks returns a lock for each event. If it is lenient, it counts and skips those that it cannot read.
func (f *File) readLocks(s *source, lenient bool) (locks []lock, skipped int) {
	locks = slices.Repeat([]lock{{start: model.None, room: model.None}}, len(f.activities))
	for list := range s.Root.All(timeList, spaceList) {
		for e := range list.All(timeLockTag, roomLockTag) {
			if !isActive(e) || percentageOf(e) != hardPercentage {
				continue
			}
			if !lenient {
				f.readLock(e, locks)
			} else if xmltree.Catch(func() { f.readLock(e, locks) }) != nil {
				skipped++
			}
		}
	}
	return locks, skipped
}

func (f *File) readLock(e *element, locks []lock) {
	event := f.event(e.Need("Activity_Id"))
	if event == model.None {
		return
	}
	l := &locks[event]
	if e.Tag == timeLockTag {
		if day, hour := f.startOf(e); day != model.None && hour != model.None {
			l.start = day*f.dayLength() + hour
		}
		return
	}
	room := f.findRoom(e.Need("Room"))
	realRooms := f.listedRooms(e, "Real_Room")
	if room != l.room || realRooms != nil {
		l.real = realRooms
	}
	l.room = room
}

// Stored returns the timetable of the school's own file, if that locks the start of every activity.
func (f *File) Stored() []model.Solution {
	if slices.ContainsFunc(f.own, func(l lock) bool { return l.start == model.None }) {
		return nil
	}
	return []model.Solution{f.solutionOf(f.source.Name, f.own, false)}
}

// ReadTimetable reads the locks of a file as a timetable of the school. With fit, it is made to fit a
// school that has changed since, as a start for a search.
func (f *File) ReadTimetable(name string, data []byte, fit bool) (model.Solution, error) {
	s, err := parse(name, data)
	if err != nil {
		return model.Solution{}, err
	}
	var locks []lock
	var skipped int
	if err := s.Try(func() { locks, skipped = f.readLocks(s, fit) }); err != nil {
		return model.Solution{}, err
	}
	if !slices.ContainsFunc(locks, func(l lock) bool { return l.start != model.None }) {
		return model.Solution{}, fmt.Errorf("%s: got a FET file that locks no activity of the school, "+
			"want a timetable, such as the file that FET names NAME_data_and_timetable.fet", name)
	}
	solution := f.solutionOf(name, locks, fit)
	if skipped > 0 {
		solution.Warnings = append(solution.Warnings, fmt.Sprintf(
			"%s: left out %s with an activity, a time or a room that the school lacks", name, quantity(skipped, "lock")))
	}
	return solution, nil
}

// A remark is what is said of the activities whose locks cannot be taken as they are.
type remark string

const (
	notLocked   remark = "no locked start, so not placed"
	pastDayEnd  remark = "locked past the end of the day, so not placed"
	wrongRoom   remark = "locked in a room that the school rules out, so not placed"
	roomDropped remark = "locked in a room that the school rules out, so given another"
	roomIgnored remark = "locked in a room although the school asks for none, so the room is left out"
	moved       remark = "locked at another time by the school, so moved there"
)

var remarks = []remark{notLocked, pastDayEnd, wrongRoom, roomDropped, roomIgnored, moved}

func (f *File) solutionOf(name string, locks []lock, fit bool) model.Solution {
	solution := model.Solution{Name: strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))}
	remarked := map[remark][]string{}
	for event, l := range locks {
		e := &f.School.Events[event]
		meeting := f.meetingOf(event, l, fit, func(r remark) { remarked[r] = append(remarked[r], e.Name) })
		solution.Timetable = append(solution.Timetable, []model.Meeting{meeting})
		if fit {
			if f.endsInDay(event, l.start) {
				meeting.Start = l.start
			}
			solution.Former = append(solution.Former, []model.Meeting{meeting})
		}
	}
	for _, r := range remarks {
		if ids := remarked[r]; ids != nil {
			solution.Warnings = append(solution.Warnings, fmt.Sprintf("%s: %s: %s", name, someActivities(ids), r))
		}
	}
	return solution
}

func someActivities(ids []string) string {
	const mostNamed = 10
	switch {
	case len(ids) == 1:
		return "activity " + ids[0]
	case len(ids) > mostNamed:
		return fmt.Sprintf("activities %s and %d more", strings.Join(ids[:mostNamed], ", "), len(ids)-mostNamed)
	}
	return "activities " + strings.Join(ids, ", ")
}

func (f *File) endsInDay(event, start int) bool {
	return start != model.None && start%f.dayLength()+f.School.Events[event].Duration <= f.dayLength()
}

// meetingOf returns the meeting that a lock stands for. One that the model cannot hold breaks a hard
// rule, so it is left without a time, which does too.
func (f *File) meetingOf(event int, l lock, fit bool, note func(remark)) model.Meeting {
	e := &f.School.Events[event]
	meeting := model.Meeting{Start: l.start, Length: e.Duration}
	for _, role := range e.Roles {
		meeting.Resources = append(meeting.Resources, role.Resource)
	}
	switch {
	case fit && e.Time != model.None && l.start != e.Time:
		note(moved)
		meeting.Start = e.Time
	case l.start == model.None:
		note(notLocked)
	case !f.endsInDay(event, l.start):
		note(pastDayEnd)
		meeting.Start = model.None
	}
	first := f.activities[event].firstRoomRole
	switch {
	case l.room == model.None:
	case first == model.None:
		note(roomIgnored)
	case f.fillRooms(meeting.Resources[first:], l):
	case fit:
		note(roomDropped)
	default:
		note(wrongRoom)
		meeting.Start = model.None
	}
	return meeting
}

// fillRooms puts a lock's rooms in the roles of an activity's rooms, unless they cannot hold them.
func (f *File) fillRooms(roles []int, l lock) bool {
	wanted := []int{l.room}
	if sets := f.room(l.room).sets; l.real != nil {
		matched := matchRooms(sets, l.real)
		if matched == nil {
			return false
		}
		wanted = append(wanted, matched...)
	} else if len(sets) >= len(roles) {
		return false
	}
	if len(wanted) > len(roles) {
		return false
	}
	for i, room := range wanted {
		if roles[i] != model.None && roles[i] != room {
			return false
		}
	}
	copy(roles, wanted)
	return true
}

// matchRooms orders real rooms so that each is in the set at its place, or returns nil if they cannot be.
func matchRooms(sets [][]int, realRooms []int) []int {
	if len(sets) != len(realRooms) {
		return nil
	}
	matched := slices.Repeat([]int{model.None}, len(sets))
	tried := make([]bool, len(sets))
	var seat func(room int) bool
	seat = func(room int) bool {
		for i, set := range sets {
			if tried[i] || !has(set, room) {
				continue
			}
			tried[i] = true
			if matched[i] == model.None || seat(matched[i]) {
				matched[i] = room
				return true
			}
		}
		return false
	}
	for _, room := range realRooms {
		clear(tried)
		if !seat(room) {
			return nil
		}
	}
	return matched
}
