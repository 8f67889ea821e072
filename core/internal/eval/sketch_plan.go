package eval

import (
	"fmt"
	"math/bits"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/random"
)

// A Slider is the climber of a kind of rule that is about one track, looks at no other, and only slides
// meetings within their days. It must do what the kind's points do. trackOf gives each gene's track.
type Slider interface {
	// Blamed appends those of some genes that have blame.
	Blamed(s *Sketch, trackOf, blamed, genes []int32) []int32
	// Plan does on the sketch what Improve would do for each of the genes in turn.
	Plan(w *Workspace, s *Sketch, rng *random.Stream, trackOf, genes []int32)
}

type boundSlider struct {
	Slider
	trackOf []int32
}

type plannedSlide struct {
	gene, track int32
	flipped     Packed
}

// bindSliders gives the problem a sketch, if some type can use one.
func (p *Problem) bindSliders(sliders []Slider) {
	if !slices.ContainsFunc(sliders, func(s Slider) bool { return s != nil }) {
		return
	}
	l := newSketchLayout(p)
	if l == nil {
		return
	}
	l.sliders = make([]*boundSlider, len(sliders))
	for typ, slider := range sliders {
		if slider == nil {
			continue
		}
		if trackOf := p.soleTracks(typ); trackOf != nil {
			l.sliders[typ] = &boundSlider{slider, trackOf}
			for gene, track := range trackOf {
				if int(track) < len(p.Tracks) {
					l.watched[gene] = append(l.watched[gene], track)
				}
			}
		}
	}
	p.sketchLayout = l
}

// soleTracks returns the track of each gene's point of a type, and for a gene without one the sketch's empty
// track. It returns nil if a gene has several, or may choose one.
func (p *Problem) soleTracks(typ int) []int32 {
	trackOf := slices.Repeat([]int32{int32(len(p.Tracks))}, len(p.Genes))
	for _, pt := range p.points {
		if int(pt.typ) != typ {
			continue
		}
		if pt.sum == nil || pt.sum.Total.Weight == 0 || len(p.Tracks[pt.track].Choosers) > 0 {
			return nil
		}
		for _, gene := range pt.genes {
			if len(p.Genes[gene].points[typ]) > 1 {
				return nil
			}
			trackOf[gene] = pt.track
		}
	}
	return trackOf
}

func (p *Problem) sliderOf(typ int) *boundSlider {
	if p.sketchLayout == nil {
		return nil
	}
	return p.sketchLayout.sliders[typ]
}

// Slide plans that a gene's meetings go to free hours of a track. The words have the hours that the
// gene gains and those that it loses.
func (s *Sketch) Slide(gene, track int32, first, second uint64) {
	hours, t := &s.Genes[gene].Hours, &s.Tracks[track]
	s.slides = append(s.slides, plannedSlide{gene: gene, track: track})
	flipped := &s.slides[len(s.slides)-1].flipped
	flipped[0] = first
	flipped[1] = second
	hours[0] ^= first
	hours[1] ^= second
	t.Busy[0] ^= first
	t.Busy[1] ^= second
	if t.Twice[0]&first|t.Twice[1]&second != 0 {
		s.drawTrack(track)
		s.staleTracks.add(track)
	}
}

func (w *Workspace) plan(slider *boundSlider, rng *random.Stream, genes []int32) {
	s := w.freshSketch()
	slider.Plan(w, s, rng, slider.trackOf, genes)
	w.Effort.Add(effort.PlanGene, len(genes))
	w.Effort.Add(effort.PlanSlide, len(s.slides))
}

// followPlan makes the slides that were planned.
func (w *Workspace) followPlan() {
	s := w.sketch
	for _, slide := range s.slides {
		g, hours := &w.Genes[slide.gene], &s.Genes[slide.gene].Hours
		for i, at := range w.PlacementsOf(g) {
			if day := at.Start.Day(); slide.flipped.lane(day) != 0 {
				first := bits.TrailingZeros16(hours.lane(day))
				w.Slide(g.First+int32(i), int(s.hourOf[first%LaneWidth]))
			}
		}
	}
}

// dropPlan returns the sketch to the timetable that the ledger last saw.
func (s *Sketch) dropPlan() {
	for i := range s.slides {
		slide := &s.slides[i]
		hours, busy := &s.Genes[slide.gene].Hours, &s.Tracks[slide.track].Busy
		hours[0] ^= slide.flipped[0]
		hours[1] ^= slide.flipped[1]
		busy[0] ^= slide.flipped[0]
		busy[1] ^= slide.flipped[1]
	}
	s.slides = s.slides[:0]
}

// ImproveUnlessFutile is ImproveAll, but it may leave the timetable as it is if it can tell that the
// hard cost would rise and the penalty would not fall. It draws the same random numbers either way.
func (w *Workspace) ImproveUnlessFutile(rng *random.Stream, genes []int32, typ int) {
	slider := w.sliderOf(typ)
	// Under other weights, a timetable of a higher hard cost might still be the best by its Score.
	if slider == nil || !w.uniform {
		w.ImproveAll(rng, genes, typ)
		return
	}
	w.plan(slider, rng, genes)
	if !w.planIsFutile() {
		w.followPlan()
	} else if w.audited {
		w.auditFutility()
	}
	w.sketch.dropPlan()
}

// planIsFutile weighs the clashes that the plan ends with against the most that it could gain. A pass
// over many genes makes so many that the first few tracks settle it.
func (w *Workspace) planIsFutile() bool {
	s, now := w.sketch, w.Cost()
	var clashes Cost
	futile := false
	for i := 0; i < len(s.slides) && !futile; i++ {
		for _, track := range s.guarded[s.slides[i].gene] {
			if track != s.slides[i].track && !s.judged.has[track] {
				s.judged.add(track)
				clashes = clashes.Plus(s.clashCost(track))
			}
		}
		futile = w.isFutile(clashes.Minus(now))
	}
	s.judged.drain()
	return futile || clashes.Hard > 0 && w.isFutile(clashes.Minus(w.atStake(now)))
}

func (w *Workspace) isFutile(rise Cost) bool { return rise.Hard > 0 && w.Penalty(rise) >= 0 }

// clashCost is what the clashes among the genes that always occupy a track cost.
func (s *Sketch) clashCost(track int32) Cost {
	members := &s.members[track]
	var first, second uint64
	for _, gene := range members.genes {
		first |= s.Genes[gene].Hours[0]
		second |= s.Genes[gene].Hours[1]
	}
	return members.clash.Times(members.hours - bits.OnesCount64(first) - bits.OnesCount64(second))
}

// atStake is at least the part of the present cost that belongs to the rules of the genes in the plan.
func (w *Workspace) atStake(now Cost) Cost {
	var stake Cost
	for _, slide := range w.sketch.slides {
		g := &w.Genes[slide.gene]
		if len(g.Roles) > 0 {
			return now
		}
		for _, id := range g.allPoints {
			stake = stake.Plus(w.weights[w.points[id].typ].Times(w.ledger.counts[id]))
		}
	}
	return Cost{min(stake.Hard, now.Hard), min(stake.Soft, now.Soft)}
}

// auditFutility follows the plan after all, without counting the effort, and takes it back.
func (w *Workspace) auditFutility() {
	meter, mark := w.Effort, w.Mark()
	w.Effort = new(effort.Meter)
	w.followPlan()
	rise := w.Cost().Minus(mark.Cost())
	w.Undo(mark)
	w.Effort = meter
	if !w.isFutile(rise) {
		panic(fmt.Errorf("verification failed: a climber's pass was skipped, but it changes the cost by hard %d, soft %d",
			rise.Hard, rise.Soft))
	}
}
