package report

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/series"
)

// Recorded draws an average over the runs of what they recorded under a name. A dict has a panel for
// each algorithm and school, with a line for each key, or for the top ones by their means if top is
// positive. The panels of one school have one scale. What was recorded at one time only is drawn as bars.
func (r Results) Recorded(o Curves, name string, average Average, top int) (*chart.Figure, error) {
	of, err := average.parse()
	if err != nil {
		return nil, err
	}
	if err := r.checkRecordedClock(o.X); err != nil {
		return nil, err
	}
	known := series.Names{}
	anyDropped := false
	f, err := r.panels(o, func(title string, lines []line) (panels []chart.Panel, _ error) {
		var plain []chart.Series
		plainOnce := true
		for _, l := range lines {
			log, err := l.runs.recordings(known, name, o.X)
			if err != nil {
				return nil, err
			}
			series := log.lines(o, of, average.Band)
			if !log.isDict() {
				if len(series) > 0 {
					series[0].Name = l.name
					plain = append(plain, series[0])
					plainOnce = plainOnce && log.once()
				}
				continue
			}
			if top > 0 && top < len(series) {
				slices.SortStableFunc(series, func(a, b chart.Series) int {
					return cmp.Compare(meanOverTime(b.Within(o.XLimits)), meanOverTime(a.Within(o.XLimits)))
				})
				series = series[:top]
				anyDropped = true
			}
			panels = append(panels, chart.Panel{
				Title: l.runs.algorithm() + " on " + l.runs.school(),
				Plot:  o.recordedPlot(name, series, log.once()),
			})
		}
		chart.ShareY(panels)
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
	f.Notes = []string{capitalised(average.Statistic) + " over the runs"}
	if average.Band && hasPlot[chart.Lines](f) {
		f.Notes[0] += ", in a band between the quartiles"
	}
	f.Notes[0] += "."
	if hasPlot[chart.Lines](f) {
		f.Notes[0] += " A line starts when every run has recorded, and a run that has ended keeps its last value."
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
	bars := each(series, func(s chart.Series) chart.Bar { return chart.Bar{Name: s.Name, Value: s.Points[0].Y} })
	return chart.Bars{Axis: chart.Axis{Label: name}, Bars: bars}
}

func meanOverTime(s chart.Series) (mean float64) {
	last := len(s.Points) - 1
	if last == 0 {
		return s.Points[0].Y
	}
	// The last value counts for as long as the others do on average.
	lastSpan := (s.Points[last].X - s.Points[0].X) / float64(last)
	whole := lastSpan * float64(last+1)
	for i, p := range s.Points {
		span := lastSpan
		if i < last {
			span = s.Points[i+1].X - p.X
		}
		mean += p.Y * (span / whole)
	}
	return mean
}
