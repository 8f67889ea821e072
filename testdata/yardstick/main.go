// Yardstick is a solver that knows only the thesis's twelve constraint types and has no scripting.
// It is the baseline for the speed and the quality of the general core, and shares no code with it.
// The figures in the manual are relative to it, so its algorithm and its speed should not change.
//
// Usage:
//
//	yardstick sa|moves SCHOOL.json SECONDS SEED [TIMETABLE.json]
//
// The mode sa anneals, and can write its best timetable. The mode moves makes only single moves, to time them.
package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"time"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "yardstick:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	anneals := len(args) >= 4 && len(args) <= 5 && args[0] == "sa"
	if !anneals && (len(args) != 4 || args[0] != "moves") {
		return errors.New("want sa SCHOOL.json SECONDS SEED [TIMETABLE.json], or moves SCHOOL.json SECONDS SEED")
	}
	seconds, err := strconv.ParseFloat(args[2], 64)
	if err != nil || !(seconds > 0) {
		return fmt.Errorf("seconds: got %q, want a positive number", args[2])
	}
	randomState, err = strconv.ParseUint(args[3], 10, 64)
	if err != nil {
		return fmt.Errorf("seed: got %q, want a whole number", args[3])
	}
	school, err := load(args[1])
	if err != nil {
		return fmt.Errorf("%s: %w", args[1], err)
	}
	s, err := newSearch()
	if err != nil {
		return fmt.Errorf("%s: %w", args[1], err)
	}

	began := time.Now()
	for progress := 0.0; progress < 1; progress = time.Since(began).Seconds() / seconds {
		if anneals {
			s.annealBatch(temperatureAt(progress))
		} else {
			s.shiftBatch()
		}
	}
	rate := float64(s.evaluations) / time.Since(began).Seconds()
	fmt.Printf("{\"penalty\": %.2f, \"evaluations_per_second\": %.0f}\n", float64(s.bestCost)/hardWeight, rate)
	if len(args) == 5 {
		return school.writeTimetable(args[4], s.bestStarts)
	}
	return nil
}
