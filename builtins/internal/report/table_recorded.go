package report

import (
	"encoding/json"

	"pstt-script/builtins/internal/series"
	"pstt-script/core"
	"pstt-script/core/table"
)

// RecordedTable has a row for each value that a run recorded under a name, or for each key of a dict.
func (r Results) RecordedTable(name string) (*table.Table, error) {
	t := &table.Table{
		Title: "Recorded " + name,
		Columns: []string{
			"algorithm", "school", "run", "evaluations", "generation", "key", "value", "effort", "seconds",
		},
		Headings: map[string]string{"key": ""},
	}
	known := series.Names{}
	for _, record := range r.Records {
		entries, err := entriesOf(&record, name, known)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			for _, item := range e.Items {
				var key table.Cell
				if e.IsDict {
					key = table.Text(item.Name)
					t.Headings = nil
				}
				row := []table.Cell{
					table.Text(record.Algorithm), table.Text(record.School), count(record.Run),
					table.Int(e.When.Evaluations), table.Int(e.When.Generation), key, sampleCell(item),
				}
				if CountedEffort(&record) {
					row = append(row, table.Int(e.When.Effort), table.Float(e.When.Seconds, 3))
				}
				t.Rows = append(t.Rows, row)
			}
		}
	}
	if len(t.Rows) == 0 {
		return nil, known.Missing(name)
	}
	return t, nil
}

// sampleCell has a number or a string as it is, and anything else as JSON.
func sampleCell(s core.Sample) table.Cell {
	var text string
	switch {
	case s.JSON == "":
		return table.Float(s.Number, -1)
	case s.JSON[0] == '"' && json.Unmarshal([]byte(s.JSON), &text) == nil:
		return table.Text(text)
	default:
		return table.Text(s.JSON)
	}
}
