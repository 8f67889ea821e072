package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// parts is a resource's lessons, sorted onto several tracks.
type parts struct {
	rule   *model.Rule
	tracks []int32
	// The rule's numbers are copied, to keep it out of the cache.
	weight, most int
	// trackOf finds the track of a gene by its first meeting.
	trackOf map[int32]int32
}

func newParts(b *eval.Binder, rule *model.Rule) parts {
	p := parts{rule: rule, weight: rule.Weight, most: rule.Limits.Max, trackOf: map[int32]int32{}}
	for _, events := range rule.Parts {
		track := b.TrackOf(events)
		p.tracks = append(p.tracks, track)
		for _, event := range events {
			p.trackOf[b.Gene(event).First] = track
		}
	}
	return p
}

func sumOverDays(w *eval.Workspace, p eval.DayPoint) int {
	sum := 0
	for day := range w.Hours {
		sum += p.CountDay(w, day)
	}
	return sum
}
