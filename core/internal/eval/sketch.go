package eval

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/model"
)

// A Packed is a set of the hours of a week. Each day has a lane of 16 bits, in which the breaks are
// left out. The top bit of a lane is never an hour, so that a sum can carry into it.
type Packed [2]uint64

// These masks have the same bits in each lane of a word.
const (
	LaneBottoms uint64 = 0x0001_0001_0001_0001
	LaneTops           = LaneBottoms << (LaneWidth - 1)
	LaneHours          = LaneTops - LaneBottoms
)

// The size of a lane in bits, and of a word in lanes.
const (
	LaneWidth    = 16
	LanesPerWord = 64 / LaneWidth
)

func (p *Packed) add(day int, hours uint64) {
	p[day/LanesPerWord&1] |= hours << (day * LaneWidth & 63)
}

func (p *Packed) lane(day int) uint16 {
	return uint16(p[day/LanesPerWord&1] >> (day * LaneWidth & 63))
}

// A Sketch is a copy of a timetable that is so compact that a few instructions see a gene's whole week.
// A Slider plans its moves on it.
type Sketch struct {
	Genes []SketchedGene
	// Tracks has only those that a Slider looks at, and at its end one that stays empty.
	Tracks []SketchedTrack

	*sketchLayout
	// staleGenes have changed since they were drawn.
	staleGenes, staleTracks staleSet
	// slides is the journal of the plan, and judged holds the tracks whose clashes have been counted.
	slides []plannedSlide
	judged staleSet
}

// A SketchedGene has the hours of a gene's meetings, and on their days the starts that they may take.
type SketchedGene struct{ Hours, Starts Packed }

// A SketchedTrack has the hours with a lesson, with several, and with none between two lessons.
// Idle does not follow a plan.
type SketchedTrack struct{ Busy, Twice, Idle Packed }

// A sketchLayout is what the sketches of a problem share.
type sketchLayout struct {
	// bitOf gives each hour of a day its bit in a lane, and hourOf is the inverse.
	bitOf  [model.MaxDayLength]uint8
	hourOf [LaneWidth]uint8
	// starts is indexed by meeting×days + day.
	starts []uint16
	// sliders is indexed by type, and has nil for a type without one.
	sliders []*boundSlider
	// watched lists the tracks of each gene that a Slider looks at, and guarded those on which a clash costs.
	watched, guarded [][]int32
	members          []trackMembers
}

// trackMembers are the genes that always occupy a track, with the sum of their hours.
type trackMembers struct {
	genes []int32
	hours int
	clash Cost
}

// newSketchLayout returns nil unless the week fits a Packed, and each gene has at most one meeting a day
// and never meets in a break.
func newSketchLayout(p *Problem) *sketchLayout {
	l := &sketchLayout{}
	taught, width := uint64(0), 0
	for hour := range p.longestDay {
		if !slices.Contains(p.School.Breaks, hour) {
			l.bitOf[hour] = uint8(width)
			l.hourOf[width%LaneWidth] = uint8(hour)
			taught |= 1 << hour
			width++
		}
	}
	fits := len(p.Hours) <= len(Packed{})*LanesPerWord && width < LaneWidth
	if !fits || slices.Min(p.Hours) != p.longestDay {
		return nil
	}
	for gene := range p.Genes {
		if !l.addStarts(p, &p.Genes[gene], taught) {
			return nil
		}
	}
	l.addTracks(p)
	return l
}

func (l *sketchLayout) addStarts(p *Problem, g *Gene, taught uint64) (fits bool) {
	if !g.DistinctDays {
		return false
	}
	for i, length := range g.Splits[0] {
		for _, starts := range p.Domain(g.First+int32(i), length).Days {
			if starts&^Fitting(taught, int(length)) != 0 {
				return false
			}
			var lane uint16
			for ; starts != 0; starts &= starts - 1 {
				lane |= 1 << l.bitOf[bits.TrailingZeros64(starts)]
			}
			l.starts = append(l.starts, lane)
		}
	}
	return true
}

func (l *sketchLayout) addTracks(p *Problem) {
	l.watched = make([][]int32, len(p.Genes))
	l.guarded = make([][]int32, len(p.Genes))
	for track := range int32(len(p.Tracks)) {
		members := trackMembers{genes: p.Tracks[track].Genes, clash: p.ClashCost(track)}
		for _, gene := range members.genes {
			for _, length := range p.Genes[gene].Splits[0] {
				members.hours += int(length)
			}
			if members.clash != (Cost{}) {
				l.guarded[gene] = append(l.guarded[gene], track)
			}
		}
		l.members = append(l.members, members)
	}
}

func newSketch(p *Problem) *Sketch {
	if p.sketchLayout == nil {
		return nil
	}
	return &Sketch{
		Genes:        make([]SketchedGene, len(p.Genes)),
		Tracks:       make([]SketchedTrack, len(p.Tracks)+1),
		sketchLayout: p.sketchLayout,
		staleGenes:   staleSet{has: make([]bool, len(p.Genes))},
		staleTracks:  staleSet{has: make([]bool, len(p.Tracks))},
		judged:       staleSet{has: make([]bool, len(p.Tracks))},
	}
}

// freshSketch brings the ledger and the sketch up to date.
func (w *Workspace) freshSketch() *Sketch {
	w.refresh()
	s := w.sketch
	if len(s.staleGenes.list)+len(s.staleTracks.list) > 0 {
		for _, gene := range s.staleGenes.drain() {
			s.drawGene(w, gene)
			s.staleTracks.addAll(s.watched[gene])
		}
		for _, track := range s.staleTracks.drain() {
			s.drawTrack(track)
		}
	}
	return s
}

func (s *Sketch) drawGene(w *Workspace, gene int32) {
	g, days := &w.Genes[gene], len(w.Hours)
	starts := s.starts[int(g.First)*days:]
	drawn := &s.Genes[gene]
	*drawn = SketchedGene{}
	for i, at := range w.PlacementsOf(g) {
		// A script may have taken the meeting out.
		if at.Start == NoTime {
			continue
		}
		day := at.Start.Day()
		drawn.Hours.add(day, Span(int(s.bitOf[at.Start.Hour()]), int(at.Length&63)))
		drawn.Starts.add(day, uint64(starts[i*days+day]))
	}
}

func (s *Sketch) drawTrack(track int32) {
	var busy0, busy1, twice0, twice1 uint64
	genes := s.Genes
	for _, gene := range s.members[track].genes {
		hours := &genes[gene].Hours
		twice0 |= busy0 & hours[0]
		twice1 |= busy1 & hours[1]
		busy0 |= hours[0]
		busy1 |= hours[1]
	}
	t := &s.Tracks[track]
	t.Busy = Packed{busy0, busy1}
	t.Twice = Packed{twice0, twice1}
	t.Idle = Packed{idleLanes(busy0), idleLanes(busy1)}
}

// idleLanes returns the free hours that have a busy one on either side in their lane.
func idleLanes(busy uint64) uint64 {
	upToLast := busy | busy>>1&(0x7fff*LaneBottoms)
	upToLast |= upToLast >> 2 & (0x3fff * LaneBottoms)
	upToLast |= upToLast >> 4 & (0x0fff * LaneBottoms)
	upToLast |= upToLast >> 8 & (0x00ff * LaneBottoms)
	beforeFirst := (busy | LaneTops) - LaneBottoms
	return upToLast &^ busy &^ beforeFirst
}
