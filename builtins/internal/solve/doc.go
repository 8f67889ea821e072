// Package solve declares the builtins that an algorithm works with. The work itself is done in core,
// and these files give it names, parameters and documentation.
//
//   - The problem: school*.go, level.go and solution.go.
//   - A run: algorithm.go, budget.go, run*.go and random.go. job.go does a run of an experiment,
//     and trial.go makes one for a test.
//   - The operators, a file for each kind: selection.go, crossover.go, mutation.go, replacement.go,
//     climber.go, vdhc.go, search.go and neighbourhood.go. operator.go has what they share.
//   - Single moves: workspace*.go and moves.go.
//
// A run can reach this package, so it is part of every run's fingerprint.
package solve
