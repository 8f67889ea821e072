package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/series"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
)

// A timedEntry is an entry with its place on the x axis.
type timedEntry struct {
	series.Entry
	at float64
}

// recordings has the entries of each run that made any.
type recordings [][]timedEntry

func (rs runs) recordings(known series.Names, name string, x Metric) (log recordings, _ error) {
	largest := math.MaxFloat64 / float64(len(rs))
	for _, record := range rs {
		entries, err := entriesOf(record, name, known)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			for _, item := range e.Items {
				if item.JSON != "" || !(math.Abs(item.Number) <= largest) {
					return nil, fmt.Errorf("run %d of %q on %s recorded %q: "+
						"got %.40s, want finite numbers to plot, whose sum is finite too",
						record.Run, record.Algorithm, record.School, name, cmp.Or(item.JSON, fmt.Sprint(item.Number)))
				}
			}
		}
		if entries != nil {
			latest := 0.0
			log = append(log, each(entries, func(e series.Entry) timedEntry {
				// The items of run.map record one after another, though they ran in the same seconds.
				latest = max(latest, x.Of(e.When))
				return timedEntry{e, latest}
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

// stations returns the times of the entries, or a spread of times if they are many. They start when
// every run has recorded, because a mean over a changing set of runs shows trends that no run has.
func (log recordings) stations(o Curves) []float64 {
	start := slices.Max(each(log, func(run []timedEntry) float64 { return run[0].at }))
	var times []float64
	for _, run := range log {
		for _, e := range run {
			if e.at >= start {
				times = append(times, e.at)
			}
		}
	}
	slices.Sort(times)
	times = slices.Compact(times)
	if len(times) <= mostStations {
		return times
	}
	spread := slices.DeleteFunc(o.stations(times[len(times)-1]), func(at float64) bool { return at <= start })
	return slices.Insert(spread, 0, start)
}

// current returns the latest entry of each run at one of the stations. A run that has ended keeps its last.
func (log recordings) current(at float64) []timedEntry {
	return each(log, func(run []timedEntry) timedEntry {
		passed := sort.Search(len(run), func(i int) bool { return run[i].at > at })
		return run[passed-1]
	})
}

// lines returns a series for each key, with a statistic of the runs. A key that an entry lacks counts as 0.
func (log recordings) lines(o Curves, of statistic, band bool) (series []chart.Series) {
	var times []float64
	var seen [][]timedEntry
	switch {
	case len(log) == 0:
	case log.once():
		last := each(log, func(run []timedEntry) timedEntry { return run[len(run)-1] })
		times = append(times, stats.Mean(each(last, func(e timedEntry) float64 { return e.at })))
		seen = append(seen, last)
	default:
		times = log.stations(o)
		seen = each(times, log.current)
	}
	// readings has a value for each key, time and run.
	readings := map[string][][]reading{}
	for i, entries := range seen {
		for run, e := range entries {
			for _, item := range e.Items {
				if readings[item.Name] == nil {
					readings[item.Name] = each(times, func(float64) []reading { return make([]reading, len(log)) })
					series = append(series, chart.Series{Name: item.Name, Banded: band})
				}
				readings[item.Name][i][run].recorded = item.Number
			}
		}
	}
	var plain Metric
	for k, s := range series {
		for i, at := range times {
			series[k].Points = append(series[k].Points, plain.sorted(readings[s.Name][i]).point(at, plain, of))
		}
	}
	return series
}

// checkRecordedClock fails unless all runs noted a clock with what they recorded.
func (r Results) checkRecordedClock(clock Metric) error {
	if !clock.is(seconds) {
		return nil
	}
	return r.refuseFirstRelease("noted no seconds with recorded values; plot against evaluations or generations")
}

// entriesOf reads what a run recorded under a name, and adds all the names that the run used to known.
func entriesOf(record *core.Record, name string, known series.Names) ([]series.Entry, error) {
	details, err := DetailsOf(record)
	if err != nil {
		return nil, err
	}
	known.Add(details.Samples)
	return series.Entries(details.Samples, name), nil
}
