package host

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/suggest"
	"pstt-script/core/table"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// A storedRow is a stored run under one of its names.
type storedRow struct {
	*store.Member
	store.Label
	// place is the run's in the union, where versions come in the order in which they were first stored.
	place int
}

// storedRows lists runs in an order that does not depend on when they were done.
func storedRows(union *store.Union) (rows []storedRow) {
	for i := range union.Members {
		for _, label := range union.Members[i].Labels {
			rows = append(rows, storedRow{&union.Members[i], label, i})
		}
	}
	slices.SortStableFunc(rows, func(a, b storedRow) int {
		return cmp.Or(cmp.Compare(a.Algorithm, b.Algorithm), cmp.Compare(a.Setup.School, b.Setup.School),
			cmp.Compare(a.Setup.Fingerprint, b.Setup.Fingerprint), cmp.Compare(a.MasterSeed, b.MasterSeed),
			cmp.Compare(a.Run, b.Run))
	})
	return rows
}

type storedColumn struct {
	name string
	// brief columns are shown to people too. A digest is shortened for them.
	brief, digest bool
	cell          func(storedRow) table.Cell
	// match, if set, takes the place of a comparison with the cell.
	match func(row storedRow, value string) bool
}

// storedColumns are named as in the store's view of runs.
var storedColumns = []storedColumn{
	{name: "algorithm", brief: true, cell: func(r storedRow) table.Cell { return table.Text(r.Algorithm) }},
	{name: "school", brief: true, cell: func(r storedRow) table.Cell { return table.Text(r.Setup.School) }},
	{name: "run", brief: true, cell: func(r storedRow) table.Cell { return table.Int(int64(r.Run)) }},
	{name: "seed", brief: true, cell: func(r storedRow) table.Cell { return table.Int(r.Seed) }},
	{name: "hard", brief: true, cell: func(r storedRow) table.Cell { return table.Int(r.End.Hard) }},
	{name: "soft", brief: true, cell: func(r storedRow) table.Cell { return table.Int(r.End.Soft) }},
	{name: "penalty", brief: true, cell: func(r storedRow) table.Cell { return table.Float(r.End.Penalty, -1) }},
	{name: "evaluations", brief: true, cell: func(r storedRow) table.Cell { return table.Int(r.End.Evaluations) }},
	{name: "seconds", brief: true, cell: func(r storedRow) table.Cell { return table.Float(r.End.Seconds, 3) }},
	{name: "generations", cell: func(r storedRow) table.Cell { return table.Int(r.End.Generation) }},
	{name: "feasible", cell: func(r storedRow) table.Cell { return table.Int(1 - min(r.End.Hard, 1)) }},
	{name: "evaluations_to_feasible", cell: func(r storedRow) table.Cell {
		if r.Feasible == nil {
			return table.Cell{}
		}
		return table.Int(r.Feasible.Evaluations)
	}},
	{name: "generations_to_feasible", cell: func(r storedRow) table.Cell {
		if r.Feasible == nil {
			return table.Cell{}
		}
		return table.Int(r.Feasible.Generation)
	}},
	{name: "seconds_to_feasible", cell: func(r storedRow) table.Cell {
		if r.Feasible == nil {
			return table.Cell{}
		}
		return table.Float(r.Feasible.Seconds, 3)
	}},
	{name: "max_generations", cell: func(r storedRow) table.Cell {
		return unlessZero(table.Int(r.Setup.Budget.Generations))
	}},
	{name: "max_evaluations", cell: func(r storedRow) table.Cell {
		return unlessZero(table.Int(r.Setup.Budget.Evaluations))
	}},
	{name: "max_seconds", cell: func(r storedRow) table.Cell {
		return unlessZero(table.Float(r.Setup.Budget.Seconds, -1))
	}},
	{name: "master_seed", cell: func(r storedRow) table.Cell { return table.Int(r.MasterSeed) }},
	{name: "version", cell: func(r storedRow) table.Cell { return table.Text(r.Setup.Version) }},
	{name: "core_digest", digest: true, cell: func(r storedRow) table.Cell { return table.Text(r.Setup.CoreDigest) }},
	{name: "code_digest", digest: true, cell: func(r storedRow) table.Cell { return table.Text(r.Setup.CodeDigest) }},
	{name: "school_digest", digest: true, cell: func(r storedRow) table.Cell {
		return table.Text(r.Setup.SchoolDigest)
	}},
	{name: "fingerprint", brief: true, digest: true, cell: func(r storedRow) table.Cell {
		return table.Text(r.Setup.Fingerprint)
	}},
	{name: "finished", brief: true, cell: func(r storedRow) table.Cell { return table.Text(r.Finished) }},
	{name: "cpu_seconds", cell: func(r storedRow) table.Cell { return unlessZero(table.Float(r.CPUSeconds, 3)) }},
	{name: "threads", cell: func(r storedRow) table.Cell { return unlessZero(table.Int(int64(r.Threads))) }},
	{name: "processor", cell: func(r storedRow) table.Cell { return unlessEmpty(r.Processor) }},
	{name: "job", digest: true, cell: func(r storedRow) table.Cell { return unlessEmpty(r.Setup.Job) }},
	{name: "parameters", cell: func(r storedRow) table.Cell { return unlessEmpty(r.Setup.Parameters) }},
	{name: "effort", cell: func(r storedRow) table.Cell { return unlessZero(table.Int(r.End.Effort)) }},
	{name: "effort_to_feasible", cell: func(r storedRow) table.Cell {
		if r.Feasible == nil {
			return table.Cell{}
		}
		return unlessZero(table.Int(r.Feasible.Effort))
	}},
	{name: "max_effort", cell: func(r storedRow) table.Cell { return unlessZero(table.Int(r.Setup.Budget.Effort)) }},
	{name: "observed", cell: func(r storedRow) table.Cell {
		if r.Setup.Observed {
			return table.Int(1)
		}
		return table.Int(0)
	}},
	{name: "store", cell: func(r storedRow) table.Cell { return table.Text(r.From.Path()) }},
	// Tools that read benchmark results know a school by this word.
	{name: "instance", cell: func(r storedRow) table.Cell { return table.Text(r.Setup.School) }},
}

// unlessZero is empty for a limit that is not set, or a figure that is not known.
func unlessZero(number table.Cell) table.Cell {
	if number.Int() == 0 && number.Float() == 0 {
		return table.Cell{}
	}
	return number
}

func unlessEmpty(text string) table.Cell {
	if text == "" {
		return table.Cell{}
	}
	return table.Text(text)
}

func (c storedColumn) matches(row storedRow, value string) bool {
	if c.match != nil {
		return c.match(row, value)
	}
	cell := c.cell(row)
	number, err := strconv.ParseFloat(value, 64)
	if err == nil && cell.Kind() == table.KindFloat && cell.Float() == number {
		return true
	}
	return cell.String() == value || c.digest && strings.HasPrefix(cell.String(), value)
}

// tableOfRows has every column for a program, and the brief ones for a reader.
func tableOfRows(rows []storedRow, forProgram bool) *table.Table {
	const shortDigest = 8
	t := &table.Table{Rows: make([][]table.Cell, len(rows))}
	// Evaluations say little of runs that effort has limited.
	withEffort := slices.ContainsFunc(rows, func(row storedRow) bool { return row.Setup.Budget.Effort > 0 })
	for _, c := range columnsOf(rows) {
		brief := c.brief || withEffort && c.name == "effort"
		if !brief && !forProgram {
			continue
		}
		t.Columns = append(t.Columns, c.name)
		for i, row := range rows {
			cell := c.cell(row)
			if c.digest && !forProgram {
				cell = table.Text(cell.String()[:min(shortDigest, len(cell.String()))])
			}
			t.Rows[i] = append(t.Rows[i], cell)
		}
	}
	return t
}

// checkConditions fails unless each has the form COLUMN=VALUE.
func checkConditions(conditions []string) error {
	for _, condition := range conditions {
		if !strings.Contains(condition, "=") {
			return script.Usagef("--where: got %q, want COLUMN=VALUE", condition)
		}
	}
	return nil
}

// chosenRows lists the runs that --latest and --where leave.
func chosenRows(union *store.Union, latest bool, conditions []string) ([]storedRow, error) {
	rows := storedRows(union)
	columns := columnsOf(rows)
	var names []string
	for _, c := range columns {
		names = append(names, c.name)
	}
	if latest {
		rows = latestRows(rows)
	}
	for _, condition := range conditions {
		name, value, _ := strings.Cut(condition, "=")
		i := slices.Index(names, name)
		if i < 0 {
			return nil, script.Usagef("--where: there is no column %q%s", name, suggest.Hint(name, names))
		}
		rows = slices.DeleteFunc(rows, func(row storedRow) bool { return !columns[i].matches(row, value) })
	}
	return rows, nil
}
