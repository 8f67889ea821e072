package report

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/series"
)

// Shares stacks the keys of a dict that the runs recorded under a name, as shares of their sum, in a panel for each
// algorithm and school. Only the top keys of the whole figure have areas of their own.
func (r Results) Shares(o Curves, name string, top int) (*chart.Figure, error) {
	if err := r.checkRecordedClock(o.X); err != nil {
		return nil, err
	}
	known := series.Names{}
	f, err := r.panels(o, func(_ string, lines []line) (panels []chart.Panel, _ error) {
		for _, l := range lines {
			log, err := l.runs.recordings(known, name, o.X)
			if err != nil {
				return nil, err
			}
			if log == nil {
				continue
			}
			title := l.runs.algorithm() + " on " + l.runs.school()
			if err := log.toPercentages(); err != nil {
				return nil, fmt.Errorf("%q of %s: %w", name, title, err)
			}
			plot := o.plot(chart.Axis{Label: "share of " + name + " (%)"}, log.lines(o, mean, false))
			panels = append(panels, chart.Panel{Title: title, Plot: chart.Areas(plot)})
		}
		return panels, nil
	})
	if err != nil {
		return nil, err
	}
	if len(f.Panels) == 0 {
		return nil, known.Missing(name)
	}
	f.Notes = []string{"Mean over the runs of each key's share. A run that has ended keeps its last shares."}
	keys := keysBySize(f.Panels)
	// One key that is left over may as well have its name.
	if len(keys)-1 > top {
		f.Notes[0] += fmt.Sprintf(" The %d smallest keys are drawn as one.", len(keys)-top)
		keys = keys[:top]
	}
	for i, p := range f.Panels {
		f.Panels[i].Plot = stacked(p.Plot.(chart.Areas), keys)
	}
	return f, nil
}

// toPercentages scales each entry to a sum of 100, unless its sum is 0.
func (log recordings) toPercentages() error {
	if !log.isDict() || log.once() {
		return errors.New(`shares need a dict that was recorded at several times; draw it as a "recorded" plot`)
	}
	for _, e := range slices.Concat(log...) {
		largest := 0.0
		for _, item := range e.Items {
			if item.Number < 0 {
				return fmt.Errorf("got %v for the key %q, want no negative share", item.Number, item.Name)
			}
			largest = max(largest, item.Number)
		}
		if largest == 0 {
			continue
		}
		// The sum is taken in units of the largest, so that it cannot overflow.
		sum := 0.0
		for _, item := range e.Items {
			sum += item.Number / largest
		}
		for i := range e.Items {
			e.Items[i].Number = 100 * (e.Items[i].Number / largest) / sum
		}
	}
	return nil
}

// keysBySize lists the names of all areas, from the largest down.
func keysBySize(panels []chart.Panel) []string {
	sizes := map[string]float64{}
	for _, p := range panels {
		for _, s := range p.Plot.(chart.Areas).Series {
			sizes[s.Name] += meanOverTime(s)
		}
	}
	return slices.SortedFunc(maps.Keys(sizes), func(a, b string) int {
		return cmp.Or(cmp.Compare(sizes[b], sizes[a]), cmp.Compare(a, b))
	})
}

// stacked puts the areas in the order of the keys, and adds up all others into the plot's rest.
func stacked(p chart.Areas, keys []string) chart.Areas {
	var named []chart.Series
	rest := chart.Series{Name: "others", Rest: true}
	for _, s := range p.Series {
		switch {
		case slices.Contains(keys, s.Name):
			named = append(named, s)
		case rest.Points == nil:
			rest.Points = s.Points
		default:
			for i, point := range s.Points {
				rest.Points[i].Y += point.Y
			}
		}
	}
	slices.SortFunc(named, func(a, b chart.Series) int { return slices.Index(keys, a.Name) - slices.Index(keys, b.Name) })
	if rest.Points != nil {
		named = append(named, rest)
	}
	p.Series = named
	return p
}
