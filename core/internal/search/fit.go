package search

import (
	"cmp"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Fit looks for a timetable that breaks no hard rule. Each step gives the heaviest waiting meeting the
// start at which the least weight is in its way, and makes those meetings wait. A meeting that had to do so
// gains weight, so that the hard ones come to stay and the easy ones go round them.
//
// With soft, it goes on from such a timetable: it takes out a meeting that breaks a soft rule, makes it care
// more for such rules, and fits it in again.
func (s *State) Fit(meter Meter, soft bool) {
	if !soft && s.Cost().Hard == 0 {
		return
	}
	f := newFitter(s)
	made, going := 0, true
	for n, progress := meter.Next(0); n > 0 && going; n, progress = meter.Next(made) {
		f.takeTurns(progress)
		for made = 0; made < n && going; made++ {
			if len(f.waiting) > 0 {
				f.step()
				continue
			}
			f.noteWhole(meter)
			going = soft && f.unsettle(progress)
		}
		s.Effort.Add(effort.PackLook, f.tried)
		s.Effort.Add(effort.Look, 2*f.looks)
		f.looked += int64(f.tried + f.looks)
		f.tried = 0
		f.looks = 0
		// Another thread may have found what this one is looking for.
		going = going && (soft || meter.Rival(eval.Cost{Hard: 1}) == nil)
	}
	f.settle(f.best)
}

// A fitter steers a draft.
type fitter struct {
	*draft
	given eval.Alleles
	// best is the draft in which the fewest meetings waited and, if none did, the cheapest.
	best     eval.Alleles
	fewest   int
	bestCost eval.Cost
	// advanced is true if fewest has fallen, or nothing has waited, since the last forgetting.
	advanced bool
	forgotAt int64
	// A bold fitter places the heaviest waiting meeting at almost any price. A cautious one takes any, and
	// places it only if that takes out little more than its own weight.
	cautious bool
	// looked is the work of the present turn.
	turn   int
	looked int64
	// usualCare is what meetings return to in this stage. cursor is the last meeting that unsettle took.
	usualCare     float64
	stage, cursor int
	// cheapest is the best trial of a step, and prices and clashes are buffers of the search for it.
	cheapest struct {
		index           int
		price           int64
		victims, chosen []int32
	}
	prices, clashes []int64
}

// newFitter leaves those meetings where they are that fit there, the hardest first.
func newFitter(s *State) *fitter {
	f := &fitter{given: s.Alleles().Clone(), draft: newDraft(s), bestCost: unseen}
	f.careAtLeast(firstCare * baseWeight)
	order := f.hardestFirst()
	f.waiting = nil
	// A timetable that is feasible already is kept whatever its soft cost, and is the one to beat.
	limit := int64(baseWeight)
	if s.Cost().Hard == 0 {
		limit = pinned
		f.bestCost = s.Cost()
	}
	for _, meeting := range order {
		l, start := &f.lessons[meeting], f.given.Placements[meeting].Start
		l.weight = leastWeight(l) + int64(f.s.rng.Below(weightNoise))
		l.tolls = make([]int64, len(l.starts))
		if slices.Contains(l.starts, start) && f.try(meeting, start, 0, limit) && f.keepOthers(l) && len(f.victims) == 0 {
			f.put(meeting, start, f.chosen)
		} else {
			f.waiting = append(f.waiting, meeting)
		}
	}
	slices.Reverse(f.waiting)
	f.best = f.alleles.Clone()
	f.fewest = len(f.waiting)
	if f.bestCost.Hard == 0 {
		f.best.CopyFrom(f.given)
		f.fewest = 0
	}
	return f
}

func leastWeight(l *lesson) int64 { return baseWeight * int64(l.length+1) / 2 }

// hardestFirst orders the waiting meetings by how many hours compete with theirs for each start that they have.
func (f *fitter) hardestFirst() []int32 {
	demand := make([]int, len(f.s.School.Resources))
	for i := range f.lessons {
		for _, row := range f.lessons[i].rows {
			demand[int(row)/f.s.slots] += f.lessons[i].length
		}
	}
	tightness := make([]float64, len(f.lessons))
	for _, meeting := range f.waiting {
		l, rivals := &f.lessons[meeting], 1
		for _, row := range l.rows {
			rivals += demand[int(row)/f.s.slots]
		}
		tightness[meeting] = float64(rivals*l.length) / float64(1+len(l.starts))
	}
	random.Shuffle(f.s.rng, f.waiting)
	slices.SortStableFunc(f.waiting, func(a, b int32) int { return cmp.Compare(tightness[b], tightness[a]) })
	return f.waiting
}

// step places a waiting meeting, or makes it heavier. One that no start can take is given up.
func (f *fitter) step() {
	f.steps++
	meeting := f.takeNext()
	l, best := &f.lessons[meeting], &f.cheapest
	if !f.findCheapest(meeting) {
		return
	}
	if f.hesitates(l) {
		l.weight += baseWeight
		f.waiting = append(f.waiting, meeting)
		return
	}
	for _, victim := range best.victims {
		f.takeOut(victim)
	}
	f.put(meeting, l.starts[best.index], best.chosen)
	if len(best.victims) > 0 {
		gain := baseWeight + max(0, best.price-l.weight)/overpaidPart + int64(f.s.rng.Below(weightNoise))
		l.weight = min(heaviestWeight, l.weight+gain)
		l.tolls[best.index] += baseWeight + l.weight/tollPart
	}
	if len(f.waiting) < f.fewest {
		f.fewest = len(f.waiting)
		f.advanced = true
		f.best.CopyFrom(f.alleles)
		f.s.Effort.Add(effort.Meeting, f.best.Size())
	}
	if f.steps >= f.forgotAt+int64(forgetEvery*len(f.lessons)) {
		if !f.advanced && !f.cautious && len(f.waiting) > 0 {
			f.kick(meeting)
		}
		f.advanced = false
		f.forget()
	}
}

// hesitates reports whether a meeting goes on waiting, because its cheapest start would take out far more
// than its own weight. Without that, the number of waiting meetings drifts up in a full school.
func (f *fitter) hesitates(l *lesson) bool {
	var lost int64
	for _, victim := range f.cheapest.victims {
		lost += f.lessons[victim].weight
	}
	if f.cautious {
		return lost > l.weight+l.weight/5
	}
	return len(f.cheapest.victims) > 1 && lost > l.weight+l.weight/2 && f.s.rng.Chance(hesitation)
}

// takeTurns changes between the two manners, in turns of ever more work, until a timetable is whole. Each solves
// schools that the other does not. The cautious one has the end of the budget, because it places the most meetings:
// in the bold one, a few heavy meetings that cannot all fit may keep hundreds of light ones from their turn.
func (f *fitter) takeTurns(progress float64) {
	cautious := f.cautious
	if f.looked>>(f.turn/2) >= firstTurn {
		f.turn++
		f.looked = 0
		cautious = !cautious
	}
	cautious = f.fewest > 0 && (cautious || progress > cautiousFrom)
	if cautious == f.cautious {
		return
	}
	f.cautious = cautious
	for i := range f.lessons {
		if l := &f.lessons[i]; l.weight < pinned {
			l.weight = leastWeight(l) + int64(f.s.rng.Below(weightNoise))
			clear(l.tolls)
		}
	}
}

// kick takes out a meeting with all those of one of its resources, or with all its partners. Single steps seldom
// change what many meetings agree on, such as the days on which a teacher comes.
func (f *fitter) kick(meeting int32) {
	l, meetings := &f.lessons[meeting], []int32{meeting}
	if i := f.s.rng.Below(len(l.rows) + 1); i < len(l.rows) {
		meetings = f.holder[l.rows[i]:][:f.s.slots]
	} else {
		for _, p := range l.pairs {
			meetings = append(meetings, p.meeting)
		}
	}
	for _, other := range meetings {
		if other != none && f.lessons[other].weight < pinned && f.start(other) != eval.NoTime {
			f.takeOut(other)
		}
	}
}

// takeNext takes the heaviest waiting meeting or, in the cautious manner, any.
func (f *fitter) takeNext() int32 {
	// While many wait, the latest of them are enough to choose from.
	const mostCompared = 64
	index := len(f.waiting) - 1
	for i := max(0, len(f.waiting)-mostCompared); i < len(f.waiting); i++ {
		if f.lessons[f.waiting[i]].weight > f.lessons[f.waiting[index]].weight {
			index = i
		}
	}
	if f.cautious {
		index = f.s.rng.Below(len(f.waiting))
	}
	f.looks += 2 + min(len(f.waiting), mostCompared)/8
	meeting := f.waiting[index]
	f.waiting = slices.Delete(f.waiting, index, index+1)
	return meeting
}

// forget takes back a quarter of what has been learnt.
func (f *fitter) forget() {
	f.forgotAt = f.steps
	for i := range f.lessons {
		l := &f.lessons[i]
		if l.weight < pinned {
			l.weight -= (l.weight - leastWeight(l)) / 4
			l.care -= (l.care - f.usualCare) / 4
		}
		for start := range l.tolls {
			l.tolls[start] -= l.tolls[start] / 4
		}
	}
}

// noteWhole prices a draft in which nothing waits.
func (f *fitter) noteWhole(meter Meter) {
	f.advanced = true
	f.showAll()
	if cost := f.s.Cost(); f.s.Missing() == 0 && cost.Less(f.bestCost) {
		f.bestCost = cost
		f.best.CopyFrom(f.alleles)
		f.s.Effort.Add(effort.Meeting, f.best.Size())
		meter.Offer(f.s.Workspace)
	}
}

// settle commits a draft. A gene whose meetings may not wait, but do, gets back the allele that it came with.
func (f *fitter) settle(a eval.Alleles) {
	s := f.s
	a = a.Clone()
	for _, meeting := range s.movable {
		g, at := s.GeneAt(meeting), a.Placements[meeting]
		if at.Length > 0 && at.Start == eval.NoTime && (g.Fixed || !g.MayWait) {
			a.CopyGene(f.given, s.Problem, g)
		}
	}
	s.Restore(a)
}
