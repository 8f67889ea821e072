package report

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
)

// Recorded draws the mean over the runs of what they recorded under a name. A dict has a panel for
// each algorithm and school, with a line for each key, or for the top ones by their means if top is
// positive. What was recorded at one time only is drawn as bars.
func (r Results) Recorded(o Curves, name string, top int) (*chart.Figure, error) {
	if o.X.Name == seconds.Name {
		return nil, errors.New("recorded values have no time in seconds, so plot against evaluations or generations")
	}
	known, anyDropped := SeriesNames{}, false
	f, err := r.panels(o, func(title string, lines []line) (panels []chart.Panel, _ error) {
		var plain []chart.Series
		plainOnce := true
		for _, l := range lines {
			log, err := l.runs.recordings(known, name, o.X)
			if err != nil {
				return nil, err
			}
			series := log.means(o)
			if !log.isDict() {
				if len(series) > 0 {
					series[0].Name = l.name
					plain, plainOnce = append(plain, series[0]), plainOnce && log.once()
				}
				continue
			}
			if top > 0 && top < len(series) {
				slices.SortStableFunc(series, func(a, b chart.Series) int { return cmp.Compare(meanOverTime(b), meanOverTime(a)) })
				series, anyDropped = series[:top], true
			}
			panels = append(panels, chart.Panel{Title: l.runs.algorithm() + " on " + l.runs.school(), Plot: o.recordedPlot(name, series, log.once())})
		}
		if plain != nil {
			panels = append(panels, chart.Panel{Title: title, Plot: o.recordedPlot(name, plain, plainOnce)})
		}
		return panels, nil
	})
	if err != nil {
		return nil, err
	}
	if len(f.Panels) == 0 {
		return nil, known.Missing(name)
	}
	chart.ShareScale(f.Panels)
	f.Notes = []string{"Mean over the runs."}
	if hasPlot[chart.Lines](f) {
		f.Notes[0] += " A run counts from its first record to its last."
	}
	if hasPlot[chart.Bars](f) {
		f.Notes[0] += " Bars show what each run recorded at one time only."
	}
	if anyDropped {
		f.Notes[0] += fmt.Sprintf(" Each panel shows the %d keys with the highest means.", top)
	}
	return f, nil
}

func hasPlot[P chart.Plot](f *chart.Figure) bool {
	return slices.ContainsFunc(f.Panels, func(p chart.Panel) bool {
		_, is := p.Plot.(P)
		return is
	})
}

func (o Curves) recordedPlot(name string, series []chart.Series, once bool) chart.Plot {
	if !once {
		return o.plot(chart.Axis{Label: name}, series)
	}
	return chart.Bars{Axis: chart.Axis{Label: name}, Bars: each(series, func(s chart.Series) chart.Bar { return chart.Bar{Name: s.Name, Value: s.Points[0].Y} })}
}

// A timedEntry is an entry with its place on the x axis.
type timedEntry struct {
	Entry
	at float64
}

// recordings has the entries of each run that made any.
type recordings [][]timedEntry

func (rs runs) recordings(known SeriesNames, name string, x Metric) (log recordings, _ error) {
	largest := math.MaxFloat64 / float64(len(rs))
	for _, record := range rs {
		entries, err := known.entries(record, name)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			for _, item := range e.Items {
				if item.JSON != "" || !(math.Abs(item.Number) <= largest) {
					return nil, fmt.Errorf("run %d of %q on %s recorded %q: got %.40s, want finite numbers to plot, whose sum is finite too",
						record.Run, record.Algorithm, record.School, name, cmp.Or(item.JSON, fmt.Sprint(item.Number)))
				}
			}
		}
		if entries != nil {
			log = append(log, each(entries, func(e Entry) timedEntry {
				return timedEntry{e, x.Of(core.Moment{Evaluations: e.Evaluations, Generation: e.Generation})}
			}))
		}
	}
	return log, nil
}

func (log recordings) isDict() bool {
	return slices.ContainsFunc(log, func(run []timedEntry) bool {
		return slices.ContainsFunc(run, func(e timedEntry) bool { return e.IsDict })
	})
}

// once reports whether no run recorded at two times.
func (log recordings) once() bool {
	return !slices.ContainsFunc(log, func(run []timedEntry) bool { return run[0].at != run[len(run)-1].at })
}

// stations returns the times of the entries, or if they are many, a spread from the first to the last.
func (log recordings) stations(o Curves) []float64 {
	var times []float64
	for _, run := range log {
		times = append(times, each(run, func(e timedEntry) float64 { return e.at })...)
	}
	slices.Sort(times)
	if times = slices.Compact(times); len(times) <= steps {
		return times
	}
	spread := slices.DeleteFunc(o.stations(times[len(times)-1]), func(at float64) bool { return at <= times[0] })
	return slices.Insert(spread, 0, times[0])
}

// current returns the latest entry of each run that has begun to record by a time, and has not stopped before it.
func (log recordings) current(at float64) (entries []timedEntry) {
	for _, run := range log {
		passed := sort.Search(len(run), func(i int) bool { return run[i].at > at })
		if passed > 0 && at <= run[len(run)-1].at {
			entries = append(entries, run[passed-1])
		}
	}
	return entries
}

// means returns a series for each key. A key that an entry lacks counts as 0.
func (log recordings) means(o Curves) (series []chart.Series) {
	var times []float64
	var seen [][]timedEntry
	switch {
	case len(log) == 0:
	case log.once():
		last := each(log, func(run []timedEntry) timedEntry { return run[len(run)-1] })
		times, seen = append(times, stats.Mean(each(last, func(e timedEntry) float64 { return e.at }))), append(seen, last)
	default:
		for _, at := range log.stations(o) {
			if entries := log.current(at); entries != nil {
				times, seen = append(times, at), append(seen, entries)
			}
		}
	}
	places := map[string]int{}
	for i, entries := range seen {
		for _, e := range entries {
			for _, item := range e.Items {
				if _, known := places[item.Name]; !known {
					places[item.Name] = len(series)
					series = append(series, chart.Series{Name: item.Name, Points: each(times, func(at float64) chart.Point { return chart.Point{X: at} })})
				}
				series[places[item.Name]].Points[i].Y += item.Number
			}
		}
	}
	for _, s := range series {
		for i := range s.Points {
			s.Points[i].Y /= float64(len(seen[i]))
		}
	}
	return series
}

func meanOverTime(s chart.Series) (mean float64) {
	whole := s.Points[len(s.Points)-1].X + 1 - s.Points[0].X
	for i, p := range s.Points {
		span := 1.0
		if i+1 < len(s.Points) {
			span = s.Points[i+1].X - p.X
		}
		mean += p.Y * (span / whole)
	}
	return mean
}
