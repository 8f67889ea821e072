package slurm

import (
	"math"
	"slices"

	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/store"
)

// guessSeconds is the length of a run before any like it is measured. The rates are only orders of
// magnitude. A task that runs out of time for it leaves measurements for the next submission.
func guessSeconds(b core.Budget) float64 {
	const perEffort, perEvaluation, perGeneration = 2e-9, 1e-5, 1e-1
	seconds := math.Inf(1)
	for _, limit := range []float64{
		b.Seconds,
		float64(b.Effort) * perEffort,
		float64(b.Evaluations) * perEvaluation,
		float64(b.Generations) * perGeneration,
	} {
		if limit > 0 {
			seconds = min(seconds, limit)
		}
	}
	return seconds
}

// expectedSeconds returns the length of each run: the mean of the stored ones of its setup, or else a guess.
func expectedSeconds(results *store.Store, runs []*runner.Entry) ([]float64, error) {
	seconds := make([]float64, len(runs))
	known := map[*store.Setup]float64{}
	for i, run := range runs {
		if _, ok := known[run.Setup]; !ok {
			outcomes, err := results.Outcomes(run.Setup.Fingerprint)
			if err != nil {
				return nil, err
			}
			if len(outcomes) == 0 {
				known[run.Setup] = guessSeconds(run.Setup.Budget)
			}
			for _, o := range outcomes {
				known[run.Setup] += o.End.Seconds / float64(len(outcomes))
			}
		}
		seconds[i] = known[run.Setup]
	}
	return seconds, nil
}

// pack cuts runs, in order, into tasks that end within some seconds on some CPUs. A run that is
// longer by itself starts at once, in whatever task has a CPU that is still idle.
func pack[Run any](runs []Run, seconds []float64, taskSeconds float64, cpus int) (tasks [][]Run) {
	var busy []float64
	for i, run := range runs {
		if len(tasks) == 0 || slices.Min(busy) > 0 && slices.Min(busy)+seconds[i] > taskSeconds {
			tasks = append(tasks, nil)
			busy = make([]float64, min(cpus, len(runs)))
		}
		busy[slices.Index(busy, slices.Min(busy))] += seconds[i]
		tasks[len(tasks)-1] = append(tasks[len(tasks)-1], run)
	}
	return tasks
}
