package host

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core"
	"pstt-script/core/table"
)

// ScoreOptions say what to score.
type ScoreOptions struct {
	SchoolOptions
	// Timetable is a file, or "" for the solutions inside the school's own.
	Timetable string
	// JSON prints one object for each timetable instead of a table.
	JSON bool
}

// A score is the JSON form of a cost.
type score struct {
	Solution   string           `json:"solution,omitempty"`
	Hard       int64            `json:"hard"`
	Soft       int64            `json:"soft"`
	Penalty    float64          `json:"penalty"`
	Violations map[string]int64 `json:"violations"`
	// SoftConflicts is there only for a school from a FET file.
	SoftConflicts *float64 `json:"soft_conflicts,omitempty"`
}

func scoreOf(s *core.Solution) score {
	cost := s.Cost()
	result := score{Hard: cost.Hard, Soft: cost.Soft, Penalty: cost.Penalty, Violations: map[string]int64{}}
	for _, v := range s.Violations() {
		result.Violations[v.Constraint] += v.Count
	}
	if total, isFET := s.SoftConflicts(); isFET {
		result.SoftConflicts = &total
	}
	return result
}

func writeJSON[T any](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// Score prints the cost of timetables, by constraint.
func (h *Host) Score(_ context.Context, o ScoreOptions) error {
	h = h.withStreams()
	school, err := h.openSchool(o.SchoolOptions)
	if err != nil {
		return err
	}
	solutions, invalid := o.solutions(school, o.Timetable, school.ReadSolutions)
	for i, s := range solutions {
		warn(h.Err, s.Warnings())
		if o.JSON {
			result := scoreOf(s)
			if school.Format() == "xhstt" {
				result.Solution = s.Name()
			}
			err = writeJSON(h.Out, result)
		} else {
			if i > 0 {
				fmt.Fprintln(h.Out)
			}
			err = writeCost(h.Out, fmt.Sprintf("%s on %s", s.Name(), school.Name()), s)
		}
		if err != nil {
			return errors.Join(err, invalid)
		}
	}
	return invalid
}

// writeCost prints a table of violations, and says plainly whether the timetable can be used.
func writeCost(out io.Writer, title string, s *core.Solution) error {
	// A constraint of XHSTT or FET gives a cost, which has its weight in it.
	amount := "count"
	if s.School().Format() != "pstt" {
		amount = "cost"
	}
	t := &table.Table{Title: title, Columns: []string{"constraint", "kind", amount}}
	violations := s.Violations()
	explained := slices.ContainsFunc(violations, func(v core.Violation) bool { return v.Meaning != "" })
	if explained {
		t.Columns = append(t.Columns, "meaning")
	}
	for _, v := range violations {
		kind := "soft"
		if v.Hard {
			kind = "hard"
		}
		if v.Type != v.Constraint {
			kind += " " + v.Type
		}
		row := []table.Cell{table.Text(v.Constraint), table.Text(kind), table.Int(v.Count), table.Text(v.Meaning)}
		t.Rows = append(t.Rows, row[:len(t.Columns)])
	}
	cost := s.Cost()
	verdict := "The timetable is feasible."
	if cost.Hard > 0 {
		verdict = "The timetable is not feasible: hard violations remain."
	}
	totals := fmt.Sprintf("hard %d, soft %d, penalty %s. %s",
		cost.Hard, cost.Soft, strconv.FormatFloat(cost.Penalty, 'f', -1, 64), verdict)
	if total, isFET := s.SoftConflicts(); isFET {
		totals += "\nFET's total of soft conflicts: " + strconv.FormatFloat(total, 'f', -1, 64)
	}
	if len(t.Rows) == 0 {
		_, err := fmt.Fprintf(out, "%s\n%s\n", title, totals)
		return err
	}
	t.Notes = strings.Split(totals, "\n")
	return t.Write(out, table.Terminal)
}
