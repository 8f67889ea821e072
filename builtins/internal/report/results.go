package report

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pstt-script/core"
	"pstt-script/core/suggest"
)

// Results are finished runs. No two have the same algorithm, school and number.
type Results struct {
	Records []core.Record
	// Notes say how the runs were made.
	Notes []string
	// BestKnown returns the best published cost of a school. It may be nil.
	BestKnown func(school string) (core.Cost, bool)
}

var errNoRuns = errors.New("the results hold no runs")

// runs are those of one algorithm on one school.
type runs []*core.Record

// A grid sorts results by school and algorithm, each in order of first appearance.
type grid struct {
	algorithms, schools []string
	cells               map[cellKey]runs
}

type cellKey struct{ school, algorithm string }

// A runKey tells a run from the others of its results.
type runKey struct {
	cellKey
	run int
}

func keyOf(record *core.Record) runKey {
	return runKey{cellKey{record.School, record.Algorithm}, record.Run}
}

func (r Results) grid() grid {
	g := grid{algorithms: r.Algorithms(), schools: r.Schools(), cells: map[cellKey]runs{}}
	for i := range r.Records {
		key := cellKey{r.Records[i].School, r.Records[i].Algorithm}
		g.cells[key] = append(g.cells[key], &r.Records[i])
	}
	return g
}

// on returns the runs of each algorithm that ran on a school.
func (g grid) on(school string) (groups []runs) {
	for _, algorithm := range g.algorithms {
		if group := g.cells[cellKey{school, algorithm}]; group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}

// of returns the runs of an algorithm on each school that it ran on.
func (g grid) of(algorithm string) (groups []runs) {
	for _, school := range g.schools {
		if group := g.cells[cellKey{school, algorithm}]; group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}

func (rs runs) algorithm() string { return rs[0].Algorithm }
func (rs runs) school() string    { return rs[0].School }

// Algorithms lists the names in order of first appearance.
func (r Results) Algorithms() []string {
	return r.names(func(record *core.Record) string { return record.Algorithm })
}

// Schools lists the names in order of first appearance.
func (r Results) Schools() []string {
	return r.names(func(record *core.Record) string { return record.School })
}

func (r Results) names(of func(*core.Record) string) (names []string) {
	seen := map[string]bool{}
	for i := range r.Records {
		if name := of(&r.Records[i]); !seen[name] {
			names = append(names, name)
			seen[name] = true
		}
	}
	return names
}

// Best returns the first of the runs of the lowest cost.
func (r Results) Best() (core.Record, error) {
	if len(r.Records) == 0 {
		return core.Record{}, errNoRuns
	}
	return slices.MinFunc(r.Records, func(a, b core.Record) int { return compareCosts(a.End.Cost, b.End.Cost) }), nil
}

func compareCosts(a, b core.Cost) int {
	return cmp.Or(cmp.Compare(a.Hard, b.Hard), cmp.Compare(a.Soft, b.Soft))
}

// CheckDistinct fails if a run is there twice, since it would count double and could not be paired.
func (r Results) CheckDistinct() error {
	seen := make(map[runKey]bool, len(r.Records))
	for _, record := range r.Records {
		id := keyOf(&record)
		if seen[id] {
			return fmt.Errorf("got run %d of %q on %s twice, want different names for different algorithms",
				record.Run, record.Algorithm, record.School)
		}
		seen[id] = true
	}
	return nil
}

// DetailsOf reads what a run left besides its record, and names the run if that fails.
func DetailsOf(record *core.Record) (*core.Details, error) {
	if record.Details == nil {
		return &core.Details{}, nil
	}
	details, err := record.Details()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", nameOfRun(record), err)
	}
	return details, nil
}

// CheckName fails, with a hint, unless a name is among the known ones of its kind.
func CheckName(kind, name string, known ...string) error {
	if slices.Contains(known, name) {
		return nil
	}
	return fmt.Errorf("unknown %s %q%s", kind, name, suggest.Hint(name, known))
}

func each[A, B any](items []A, convert func(A) B) []B {
	converted := make([]B, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func (g grid) checkRivals() error {
	switch len(g.algorithms) {
	case 0:
		return errNoRuns
	case 1:
		return fmt.Errorf("got only the algorithm %q, want at least two", g.algorithms[0])
	default:
		return nil
	}
}

func (r Results) anyInfeasible() bool {
	return slices.ContainsFunc(r.Records, func(record core.Record) bool { return record.End.Hard > 0 })
}

func (r Results) bestKnown(school string) (core.Cost, bool) {
	if r.BestKnown == nil {
		return core.Cost{}, false
	}
	return r.BestKnown(school)
}
