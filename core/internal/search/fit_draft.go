package search

import (
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A draft is a timetable in which some meetings wait, and the others break no hard rule that more meetings
// could not mend. It stands apart from the workspace, which it needs only for rules of no known form.
type draft struct {
	s       *State
	alleles eval.Alleles
	// lessons is indexed by meeting.
	lessons []lesson
	// holder has, at resource×slots + slot, the meeting there if the resource must not clash, or none.
	holder []int32
	closed [][]uint64
	// users lists the meetings that have each resource among their rows.
	users [][]int32
	// waiting lists the meetings that are to be placed.
	waiting []int32
	// unsynced lists, once each, the meetings that the workspace may have elsewhere. unsyncedOthers lists
	// those of them that have rules of no known form.
	unsynced, unsyncedOthers []int32

	trial
	steps int64
	// tried and looks count the starts and the parts of rules that were looked at.
	tried, looks int
}

// A lesson is what a draft knows of a meeting.
type lesson struct {
	// weight is what it counts to take the meeting out.
	weight int64
	// stamp is that of the last trial that took it out.
	stamp uint64
	// span has its hours on its day, and is 0 while it has no start.
	span uint64
	day  int
	// care is what a unit of soft cost counts when the meeting is placed.
	care     float64
	length   int
	unsynced bool
	// rows has the first entry in holder of each fixed resource that must not clash.
	rows   []int32
	starts []eval.Time
	// tolls has what each of the starts costs beyond its victims.
	tolls []int64
	// left is the start that it was last taken from.
	left  eval.Time
	roles []eval.Role

	own    []eval.MeetingDemand
	pairs  []partner
	crowds []*eval.CrowdDemand
	tracks []*ruledTrack
	trips  []trip
	others []*eval.OtherDemand
	// rivals has the meetings that share a row with it, once it has been asked for them.
	rivals []int32
}

// A partner is the other meeting of a pair.
type partner struct {
	meeting int32
	isFirst bool
	measure model.PairMeasure
	// soft is the cost of a violation, or 0 if the rule is hard.
	soft int64
}

// pinned is the weight of a meeting that may not be taken out.
const pinned = 1 << 50

// sameDay keeps the meetings of a gene on distinct days.
type sameDay struct{}

func (sameDay) Pair(a, b model.Place) int {
	if a.Day == b.Day {
		return 1
	}
	return 0
}

// newDraft begins with the meetings that cannot move. All others wait, but for the optional ones.
func newDraft(s *State) *draft {
	d := &draft{s: s, alleles: s.Alleles().Clone(), lessons: make([]lesson, len(s.Meetings))}
	d.holder = slices.Repeat([]int32{none}, len(s.School.Resources)*s.slots)
	d.users = make([][]int32, len(s.School.Resources))
	demands := s.Demands()
	d.closed = demands.Closed
	for meeting := range int32(len(s.Meetings)) {
		d.addLesson(meeting)
	}
	d.addDemands(demands)
	for meeting := range int32(len(s.Meetings)) {
		if !s.movesFreely(meeting) && d.start(meeting) != eval.NoTime {
			d.hold(meeting, meeting)
		}
	}
	for _, meeting := range d.waiting {
		d.listStarts(meeting)
	}
	d.pinThoseWithoutChoice()
	for _, meeting := range d.waiting {
		if !s.movesFreely(meeting) {
			d.hold(meeting, none)
			d.alleles.Placements[meeting].Start = eval.NoTime
		}
	}
	d.addTracks(demands)
	s.Effort.Add(effort.FirstLoad, len(s.Meetings))
	s.Effort.Add(effort.Listing, len(demands.Pairs))
	return d
}

func (d *draft) start(meeting int32) eval.Time { return d.alleles.Placements[meeting].Start }

func (d *draft) choices(meeting int32) []int32 { return d.alleles.ChoicesAt(d.s.Problem, meeting) }

func (d *draft) row(resource int32) int32 { return resource * int32(d.s.slots) }

func (d *draft) slot(start eval.Time) int32 {
	return int32(d.s.firstSlot[start.Day()&63] + start.Hour())
}

func (d *draft) addLesson(meeting int32) {
	s, l, g := d.s, &d.lessons[meeting], d.s.GeneAt(meeting)
	*l = lesson{weight: pinned, length: int(s.Placement(meeting).Length), left: eval.NoTime, roles: g.Roles}
	for _, resource := range g.Resources {
		if s.ClashCost(resource).Hard > 0 {
			l.rows = append(l.rows, d.row(resource))
			d.users[resource] = append(d.users[resource], meeting)
		}
	}
	for other := g.First; g.DistinctDays && other < g.End; other++ {
		if other != meeting {
			l.pairs = append(l.pairs, partner{meeting: other, measure: sameDay{}})
		}
	}
	if l.length == 0 || !s.inScope[s.Meetings[meeting].Gene] || g.Fixed && len(g.Roles) == 0 {
		return
	}
	l.weight = baseWeight
	d.noteChange(meeting)
	for role := range g.Roles {
		d.choices(meeting)[role] = none
	}
	if !g.Fixed {
		d.alleles.Placements[meeting].Start = eval.NoTime
	}
	if !g.GivesWay {
		d.waiting = append(d.waiting, meeting)
	}
}

func (d *draft) addDemands(demands *eval.Demands) {
	for _, own := range demands.Meetings {
		d.lessons[own.Meeting].own = append(d.lessons[own.Meeting].own, own)
	}
	for _, pair := range demands.Pairs {
		// No place can change what a meeting counts with itself, as one of linked events does.
		if first, second := &d.lessons[pair.First], &d.lessons[pair.Second]; first != second {
			first.pairs = append(first.pairs, partner{pair.Second, false, pair.Measure, pair.Weight.Soft})
			second.pairs = append(second.pairs, partner{pair.First, true, pair.Measure, pair.Weight.Soft})
		}
	}
	for i := range demands.Crowds {
		for _, meeting := range demands.Crowds[i].Meetings {
			d.lessons[meeting].crowds = append(d.lessons[meeting].crowds, &demands.Crowds[i])
		}
	}
	d.addTravels(demands.Travels)
	for i := range demands.Others {
		other := &demands.Others[i]
		other.Genes = slices.Compact(slices.Sorted(slices.Values(other.Genes)))
		for _, meeting := range d.meetingsOf(other.Genes) {
			if d.lessons[meeting].others == nil {
				d.unsyncedOthers = append(d.unsyncedOthers, meeting)
			}
			d.lessons[meeting].others = append(d.lessons[meeting].others, other)
		}
	}
}

// meetingsOf lists the used meetings of some genes.
func (d *draft) meetingsOf(genes []int32) (meetings []int32) {
	for _, gene := range genes {
		for meeting := d.s.Genes[gene].First; meeting < d.s.Genes[gene].End; meeting++ {
			if d.lessons[meeting].length > 0 {
				meetings = append(meetings, meeting)
			}
		}
	}
	return meetings
}

// listStarts finds the starts of a meeting that neither closed hours nor the meetings of fixed time rule out.
func (d *draft) listStarts(meeting int32) {
	l, g := &d.lessons[meeting], d.s.GeneAt(meeting)
	if g.Fixed {
		l.starts = []eval.Time{d.start(meeting)}
		return
	}
	l.starts = slices.DeleteFunc(slices.Clone(d.s.Domain(meeting, int16(l.length)).List), func(start eval.Time) bool {
		closed := func(resource int32) bool { return d.isClosed(resource, start, l.length) }
		return d.isTaken(l, start) || slices.ContainsFunc(g.Resources, closed)
	})
}

func (d *draft) isTaken(l *lesson, start eval.Time) bool {
	d.looks += len(l.rows)
	slot := d.slot(start)
	return slices.ContainsFunc(l.rows, func(row int32) bool { return slices.Max(d.holder[row+slot:][:l.length]) != none })
}

// isDayTaken reports whether a meeting must keep off the day of a start, because another of its gene is there.
func (d *draft) isDayTaken(meeting int32, start eval.Time) bool {
	g := d.s.GeneAt(meeting)
	for other := g.First; g.DistinctDays && other < g.End; other++ {
		if l := &d.lessons[other]; other != meeting && l.span != 0 && l.day == start.Day() {
			return true
		}
	}
	return false
}

// pinThoseWithoutChoice treats a meeting with one start like one of fixed time, since nothing is gained by
// taking it out.
func (d *draft) pinThoseWithoutChoice() {
	waited := len(d.waiting)
	d.waiting = slices.DeleteFunc(d.waiting, func(meeting int32) bool {
		l := &d.lessons[meeting]
		if len(l.starts) != 1 || len(l.roles) > 0 || d.s.GeneAt(meeting).Optional || d.isTaken(l, l.starts[0]) {
			return false
		}
		if d.isDayTaken(meeting, l.starts[0]) {
			return false
		}
		l.weight = pinned
		d.alleles.Placements[meeting].Start = l.starts[0]
		d.hold(meeting, meeting)
		return true
	})
	for _, meeting := range d.waiting {
		if len(d.waiting) < waited && d.s.movesFreely(meeting) {
			l := &d.lessons[meeting]
			l.starts = slices.DeleteFunc(l.starts, func(start eval.Time) bool { return d.isTaken(l, start) })
		}
	}
}

func (d *draft) isClosed(resource int32, start eval.Time, length int) bool {
	return d.closed[resource] != nil && d.closed[resource][start.Day()]&eval.Span(start.Hour(), length) != 0
}

func (d *draft) addTracks(demands *eval.Demands) {
	s := d.s
	maker := needsMaker{s.Hours, map[model.DayMeasure]int{}, map[string]*dayNeeds{}, &d.looks}
	covers := make([][]uint64, len(d.lessons))
	for track, sums := range demands.Sums {
		if sums == nil {
			continue
		}
		meetings := d.meetingsOf(slices.Compact(slices.Sorted(slices.Values(s.Tracks[track].Genes))))
		usable, length := make([]uint64, len(s.Hours)), 0
		for _, meeting := range meetings {
			if covers[meeting] == nil {
				covers[meeting] = d.cover(meeting)
			}
			for day, hours := range covers[meeting] {
				usable[day] |= hours
			}
			length += d.lessons[meeting].length
		}
		t := maker.track(sums, usable, length)
		t.meetings = meetings
		t.byWeight = slices.Clone(meetings)
		t.exclusive = d.shareARow(meetings)
		for day := range s.Hours {
			d.follow(t, day)
		}
		// A track that is beyond hope from the start would keep all its meetings out.
		if lackOf(t.spare) > 0 {
			continue
		}
		for _, meeting := range meetings {
			d.lessons[meeting].tracks = append(d.lessons[meeting].tracks, t)
		}
	}
}

// shareARow reports whether some meetings can never overlap.
func (d *draft) shareARow(meetings []int32) bool {
	isShared := func(row int32) bool {
		lacks := func(meeting int32) bool { return !slices.Contains(d.lessons[meeting].rows, row) }
		return !slices.ContainsFunc(meetings, lacks)
	}
	return len(meetings) > 0 && slices.ContainsFunc(d.lessons[meetings[0]].rows, isShared)
}

// cover has, for each day, the hours that a meeting can take.
func (d *draft) cover(meeting int32) []uint64 {
	days, starts := make([]uint64, len(d.s.Hours)), d.lessons[meeting].starts
	if d.start(meeting) != eval.NoTime {
		starts = []eval.Time{d.start(meeting)}
	}
	for _, start := range starts {
		days[start.Day()] |= d.span(meeting, start)
	}
	return days
}

// span has the hours that a meeting takes on the day of a start.
func (d *draft) span(meeting int32, start eval.Time) uint64 {
	return eval.Span(start.Hour(), min(d.lessons[meeting].length, d.s.Hours[start.Day()]-start.Hour()))
}

// hold writes a meeting, or none, where a meeting's resources are.
func (d *draft) hold(meeting, holder int32) {
	l, slot := &d.lessons[meeting], d.slot(d.start(meeting))
	write := func(row int32) {
		for i := range int32(l.length) {
			d.holder[row+slot+i] = holder
		}
	}
	for _, row := range l.rows {
		write(row)
	}
	for _, resource := range d.choices(meeting) {
		if resource != none && d.s.ClashCost(resource).Hard > 0 {
			write(d.row(resource))
		}
	}
	d.looks += len(l.rows)
	l.span = 0
	if holder != none {
		l.day = d.start(meeting).Day()
		l.span = d.span(meeting, d.start(meeting))
		d.noteTrips(meeting)
	}
}

// follow brings a day of a track up to date.
func (d *draft) follow(t *ruledTrack, day int) {
	var busy uint64
	for _, meeting := range t.meetings {
		if l := &d.lessons[meeting]; l.day == day {
			busy |= l.span
		}
	}
	d.looks += 1 + len(t.meetings)/8
	t.set(day, busy)
}

func (d *draft) put(meeting int32, start eval.Time, choices []int32) {
	d.alleles.Placements[meeting].Start = start
	copy(d.choices(meeting), choices)
	d.hold(meeting, meeting)
	l := &d.lessons[meeting]
	for _, t := range l.tracks {
		t.set(l.day, t.busy[l.day]|l.span)
	}
	d.looks += len(l.tracks)
	d.noteChange(meeting)
}

// takeOut makes a meeting wait.
func (d *draft) takeOut(meeting int32) {
	l := &d.lessons[meeting]
	d.hold(meeting, none)
	l.left = d.start(meeting)
	span := d.span(meeting, l.left)
	d.alleles.Placements[meeting].Start = eval.NoTime
	for role := range l.roles {
		d.choices(meeting)[role] = none
	}
	for _, t := range l.tracks {
		if t.exclusive {
			t.set(l.day, t.busy[l.day]&^span)
		} else {
			d.follow(t, l.day)
		}
	}
	d.waiting = append(d.waiting, meeting)
	d.noteChange(meeting)
}

func (d *draft) noteChange(meeting int32) {
	l := &d.lessons[meeting]
	if !l.unsynced {
		l.unsynced = true
		d.unsynced = append(d.unsynced, meeting)
	}
	if l.others != nil {
		d.unsyncedOthers = append(d.unsyncedOthers, meeting)
	}
}

// show gives the workspace the place that a meeting has in the draft.
func (d *draft) show(meeting int32) {
	d.s.Move(meeting, d.start(meeting))
	for role, resource := range d.choices(meeting) {
		d.s.Choose(meeting, role, resource)
	}
}

// showAll makes the workspace equal to the draft.
func (d *draft) showAll() {
	for _, meeting := range d.unsynced {
		d.lessons[meeting].unsynced = false
		d.show(meeting)
	}
	d.unsynced = d.unsynced[:0]
	d.unsyncedOthers = d.unsyncedOthers[:0]
	d.s.Keep()
}
