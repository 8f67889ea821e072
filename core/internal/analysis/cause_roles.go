package analysis

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// A pool is a set of candidates with the open roles that must be filled from it.
type pool struct {
	family     int
	candidates []int
	members    set
	roles      []openRole
	// hours is what the roles of timed events need, and workload what all of them add.
	hours, workload int
}

type openRole struct {
	event int
	name  string
}

// checkRoles compares the demand of roles that must be filled with what their candidates can give.
func (f *finder) checkRoles() {
	// Comparing every pool with every other is left out if there are very many.
	const mostCompared = 1000
	pools := f.pools()
	spareHours, spareWorkload := f.spare()
	mayClash := func(r int) bool { return !f.clashFree(r) }
	for _, p := range pools {
		if len(p.candidates) == 0 {
			for _, role := range p.roles {
				f.report("%s must have its role %q filled, but no %s may fill it",
					f.eventNames(role.event), role.name, f.Families[p.family].Name())
			}
			continue
		}
		within := []*pool{p}
		if len(pools) <= mostCompared {
			within = slices.DeleteFunc(slices.Clone(pools), func(q *pool) bool {
				return len(q.candidates) == 0 || q.members.firstWithout(p.members) != model.None
			})
		}
		demand := pool{}
		for _, q := range within {
			demand.hours += q.hours
			demand.workload += q.workload
		}
		names := someOf(p.candidates, func(r int) string { return f.Resources[r].Name })
		who := f.Families[p.family].Name() + " " + names
		roles := fmt.Sprintf("roles such as %q of %s", p.roles[0].name, f.eventNames(p.roles[0].event))
		if supply, limited := total(spareHours, p.candidates); limited && demand.hours > supply {
			f.report("%s need %s from their candidates (%s), which have only %d free",
				roles, count(demand.hours, "hour"), who, supply)
		} else if supply, limited := total(spareWorkload, p.candidates); limited && demand.workload > supply {
			f.report("%s add a workload of %d to their candidates (%s), which can take only %d more",
				roles, demand.workload, who, supply)
		} else if !slices.ContainsFunc(p.candidates, mayClash) {
			f.checkAtOnce(within, len(p.candidates), who)
		}
	}
}

// checkAtOnce finds an event, or a slot with fixed events, that needs more candidates than there are.
func (f *finder) checkAtOnce(pools []*pool, candidates int, who string) {
	byEvent, bySlot := map[int]int{}, map[int]int{}
	for _, p := range pools {
		for _, role := range p.roles {
			d := &f.domains[role.event]
			byEvent[role.event]++
			if d.timed && byEvent[role.event] > candidates {
				f.report("%s has more roles to fill at once than its %s (%s)",
					f.eventNames(role.event), count(candidates, "candidate"), who)
				return
			}
			for _, fixed := range d.fixed {
				for slot := fixed.start; slot < fixed.start+fixed.length; slot++ {
					bySlot[slot]++
					if bySlot[slot] > candidates {
						f.report("the events fixed at %s have more roles to fill than their %s (%s)",
							f.SlotNames[slot], count(candidates, "candidate"), who)
						return
					}
				}
			}
		}
	}
}

// pools groups the roles that a hard AssignResource wants filled by their candidates.
func (f *finder) pools() (pools []*pool) {
	preferred := map[openRole][]*model.Rule{}
	for _, rule := range f.hard[constraint.PreferResources] {
		role := openRole{rule.Events[0], rule.Role}
		preferred[role] = append(preferred[role], rule)
	}
	required := map[openRole]bool{}
	for _, rule := range f.hard[constraint.AssignResource] {
		required[openRole{rule.Events[0], rule.Role}] = true
	}
	// Roles whose rules share their lists have the same candidates, which saves finding them again.
	known := map[string]*pool{}
	for e, event := range f.Events {
		for _, r := range event.Roles {
			role := openRole{e, r.Name}
			if r.Resource != model.None || !required[role] {
				continue
			}
			key := fmt.Sprint(r.Family)
			for _, rule := range preferred[role] {
				key += fmt.Sprintf(" %p %d", rule.Resources, len(rule.Resources))
			}
			if known[key] == nil {
				known[key] = f.newPool(r.Family, preferred[role])
				pools = append(pools, known[key])
			}
			p := known[key]
			p.roles = append(p.roles, role)
			p.workload += r.Workload
			if f.domains[e].timed {
				p.hours += event.Duration
			}
		}
	}
	return pools
}

func (f *finder) newPool(family int, preferred []*model.Rule) *pool {
	members := newSet(len(f.Resources))
	for r := range f.Resources {
		if f.Resources[r].Family == family {
			members.add(r)
		}
	}
	for _, rule := range preferred {
		members = members.and(newSet(len(f.Resources), rule.Resources...))
	}
	return &pool{family: family, candidates: slices.Collect(members.all()), members: members}
}

// spare returns the hours and the workload that each resource can take on besides its fixed
// events, or None where nothing limits them.
func (f *finder) spare() (hours, workload []int) {
	hours = slices.Repeat([]int{model.None}, len(f.Resources))
	workload = slices.Repeat([]int{model.None}, len(f.Resources))
	for r, fixed := range f.fixedWorkloads() {
		if f.clashFree(r) {
			hours[r] = max(0, f.available[r].size()-f.hours(f.timedEvents(r)))
		}
		for _, rule := range f.hardOf[r][constraint.LimitWorkload] {
			if left := max(0, rule.Limits.Max-fixed); workload[r] == model.None || left < workload[r] {
				workload[r] = left
			}
		}
	}
	return hours, workload
}

// total adds up what some resources have to spare, unless one of them has no limit.
func total(spare, resources []int) (supply int, limited bool) {
	for _, r := range resources {
		if spare[r] == model.None {
			return 0, false
		}
		supply += spare[r]
	}
	return supply, true
}
