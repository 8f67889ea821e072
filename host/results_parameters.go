package host

import (
	"slices"

	"pstt-script/core"
	"pstt-script/core/table"
)

// columnsOf returns the columns that all runs have, and then one for each parameter of the rows' algorithms.
func columnsOf(rows []storedRow) []storedColumn {
	columns := slices.Clone(storedColumns)
	parsed := map[string][]core.Parameter{}
	listed := map[string]bool{}
	for _, row := range rows {
		object := row.Setup.Parameters
		if _, known := parsed[object]; known {
			continue
		}
		parsed[object] = core.ParseParameters(object)
		for _, p := range parsed[object] {
			if !listed[p.Name] {
				listed[p.Name] = true
				columns = append(columns, parameterColumn(p.Name, columns, parsed))
			}
		}
	}
	return columns
}

// parameterColumn is named as the parameter, unless one of the others is. parsed has the parameters of each row.
func parameterColumn(name string, others []storedColumn, parsed map[string][]core.Parameter) storedColumn {
	of := func(row storedRow) (core.Parameter, bool) {
		parameters := parsed[row.Setup.Parameters]
		i := slices.IndexFunc(parameters, func(p core.Parameter) bool { return p.Name == name })
		if i < 0 {
			return core.Parameter{}, false
		}
		return parameters[i], true
	}
	column := storedColumn{
		name: name,
		cell: func(row storedRow) table.Cell {
			p, has := of(row)
			if !has {
				return table.Cell{}
			}
			switch value := p.Value.(type) {
			case int64:
				return table.Int(value)
			case float64:
				return table.Float(value, -1)
			default:
				return table.Text(p.Text())
			}
		},
		match: func(row storedRow, value string) bool {
			p, has := of(row)
			return has && p.Matches(value)
		},
	}
	for slices.ContainsFunc(others, func(other storedColumn) bool { return other.name == column.name }) {
		column.name = "parameter_" + column.name
	}
	return column
}
