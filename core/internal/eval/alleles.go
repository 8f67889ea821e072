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
	return slices.Equal(a.Placements, b.Placements) && slices.Equal(a.Choices, b.Choices)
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

// SwapGene trades the alleles of a gene between a and b.
func (a Alleles) SwapGene(b Alleles, p *Problem, g *Gene) {
	swapItems(a.Placements[g.First:g.End], b.Placements[g.First:g.End])
	if len(g.Roles) > 0 {
		swapItems(a.ChoicesOf(p, g), b.ChoicesOf(p, g))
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
	for meeting, to := range a.Placements {
		if now[meeting] != to {
			w.Place(int32(meeting), to)
		}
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
