package eval

import (
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// Alleles is a timetable in the layout of a problem. Each gene's part of either list is one stretch.
type Alleles struct {
	// Placements is indexed by meeting.
	Placements []Placement
	// Choices holds each meeting's chosen resources, from Meeting.Choice on.
	Choices []int32
}

func (p *Problem) blankAlleles() Alleles {
	return Alleles{
		Placements: slices.Repeat([]Placement{Unused}, len(p.Meetings)),
		Choices:    slices.Repeat([]int32{model.None}, p.choices),
	}
}

// Clone returns a copy that shares nothing.
func (a Alleles) Clone() Alleles { return Alleles{slices.Clone(a.Placements), slices.Clone(a.Choices)} }

// CopyFrom makes a equal to another timetable of the same problem.
func (a Alleles) CopyFrom(from Alleles) {
	copy(a.Placements, from.Placements)
	copy(a.Choices, from.Choices)
}

// Equal reports whether two timetables of one problem are the same.
func (a Alleles) Equal(b Alleles) bool {
	return len(a.Placements) == len(b.Placements) &&
		nextDifference(a.Placements, b.Placements, 0) == len(a.Placements) &&
		slices.Equal(a.Choices, b.Choices)
}

// nextDifference returns the first index from some on at which two lists of one length differ, or that length.
func nextDifference(a, b []Placement, from int) int {
	// The members of a population differ in few places, so most blocks are equal.
	const block = 8
	b = b[:len(a)]
	for ; from+block <= len(a); from += block {
		x, y := (*[block]Placement)(a[from:from+block]), (*[block]Placement)(b[from:from+block])
		first := (asWord(&x[0], &x[1]) ^ asWord(&y[0], &y[1])) | (asWord(&x[2], &x[3]) ^ asWord(&y[2], &y[3]))
		second := (asWord(&x[4], &x[5]) ^ asWord(&y[4], &y[5])) | (asWord(&x[6], &x[7]) ^ asWord(&y[6], &y[7]))
		if first|second != 0 {
			break
		}
	}
	for from < len(a) && a[from] == b[from] {
		from++
	}
	return from
}

// asWord is compiled to one load if the placements are neighbours.
func asWord(a, b *Placement) uint64 {
	return uint64(uint16(a.Start)) | uint64(uint16(a.Length))<<16 |
		uint64(uint16(b.Start))<<32 | uint64(uint16(b.Length))<<48
}

// ChoicesOf is the stretch of Choices that belongs to a gene.
func (a Alleles) ChoicesOf(p *Problem, g *Gene) []int32 {
	if len(g.Roles) == 0 {
		return nil
	}
	return a.Choices[p.Meetings[g.First].Choice:][:int(g.End-g.First)*len(g.Roles)]
}

// ChoicesAt is the stretch of Choices that belongs to a meeting.
func (a Alleles) ChoicesAt(p *Problem, meeting int32) []int32 {
	return a.Choices[p.Meetings[meeting].Choice:][:len(p.GeneAt(meeting).Roles)]
}

// Size is the number of entries, which is what copying or comparing the timetable costs.
func (a Alleles) Size() int { return len(a.Placements) + len(a.Choices) }

// SameGene reports whether a gene has the same allele in a and b.
func (a Alleles) SameGene(b Alleles, p *Problem, g *Gene) bool {
	return slices.Equal(a.Placements[g.First:g.End], b.Placements[g.First:g.End]) &&
		slices.Equal(a.ChoicesOf(p, g), b.ChoicesOf(p, g))
}

// CopyGene gives a gene the allele that it has in from.
func (a Alleles) CopyGene(from Alleles, p *Problem, g *Gene) {
	copy(a.Placements[g.First:g.End], from.Placements[g.First:g.End])
	copy(a.ChoicesOf(p, g), from.ChoicesOf(p, g))
}

// SwapGenes trades between a and b the alleles of the genes for which traded is true.
func (a Alleles) SwapGenes(b Alleles, p *Problem, traded []bool) {
	for meeting := 0; ; {
		meeting = nextDifference(a.Placements, b.Placements, meeting)
		if meeting == len(a.Placements) {
			break
		}
		gene := p.Meetings[meeting].Gene
		end := int(p.Genes[gene].End)
		if traded[gene] {
			swapItems(a.Placements[meeting:end], b.Placements[meeting:end])
		}
		meeting = end
	}
	if len(a.Choices) == 0 {
		return
	}
	for gene := range p.Genes {
		if g := &p.Genes[gene]; traded[gene] {
			swapItems(a.ChoicesOf(p, g), b.ChoicesOf(p, g))
		}
	}
}

func swapItems[T any](a, b []T) {
	for i := range a {
		a[i], b[i] = b[i], a[i]
	}
}

// Alleles is the workspace's own timetable, which the caller must not change and must clone to keep.
func (w *Workspace) Alleles() Alleles { return w.alleles }

// Become changes the workspace into another timetable and keeps it. Only differences cost time.
func (w *Workspace) Become(a Alleles) {
	w.Adopt(a)
	w.Keep()
}

// Adopt changes the workspace into another timetable, in a way that can be undone.
func (w *Workspace) Adopt(a Alleles) {
	w.Effort.Add(effort.Meeting, a.Size())
	now := w.alleles.Placements[:len(a.Placements)]
	for meeting := nextDifference(now, a.Placements, 0); meeting < len(now); {
		end := w.GeneAt(int32(meeting)).End
		for ; meeting < int(end); meeting++ {
			w.Place(int32(meeting), a.Placements[meeting])
		}
		meeting = nextDifference(now, a.Placements, meeting)
	}
	if !slices.Equal(a.Choices, w.alleles.Choices) {
		for meeting, m := range w.Meetings {
			for role := range w.Genes[m.Gene].Roles {
				w.Choose(int32(meeting), role, a.Choices[int(m.Choice)+role])
			}
		}
	}
}

// AdoptGene is Adopt for one gene.
func (w *Workspace) AdoptGene(a Alleles, g *Gene) {
	for meeting := g.First; meeting < g.End; meeting++ {
		w.Place(meeting, a.Placements[meeting])
		for role := range g.Roles {
			w.Choose(meeting, role, a.Choices[int(w.Meetings[meeting].Choice)+role])
		}
	}
}

// Timetable converts alleles to the school's terms.
func (p *Problem) Timetable(a Alleles) model.Timetable {
	timetable := make(model.Timetable, len(p.School.Events))
	for i := range p.Genes {
		g := &p.Genes[i]
		for _, event := range g.Events {
			for meeting := g.First; meeting < g.End; meeting++ {
				if a.Placements[meeting].Length > 0 {
					timetable[event] = append(timetable[event], p.meetingOf(a, meeting, event))
				}
			}
			if !g.DistinctDays {
				timetable[event] = inOrder(timetable[event])
			}
		}
	}
	return timetable
}

func (p *Problem) meetingOf(a Alleles, meeting int32, event int) model.Meeting {
	at := a.Placements[meeting]
	m := model.Meeting{Start: p.SlotOf(at.Start), Length: int(at.Length)}
	for _, role := range p.School.Events[event].Roles {
		m.Resources = append(m.Resources, role.Resource)
	}
	for i, role := range p.GeneAt(meeting).Roles {
		if role.Event == event {
			m.Resources[role.Index] = int(a.Choices[int(p.Meetings[meeting].Choice)+i])
		}
	}
	return m
}

// allelesOf converts a canonical timetable that the domains include.
func (p *Problem) allelesOf(timetable model.Timetable) Alleles {
	a := p.blankAlleles()
	for _, g := range p.Genes {
		for i, m := range timetable[g.Events[0]] {
			meeting := g.First + int32(i)
			a.Placements[meeting] = Placement{p.TimeOf(m.Start), int16(m.Length)}
			for j, role := range g.Roles {
				a.Choices[int(p.Meetings[meeting].Choice)+j] = int32(timetable[role.Event][i].Resources[role.Index])
			}
		}
	}
	return a
}
