package core

import (
	"math/bits"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

// shapeRules has a rule of each shape over all instructors or all genes.
func shapeRules(school *School) []ShapeRule {
	overThreeInARow := func(busy, _ uint64, _ int) (int, error) {
		return bits.OnesCount64(busy & (busy >> 1) & (busy >> 2) & (busy >> 3)), nil
	}
	gaps := func(busy, _ uint64, _ int) (int, error) {
		return max(0, bits.Len64(busy)-bits.TrailingZeros64(busy)-bits.OnesCount64(busy)), nil
	}
	once := func(broken bool) (int, error) {
		if broken {
			return 1, nil
		}
		return 0, nil
	}
	atOnce := len(school.problem.Meetings) / school.model.Slots() * 2
	return []ShapeRule{
		{Name: "day", Family: "instructor", Day: overThreeInARow},
		{Name: "week", Family: "instructor", Day: gaps, Weekly: true, Most: 3},
		{Name: "week-function", Family: "instructor", Weekly: true,
			Day:  func(busy, _ uint64, _ int) (int, error) { return once(busy != 0) },
			Week: func(days []int) (int, error) { return once(days[0] > 0 && days[1] > 0) }},
		{Name: "meeting", Meeting: func(at RulePlace) (int, error) { return once(at.Length > 1 && at.Hour > 4) }},
		{Name: "pair", Pair: func(a, b RulePlace) (int, error) { return once(b.Day-a.Day == 1) }},
		{Name: "slots", Slots: func(meetings int) (int, error) { return max(0, meetings-atOnce), nil }},
	}
}

func withShape(tb testing.TB, school *School, rule ShapeRule) *School {
	tb.Helper()
	rule.Weight = -1
	ruled, _, err := school.WithShape(rule)
	if err != nil {
		tb.Fatal(err)
	}
	return ruled
}

func TestAMoveUnderAnAddedRuleAllocatesNothing(t *testing.T) {
	plain := open(t, "t1")
	for _, rule := range shapeRules(plain) {
		m := newMover(withShape(t, plain, rule))
		moves := func() {
			for range 5000 {
				m.move()
			}
		}
		if allocations := testing.AllocsPerRun(3, moves); allocations > 0 {
			t.Errorf("%s: 5000 moves allocate %v times", rule.Name, allocations)
		}
	}
}

func warmMover(school *School) mover {
	m := newMover(school)
	for range movesPerMeeting * len(m.work.Meetings) {
		m.move()
	}
	return m
}

// timeTurn returns the seconds of a thousand moves, after as many that fill the cache.
func (m mover) timeTurn() float64 {
	var began time.Time
	for range 2 {
		began = time.Now()
		for range 1000 {
			m.move()
		}
	}
	return time.Since(began).Seconds()
}

func BenchmarkRatioRule(b *testing.B) {
	for _, name := range []string{"t1", "large"} {
		plain := open(b, name)
		for _, rule := range shapeRules(plain) {
			b.Run(name+"/"+rule.Name, func(b *testing.B) {
				without, with := warmMover(plain), warmMover(withShape(b, plain, rule))
				needs.Ratio(b, "x-cost-without-rule", func() float64 {
					// Short turns see the same load on the machine.
					ratios := make([]float64, 51)
					for i := range ratios {
						ratios[i] = with.timeTurn() / without.timeTurn()
					}
					return needs.Median(ratios)
				})
			})
		}
	}
}
