package constraint

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A gapSlider is the climber of gapPoint on a sketch. Gaps are most of what the thesis's algorithms work on,
// and no CPU can predict where they are, so it looks at all the meetings of a gene at once.
type gapSlider struct{}

func (gapSlider) Blamed(s *eval.Sketch, trackOf, blamed, genes []int32) []int32 {
	n := len(blamed)
	blamed = slices.Grow(blamed, len(genes))[:n+len(genes)]
	sketched, tracks := s.Genes, s.Tracks
	trackOf = trackOf[:len(sketched)]
	for _, gene := range genes {
		own, idle := &sketched[gene].Hours, &tracks[trackOf[gene]].Idle
		touched := (own[0]<<1|own[0]>>1)&idle[0] | (own[1]<<1|own[1]>>1)&idle[1]
		blamed[n] = gene
		n += int((touched | -touched) >> 63)
	}
	return blamed[:n]
}

// A set of days has one bit for each lane of both words of a Packed.
type daySet = uint64

// joined merges the top bits of the lanes of two words.
func joined(first, second uint64) daySet { return first>>(eval.LaneWidth/2) | second }

func dayBit(day int) daySet {
	return 1 << (day%eval.LanesPerWord*eval.LaneWidth + (day/eval.LanesPerWord+1)*eval.LaneWidth/2 - 1)
}

// gapsBeside sets the top bit of each lane whose meeting has a gap before it, has one after it, and has
// lessons on both sides of it. Adding LaneHours carries into the top bit of a lane that is not empty.
func gapsBeside(own, busy uint64) (before, after, inner uint64) {
	below := (own | eval.LaneTops) - eval.LaneBottoms
	earlier, later := busy&below&^own, busy&^(below|own)
	before = (earlier + eval.LaneHours) & below & eval.LaneTops
	after = (later + eval.LaneHours) & eval.LaneTops
	return before &^ (earlier&(own>>1) + eval.LaneHours), after &^ (later&(own<<1) + eval.LaneHours), before & after
}

// Plan relies on a slide never raising the blame. An inner meeting only carries its idle hours to its other
// side, so the blame falls just if the first or last meeting of a day moves, or one leaves a clash behind.
func (gapSlider) Plan(w *eval.Workspace, s *eval.Sketch, rng *random.Stream, trackOf, genes []int32) {
	for _, gene := range genes {
		g, t := &s.Genes[gene], &s.Tracks[trackOf[gene]]
		before, after, inner := gapsBeside(g.Hours[0], t.Busy[0])
		laterBefore, laterAfter, laterInner := gapsBeside(g.Hours[1], t.Busy[1])
		before = joined(before, laterBefore)
		after = joined(after, laterAfter)
		outer := (before | after) &^ joined(inner, laterInner)
		if outer|g.Hours[0]&t.Twice[0]|g.Hours[1]&t.Twice[1] == 0 {
			rng.Skip(bits.OnesCount64(before & after))
			continue
		}
		forward := after
		if before&after != 0 {
			forward &^= toss(w, rng, gene, before&after)
		}
		first, second := slideAll(g, t, before|after, forward)
		moved := joined((first+eval.LaneHours)&eval.LaneTops, (second+eval.LaneHours)&eval.LaneTops)
		if moved&outer|first&t.Twice[0]|second&t.Twice[1] != 0 {
			s.Slide(gene, trackOf[gene], first, second)
		}
	}
}

// toss tosses a coin for each of some meetings of a gene, in their order, and returns those that got heads.
func toss(w *eval.Workspace, rng *random.Stream, gene int32, days daySet) (heads daySet) {
	if days&(days-1) == 0 {
		// This is Coin, without a branch on its outcome.
		return days & -(rng.Uint64() >> 63)
	}
	for _, at := range w.PlacementsOf(&w.Genes[gene]) {
		if day := dayBit(at.Start.Day()); days&day != 0 && rng.Coin() {
			heads |= day
		}
	}
	return heads
}

// slideAll returns the hours that a gene gains or loses if its meetings on some days go as far across a gap
// as they may: forward, or else back. It works out both ways, which is quicker than to choose one first.
func slideAll(g *eval.SketchedGene, t *eval.SketchedTrack, days, forward daySet) (first, second uint64) {
	for ; days != 0; days &= days - 1 {
		bit := bits.TrailingZeros64(days)
		word := bit / (eval.LaneWidth / 2) & 1
		own := g.Hours[word] & ((1<<eval.LaneWidth - 1) << (bit & (64 - eval.LaneWidth)))
		busy, starts := t.Busy[word]&^own, g.Starts[word]
		from := bits.TrailingZeros64(own)

		gapStart := bits.Len64(busy&(own-1)) & 63
		earliest := gapStart + bits.TrailingZeros64(starts>>gapStart)
		gapAfter := bits.TrailingZeros64(busy&-own) - bits.Len64(own)
		latest := bits.Len64(starts&(2<<((from+gapAfter)&63)-1)) - 1

		to := earliest ^ (earliest^latest)&-int(forward>>(bit&63)&1)
		flipped := own ^ own>>(from&63)<<(to&63)
		first |= flipped & uint64(word-1)
		second |= flipped & uint64(-word)
	}
	return first, second
}
