package fet

import (
	"fmt"
	"slices"

	kinds "pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// An audience returns the people that a constraint is about.
type audience func(r *reader, c *constraint) []*person

func allTeachers(r *reader, _ *constraint) []*person { return r.teachers }

func allStudents(r *reader, _ *constraint) []*person { return r.sections }

func namedTeacher(r *reader, c *constraint) []*person {
	return []*person{r.teachers[r.teacherNames.find(c.Need(teacherTags...))]}
}

func namedSet(r *reader, c *constraint) []*person {
	return r.sectionsOf(c.element, r.students.sets[r.students.find(c.Need("Students"))].leaves)
}

// A personReader reads a constraint's fields, and returns the function that adds its rules for one person.
type personReader func(r *reader, c *constraint) func(p target)

// A target is a person, or the part of a person's lessons that has a tag.
type target struct {
	*person
	// tagged is nil if all lessons count.
	tagged []int
	tag    string
}

func forEach(people audience, read personReader) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		addRules := read(r, c)
		for _, p := range people(r, c) {
			r.members.Spend(c.element, 1)
			r.lessons.Spend(c.element, len(p.events))
			addRules(target{person: p})
		}
	}
}

// withTag makes a type count only the lessons with the constraint's tag.
func withTag(read personReader) personReader {
	return func(r *reader, c *constraint) func(target) {
		tag := r.tags.find(c.Need(tagTags...))
		addRules := read(r, c)
		return func(p target) {
			p.tag = r.tags.names[tag]
			p.tagged = r.tagged(c, p.events, tag)
			if len(p.tagged) > 0 {
				addRules(p)
			}
		}
	}
}

// rule returns a rule of the day or the week shape.
func (p target) rule(days []model.DayMeasure, says string) model.Rule {
	if p.tagged != nil {
		says += " with the tag " + p.tag
	}
	return model.Rule{
		Resource: p.resource, Weight: p.copies, Events: p.tagged, Subject: p.tag,
		Shape: &model.Shape{Days: days, Says: says},
	}
}

// everyDay returns the same measure for each day.
func (r *reader) everyDay(measure model.DayMeasure) []model.DayMeasure {
	return slices.Repeat([]model.DayMeasure{measure}, len(r.days.names))
}

// byClosedHours returns a measure for each day, given its breaks and the hours that a person is not available.
func (r *reader) byClosedHours(p target, measure func(closed uint64) model.DayMeasure) []model.DayMeasure {
	days := make([]model.DayMeasure, len(r.breaks))
	for day := range days {
		days[day] = measure(r.breaks[day] | p.closed[day])
	}
	return days
}

// dailyMaximum adds a rule that counts each day, unless the person has no lesson or no day can break it.
func (r *reader) dailyMaximum(c *constraint, p target, most int, days []model.DayMeasure, says string) {
	if len(p.events) > 0 && most < r.dayLength() {
		r.add(c, kinds.DayShape, p.rule(days, says))
	}
}

// weeklyMaximum adds a rule that limits the sum over the days, unless the person has no lesson.
func (r *reader) weeklyMaximum(c *constraint, p target, most int, days []model.DayMeasure, says string) {
	if len(p.events) > 0 {
		rule := p.rule(days, says)
		rule.Limits.Max = most
		r.add(c, kinds.WeekShape, rule)
	}
}

// quantity is a number with its noun, such as "2 hours".
func quantity(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func notAvailable(r *reader, c *constraint) func(target) {
	week := r.listedHours(c, "Not_Available_Time")
	slots := r.slotsOf(week)
	return func(p target) {
		for day, hours := range week {
			p.closed[day] |= hours
		}
		r.add(c, kinds.AvoidUnavailableTimes, model.Rule{Resource: p.resource, Slots: slots})
	}
}

func maxDays(r *reader, c *constraint) func(target) {
	return r.limitDays(c, span(0, r.dayLength()), "has lessons")
}

func maxDaysInInterval(r *reader, c *constraint) func(target) {
	return r.limitDays(c, r.interval(c), "has lessons in the limited hours")
}

func (r *reader) limitDays(c *constraint, hours uint64, what string) func(target) {
	most := countIn(c.element, "Max_Days_Per_Week")
	days := r.everyDay(anyLesson{hours})
	says := what + " on too many days"
	return func(p target) {
		if most < len(days) {
			r.weeklyMaximum(c, p, most, days, says)
		}
	}
}

func minDays(r *reader, c *constraint) func(target) {
	least := countIn(c.element, "Minimum_Days_Per_Week", "Min_Days_Per_Week")
	days := r.everyDay(anyLesson{span(0, r.dayLength())})
	return func(p target) {
		rule := p.rule(days, "has lessons on too few days")
		rule.Limits = model.Range{Min: least, Max: model.Unlimited}
		r.add(c, kinds.WeekShape, rule)
	}
}

func maxGapsDaily(r *reader, c *constraint) func(target) {
	most := countIn(c.element, "Max_Gaps")
	return func(p target) {
		days := r.byClosedHours(p, func(closed uint64) model.DayMeasure { return gaps{closed, most} })
		r.dailyMaximum(c, p, most, days, "has more than "+quantity(most, "gap"))
	}
}

func maxGapsWeekly(r *reader, c *constraint) func(target) {
	most := countIn(c.element, "Max_Gaps")
	return func(p target) {
		days := r.byClosedHours(p, func(closed uint64) model.DayMeasure { return gaps{closed, 0} })
		r.weeklyMaximum(c, p, most, days, "has too many gaps")
	}
}

// earlyBeginnings lets some days begin at the second open hour, and none later.
func earlyBeginnings(r *reader, c *constraint) func(target) {
	most := countIn(c.element, "Max_Beginnings_At_Second_Hour")
	return func(p target) {
		if most == 0 {
			days := r.byClosedHours(p, func(closed uint64) model.DayMeasure { return hoursLate{closed, 0} })
			r.dailyMaximum(c, p, 0, days, "begins after the first hour")
			return
		}
		days := r.byClosedHours(p, func(closed uint64) model.DayMeasure { return hoursLate{closed, 1} })
		r.dailyMaximum(c, p, 0, days, "begins after the second hour")
		if most < len(days) {
			days = r.byClosedHours(p, func(closed uint64) model.DayMeasure { return beginsLate{closed} })
			r.weeklyMaximum(c.part("week"), p, most, days, "begins late on too many days")
		}
	}
}

func minHoursDaily(r *reader, c *constraint) func(target) {
	least := countIn(c.element, "Minimum_Hours_Daily")
	// Files from before the field allow empty days to teachers only.
	forTeachers := flagIn(c.element, "Allow_Empty_Days", true)
	forStudents := flagIn(c.element, "Allow_Empty_Days", false)
	return func(p target) {
		mayBeEmpty := forStudents || forTeachers && p.family == instructors
		if !mayBeEmpty || least > 1 && len(p.events) > 0 {
			days := r.everyDay(hoursShort{least, mayBeEmpty})
			r.add(c, kinds.DayShape, p.rule(days, "has fewer than "+quantity(least, "hour")))
		}
	}
}

func maxHoursDaily(r *reader, c *constraint) func(target) {
	return r.limitHours(c, span(0, r.dayLength()), "")
}

func maxHoursInInterval(r *reader, c *constraint) func(target) {
	return r.limitHours(c, r.interval(c), " in the limited hours")
}

func (r *reader) limitHours(c *constraint, hours uint64, suffix string) func(target) {
	most := countIn(c.element, "Maximum_Hours_Daily")
	days := r.everyDay(hoursOver{hours, most, !c.hard})
	return func(p target) { r.dailyMaximum(c, p, most, days, "has more than "+quantity(most, "hour")+suffix) }
}

func maxHoursInRow(r *reader, c *constraint) func(target) {
	most := countIn(c.element, "Maximum_Hours_Continuously")
	days := r.everyDay(longRuns{most, !c.hard})
	return func(p target) { r.dailyMaximum(c, p, most, days, "has more than "+quantity(most, "hour")+" in a row") }
}

func maxSpan(r *reader, c *constraint) func(target) {
	most := countIn(c.element, "Max_Span")
	hasException := flagIn(c.element, "Allow_One_Day_Exception_of_Plus_One", false)
	days := r.everyDay(spanOver{most})
	says := "spans more than " + quantity(most, "hour")
	return func(p target) {
		if hasException {
			// One hour too many in the whole week is one day that is one hour longer.
			r.weeklyMaximum(c.part("week"), p, 1, days, "has hours beyond a daily span of "+quantity(most, "hour"))
		} else {
			r.dailyMaximum(c, p, most, days, says)
		}
	}
}

func minRest(r *reader, c *constraint) func(target) {
	least := countIn(c.element, "Minimum_Resting_Hours")
	week := restShort{days: len(r.days.names), least: least, circular: flagIn(c.element, "Circular", true)}
	days := r.everyDay(freeEnds{})
	return func(p target) {
		if len(p.events) > 0 {
			rule := p.rule(days, "rests for fewer than "+quantity(least, "hour")+" between two days")
			rule.Shape.Week = week
			r.add(c, kinds.WeekShape, rule)
		}
	}
}

func minGapsBetweenTags(r *reader, c *constraint) func(target) {
	firstTag := r.tags.find(c.Need("First_Activity_Tag"))
	secondTag := r.tags.find(c.Need("Second_Activity_Tag"))
	least := countIn(c.element, "MinGaps")
	shape := &model.Shape{Pair: followsTooSoon{least}, Says: "are fewer than " + quantity(least, "hour") + " apart"}
	return func(p target) {
		r.addAcross(c, r.tagged(c, p.events, firstTag), r.tagged(c, p.events, secondTag), shape)
	}
}
