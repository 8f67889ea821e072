// Package core is the compiled part of the laboratory: schools, solutions, runs and the operators
// that algorithms are assembled from. It knows nothing of Starlark.
//
// A School may be shared between goroutines, and so may a Solution once its Cost has been read. A Run,
// with its workspaces and walks, belongs to one goroutine. Run.Map gives each of several a run of its own.
//
// It is one package because its files share the private state of a Run. They fall into these groups:
//
//   - Schools: school.go, school_files.go, level.go, scale.go, digest.go, rule*.go and
//     start.go, with generator.go, analysis.go and export.go.
//   - Solutions: solution.go, solution_files.go, compact.go, distance.go, meeting.go and show.go.
//   - Runs: run.go, budget.go, stretch.go, map.go, parallel.go, cpu.go, outcome.go, record.go and random.go.
//   - Changing a timetable: workspace.go, workspace_pool.go, move.go, propose.go, places.go and walk.go.
//   - The thesis's operators: selection.go, crossover.go, mutation.go, climber.go, repeat.go and vdhc.go.
//   - Compiled searches: search.go, neighbourhood.go and meter.go, on top of internal/search.
package core
