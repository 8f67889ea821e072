package report

import (
	"errors"
	"fmt"
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/series"
	"pstt-script/core"
	"pstt-script/core/table"
)

// Overview is the standard report of an experiment. A part that the runs cannot give says why.
func (r Results) Overview(title string) (*Page, error) {
	const alpha, mostForAllPairs = 0.05, 4
	p := &Page{Title: title}
	if len(r.Records) == 0 {
		p.Text("There are no runs.")
		return p, nil
	}
	algorithms := r.Algorithms()
	p.Text(fmt.Sprintf("%s of %s on %s.",
		plural(len(r.Records), "run"), plural(len(algorithms), "algorithm"), plural(len(r.Schools()), "school")))
	for _, note := range r.Notes {
		p.Text(note)
	}
	r.Notes = nil

	p.Heading(1, "Costs")
	p.Table(r.Summary(soft, r.UsualClock()))
	p.figureOrReason(r.Boxes(soft, chart.LogIfWide))
	if r.anyInfeasible() {
		p.figureOrReason(r.Boxes(hard, chart.LogIfWide))
	}
	if len(algorithms) > 1 {
		var baseline *string
		if len(algorithms) > mostForAllPairs {
			baseline = &algorithms[0]
		}
		p.Heading(1, "Comparison")
		p.tableOrReason(r.Matrix(soft, "mean", alpha))
		p.tableOrReason(r.Compare(baseline, ByCost, "mann-whitney", alpha))
		ranked := p.tableOrReason(r.Ranking(ByCost, "runs", alpha))
		if ranked {
			p.figureOrReason(r.CriticalDifference(ByCost, "runs", alpha))
		}
	}

	layout := Curves{X: r.UsualClock(), XScale: chart.LogIfWide, YScale: chart.Log}
	convergence, err := r.Convergence(layout, penalty, Average{Statistic: "median", Band: true})
	if err != nil {
		return nil, err
	}
	p.Heading(1, "Convergence")
	p.Figure(convergence)
	if slices.ContainsFunc(r.Records, func(record core.Record) bool { return record.Feasible != nil }) {
		layout.YScale = chart.Linear
		p.Heading(1, "Time to feasibility")
		p.figureOrReason(r.TimeToTarget(layout, nil))
	}

	if err := r.addObservations(p); err != nil {
		return nil, err
	}
	if rates, err := r.SuccessRates(); err == nil {
		p.Heading(1, "Climbers")
		p.Figure(rates)
	} else if !errors.Is(err, errNoClimbers) {
		return nil, err
	}
	return p, nil
}

// addObservations draws what observed runs record.
func (r Results) addObservations(p *Page) error {
	known := series.Names{}
	for i := range r.Records {
		if !r.Records[i].Origin.Observed {
			continue
		}
		details, err := DetailsOf(&r.Records[i])
		if err != nil {
			return err
		}
		known.Add(details.Samples)
	}
	for _, name := range series.Observed {
		if known[name] {
			p.Heading(1, capitalised(name))
			layout := Curves{X: r.UsualClock(), YScale: chart.LogIfWide}
			p.figureOrReason(r.Recorded(layout, name, Average{Statistic: "median", Band: true}, 0))
		}
	}
	return nil
}

func (p *Page) tableOrReason(t *table.Table, reason error) bool {
	if reason != nil {
		p.Text(capitalised(reason.Error()) + ".")
		return false
	}
	p.Table(t)
	return true
}

func (p *Page) figureOrReason(f *chart.Figure, reason error) {
	if reason != nil {
		p.Text(capitalised(reason.Error()) + ".")
		return
	}
	p.Figure(f)
}
