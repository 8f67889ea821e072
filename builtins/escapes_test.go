package builtins

import (
	"go/ast"
	"maps"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/solve"
	"pstt-script/builtins/internal/study"
)

// The tests in this file fail when something new could steer a run and is not in its fingerprint.

// These are the members of the values through which a run reads its school, by why no stale run can come of them.
const (
	// Computed from the instance in the school's file, the changes made to the school, the timetable, the
	// arguments, or the state of the run.
	computedMembers = `
		school.analyze school.data school.day_hours school.families school.family school.genes school.is_hard
		school.levels school.name school.score school.tiers school.types school.weight school.whole
		school.with_name school.with_rule school.with_start school.with_weights
		school.with_week_rule school.with_meeting_rule school.with_pair_rule school.with_slots_rule
		level.children level.family level.genes level.parent level.tier
		gene.course gene.hours gene.index gene.name gene.resources gene.splits
		solution.distance solution.memes solution.with_memes
		run.best run.done run.edit run.evaluations run.generation run.generations run.initial run.progress
		run.random run.random_solution run.record run.recorded run.school run.state
		school.format school.level_of school.scale school.shape_of solution.differences solution.meetings
		run.effort run.map run.stretch run.walk
		run.observe`
	// Read from the clock, or varying only under a budget of seconds, which the reference says no algorithm can repeat.
	clockMembers = `run.seconds run.threads`
	// Written into the fingerprint by internal/solve/school_details.go.
	detailedMembers = `
		school.planted level.name
		solution.fitness solution.hard solution.name solution.penalty solution.soft solution.violations`
	// Refused inside a run by env.Outside.
	refusedMembers = `school.save school.solutions solution.save`
)

func TestEveryMemberThatReadsASchoolIsAccountedFor(t *testing.T) {
	listed := strings.Fields(computedMembers + " " + detailedMembers + " " + refusedMembers + " " + clockMembers)
	var members []string
	for _, module := range Topics() {
		for _, class := range module.Members {
			if slices.Contains([]string{"school", "level", "gene", "solution", "run"}, class.Name) {
				members = append(members, bind.Map(class.Members, func(m Topic) string { return m.Name })...)
			}
		}
	}
	for _, member := range members {
		if !slices.Contains(listed, member) {
			t.Errorf(`%s is new. Say how the fingerprint covers it, in builtins/escapes_test.go:
  - If it depends only on the instance in the school's file, the with_* changes, the timetable, its
    arguments and the run's own state, add it to computedMembers.
  - If it reads anything else (the file's name, metadata, stored solutions or warnings, or a new field
    that says where a value came from), write that into details in internal/solve/school_details.go,
    and add it to detailedMembers.
  - If no run needs it, begin it with env.Outside(c), and add it to refusedMembers.`, member)
		}
	}
	for _, member := range listed {
		if !slices.Contains(members, member) {
			t.Errorf("%s is gone: take it out of the lists in builtins/escapes_test.go", member)
		}
	}
}

// doors are the selectors, and the packages, by which code can learn what is in no fingerprint.
var doors = strings.Fields(`
	env.Of .Local .BestKnown .OwnSolutions .Warnings .Topic .LoadSchool textfile.Read time.Now time.Since
	runtime.GOMAXPROCS runtime.NumCPU os. exec. net. http. rand. syscall.`)

// knownDoors says, for each use of a door outside a function that calls env.Outside, why it cannot steer a run.
var knownDoors = map[string]string{
	"builtins/topic.go .Topic":                               "only a host calls it",
	"builtins/internal/bind/module.go .Topic":                "only a host calls it",
	"builtins/internal/env/env.go .Local":                    "it is the way to the host",
	"builtins/internal/lang/language.go env.Of":              "print returns nothing",
	"builtins/internal/solve/school.go env.Of":               "a warning returns nothing",
	"builtins/internal/solve/school.go .Warnings":            "they are only printed",
	"builtins/internal/solve/school_build.go env.Of":         "a warning returns nothing",
	"builtins/internal/solve/school_build.go .Warnings":      "they are only printed",
	"builtins/internal/solve/school_rule.go env.Of":          "a warning returns nothing",
	"builtins/internal/solve/school_rule_function.go env.Of": "the rule's thread is inside a run",
	"builtins/internal/lang/table.go env.Of":                 "a warning returns nothing",
	"builtins/internal/lang/table.go .Warnings":              "they follow from the table, and are only printed",
	"builtins/internal/stats/friedman_p.go rand.":            "its seed is fixed",
	"builtins/internal/solve/run.go .Local":                  "it counts the thread's own work",
	"builtins/internal/solve/run_map.go env.Of":              "the number of threads changes no result",
	"core/map.go time.Now":                                   "the clock steers only under a budget of seconds",
	"core/export.go time.Now":                                "only a host calls it",
	"core/run.go time.Now":                                   "the clock steers only under a budget of seconds",
	"core/run.go time.Since":                                 "the clock steers only under a budget of seconds",
	"core/school_files.go .Warnings":                         "it hands them on, and is a door itself",
	"core/school_files.go os.":                               "LoadSchool is a door itself",
	"core/school_files.go textfile.Read":                     "LoadSchool is a door itself",
	"core/solution.go .Warnings":                             "it hands them on, and is a door itself",
	"core/solution_files.go .OwnSolutions":                   "BestKnown is a door itself",
	"core/solution_files.go time.Now":                        "only saving a timetable reads the date",
}

// doorsIn lists those that a file uses outside the functions that are refused inside a run.
func doorsIn(tree *ast.File) (used []string) {
	ast.Inspect(tree, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl, *ast.FuncLit:
			return !callsOutside(node)
		case *ast.SelectorExpr:
			owner := ownerOf(node)
			for _, door := range []string{owner + "." + node.Sel.Name, owner + ".", "." + node.Sel.Name} {
				if slices.Contains(doors, door) {
					used = append(used, door)
				}
			}
		}
		return true
	})
	return used
}

func ownerOf(selector *ast.SelectorExpr) string {
	if owner, ok := selector.X.(*ast.Ident); ok {
		return owner.Name
	}
	return ""
}

// callsOutside does not look into the functions that a function declares.
func callsOutside(function ast.Node) (calls bool) {
	ast.Inspect(function, func(node ast.Node) bool {
		if selector, ok := node.(*ast.SelectorExpr); ok && ownerOf(selector) == "env" && selector.Sel.Name == "Outside" {
			calls = true
		}
		_, isInner := node.(*ast.FuncLit)
		return node == function || !isInner
	})
	return calls
}

func TestNoHashedCodeReadsTheWorldUnaccounted(t *testing.T) {
	used := map[string]bool{}
	for name, tree := range parsed(t, editable(t), true) {
		// The readers make the warnings, and textfile is behind a door.
		if strings.HasPrefix(name, "core/internal/format") || path.Dir(name) == "core/textfile" {
			continue
		}
		for _, door := range doorsIn(tree) {
			used[name+" "+door] = true
		}
	}
	for _, use := range slices.Sorted(maps.Keys(used)) {
		if knownDoors[use] == "" {
			t.Errorf("%q reads what is in no fingerprint. Call env.Outside(c) in that function, so that a run is "+
				"refused; or hash what it reads, in internal/solve/school_details.go; and unless it is refused, add it "+
				"to knownDoors in builtins/escapes_test.go with the reason why no stale run can come of it", use)
		}
	}
}

func TestEveryBuiltinIsHashedOrRefusedInsideARun(t *testing.T) {
	predeclared()
	hashed := hashedPaths()
	for _, module := range modules {
		for _, f := range module.Funcs {
			declared := runtime.FuncForPC(reflect.ValueOf(f.Do).Pointer()).Name()
			if declaredIn, _, _ := strings.Cut(declared, "."); !slices.Contains(hashed, declaredIn) {
				t.Errorf("a run can call %s, whose code in %s is not hashed: add its module to those that "+
					"predeclared hands to refuseInRuns, or move it to lang or solve", f.Name, declaredIn)
			}
		}
	}
}

func TestReportingIsRefusedInsideARun(t *testing.T) {
	predeclared()
	thread := &starlark.Thread{}
	Attach(thread, &Environment{})
	env.EnterRun(thread)
	for _, module := range []*bind.Module{study.ExperimentModule, study.ResultsModule, study.PlotModule} {
		if len(module.Constants) > 0 {
			t.Errorf("%s: a run can call the methods of a constant; make it a function", module.Title)
		}
		for _, f := range module.Funcs {
			signature := f.Signature()
			arguments := slices.Repeat([]starlark.Value{starlark.None}, len(signature.Names)-signature.KeywordOnly)
			_, err := f.Call(thread, arguments...)
			refused := err != nil && strings.Contains(err.Error(), "cannot be used inside a run")
			if refused == (f == solve.BudgetFunc) {
				t.Errorf("%s: got %v inside a run", f.Name, err)
			}
		}
	}
}

func TestNoAlgorithmCanCaptureAValueWhoseCodeIsNotHashed(t *testing.T) {
	for name, tree := range parsed(t, editable(t), false) {
		for node := range ast.Preorder(tree) {
			if word, ok := node.(*ast.Ident); ok && word.Name == "Recipe" {
				t.Errorf("%s gives a value a recipe, so a run can call its methods: move it to lang or solve", name)
			}
		}
	}
}
