package board

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/eval"
)

// mostEntries bounds the memory of all tables.
const mostEntries = 1 << 22

// A row is the busy slots of a track or of an hourly gene. Each of its days has a table of prices by
// busy hours. Rules that are no sum over the days count into lanes, which together index its week table.
type row struct {
	busy, twice uint64
	// sum adds up the entries of its days.
	sum         uint64
	price       price
	table, week int32
	strain
}

// A tabler remembers the tables that it made, so that rows with the same rules share them.
type tabler struct {
	measures eval.Measures
	tabled   map[string]row
	cutsOf   map[string]*cuts
}

// A lane is a sum of terms, with all the totals that rules make of it.
type lane struct {
	terms  []eval.Term
	totals []weighted
	// size is the number of values that the sum can take, or 0 if it is priced day by day.
	size int
}

type weighted struct {
	eval.Total
	unit eval.Cost
}

func (l *lane) costAt(sum int) (cost eval.Cost) {
	for _, total := range l.totals {
		cost = cost.Plus(total.unit.Times(total.Of(sum)))
	}
	return cost
}

func (c *compiler) measure(term eval.Term) *eval.Measured {
	return c.measures.Of(term.Measure, c.Hours[term.Day])
}

// lanesOf merges the rules that count the same. It also returns a text that tells unlike lanes apart.
func (c *compiler) lanesOf(sums []eval.LiveRule) ([]lane, string) {
	var lanes []lane
	var keys []string
	var text strings.Builder
	for _, rule := range sums {
		separable := rule.Sum.Separable()
		key := fmt.Sprint(separable)
		size := 1
		for _, term := range rule.Sum.Terms {
			m := c.measure(term)
			key += fmt.Sprint(" ", term.Day, m.ID)
			size += m.Largest
		}
		if separable {
			size = 0
		}
		i := slices.Index(keys, key)
		if i < 0 {
			i = len(lanes)
			keys = append(keys, key)
			lanes = append(lanes, lane{terms: rule.Sum.Terms, size: size})
		}
		lanes[i].totals = append(lanes[i].totals, weighted{rule.Sum.Total, rule.Unit})
		fmt.Fprint(&text, key, rule.Sum.Total, rule.Unit)
	}
	return lanes, text.String()
}

// rowOfSums returns the blank row of a track with these rules.
func (c *compiler) rowOfSums(sums []eval.LiveRule) (row, bool) {
	lanes, key := c.lanesOf(sums)
	if r, known := c.tabled[key]; known {
		return r, true
	}
	strides := make([]int, len(lanes))
	size := 1
	for i, l := range lanes {
		strides[i] = size
		size *= max(1, l.size)
		if size > mostLanes {
			return row{}, false
		}
	}
	dayEntry := func(day int, busy uint64) (cost eval.Cost, index int) {
		for i := range lanes {
			sum, counted := c.sumOnDay(&lanes[i], day, busy)
			if lanes[i].size > 0 {
				index += sum * strides[i]
			} else if counted {
				cost = cost.Plus(lanes[i].costAt(sum))
			}
		}
		return cost, index
	}
	weekCost := func(index int) (cost eval.Cost) {
		for i := range lanes {
			if lanes[i].size > 0 {
				cost = cost.Plus(lanes[i].costAt(index / strides[i] % lanes[i].size))
			}
		}
		return cost
	}
	var least int64
	for _, rule := range sums {
		least = leastHard(least, rule)
	}
	return c.addTables(key, dayEntry, size, weekCost, least)
}

func (c *compiler) sumOnDay(l *lane, day int, busy uint64) (sum int, counted bool) {
	for _, term := range l.terms {
		if term.Day == day {
			sum += c.measure(term).Values[busy]
			counted = true
		}
	}
	return sum, counted
}

// outOfDomain is the cost that marks an entry as forbidden.
var outOfDomain = eval.Cost{Hard: -1}

// addTables fills the tables of a row, and reports whether its prices are in range.
func (c *compiler) addTables(
	key string, dayEntry func(day int, busy uint64) (eval.Cost, int), weekSize int, weekCost func(index int) eval.Cost,
	leastHard int64,
) (row, bool) {
	if len(c.tables)+c.dayTables+weekSize > mostEntries {
		return row{}, false
	}
	var total, highest eval.Cost
	add := func(cost eval.Cost, index int) {
		entry := forbidden
		if cost != outOfDomain {
			entry = priceOf(cost)
			highest = eval.Cost{Hard: max(highest.Hard, cost.Hard), Soft: max(highest.Soft, cost.Soft)}
		}
		c.tables = append(c.tables, uint64(entry)+uint64(index)<<priceBits)
	}
	r := row{table: int32(len(c.tables)), strain: c.newStrain(leastHard)}
	for day, hours := range c.Hours {
		for busy := range uint64(1) << hours {
			add(dayEntry(day, busy))
		}
		total = total.Plus(highest)
		highest = eval.Cost{}
	}
	r.week = int32(len(c.tables))
	for index := range weekSize {
		add(weekCost(index), 0)
	}
	if c.tabled == nil {
		c.tabled = map[string]row{}
	}
	c.tabled[key] = r
	total = total.Plus(highest)
	return r, fits(total) && total.Hard <= mostHard
}
