package board

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// cuts say how the hours of an hourly gene make its meetings.
type cuts struct {
	// begins has the hours at which meetings begin, for each entry of the day tables.
	begins []uint16
	// rest has the lengths of the meetings that wait, for each entry of the week table. That is indexed by
	// the numbers of placed meetings of each length.
	rest [][]int16
	// hours are those that an item may take.
	hours *starts
}

// makeHourly gives a gene a row, if it can be split in several ways and tables can price all its rules.
func (c *compiler) makeHourly(id int32, own *gene) bool {
	g := &c.Genes[id]
	apart := func(rule eval.LiveRule) bool { return !c.isOwnDaily(id, rule) }
	if len(g.Splits) < 2 || len(g.Roles) > 0 || slices.ContainsFunc(c.ofGene[id].spreads, apart) {
		return false
	}
	key := c.describeHourly(id, own)
	r, known := c.tabled[key]
	if !known {
		var fits bool
		r, fits = c.tabulateHourly(id, own, key)
		if !fits {
			delete(c.tabled, key)
			return false
		}
	}
	own.cuts = c.cutsOf[key]
	own.row = int32(len(c.rows))
	c.rows = append(c.rows, r)
	return true
}

// isOwnDaily reports whether a rule on spread is about one gene alone, and adds up day by day.
func (c *compiler) isOwnDaily(id int32, rule eval.LiveRule) bool {
	elsewhere := func(event int) bool { return c.GeneOf[event] != id }
	spansDays := func(group model.Group) bool {
		return len(group.Slots) == 0 || setOf(group.Slots)&^c.dayOf[group.Slots[0]].span() != 0
	}
	isOwn := !slices.ContainsFunc(rule.Events, elsewhere)
	return isOwn && addsUp(rule.Curve) && !slices.ContainsFunc(rule.Groups, spansDays)
}

// addsUp reports whether a curve prices each deviation by itself.
func addsUp(curve model.Curve) bool { return curve != model.Quadratic && curve != model.Step }

func (c *compiler) describeHourly(id int32, own *gene) string {
	var text strings.Builder
	for _, split := range c.Genes[id].Splits {
		fmt.Fprint(&text, split, c.costOfSplit(id, split))
	}
	for _, s := range own.starts {
		if s != nil {
			fmt.Fprint(&text, s.set, s.prices)
		}
	}
	for _, rule := range c.ofGene[id].spreads {
		fmt.Fprint(&text, rule.Unit, rule.Weight, rule.Curve, len(rule.Events), rule.Groups)
	}
	return text.String()
}

func (c *compiler) costOfSplit(id int32, split []int16) (cost eval.Cost) {
	for _, rule := range c.ofGene[id].splits {
		cost = cost.Plus(rule.Unit.Times(rule.Point.(eval.SplitPoint).CountSplit(split)))
	}
	return cost
}

func (c *compiler) tabulateHourly(id int32, own *gene, key string) (row, bool) {
	duration := c.School.Events[c.Genes[id].Events[0]].Duration
	strides := make([]int, len(own.starts))
	size := 1
	var covered uint64
	for length, s := range own.starts {
		if s == nil {
			continue
		}
		strides[length] = size
		size *= duration/length + 1
		if size > mostLanes {
			return row{}, false
		}
		for hour := range length {
			covered |= s.set << hour
		}
	}
	made := &cuts{rest: make([][]int16, size), hours: startsIn(covered)}
	dayEntry := func(day int, hours uint64) (eval.Cost, int) {
		first := c.days[day].first
		begins, fits := cut(own.starts, hours<<first)
		made.begins = append(made.begins, uint16(begins>>first))
		if !fits || bits.OnesCount64(hours) > duration {
			return outOfDomain, 0
		}
		cost := c.costOfSpreads(id, day, begins)
		index := 0
		for start, length := range meetingsOf(hours<<first, begins) {
			cost = cost.Plus(c.costOfStart(id, start, length))
			index += strides[length]
		}
		return cost, index
	}
	costs := c.completions(id, strides, made.rest)
	var least int64
	for _, rule := range slices.Concat(c.ofGene[id].splits, c.ofGene[id].starts, c.ofGene[id].spreads) {
		least = leastHard(least, rule)
	}
	if c.cutsOf == nil {
		c.cutsOf = map[string]*cuts{}
	}
	c.cutsOf[key] = made
	return c.addTables(key, dayEntry, size, func(index int) eval.Cost { return costs[index] }, least)
}

// cut returns where meetings begin that cover some slots of one day, each as long as it can be.
func cut(domains []*starts, slots uint64) (begins uint64, fits bool) {
	if slots == 0 {
		return 0, true
	}
	start := bits.TrailingZeros64(slots)
	for length := min(len(domains)-1, bits.TrailingZeros64(^(slots >> start))); length > 0; length-- {
		if domains[length] == nil || domains[length].set>>start&1 == 0 {
			continue
		}
		if rest, fits := cut(domains, slots&^eval.Span(start, length)); fits {
			return rest | 1<<start, true
		}
	}
	return 0, false
}

// meetingsOf yields the start and the length of each meeting.
func meetingsOf(slots, begins uint64) func(yield func(start, length int) bool) {
	return func(yield func(start, length int) bool) {
		for rest := begins; rest != 0; rest &= rest - 1 {
			start := bits.TrailingZeros64(rest)
			length := 1 + bits.TrailingZeros64(^(slots &^ begins >> start >> 1))
			if !yield(start, length) {
				return
			}
		}
	}
}

func (c *compiler) costOfSpreads(id int32, day int, begins uint64) (cost eval.Cost) {
	for _, rule := range c.ofGene[id].spreads {
		for _, group := range rule.Groups {
			if c.dayOf[group.Slots[0]] == c.days[day] {
				n := len(rule.Events) * bits.OnesCount64(begins&setOf(group.Slots))
				cost = cost.Plus(rule.Unit.Times(rule.Weight * rule.Curve.Each(group.Limits.Outside(n))))
			}
		}
	}
	return cost
}

// completions finds, for each choice of placed meetings, the cheapest split that holds them. It fills in
// the meetings that then wait, and returns the costs.
func (c *compiler) completions(id int32, strides []int, rests [][]int16) []eval.Cost {
	costs := slices.Repeat([]eval.Cost{outOfDomain}, len(rests))
	for _, split := range c.Genes[id].Splits {
		cost := c.costOfSplit(id, split)
		var choose func(i, index int, rest []int16)
		choose = func(i, index int, rest []int16) {
			if i == len(split) {
				if costs[index] == outOfDomain || cost.Less(costs[index]) {
					costs[index] = cost
					rests[index] = slices.Clone(rest)
				}
				return
			}
			// Meetings of one length are alike, so those that wait come last among them.
			if len(rest) == 0 || rest[len(rest)-1] != split[i] {
				choose(i+1, index+strides[split[i]], rest)
			}
			choose(i+1, index, append(rest, split[i]))
		}
		choose(0, 0, nil)
	}
	return costs
}
