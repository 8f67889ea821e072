package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/builtins/internal/report"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
	"pstt-script/core/table"
)

// A race is an experiment that drops beaten algorithms as it goes. Its rounds depend on nothing but its arguments
// and the costs, so it goes the same way on any machine and when it is resumed.
type race struct {
	*experiment
	seed int64
	// alpha is the level of the whole race, and lookLevel that of the test after each round.
	alpha, lookLevel     float64
	minBlocks, roundSize int
	// criterionOf returns what some runs are judged by, if that is not their cost. subject names it.
	criterionOf func(report.Results) report.Criterion
	subject     string
	// candidates are in the order of the entrants. The others are best first, and dropped has the latest first.
	candidates, alive, dropped []*candidate
}

type candidate struct {
	entrant
	// records holds a run for each block: by number, then by school.
	records []core.Record
	// rank is the mean rank among the rivals of its last test, of which there were field with itself.
	rank  float64
	field int
}

var raceClass bind.Class[*race]

var experimentRace = bind.Method[*experiment]{
	Name:   "race",
	Params: `alpha = 0.05, min_blocks = 5, round_size = 32, metric = "soft"`,
	Doc: "Does the runs in rounds, and after each drops the algorithms that are beaten, as in F-Race. `alpha` bounds " +
		"the chance that the whole race drops any algorithm that is as good as the best. A " +
		"block is a run number on a school, and the first test waits for `min_blocks` of them. A round has at least " +
		"`round_size` runs, unless it is the last. The race ends with one survivor or after the experiment's `runs`. The " +
		"`metric` is as in `results.compare`. Only `main` may call it.",
	Example: `experiment(["ga", "ma-vdhc"], ["t4"], 20, budget(generations = 1)).race(round_size = 12).survivors  ` +
		`# => ["ma-vdhc"]`,
	Do: func(e *experiment, c bind.Call) (starlark.Value, error) {
		r := &race{experiment: e, seed: env.Outside(c).Seed, alpha: c.Probability("alpha")}
		r.minBlocks = c.Int("min_blocks", 2, bind.MaxItems)
		r.roundSize = c.Int("round_size", 1, bind.MaxItems)
		r.criterionOf = func(results report.Results) report.Criterion { return criterionArg(results, c) }
		runJobs := runnerOf(c)
		r.hold(func(title string, entrants []entrant, first, last int) []core.Record {
			return bind.Checked(runJobs(title, r.jobs(r.seed, entrants, first, last)))
		})
		// The function holds the call, which must not outlive it.
		r.criterionOf = nil
		return raceClass.New(r), nil
	},
}

// hold runs the race. doRound does the entrants' runs with the numbers from first to last.
func (r *race) hold(doRound func(title string, entrants []entrant, first, last int) []core.Record) {
	r.candidates = bind.Map(r.entrants, func(en entrant) *candidate { return &candidate{entrant: en} })
	r.alive = slices.Clone(r.candidates)
	r.lookLevel = stats.LookLevel(r.alpha, len(r.alive), r.plannedLooks())
	for round, done := 1, 0; round == 1 || done < r.runs && len(r.alive) > 1; round++ {
		last := r.endOfRound(done)
		title := strings.TrimSpace(fmt.Sprintf("%s round %d, %d left", r.title, round, len(r.alive)))
		entrants := bind.Map(r.alive, func(c *candidate) entrant { return c.entrant })
		r.enter(doRound(title, entrants, done+1, last))
		done = last
		r.judge(done*len(r.schools) >= r.minBlocks)
	}
}

// endOfRound returns the last run number of the next round. A round takes whole run numbers, so that
// every school weighs the same in a test.
func (r *race) endOfRound(done int) int {
	numbersFor := func(count, each int) int { return (count + each - 1) / each }
	last := done + numbersFor(r.roundSize, len(r.alive)*len(r.schools))
	return min(max(last, numbersFor(r.minBlocks, len(r.schools))), r.runs)
}

// plannedLooks returns the number of blocks at each test of a race that drops nobody. A race that does
// drop candidates has longer rounds, and so no more tests than these.
func (r *race) plannedLooks() (looks []int) {
	for done := 0; done < r.runs; {
		done = r.endOfRound(done)
		looks = append(looks, done*len(r.schools))
	}
	return looks
}

// enter hands the records of a round to their candidates.
func (r *race) enter(records []core.Record) {
	byName := map[string]*candidate{}
	for _, c := range r.alive {
		byName[c.name] = c
	}
	slices.SortStableFunc(records, func(a, b core.Record) int { return a.Run - b.Run })
	for _, record := range records {
		c := byName[record.Algorithm]
		c.records = append(c.records, record)
	}
}

// judge ranks the candidates that are alive and, if it may, drops those that are beaten.
func (r *race) judge(mayDrop bool) {
	by := report.ByCost
	if r.criterionOf != nil {
		records := bind.Map(r.alive, func(c *candidate) []core.Record { return c.records })
		by = r.criterionOf(report.Results{Records: slices.Concat(records...)})
	}
	r.subject = by.Subject
	blocks := blocksOf(r.alive, by)
	for i, rank := range stats.MeanRanks(bind.Map(blocks, stats.Places)) {
		r.alive[i].rank = rank
		r.alive[i].field = len(r.alive)
	}
	var kept, beaten []*candidate
	survivors := stats.SurvivorsOfCosts(blocks, r.lookLevel)
	for i, c := range r.alive {
		if _, survives := slices.BinarySearch(survivors, i); survives || !mayDrop {
			kept = append(kept, c)
		} else {
			beaten = append(beaten, c)
		}
	}
	byRank := func(a, b *candidate) int { return cmp.Compare(a.rank, b.rank) }
	slices.SortStableFunc(kept, byRank)
	slices.SortStableFunc(beaten, byRank)
	r.alive = kept
	r.dropped = append(beaten, r.dropped...)
}

// blocksOf returns the standing of each candidate in each block.
func blocksOf(candidates []*candidate, by report.Criterion) [][]stats.Cost {
	blocks := make([][]stats.Cost, len(candidates[0].records))
	for b := range blocks {
		blocks[b] = bind.Map(candidates, func(c *candidate) stats.Cost { return by.Of(&c.records[b]) })
	}
	return blocks
}

func (r *race) spent() (done, all int) {
	for _, c := range r.candidates {
		done += len(c.records)
	}
	return done, len(r.candidates) * len(r.schools) * r.runs
}

func (r *race) note() string {
	done, all := r.spent()
	note := fmt.Sprintf("A race at the level %v did %d of %d runs (%.0f%%).",
		r.alpha, done, all, 100*float64(done)/float64(all))
	if r.subject != report.ByCost.Subject {
		note += " It went by " + r.subject + "."
	}
	return note
}

// allResults lists the runs in the order of experiment.run.
func (r *race) allResults() starlark.Value {
	var records []core.Record
	for s := range r.schools {
		for _, c := range r.candidates {
			for b := s; b < len(c.records); b += len(r.schools) {
				records = append(records, c.records[b])
			}
		}
	}
	return r.results(r.seed, records, r.note())
}

func (r *race) standings() *table.Table {
	t := &table.Table{
		Title:   r.title,
		Columns: []string{"algorithm", "verdict", "blocks", "rank", "among"},
		Notes: []string{
			r.setting(r.seed),
			r.note(),
			"The rank is the mean over the blocks, among those that were in the race as long.",
		},
	}
	for i, c := range slices.Concat(r.alive, r.dropped) {
		verdict := "dropped"
		if i < len(r.alive) {
			verdict = "survived"
		}
		t.Rows = append(t.Rows, []table.Cell{
			table.Text(c.name),
			table.Text(verdict),
			table.Int(int64(len(c.records))),
			table.Float(c.rank, 2),
			table.Int(int64(c.field)),
		})
	}
	return t
}

func init() {
	raceClass.Define(bind.Spec[*race]{
		Name: "race",
		Doc:  "A finished race.",
		String: func(r *race) string {
			done, all := r.spent()
			return fmt.Sprintf("<race: %d of %d algorithms left after %d of %d runs>",
				len(r.alive), len(r.candidates), done, all)
		},
		Attrs: []bind.Attr[*race]{
			{Name: "results", Doc: "The results of the runs that were done.", Get: (*race).allResults},
			{
				Name: "survivors",
				Doc:  "The names of the algorithms that were not beaten, the best mean rank first.",
				Get: func(r *race) starlark.Value {
					return bind.ListOf(r.alive, func(c *candidate) starlark.Value {
						return starlark.String(c.name)
					})
				},
			},
			{
				Name: "dropped",
				Doc:  "A dict from each other algorithm to the number of blocks after which it was dropped.",
				Get: func(r *race) starlark.Value {
					return bind.DictOf(bind.Map(r.dropped, func(c *candidate) bind.Entry {
						return bind.Entry{Key: c.name, Value: starlark.MakeInt(len(c.records))}
					})...)
				},
			},
			{
				Name: "share",
				Doc:  "The runs that were done, as a share of those of the whole experiment.",
				Get: func(r *race) starlark.Value {
					done, all := r.spent()
					return starlark.Float(float64(done) / float64(all))
				},
			},
		},
		Methods: []bind.Method[*race]{{
			Name: "table",
			Doc: "Returns the standings: each `algorithm`, its `verdict` (`survived` or `dropped`), the `blocks` that it ran, " +
				"and its mean `rank` in its last test, `among` so many.",
			Example: `experiment(["ga"], ["t4"], 2, budget(generations = 1)).race().table().column("verdict")  ` +
				`# => ["survived"]`,
			Do: func(r *race, c bind.Call) (starlark.Value, error) {
				records := bind.Map(r.candidates, func(c *candidate) []core.Record { return c.records })
				standings := r.standings()
				standings.Notes = append(standings.Notes, originNotes(c, slices.Concat(records...))...)
				return lang.TableClass.New(standings), nil
			},
		}},
	})
}
