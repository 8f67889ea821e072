package search

import (
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// This file keeps the hard rules of no known form. It makes the trial in the workspace, and asks of each such
// rule that it counts no more than it did without the meeting.

func (d *draft) keepOthers(l *lesson) bool {
	if l.others == nil {
		return true
	}
	s := d.s
	d.showOthers()
	mark := s.Mark()
	defer s.Undo(mark)
	for _, victim := range d.victims {
		d.withdraw(victim)
	}
	d.enter()
	var buffer [16]int
	allowed, broken := buffer[:0], false
	for _, other := range l.others {
		allowed = append(allowed, d.count(other))
		broken = broken || allowed[len(allowed)-1] > 0
	}
	if !broken {
		return true
	}
	d.withdraw(d.meeting)
	d.broken = d.broken[:0]
	for i, other := range l.others {
		if allowed[i] > 0 {
			allowed[i] = d.count(other)
			d.broken = append(d.broken, i)
		}
	}
	d.enter()
	d.rechoose(l, allowed)
	for i, other := range l.others {
		if !d.mend(other, allowed[i]) {
			return false
		}
	}
	return true
}

// showOthers gives the workspace the places of the meetings that have other rules.
func (d *draft) showOthers() {
	if len(d.unsyncedOthers) == 0 {
		return
	}
	for _, meeting := range d.unsyncedOthers {
		d.show(meeting)
	}
	d.unsyncedOthers = d.unsyncedOthers[:0]
	d.s.Keep()
}

// enter gives the trial's meeting its start and its resources in the workspace.
func (d *draft) enter() {
	for role, resource := range d.chosen {
		d.s.Choose(d.meeting, role, resource)
	}
	d.s.Move(d.meeting, d.time)
}

func (d *draft) count(other *eval.OtherDemand) int {
	d.s.Effort.Add(effort.Count, 1)
	d.s.Effort.Add(effort.CountedPart, 2*len(other.Genes))
	return other.Count(d.s.Workspace)
}

func (d *draft) withdraw(meeting int32) {
	if d.lessons[meeting].others == nil {
		return
	}
	d.s.Move(meeting, eval.NoTime)
	for role := range d.lessons[meeting].roles {
		d.s.Choose(meeting, role, none)
	}
}

// rechoose tries other resources in the meeting's roles, while its rules count more than is allowed.
func (d *draft) rechoose(l *lesson, allowed []int) {
	excess := func() (sum int) {
		for _, i := range d.broken {
			sum += max(0, d.count(l.others[i])-allowed[i])
		}
		return sum
	}
	if len(l.roles) == 0 {
		return
	}
	left := excess()
	for role := 0; left > 0 && role < len(l.roles); role++ {
		candidates := l.roles[role].Candidates
		best, lowest := d.chosen[role], d.limit-d.price
		first := d.s.rng.Below(len(candidates))
		for i := 0; i < len(candidates) && (left > 0 || lowest > 0); i++ {
			resource, price := candidates[(first+i)%len(candidates)], int64(0)
			if resource != none || l.roles[role].Required {
				price = d.resourcePrice(l, role, resource)
			}
			if price >= d.limit-d.price || left == 0 && price >= lowest || resource == d.chosen[role] {
				continue
			}
			d.s.Choose(d.meeting, role, resource)
			// Any resource that mends something is better than one that does not.
			if n := excess(); n < left || n == left && best != d.chosen[role] && price < lowest {
				best, lowest, left = resource, price, n
			}
		}
		d.s.Choose(d.meeting, role, best)
		if best == d.chosen[role] {
			continue
		}
		d.chosen[role] = best
		d.price += d.ownPrice(l, int32(role), best)
		if known := len(d.victims); best != none {
			d.clear(d.holder[d.row(best)+d.slot(d.time):][:l.length])
			for _, victim := range d.victims[known:] {
				d.withdraw(victim)
			}
		}
	}
}

// mend takes out meetings until a rule counts no more than before.
func (d *draft) mend(other *eval.OtherDemand, before int) bool {
	for d.affordable() {
		count := d.count(other)
		if count <= before {
			return true
		}
		victim := d.culprit(other, count)
		if victim == none {
			return false
		}
		d.evict(victim)
		d.withdraw(victim)
	}
	return false
}

// culprit returns the lightest meeting without which a rule counts less or, failing that, the lightest that it blames.
func (d *draft) culprit(other *eval.OtherDemand, count int) int32 {
	s := d.s
	mending, blamed := none, none
	for _, gene := range other.Genes {
		g := &s.Genes[gene]
		for meeting := g.First; meeting < g.End; meeting++ {
			if !d.stays(meeting) || d.lessons[meeting].weight >= d.limit-d.price || d.lighter(mending, meeting) != meeting {
				continue
			}
			s.Effort.Add(effort.Blame, 1)
			s.Effort.Add(effort.CountedPart, len(other.Genes))
			if other.Blame(s.Workspace, g) == 0 {
				continue
			}
			blamed = d.lighter(blamed, meeting)
			d.withdraw(meeting)
			if d.count(other) < count {
				mending = meeting
			}
			d.show(meeting)
		}
	}
	if mending != none {
		return mending
	}
	return blamed
}
