// Package builtins binds the core to Starlark. It holds no algorithms, and reaches the outside world
// only through an Environment. Importing it changes starlark.Universe, as internal/guard explains.
//
// A program that embeds pstt-script needs only Register and Extension. The other names serve the
// package host, and their comments say so.
//
// This package lists the modules, and the packages under internal declare them. One question
// divides those: can a run reach it? SourceDigest hashes all that a run can reach.
//
//	bind    turns declarations into Starlark values                       hashed
//	env     what builtins need of the host                                hashed
//	guard   the patches of the interpreter                                hashed
//	lang    print, struct, math, files, flags, tables, statistics         hashed
//	solve   school, solution, run, workspace, operators, searches         hashed
//	study   experiment, race, results, plots                              not hashed
//
// Each may import only those above it in this list. The rest declare no builtins: they are hashed
// unless only study imports them, as it does report and chart.
package builtins

import (
	"maps"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/builtins/internal/solve"
	"pstt-script/builtins/internal/study"
)

// modules lists all builtins, in the order of the reference.
var modules = []*bind.Module{
	study.ExperimentModule,
	solve.AlgorithmModule,
	solve.SchoolModule,
	solve.RunModule,
	solve.SelectModule,
	solve.CrossModule,
	solve.MutateModule,
	solve.ReplaceModule,
	solve.ClimbModule,
	solve.SearchModule,
	solve.NeighboursModule,
	solve.WorkspaceModule,
	solve.WalkModule,
	study.ResultsModule,
	lang.TableModule,
	study.PlotModule,
	lang.StatsModule,
	lang.FilesModule,
	lang.FlagModule,
	solve.RandomModule,
	lang.LanguageModule,
	lang.MathModule,
	solve.TrialModule,
	lang.AssertModule,
}

var predeclared = sync.OnceValue(func() starlark.StringDict {
	for _, module := range []*bind.Module{study.ExperimentModule, study.ResultsModule, study.PlotModule} {
		refuseInRuns(module)
	}
	globals := starlark.StringDict{}
	for _, module := range modules {
		module.Install(globals)
	}
	return globals
})

// refuseInRuns keeps a run from calling the functions of a module whose code is not hashed. The values that they
// make have no recipe, so an algorithm cannot capture those either.
func refuseInRuns(module *bind.Module) {
	for _, f := range module.Funcs {
		if f == solve.BudgetFunc {
			continue
		}
		do := f.Do
		f.Do = func(c bind.Call) (starlark.Value, error) {
			env.Outside(c)
			return do(c)
		}
	}
}

// Predeclared returns the names that every script starts with. Only a host needs it.
func Predeclared() starlark.StringDict { return maps.Clone(predeclared()) }
