package eval

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// A Binder is what a Kind declares the point of one rule to. It offers the fast ways to price it.
type Binder struct {
	*Problem
	options Options
	// rule is the one that is being bound, and kind is its kind.
	rule int32
	kind Kind

	masks     maskCache
	groupSets map[sliceKey[model.Group]]*GroupSet
	wholeDays []model.Group
	// partTracks finds the track of a list of events, and trackEvents is its inverse.
	partTracks  map[string]int32
	trackEvents map[int32][]int
	// rows lists, for each resource, the ledger's rows of its level and of those above.
	rows    map[int][]int32
	daySums map[int32][]boundSum
	// shared holds the values of Shared.
	shared map[any]any
}

func newBinder(p *Problem, options Options) *Binder {
	b := &Binder{
		Problem: p, options: options,
		masks: maskCache{}, groupSets: map[sliceKey[model.Group]]*GroupSet{},
		partTracks: map[string]int32{}, trackEvents: map[int32][]int{},
		rows: map[int][]int32{}, daySums: map[int32][]boundSum{}, shared: map[any]any{},
	}
	for gene := range p.Genes {
		p.Genes[gene].points = make([][]int32, len(p.School.Types))
	}
	for resource := range p.Tracks {
		for level := p.Tracks[resource].Level; level != nil; level = level.Parent {
			b.rows[resource] = append(b.rows[resource], level.row)
		}
	}
	return b
}

// Gene returns the gene of an event.
func (b *Binder) Gene(event int) *Gene { return &b.Genes[b.GeneOf[event]] }

// SharedMasks is Masks, computed once for the rules that share the slots.
func (b *Binder) SharedMasks(slots []int) []uint64 { return b.masks.of(b.Problem, slots) }

// WantsTables reports whether rules may be read from tables with an entry for each mask of busy hours.
func (b *Binder) WantsTables() bool { return !b.options.NoTables && b.longestDay <= MaxTabulatedHours }

// Shared returns what build makes of a key, and builds it only once for all the rules of a school.
func Shared[K comparable, V any](b *Binder, key K, build func(K) V) V {
	value, built := b.shared[key].(V)
	if !built {
		value = build(key)
		b.shared[key] = value
	}
	return value
}

// TrackOf returns a track that just these events occupy.
func (b *Binder) TrackOf(events []int) int32 {
	key := fmt.Sprint(events)
	if track, ok := b.partTracks[key]; ok {
		return track
	}
	track := int32(len(b.Tracks))
	b.partTracks[key] = track
	b.trackEvents[track] = events
	b.Tracks = append(b.Tracks, Track{})
	for _, event := range events {
		b.Tracks[track].Genes = appendOnce(b.Tracks[track].Genes, b.GeneOf[event])
	}
	return track
}

// Triggers lists the changes after which a point must be counted again.
type Triggers struct {
	// Tracks fire when their busy hours change.
	Tracks []int32
	// Holders are resources, which fire when a meeting that chose them changes.
	Holders []int32
	// Times are events, which fire on any change to the placement of their meetings.
	Times []int
	// Shapes are events, which fire when a meeting changes its length, or gains or loses its time.
	Shapes []int
	// Choices are events, which fire when a meeting changes its length or its resource in Role.
	Choices []int
	Role    string
}

// Watch declares a point that is counted again whenever one of its triggers fires.
func (b *Binder) Watch(pt Point, on Triggers) {
	id := b.declare(pt, slices.Concat(on.Tracks, on.Holders), slices.Concat(on.Times, on.Shapes, on.Choices))
	b.points[id].plain = b.kind.WantsResource || len(on.Tracks)+len(on.Holders)+len(on.Times)+len(on.Choices) == 0
	m := b.addMonitor(id)
	for _, track := range on.Tracks {
		b.Tracks[track].watch = append(b.Tracks[track].watch, m)
	}
	for _, track := range on.Holders {
		b.Tracks[track].holdWatch = append(b.Tracks[track].holdWatch, m)
	}
	for _, event := range on.Times {
		b.Gene(event).watch = append(b.Gene(event).watch, m)
	}
	for _, event := range slices.Concat(on.Shapes, on.Choices) {
		b.Gene(event).shapeWatch = appendOnce(b.Gene(event).shapeWatch, m)
	}
	for _, event := range on.Choices {
		if i := b.OpenRole(event, on.Role); i != model.None {
			role := &b.Gene(event).Roles[i]
			role.watch = append(role.watch, m)
		}
	}
}

// OpenRole returns the index in its gene's Roles of an event's open role, or model.None.
func (b *Binder) OpenRole(event int, name string) int {
	return slices.IndexFunc(b.Gene(event).Roles, func(r Role) bool {
		return r.Event == event && b.School.Events[event].Roles[r.Index].Name == name
	})
}

// WatchDays declares a point of which only the days that changed on its tracks are counted again.
func (b *Binder) WatchDays(pt DayPoint, tracks []int32) {
	id := b.declare(pt, tracks, nil)
	first := int32(len(b.monitors))
	b.pricers = append(b.pricers, pricer{daily: pt, weight: b.weightOf(id), owner: id, parts: int32(len(tracks))})
	for day := range b.Hours {
		b.monitors = append(b.monitors, monitor{int32(len(b.pricers) - 1), int32(day)})
	}
	for _, track := range tracks {
		b.Tracks[track].dayWatch = append(b.Tracks[track].dayWatch, first)
	}
}

// Clashes declares a point that counts weight for each lesson beyond the first in a slot of a track.
func (b *Binder) Clashes(pt Point, track int32, weight int) {
	each := b.weights[b.School.Rules[b.rule].Type].Times(weight)
	total, fits := b.Tracks[track].ref.clash.wide().Plus(each).small()
	if !fits {
		b.Watch(pt, Triggers{Tracks: []int32{track}})
		return
	}
	id := b.declare(pt, []int32{track}, nil)
	b.points[id].plain = true
	b.Tracks[track].ref.clash = total
}

// Tabulate declares a point whose count equals a DaySum, so that it can be read from tables.
func (b *Binder) Tabulate(pt Point, track int32, sum DaySum) {
	id := b.declare(pt, []int32{track}, nil)
	b.points[id].sum = &sum
	b.points[id].track = track
	b.daySums[track] = append(b.daySums[track], boundSum{sum, id, b.weightOf(id)})
}

// declare enters a point in the ledger, and among the points of the genes that can take part in it.
func (b *Binder) declare(pt Point, tracks []int32, events []int) int32 {
	id := int32(len(b.points))
	rule := &b.School.Rules[b.rule]
	rows := b.rows[rule.Resource]
	if rows == nil {
		rows = []int32{b.Whole.row}
	}
	b.points = append(b.points, point{Point: pt, rule: b.rule, typ: int32(rule.Type), rows: rows})
	enter := func(gene int32) {
		points := &b.Genes[gene].points[rule.Type]
		*points = appendOnce(*points, id)
		b.points[id].genes = appendOnce(b.points[id].genes, gene)
	}
	for _, track := range tracks {
		b.Tracks[track].points = appendOnce(b.Tracks[track].points, id)
		for _, gene := range b.Tracks[track].Genes {
			enter(gene)
		}
	}
	b.points[id].parts = int32(len(tracks) * len(b.Hours))
	for _, event := range events {
		enter(b.GeneOf[event])
		b.points[id].parts += b.Gene(event).End - b.Gene(event).First
	}
	return id
}

func (b *Binder) weightOf(point int32) Cost { return b.weights[b.points[point].typ] }

func (b *Binder) addMonitor(point int32) int32 {
	pt := &b.points[point]
	return b.monitor(pricer{point: pt.Point, weight: b.weightOf(point), owner: point, parts: pt.parts}, 0)
}

func (b *Binder) monitor(p pricer, day int) int32 {
	b.pricers = append(b.pricers, p)
	b.monitors = append(b.monitors, monitor{int32(len(b.pricers) - 1), int32(day)})
	return int32(len(b.monitors) - 1)
}

// finish tabulates, and gives each gene flat lists of what its moves touch.
func (b *Binder) finish() {
	for track := range b.Tracks {
		b.Tracks[track].ref.cell = int32(track * len(b.Hours))
	}
	newTabulator(b).tabulateAll()
	tracksOf := make([][]int32, len(b.Genes))
	for event, e := range b.School.Events {
		for _, role := range e.Roles {
			if role.Resource != model.None {
				tracksOf[b.GeneOf[event]] = append(tracksOf[b.GeneOf[event]], int32(role.Resource))
			}
		}
	}
	for track := int32(len(b.School.Resources)); int(track) < len(b.Tracks); track++ {
		for _, event := range b.trackEvents[track] {
			tracksOf[b.GeneOf[event]] = append(tracksOf[b.GeneOf[event]], track)
		}
	}
	for gene, tracks := range tracksOf {
		b.Genes[gene].allPoints = slices.Concat(b.Genes[gene].points...)
		b.addFootprint(&b.Genes[gene], tracks)
	}
	b.findSolePoints()
}

func (b *Binder) findSolePoints() {
	b.solePoints = slices.Repeat([]int32{model.None}, len(b.School.Types)*len(b.Genes))
	b.improvers = make([][]Improver, len(b.School.Types))
	for gene := range b.Genes {
		g := &b.Genes[gene]
		for typ, points := range g.points {
			if len(points) != 1 {
				continue
			}
			if len(g.Roles) == 0 {
				b.solePoints[typ*len(b.Genes)+gene] = points[0]
			}
			if improver, ok := b.points[points[0]].Point.(Improver); ok {
				if b.improvers[typ] == nil {
					b.improvers[typ] = make([]Improver, len(b.Genes))
				}
				b.improvers[typ][gene] = improver
			}
		}
	}
}

func (b *Binder) addFootprint(g *Gene, tracks []int32) {
	f := footprint{
		firstRef:     int32(len(b.refs)),
		firstWatch:   int32(len(b.watches)),
		hasRoles:     len(g.Roles) > 0,
		distinctDays: g.DistinctDays,
	}
	watch := slices.Clone(g.watch)
	var daily []int32
	for _, track := range tracks {
		t := &b.Tracks[track]
		b.refs = append(b.refs, t.ref)
		watch = append(watch, t.watch...)
		daily = append(daily, t.dayWatch...)
	}
	// Cheap rules about the gene itself come first, so that Within can often stop early.
	slices.Sort(watch)
	slices.Sort(daily)
	b.watches = append(b.watches, slices.Compact(watch)...)
	f.firstDaily = int32(len(b.watches))
	b.watches = append(b.watches, slices.Compact(daily)...)
	f.endRef = int32(len(b.refs))
	f.endWatch = int32(len(b.watches))
	b.footprints = append(b.footprints, f)
}
