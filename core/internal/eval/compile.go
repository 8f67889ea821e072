package eval

import (
	"fmt"

	"pstt-script/core/internal/model"
)

const (
	maxMeetings   = 2_000_000
	maxTrackSlots = 100_000_000
)

// Options adjust how a school is compiled.
type Options struct {
	// Include widens the domains, and breaks links, as far as it takes to hold this timetable.
	Include model.Timetable
	// NoTables saves the time of tabulating, for a problem that will see few moves.
	NoTables bool
}

// Compile prepares a school for evaluation.
func Compile(school *model.School, kinds map[model.Kind]Kind, options Options) (*Problem, error) {
	p := &Problem{School: school}
	for _, day := range school.Days {
		p.Hours = append(p.Hours, day.Length)
		p.longestDay = max(p.longestDay, day.Length)
	}
	if err := p.setWeights(school.Types); err != nil {
		return nil, err
	}
	var sliders []Slider
	for _, t := range school.Types {
		if kinds[t.Kind].Bind == nil {
			return nil, fmt.Errorf("constraint type %s is of the unknown kind %q", t.Name, t.Kind)
		}
		p.ordered = append(p.ordered, kinds[t.Kind].Ordered)
		sliders = append(sliders, kinds[t.Kind].Slider)
	}
	if err := checkPenaltyRange(school); err != nil {
		return nil, err
	}
	if err := p.makeGenes(gatherLimits(p, kinds), options.Include); err != nil {
		return nil, err
	}
	p.makeLevels()
	p.findScale()
	b := newBinder(p, options)
	for i := range school.Rules {
		b.rule = int32(i)
		b.kind = kinds[school.Types[school.Rules[i].Type].Kind]
		b.kind.Bind(b, &school.Rules[i])
	}
	if size := len(p.Tracks) * len(p.Hours) * p.longestDay; size > maxTrackSlots {
		return nil, fmt.Errorf("the school is too large: got %d resource slots, want at most %d", size, maxTrackSlots)
	}
	b.finish()
	if !options.NoTables {
		p.bindSliders(sliders)
	}
	return p, nil
}
