package report

import (
	"slices"

	"pstt-script/core/table"
)

// Runs has a row for each run. The column "feasible" holds 1 or 0, so that its mean is the summary's share.
// The algorithms' parameters come last, and people see only those that vary.
func (r Results) Runs() *table.Table {
	t := &table.Table{Columns: []string{
		"algorithm", "school", "run", "seed", "hard", "soft", "penalty", "evaluations", "generations", "seconds",
		"feasible", "evaluations_to_feasible", "generations_to_feasible", "seconds_to_feasible",
		"effort", "effort_to_feasible",
	}}
	t.Headings = spaced(t.Columns)
	parameters := r.Parameters()
	for _, name := range parameters.Names {
		column := name
		for slices.Contains(t.Columns, column) {
			column = "parameter_" + column
		}
		t.Columns = append(t.Columns, column)
		if !parameters.varies(name) {
			t.Headings[column] = ""
		}
	}
	for _, record := range r.Records {
		end := record.End
		row := []table.Cell{
			table.Text(record.Algorithm), table.Text(record.School), count(record.Run), table.Int(record.Seed),
			table.Int(end.Hard), table.Int(end.Soft), table.Float(end.Penalty, -1),
			table.Int(end.Evaluations), table.Int(end.Generation), table.Float(end.Seconds, 3),
			table.Int(1 - min(end.Hard, 1)),
		}
		waits := make([]table.Cell, 3)
		var spent, spentToFeasible table.Cell
		if at := record.Feasible; at != nil {
			waits = []table.Cell{table.Int(at.Evaluations), table.Int(at.Generation), table.Float(at.Seconds, 3)}
		}
		if CountedEffort(&record) {
			spent = table.Int(end.Effort)
			if record.Feasible != nil {
				spentToFeasible = table.Int(record.Feasible.Effort)
			}
		}
		row = append(row, waits...)
		row = append(row, spent, spentToFeasible)
		for _, name := range parameters.Names {
			row = append(row, parameters.cell(&record, name))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
