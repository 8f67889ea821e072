package core

import (
	"math"
	"slices"
	"strings"
)

// mostObservations is how many points an observed series may have. It is halved when it would have more.
const mostObservations = 400

// An observer notes how a run's walks and populations fare. It draws no random number, prices nothing and
// counts no effort, so the run goes as it would without it.
//
// Its series are thinned as they grow, since the length of a run is not known beforehand.
type observer struct {
	// A span is closed once it has spanMoves.
	spans     []span
	spanMoves int64
	// Of the populations that were shown, one in skip+1 gets a census.
	censuses    []census
	shown, skip int64
}

// A span is some batches in a row.
type span struct {
	end             Moment
	tried, accepted int64
	// heated counts the moves that were tried at a temperature, and heat is the sum of those temperatures.
	heated int64
	heat   float64
}

// A census is the state of a population.
type census struct {
	at        Moment
	diversity float64
	// spread is NaN if no member was priced.
	spread float64
}

// observeBatch notes a batch that has just ended. A temperature that is not finite stands for none.
func (r *Run) observeBatch(tried, accepted int64, temperature float64) {
	if tried == 0 {
		return
	}
	batch := span{end: r.now(), tried: tried, accepted: accepted}
	if heat := temperature * float64(tried); !math.IsNaN(heat) && !math.IsInf(heat, 0) {
		batch.heated = tried
		batch.heat = heat
	}
	r.observer.addSpan(batch)
}

func (o *observer) addSpan(s span) {
	if n := len(o.spans); n > 0 && o.spans[n-1].tried < o.spanMoves {
		o.spans[n-1] = o.spans[n-1].joined(s)
		return
	}
	if len(o.spans) == mostObservations {
		var tried int64
		for i := range mostObservations / 2 {
			o.spans[i] = o.spans[2*i].joined(o.spans[2*i+1])
			tried += o.spans[i].tried
		}
		o.spans = o.spans[:mostObservations/2]
		o.spanMoves = tried / int64(len(o.spans))
	}
	o.spans = append(o.spans, s)
}

func (s span) joined(later span) span {
	later.tried += s.tried
	later.accepted += s.accepted
	later.heated += s.heated
	later.heat = min(later.heat+s.heat, math.MaxFloat64)
	return later
}

// Observe notes the diversity of a population and the spread of its penalties, if the run is observed.
func (r *Run) Observe(members []*Solution) error {
	if r.observer == nil || len(members) == 0 || !r.observer.wantsCensus() {
		return nil
	}
	diversity, err := diversityOf(members)
	if err != nil {
		return err
	}
	r.observer.addCensus(census{at: r.now(), diversity: diversity, spread: spreadOf(members)})
	return nil
}

// wantsCensus counts a population, and reports whether it is its turn.
func (o *observer) wantsCensus() bool {
	due := o.shown%(o.skip+1) == 0
	o.shown++
	return due
}

func (o *observer) addCensus(c census) {
	if len(o.censuses) == mostObservations {
		for i := range mostObservations / 2 {
			o.censuses[i] = o.censuses[2*i]
		}
		o.censuses = o.censuses[:mostObservations/2]
		o.skip = 2*o.skip + 1
	}
	o.censuses = append(o.censuses, c)
}

// diversityOf is the mean share of the meetings in which two members differ.
func diversityOf(members []*Solution) (float64, error) {
	// A large population is judged by the pairs at some evenly spread distances in its list.
	const mostPairs = 400
	n := len(members)
	offsets := min(n-1, max(2, mostPairs/n))
	sum := 0.0
	for k := 1; k <= offsets; k++ {
		offset := k * n / (offsets + 1)
		for i, member := range members {
			other := members[(i+offset)%n]
			distance, err := member.MeetingDistance(other)
			if err != nil {
				return 0, err
			}
			sum += float64(distance) / float64(max(1, len(member.sortedMeetings()), len(other.sortedMeetings())))
		}
	}
	return sum / float64(max(1, offsets*n)), nil
}

// spreadOf is the standard deviation of the penalties. It leaves out the members that are not priced, since
// pricing them would count.
func spreadOf(members []*Solution) float64 {
	var count, mean, squares float64
	for _, member := range members {
		if member.pricedBy != nil {
			continue
		}
		penalty := member.Cost().Penalty
		count++
		step := penalty - mean
		mean += step / count
		squares += float64(step * (penalty - mean))
	}
	return math.Sqrt(squares / count)
}

// absorb adds what a part of the run has observed. shift moves a moment of the part onto the run's clocks.
func (o *observer) absorb(part *observer, shift func(Moment) Moment) {
	for _, s := range part.spans {
		s.end = shift(s.end)
		o.addSpan(s)
	}
	for _, c := range part.censuses {
		if o.wantsCensus() {
			c.at = shift(c.at)
			o.addCensus(c)
		}
	}
}

// after returns the script's own samples, and then the observations under the names that it has not used.
func (o *observer) after(own []Sample) []Sample {
	samples := slices.Clone(own)
	taken := map[string]bool{}
	for _, sample := range own {
		name, _, _ := strings.Cut(sample.Name, "/")
		taken[name] = true
	}
	add := func(name string, at Moment, number float64) {
		if !taken[name] && !math.IsNaN(number) {
			samples = append(samples, Sample{
				Name: name, Number: number,
				Evaluations: at.Evaluations, Generation: at.Generation, Effort: at.Effort, Seconds: at.Seconds,
			})
		}
	}
	for _, s := range o.spans {
		add("acceptance", s.end, float64(s.accepted)/float64(s.tried))
		add("temperature", s.end, s.heat/float64(s.heated))
	}
	for _, c := range o.censuses {
		add("diversity", c.at, c.diversity)
		add("spread", c.at, c.spread)
	}
	return samples
}
