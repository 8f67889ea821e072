package core

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// A Meeting is one stretch of a gene's lessons, as it was when a workspace or a solution listed it.
type Meeting struct {
	// Gene is the one that it belongs to.
	Gene *Gene
	// Start is a slot, and Day and Hour are its parts. All are -1 if the meeting has no time.
	Start, Day, Hour int
	// Length is in hours.
	Length int

	// index is its place in the chromosome of Gene's school, or noPart if that has no room for it.
	index int32
	// chosen holds the resources of its open roles, in four bytes each, which keeps meetings comparable.
	chosen string
}

func newMeeting(gene *Gene, index int32, at eval.Placement, choices []int32) Meeting {
	m := Meeting{Gene: gene, Start: noPart, Day: noPart, Hour: noPart, Length: int(at.Length), index: index}
	if at.Start != eval.NoTime {
		m.Start = gene.school.problem.SlotOf(at.Start)
		m.Day = at.Start.Day()
		m.Hour = at.Start.Hour()
	}
	var buffer [32]byte
	chosen := buffer[:0]
	for _, resource := range choices {
		if resource != noPart {
			chosen = binary.LittleEndian.AppendUint32(chosen, uint32(resource))
		}
	}
	m.chosen = string(chosen)
	return m
}

// Resources lists the levels of the resources that attend: those of its gene, and then the chosen ones.
func (m Meeting) Resources() []*Level {
	levels := m.Gene.Resources()
	for rest := []byte(m.chosen); len(rest) > 0; rest = rest[4:] {
		level := m.Gene.school.levelOf(int32(binary.LittleEndian.Uint32(rest)))
		if !slices.Contains(levels, level) {
			levels = append(levels, level)
		}
	}
	return levels
}

func (w *Workspace) meetingAt(index int32, start eval.Time) Meeting {
	e := w.eval
	e.Effort.Add(effort.Listing, 1)
	at := eval.Placement{Start: start, Length: e.Placement(index).Length}
	return newMeeting(&w.run.school.genes[e.Meetings[index].Gene], index, at, e.Alleles().ChoicesAt(e.Problem, index))
}

// eachMeeting calls do for the used meetings of some genes.
func (w *Workspace) eachMeeting(genes []*Gene, do func(g *eval.Gene, meeting int32, at eval.Placement)) {
	for _, gene := range genes {
		must(w.Owns(gene.school.Whole()))
		g := gene.compiled()
		for meeting := g.First; meeting < g.End; meeting++ {
			if at := w.eval.Placement(meeting); at.Length > 0 {
				do(g, meeting, at)
			}
		}
	}
}

// Meetings lists the meetings of some genes.
func (w *Workspace) Meetings(genes []*Gene) []Meeting {
	var meetings []Meeting
	w.eachMeeting(genes, func(_ *eval.Gene, meeting int32, at eval.Placement) {
		meetings = append(meetings, w.meetingAt(meeting, at.Start))
	})
	return meetings
}

// Holders lists the meetings that have a resource in a slot. There are several only where they clash.
func (w *Workspace) Holders(resource *Level, slot int) ([]Meeting, error) {
	if err := w.ownsResource(resource); err != nil {
		return nil, err
	}
	e := w.eval
	if slot < 0 || slot >= e.School.Slots() {
		return nil, fmt.Errorf("got the slot %d, want one from 0 to %d", slot, e.School.Slots()-1)
	}
	track := int32(resource.level.Resource)
	if e.Lessons(track, e.TimeOf(slot)) == 0 {
		return nil, nil
	}
	var holders []Meeting
	e.Effort.Add(effort.Look, len(resource.level.Genes))
	w.eachMeeting(resource.Genes(), func(g *eval.Gene, meeting int32, at eval.Placement) {
		start := e.SlotOf(at.Start)
		if start == noPart || slot < start || slot >= start+int(at.Length) {
			return
		}
		if slices.Contains(g.Resources, track) || slices.Contains(e.Alleles().ChoicesAt(e.Problem, meeting), track) {
			holders = append(holders, w.meetingAt(meeting, at.Start))
		}
	})
	return holders, nil
}

// Starts lists the other slots at which the domains allow a meeting to start now.
func (w *Workspace) Starts(m Meeting) ([]int, error) {
	if err := w.has(m); err != nil {
		return nil, err
	}
	starts := w.eval.AllowedStarts(nil, m.index)
	w.eval.Effort.Add(effort.Listing, len(starts))
	slots := make([]int, len(starts))
	for i, start := range starts {
		slots[i] = w.eval.SlotOf(start)
	}
	return slots, nil
}

// has returns an error unless a meeting is one that the timetable has now.
func (w *Workspace) has(m Meeting) error {
	if m.Gene == nil {
		return errors.New("got a meeting that no workspace or solution has listed")
	}
	if m.Gene.school.problem != w.eval.Problem {
		return errOtherSchool("meeting", m.Gene.school, w.run.school)
	}
	if m.index == noPart || w.eval.Placement(m.index).Length == 0 {
		return fmt.Errorf("%s is split in another way now, and no longer has this meeting; list its meetings again",
			m.Gene.Name())
	}
	return nil
}

// Meetings lists the meetings of some genes, which may be those of another version of its school.
func (s *Solution) Meetings(genes []*Gene) ([]Meeting, error) {
	p := s.school.problem
	var meetings []Meeting
	for _, gene := range genes {
		own, err := s.geneFor(gene)
		if err != nil {
			return nil, err
		}
		for meeting := own.First; meeting < own.End; meeting++ {
			at := s.alleles.Placements[meeting]
			if at.Length == 0 {
				continue
			}
			index := gene.compiled().First + meeting - own.First
			if index >= gene.compiled().End {
				index = noPart
			}
			meetings = append(meetings, newMeeting(gene, index, at, s.alleles.ChoicesAt(p, meeting)))
		}
	}
	return meetings, nil
}

// geneFor returns the solution's own gene for one of any version of its school.
func (s *Solution) geneFor(gene *Gene) (*eval.Gene, error) {
	if gene.school.fileDigest != s.school.fileDigest {
		return nil, errOtherSchool("gene", gene.school, s.school)
	}
	p := s.school.problem
	events := gene.compiled().Events
	own := &p.Genes[p.GeneOf[events[0]]]
	if !slices.Equal(own.Events, events) {
		return nil, fmt.Errorf("the solution does not keep the events of %s together; "+
			"take the genes from school.with_start(solution)", gene.Name())
	}
	return own, nil
}
