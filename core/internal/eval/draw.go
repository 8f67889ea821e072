package eval

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// RandomAlleles draws a timetable from the domains.
func (p *Problem) RandomAlleles(rng *random.Stream) Alleles {
	a := p.blankAlleles()
	for gene := range p.Genes {
		p.DrawAllele(rng, a, &p.Genes[gene])
	}
	return a
}

// DrawAllele gives a gene of a a random allele from its domain.
func (p *Problem) DrawAllele(rng *random.Stream, a Alleles, g *Gene) {
	placements := a.Placements[g.First:g.End]
	if g.DistinctDays {
		p.drawOnDistinctDays(rng, placements, g)
		return
	}
	split := random.Pick(rng, g.Splits)
	for i := range placements {
		placements[i] = Unused
		if i < len(split) {
			placements[i] = Placement{NoTime, split[i]}
			if starts := g.byLength[split[i]].List; len(starts) > 0 {
				placements[i].Start = random.Pick(rng, starts)
			}
		}
	}
	choices := a.ChoicesOf(p, g)
	for i, role := range g.Roles {
		if role.Optional {
			drawOptionalRole(rng, choices[i:], len(g.Roles), &g.Roles[i])
			continue
		}
		resource := role.Candidates[0]
		if resource != model.None {
			resource = random.Pick(rng, role.Candidates)
		}
		for j := i; j < len(choices); j += len(g.Roles) {
			choices[j] = resource
		}
	}
	if g.Optional {
		drawOpenMeetings(rng, placements)
	}
}

// drawOnDistinctDays draws meeting after meeting, and turns to a matching if that runs into a corner.
func (p *Problem) drawOnDistinctDays(rng *random.Stream, placements []Placement, g *Gene) {
	const patience = 32
	meetings := p.Meetings[g.First:g.End]
	var taken uint64
	misses := 0
	for i := 0; i < len(meetings); {
		start := random.Pick(rng, meetings[i].starts.List)
		if taken>>start.Day()&1 == 0 {
			taken |= 1 << start.Day()
			placements[i] = Placement{start, g.Splits[0][i]}
			i++
			misses = 0
			continue
		}
		misses++
		if misses > patience {
			p.drawByMatching(rng, placements, g)
			return
		}
	}
}

func (p *Problem) drawByMatching(rng *random.Stream, placements []Placement, g *Gene) {
	meetings := p.Meetings[g.First:g.End]
	var days [model.MaxDays]uint64
	var matching model.DayMatching
	for i, m := range meetings {
		for day, hours := range m.starts.Days {
			days[i] |= min(hours, 1) << day
		}
		matching.Seat(i, days[:], rng.Below(len(p.Hours)))
	}
	for day, seated := range matching {
		if i := int(seated) - 1; i >= 0 {
			placements[i] = Placement{At(day, rng.Bit(meetings[i].starts.Days[day])), g.Splits[0][i]}
		}
	}
}

// DrawStart returns a start that a used meeting may move to, which may be the one that it has.
func (w *Workspace) DrawStart(rng *random.Stream, meeting int32) Time {
	starts := w.Domain(meeting, w.Placement(meeting).Length).List
	open := w.OpenDays(meeting)
	for len(starts) > 0 {
		if start := random.Pick(rng, starts); open>>(start.Day()&63)&1 == 1 {
			return start
		}
	}
	return NoTime
}

// CheckDomains returns an error that names a gene whose allele is outside its domain, if one is.
func (p *Problem) CheckDomains(a Alleles) error {
	for gene := range int32(len(p.Genes)) {
		if cause := p.outsideDomain(a, &p.Genes[gene]); cause != "" {
			return fmt.Errorf("gene %q %s", p.GeneName(gene), cause)
		}
	}
	return nil
}

func (p *Problem) outsideDomain(a Alleles, g *Gene) string {
	var split []int16
	var days uint64
	for meeting := g.First; meeting < g.End; meeting++ {
		at := a.Placements[meeting]
		if at.Length > 0 {
			split = append(split, at.Length)
		}
		if at.Start == NoTime {
			if g.DistinctDays || g.Fixed && at.Length > 0 {
				return "has a meeting without a time"
			}
			continue
		}
		if domain := p.Domain(meeting, at.Length); domain == nil || !domain.Has(at.Start) {
			return fmt.Sprintf("has a meeting of length %d at slot %d", at.Length, p.SlotOf(at.Start))
		}
		if g.DistinctDays && days>>at.Start.Day()&1 == 1 {
			return "has two meetings on one day"
		}
		days |= 1 << at.Start.Day()
	}
	if !g.DistinctDays {
		LongestFirst(split)
	}
	if !hasSplit(g.Splits, split) {
		return fmt.Sprintf("is split into %v", split)
	}
	for i, resource := range a.ChoicesOf(p, g) {
		if resource != model.None && !slices.Contains(g.Roles[i%len(g.Roles)].Candidates, resource) {
			return "has chosen " + p.School.Resources[resource].Name
		}
	}
	return ""
}
