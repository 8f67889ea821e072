package report

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
	"pstt-script/core/suggest"
)

// An Entry is what a run recorded under one name at one time: a value, or the items of a dict.
type Entry struct {
	Evaluations, Generation int64
	// Items has the keys of a dict as its names. A plain value is one item, and IsDict is false.
	Items  []core.Sample
	IsDict bool
}

// Entries gathers the samples called name or name/key.
func Entries(samples []core.Sample, name string) []Entry {
	var entries []Entry
	keys, prefix := map[string]bool{}, name+"/"
	for _, s := range samples {
		key, isItem := strings.CutPrefix(s.Name, prefix)
		if !isItem && s.Name != name {
			continue
		}
		s.Name = key
		last := len(entries) - 1
		if !isItem || last < 0 || !entries[last].IsDict || keys[key] ||
			entries[last].Evaluations != s.Evaluations || entries[last].Generation != s.Generation {
			entries, last = append(entries, Entry{Evaluations: s.Evaluations, Generation: s.Generation, IsDict: isItem}), last+1
			clear(keys)
		}
		entries[last].Items, keys[key] = append(entries[last].Items, s), true
	}
	return entries
}

// SeriesNames is a set of the names that samples were recorded under.
type SeriesNames map[string]bool

// Add takes in the names of samples, without their keys.
func (known SeriesNames) Add(samples []core.Sample) {
	for _, s := range samples {
		name, _, _ := strings.Cut(s.Name, "/")
		known[name] = true
	}
}

// Missing is the error for a name that is not in the set.
func (known SeriesNames) Missing(name string) error {
	return fmt.Errorf("nothing was recorded as %q%s", name, suggest.Hint(name, slices.Sorted(maps.Keys(known))))
}

// Recorded draws the mean over the runs of what they recorded under a name, with a line for each
// key of a dict. If top is positive, each panel keeps so many keys: those of the highest means.
func (r Results) Recorded(o Curves, name string, top int) (*chart.Figure, error) {
	if o.X.Name == seconds.Name {
		return nil, errors.New("recorded values have no time in seconds, so plot against evaluations or generations")
	}
	known, anyDropped := SeriesNames{}, false
	f, err := r.curves(o, chart.Axis{Label: name}, func(lines []line) ([]chart.Series, error) {
		tallies := make([]tally, len(lines))
		for i, l := range lines {
			tallies[i] = tally{stations: l.runs.stations(o), sums: map[string][]float64{}}
			for _, record := range l.runs {
				details, err := DetailsOf(record)
				if err != nil {
					return nil, err
				}
				known.Add(details.Samples)
				if err := tallies[i].add(Entries(details.Samples, name), o.X); err != nil {
					return nil, fmt.Errorf("run %d of %q on %s recorded %q: %w", record.Run, record.Algorithm, record.School, name, err)
				}
			}
		}
		keys := keysOf(tallies)
		if top > 0 && top < len(keys) {
			keys, anyDropped = highest(keys, tallies)[:top], true
		}
		var series []chart.Series
		for i, t := range tallies {
			for _, key := range keys {
				if t.sums[key] == nil {
					continue
				}
				label := lines[i].name
				if t.isDict && len(lines) == 1 {
					label = key
				} else if t.isDict {
					label += ": " + key
				}
				series = append(series, chart.Series{Name: label, Points: t.means(key)})
			}
		}
		return series, nil
	})
	if err != nil {
		return nil, err
	}
	if len(f.Panels) == 0 {
		return nil, known.Missing(name)
	}
	if f.Notes = []string{"Mean over the runs."}; anyDropped {
		f.Notes[0] += fmt.Sprintf(" Each panel shows the %d keys with the highest means.", top)
	}
	return f, nil
}

// A tally adds up, at each station, the latest entry of each run. A key that an entry lacks counts as 0.
type tally struct {
	stations []float64
	keys     []string
	sums     map[string][]float64
	// runs counts at each station those that have an entry by then.
	runs   []float64
	isDict bool
}

func (t *tally) add(entries []Entry, x Metric) error {
	if t.runs == nil {
		t.runs = make([]float64, len(t.stations))
	}
	passed := 0
	for i, at := range t.stations {
		for passed < len(entries) && x.Of(core.Moment{Evaluations: entries[passed].Evaluations, Generation: entries[passed].Generation}) <= at {
			passed++
		}
		if passed == 0 {
			continue
		}
		t.runs[i]++
		t.isDict = t.isDict || entries[passed-1].IsDict
		for _, item := range entries[passed-1].Items {
			if item.JSON != "" || math.IsNaN(item.Number) || math.IsInf(item.Number, 0) {
				return fmt.Errorf("got %.40s, want finite numbers to plot", cmp.Or(item.JSON, fmt.Sprint(item.Number)))
			}
			if t.sums[item.Name] == nil {
				t.keys, t.sums[item.Name] = append(t.keys, item.Name), make([]float64, len(t.stations))
			}
			if t.sums[item.Name][i] += item.Number; math.IsInf(t.sums[item.Name][i], 0) {
				return fmt.Errorf("got %g, which is too large to average", item.Number)
			}
		}
	}
	return nil
}

func (t *tally) means(key string) (points []chart.Point) {
	for i, sum := range t.sums[key] {
		if t.runs[i] > 0 {
			points = append(points, chart.Point{X: t.stations[i], Y: sum / t.runs[i]})
		}
	}
	return points
}

func keysOf(tallies []tally) (keys []string) {
	seen := map[string]bool{}
	for _, t := range tallies {
		for _, key := range t.keys {
			if !seen[key] {
				keys, seen[key] = append(keys, key), true
			}
		}
	}
	return keys
}

// highest sorts keys by their means over time, added up over the tallies.
func highest(keys []string, tallies []tally) []string {
	weights := map[string]float64{}
	for _, t := range tallies {
		for _, key := range t.keys {
			points := t.means(key)
			for i, p := range points {
				span := 1.0
				if i+1 < len(points) {
					span = points[i+1].X - p.X
				}
				weights[key] += p.Y * span / (points[len(points)-1].X + 1 - points[0].X)
			}
		}
	}
	slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(weights[b], weights[a]) })
	return keys
}
