package fingerprint

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/host/internal/script"
)

// algorithmIn returns the algorithm that a text defines, as an experiment holds it.
func algorithmIn(t *testing.T, text string) (*Matcher, starlark.Value) {
	t.Helper()
	loader := &script.Loader{
		Predeclared: builtins.Predeclared(),
		ReadFile:    func(string) ([]byte, error) { return []byte(text), nil },
	}
	module, err := loader.Load(&starlark.Thread{Load: loader.LoadStatement}, "mine.star")
	if err != nil {
		t.Fatal(err)
	}
	m := &Matcher{Loader: loader}
	return m, m.algorithmOf(module)
}

// If this fails, users are no longer offered the runs that the first release stored. The digests are that program's.
func TestTheBundledAlgorithmsOfTheFirstReleaseAreRecognised(t *testing.T) {
	for name, want := range map[string]string{
		"default":          "e4181172f8572f10",
		"ga":               "77a7124cdb2c529c",
		"ma-no-crossover":  "442206019dd054bc",
		"ma-random-hc":     "7cb0eedc113826c5",
		"ma-vdhc":          "2a87190a10052d6a",
		"ma-vdhc-scripted": "a20843c7acb3c5b8",
		"multimeme-1":      "b97e84af1ffcef49",
		"multimeme-12":     "6b1c1b1344f204d5",
	} {
		m, algorithm := algorithmIn(t, `load("@pstt/`+name+`.star", theirs = "algorithm")`+"\nalgorithm = theirs")
		if got := m.Released(algorithm); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %.16s, want %s", name, got, want)
		}
	}
}

const ownAlgorithm = `
load("@pstt/memetic.star", "memetic")
RATE = 0.5
def shake(run, solution):
    return mutate.of(rate = RATE)(run, solution)
algorithm = memetic(population = 10, mutation = shake, improve = climb.vdhc(max_failures = 4))
`

func TestWhateverTheUserChangesMakesAnotherJob(t *testing.T) {
	digests := func(text string) (job, released string) {
		m, algorithm := algorithmIn(t, text)
		job, err := m.Job(algorithm)
		if err != nil {
			t.Fatal(err)
		}
		return job, m.Released(algorithm)
	}
	job, released := digests(ownAlgorithm)
	if again, _ := digests("# A comment.\n" + ownAlgorithm); again != job {
		t.Error("a comment makes another job")
	}
	for old, changed := range map[string]string{
		"0.5": "0.6", "= 10": "= 11", "rate = RATE": "rate = RATE / 2", "max_failures = 4": "",
	} {
		otherJob, otherReleased := digests(strings.Replace(ownAlgorithm, old, changed, 1))
		if otherJob == job || otherReleased == released {
			t.Errorf("%q in the place of %q goes unnoticed", changed, old)
		}
	}
}

func TestTheCodeOfTheLibraryIsNoPartOfAJob(t *testing.T) {
	m, algorithm := algorithmIn(t, ownAlgorithm)
	before, err := m.Job(algorithm)
	if err != nil {
		t.Fatal(err)
	}
	// Without its syntax, the library cannot be hashed at all.
	m.Loader.Module("@pstt/memetic.star").Syntax = nil
	if _, err := Of(algorithm, m.Loader); err == nil {
		t.Error("the fingerprint does not read the library")
	}
	if after, err := m.Job(algorithm); err != nil || after != before {
		t.Errorf("got %s and %v, want %s", after, err, before)
	}
}

func TestABundledModuleThatReadsFlagsDoesNotCountByItsName(t *testing.T) {
	m, _ := algorithmIn(t, ownAlgorithm)
	if !m.isConstant("@pstt/memetic.star") || m.isConstant("@pstt/compare.star") {
		t.Errorf("got %v, want only the library to be constant", m.constant)
	}
}

func TestNoRunOfTheFirstReleaseIsOfferedForCodeThatReadsWhatItDidNotHash(t *testing.T) {
	m, algorithm := algorithmIn(t, "def algorithm(run):\n    return run.school.planted or run.random_solution()")
	if got := m.Released(algorithm); got != "" {
		t.Errorf("got %s, want no digest", got)
	}
}
