// Package simulate judges a statistical verdict on made-up experiments whose truth is known.
package simulate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"pstt-script/core"
)

// School is the one school of every experiment.
const School = "school"

// Name is the name of the algorithm with an index.
func Name(algorithm int) string { return fmt.Sprint("a", algorithm) }

// A Judge returns the names of the algorithms that it calls beaten.
type Judge func(records []core.Record) []string

// A design says how to make up an experiment.
type design struct {
	runs int
	// handicaps has, for each algorithm, how many standard deviations its costs lie above the best.
	handicaps []float64
	// grain is the number of different costs within one standard deviation. A coarse grain gives ties.
	grain float64
}

const fine, coarse = 1e6, 1

func (d design) String() string {
	return fmt.Sprintf("%d runs with the handicaps %v and the grain %v", d.runs, d.handicaps, d.grain)
}

func (d design) records(random *rand.Rand) (records []core.Record) {
	for algorithm, handicap := range d.handicaps {
		for run := 1; run <= d.runs; run++ {
			// Costs stop at 0, which half of a best algorithm's runs reach if the grain is coarse.
			cost := handicap + random.NormFloat64()
			if d.grain == fine {
				cost += 10
			}
			end := core.Moment{Cost: core.Cost{Soft: int64(max(0, math.Ceil(cost*d.grain)))}}
			records = append(records, core.Record{Algorithm: Name(algorithm), School: School, Run: run, End: end})
		}
	}
	return records
}

// count returns the number of seeded trials in which the beaten algorithms meet a condition.
func (d design) count(trials int, judge Judge, meets func(beaten []string) bool) (count int) {
	random := rand.New(rand.NewPCG(uint64(d.runs), uint64(len(d.handicaps))))
	for range trials {
		if meets(judge(d.records(random))) {
			count++
		}
	}
	return count
}

// CheckLevel fails if a judge calls any of the truly best algorithms beaten in more than a share alpha of
// the experiments, beyond what chance explains. It tries each design, and then all of them together.
func CheckLevel(t *testing.T, alpha float64, trials int, judge Judge) {
	t.Helper()
	var designs []design
	for _, grain := range []float64{fine, coarse} {
		for _, size := range []struct{ algorithms, runs int }{
			{2, 3}, {2, 4}, {2, 6}, {2, 30}, {3, 3}, {3, 10}, {4, 5}, {8, 10}, {16, 3}, {16, 30},
		} {
			designs = append(designs, design{size.runs, make([]float64, size.algorithms), grain})
		}
		// Hopeless rivals must not make the equal ones look different.
		designs = append(designs, design{10, []float64{0, 0, 0, 9, 18, 27}, grain})
	}
	check := func(what string, wrong, trials int) {
		t.Logf("%s: wrong in %d of %d", what, wrong, trials)
		const chance = 0.001
		if (distuv.Binomial{N: float64(trials), P: alpha}).Survival(float64(wrong-1)) < chance {
			t.Errorf("%s: got %d wrong verdicts in %d, want a share of at most %v", what, wrong, trials, alpha)
		}
	}
	allWrong, allTrials := 0, 0
	for _, d := range designs {
		n := trials
		if d.runs*len(d.handicaps) > 100 {
			n /= 4 // The largest design would take most of the time.
		}
		wrong := d.count(n, judge, func(beaten []string) bool {
			for algorithm, handicap := range d.handicaps {
				if handicap == 0 && slices.Contains(beaten, Name(algorithm)) {
					return true
				}
			}
			return false
		})
		check(d.String(), wrong, n)
		allWrong += wrong
		allTrials += n
	}
	check("all designs", allWrong, allTrials)
}

// CheckPower fails unless a judge mostly finds that the last algorithm is beaten, where it clearly is.
func CheckPower(t *testing.T, judge Judge) {
	t.Helper()
	const trials, leastFound = 15, 12
	for _, d := range []design{
		{12, []float64{0, 3}, fine},
		{30, []float64{0, 1.2}, fine},
		{30, []float64{0, 1.5}, coarse},
		{10, []float64{0, 1, 2, 4}, fine},
		{30, append(make([]float64, 15), 1.5), fine},
		{30, append([]float64{0}, slices.Repeat([]float64{2}, 15)...), fine},
	} {
		last := Name(len(d.handicaps) - 1)
		found := d.count(trials, judge, func(beaten []string) bool { return slices.Contains(beaten, last) })
		t.Logf("%s: found in %d of %d", d, found, trials)
		if found < leastFound {
			t.Errorf("%s: got the difference in %d of %d trials, want at least %d", d, found, trials, leastFound)
		}
	}
}
