package fet

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"

	"pstt-script/core/internal/format/xmltree"
	"pstt-script/core/internal/model"
)

// Write returns the school's own file with a lock for each start and room of a timetable that it does
// not lock already. The locks are spelt as in version 5, which later versions read too.
func (f *File) Write(t model.Timetable) ([]byte, error) {
	var times, places lockWriter
	for event, meetings := range t {
		a := &f.activities[event]
		if len(meetings) != 1 {
			return nil, fmt.Errorf("got %d meetings of activity %d, want one", len(meetings), a.id)
		}
		l := f.lockOf(a, meetings[0])
		own := f.own[event]
		if l.start != model.None && l.start != own.start {
			day, hour := f.School.Locate(l.start)
			times.open(timeLockTag, a.id)
			times.field("Preferred_Day", f.days.names[day])
			times.field("Preferred_Hour", f.hours.names[hour])
			times.close(timeLockTag)
		}
		if l.room != model.None && (l.room != own.room || l.real != nil && !slices.Equal(l.real, own.real)) {
			places.open(roomLockTag, a.id)
			places.field("Room", f.School.Resources[l.room].Name)
			if l.real != nil {
				places.field("Number_of_Real_Rooms", strconv.Itoa(len(l.real)))
			}
			for _, room := range l.real {
				places.field("Real_Room", f.School.Resources[room].Name)
			}
			places.close(roomLockTag)
		}
	}
	return f.source.with(map[string][]byte{timeList: times.Bytes(), spaceList: places.Bytes()}), nil
}

// lockOf leaves out real rooms that do not make up the meeting's virtual room.
func (f *File) lockOf(a *activity, m model.Meeting) lock {
	l := lock{start: m.Start, room: model.None}
	if a.firstRoomRole == model.None || m.Resources[a.firstRoomRole] == model.None {
		return l
	}
	l.room = m.Resources[a.firstRoomRole]
	chosen := asSet(where(m.Resources[a.firstRoomRole+1:], func(room int) bool { return room != model.None }))
	if sets := f.room(l.room).sets; sets != nil && matchRooms(sets, chosen) != nil {
		l.real = chosen
	}
	return l
}

// A lockWriter lays constraints out as FET does.
type lockWriter struct{ bytes.Buffer }

func (w *lockWriter) open(tag string, id int) {
	fmt.Fprintf(w, "<%s>\n", tag)
	w.field(weightTag, strconv.Itoa(hardPercentage))
	w.field("Activity_Id", strconv.Itoa(id))
}

func (w *lockWriter) field(tag, text string) {
	fmt.Fprintf(w, "\t<%s>", tag)
	_ = xml.EscapeText(w, []byte(text)) // writing to a buffer cannot fail
	fmt.Fprintf(w, "</%s>\n", tag)
}

// close ends a lock as one that FET's commands to unlock a timetable may remove.
func (w *lockWriter) close(tag string) {
	w.field("Permanently_Locked", "false")
	w.field("Active", "true")
	w.field("Comments", "")
	fmt.Fprintf(w, "</%s>\n", tag)
}

// with returns the text in UTF-8, with more content at the ends of the two lists of constraints.
func (s *source) with(additions map[string][]byte) []byte {
	var out bytes.Buffer
	// FET's own files begin with a byte-order mark.
	out.WriteString("\uFEFF")
	copied := 0
	copyUpTo := func(offset int) {
		out.Write(s.Text[copied:offset])
		copied = offset
	}
	if match := xmltree.Declaration.FindSubmatchIndex(s.Text); match != nil && match[1] <= int(s.Root.Start) {
		copyUpTo(match[2])
		out.WriteString("UTF-8")
		copied = match[3]
	}
	last := map[string]*element{}
	for list := s.Root.First; list != nil; list = list.Next {
		last[list.Tag] = list
	}
	for list := s.Root.First; list != nil; list = list.Next {
		added := additions[list.Tag]
		if len(added) == 0 || last[list.Tag] != list {
			continue
		}
		if list.SelfClosing() {
			copyUpTo(int(list.Start))
			fmt.Fprintf(&out, "<%s>\n%s</%[1]s>", list.Tag, added)
			copied = int(list.Closing)
		} else {
			copyUpTo(int(list.Closing))
			out.Write(added)
		}
	}
	copyUpTo(int(s.Root.Closing))
	for _, tag := range []string{timeList, spaceList} {
		if last[tag] == nil && len(additions[tag]) > 0 {
			fmt.Fprintf(&out, "<%s>\n%s</%[1]s>\n", tag, additions[tag])
		}
	}
	copyUpTo(len(s.Text))
	return out.Bytes()
}
