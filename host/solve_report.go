package host

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core"
	"pstt-script/core/textfile"
)

func (h *Host) warnIfImpossible(school *core.School) {
	const mostListed = 5
	causes := school.Causes()
	if len(causes) > mostListed {
		causes = append(causes[:mostListed], fmt.Sprintf("and %d more, which `analyze` lists", len(causes)-mostListed))
	}
	if len(causes) > 0 {
		warn(h.Err, []string{listCauses(causes)})
	}
}

// warnIfLocked catches FET's own output given as the school, whose locks are rules like any other.
func (h *Host) warnIfLocked(school *core.School) {
	if school.Format() != "fet" {
		return
	}
	if _, locked := school.BestKnown(); locked {
		warn(h.Err, []string{fmt.Sprintf("%s locks every activity, so none can move. To improve this timetable, "+
			"give the file without the locks as the school, and this one as --start", school.Name())})
	}
}

// warnIfMisnamed catches an output whose extension promises what the file will not hold.
func (h *Host) warnIfMisnamed(path string, school *core.School) {
	misleading := []string{".doc", ".docx", ".htm", ".ods", ".odt", ".pdf", ".xls"}
	var holds string
	switch school.Format() {
	case "fet":
		holds = "a FET file"
		misleading = append(misleading, ".json")
	case "xhstt":
		holds = "an XHSTT archive"
		misleading = append(misleading, ".json", ".fet")
	default:
		holds = "JSON"
		misleading = append(misleading, ".xml", ".fet")
	}
	if slices.Contains(misleading, strings.ToLower(filepath.Ext(path))) {
		warn(h.Err, []string{fmt.Sprintf("%s will be %s, like the school; for grids, end its name in one of %s",
			path, holds, strings.Join(core.GridExtensions(), ", "))})
	}
}

func (o SolveOptions) write(path string, best *core.Solution) error {
	data, err := best.EncodeFor(path,
		fmt.Sprintf("Algorithm %s of pstt-script, seed %d, %s.", filepath.Base(o.Algorithm), o.Seed, o.Budget))
	if err != nil {
		return err
	}
	return textfile.Write(path, data)
}

// rescue saves the best timetable of a failed run under a name that no file has. The error says where.
func (o SolveOptions) rescue(best *core.Solution) error {
	if info, err := os.Stat(o.Output); best == nil || o.Output == "" || err == nil && !info.Mode().IsRegular() {
		return nil
	}
	extension := filepath.Ext(o.Output)
	stem := strings.TrimSuffix(o.Output, extension) + ".partial"
	path := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			break
		}
		path = fmt.Sprint(stem, "-", n, extension)
	}
	if err := o.write(path, best); err != nil {
		return err
	}
	return fmt.Errorf("the run failed, so %s was not written; its best timetable so far is in %s", o.Output, path)
}

func (h *Host) reportSolved(o SolveOptions, p problem, outcome core.Outcome) error {
	var writeErr, printErr error
	best, distance, err := p.result(outcome.Best)
	if err != nil {
		return err
	}
	if o.Output != "" {
		writeErr = o.write(o.Output, best)
	}
	var remarks []string
	if end := outcome.End; o.JSON {
		var seconds *float64
		var evaluations *int64
		if outcome.Feasible != nil {
			seconds = &outcome.Feasible.Seconds
			evaluations = &outcome.Feasible.Evaluations
		}
		printErr = writeJSON(h.Out, struct {
			score
			Evaluations int64   `json:"evaluations"`
			Seconds     float64 `json:"seconds"`
			Generations int64   `json:"generations"`
			Seed        int64   `json:"seed"`
			Effort      int64   `json:"effort"`
			// These two are left out if no timetable was feasible.
			SecondsToFeasible     *float64 `json:"seconds_to_feasible,omitempty"`
			EvaluationsToFeasible *int64   `json:"evaluations_to_feasible,omitempty"`
		}{scoreOf(best), end.Evaluations, end.Seconds, end.Generation, o.Seed, end.Effort, seconds, evaluations})
		if best.Cost().Hard > 0 {
			remarks = append(remarks, "The timetable is not feasible: hard violations remain.")
		}
	} else {
		title := fmt.Sprintf("%s on %s, seed %d: %s in %.2f s",
			o.Algorithm, best.School().Name(), o.Seed, quantity(end.Evaluations, "evaluation"), end.Seconds)
		printErr = writeCost(h.Out, title, best)
	}
	if distance != "" {
		remarks = append(remarks, distance)
	}
	if best.Cost().Hard > 0 && !o.JSON {
		remarks = append(remarks, "`show SCHOOL TIMETABLE --violations` explains each violation, "+
			"and `analyze SCHOOL` shows where time is short.")
	}
	if o.Output == "" && !o.JSON {
		remarks = append(remarks, "The timetable was not written; -o FILE does that.")
	}
	for _, remark := range remarks {
		fmt.Fprintln(h.Err, remark)
	}
	return errors.Join(writeErr, printErr)
}
