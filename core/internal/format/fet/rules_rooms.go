package fet

import (
	"fmt"
	"slices"

	kinds "pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// roomRole names the role of an activity's room.
const roomRole = "room"

// A wish is a constraint's list of rooms for an activity.
type wish struct {
	*constraint
	rooms []int
}

// roomWishes is all that constraints say of an activity's room.
type roomWishes struct {
	preferred, home []wish
	// real lists the real rooms to which a lock holds a virtual room, or is nil.
	real []int
}

func (r *reader) wishOf(c *constraint) wish {
	w := wish{c, asSet(slices.Concat(r.listedRooms(c.element, "Room"), r.listedRooms(c.element, "Preferred_Room")))}
	if len(w.rooms) == 0 {
		c.Refuse("there is no room in it")
	}
	return w
}

func preferredRooms(selected selector) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		w := r.wishOf(c)
		for _, event := range selected(r, c) {
			r.lessons.Spend(c.element, len(w.rooms))
			wishes := &r.activities[event].wishes
			wishes.preferred = append(wishes.preferred, w)
		}
	}
}

func activityRoom(r *reader, c *constraint) {
	preferredRooms(single)(r, c)
	if !c.hard {
		return
	}
	realRooms := r.listedRooms(c.element, "Real_Room")
	for _, event := range single(r, c) {
		wishes := &r.activities[event].wishes
		if wishes.real == nil {
			wishes.real = realRooms
		} else if realRooms != nil && !slices.Equal(realRooms, wishes.real) {
			c.Refuse("another constraint locks the activity to other real rooms")
		}
	}
}

func homeRooms(selected selector) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		w := r.wishOf(c)
		for _, event := range selected(r, c) {
			r.lessons.Spend(c.element, len(w.rooms))
			wishes := &r.activities[event].wishes
			wishes.home = append(wishes.home, w)
		}
	}
}

func isHard(w wish) bool { return w.hard }

// offer returns the rooms that FET would choose among, and whether the activity must have one. Hard
// preferences must all hold. Without any, a room of a soft one will do, or a room of all the homes.
func (w roomWishes) offer() (offered []int, required bool) {
	if i := slices.IndexFunc(w.preferred, isHard); i >= 0 {
		offered = w.preferred[i].rooms
		for _, other := range w.preferred[i+1:] {
			if other.hard {
				offered = intersection(offered, other.rooms)
			}
		}
		return offered, true
	}
	if len(w.home) > 0 {
		offered = w.home[0].rooms
		for _, other := range w.home {
			offered = intersection(offered, other.rooms)
		}
	}
	for _, soft := range w.preferred {
		offered = append(offered, soft.rooms...)
	}
	return asSet(offered), slices.ContainsFunc(w.home, isHard)
}

// addRoomRoles gives a room to each activity that some constraint wishes one for.
func (r *reader) addRoomRoles() {
	for event := range r.activities {
		a := &r.activities[event]
		if len(a.wishes.preferred)+len(a.wishes.home) > 0 {
			r.addRoomRole(event)
			r.housed = append(r.housed, event)
		}
		a.wishes = roomWishes{}
	}
}

func (r *reader) addRoomRole(event int) {
	a := &r.activities[event]
	offered, required := a.wishes.offer()
	candidates := where(offered, func(room int) bool { return r.room(room).capacity >= a.students })
	a.firstRoomRole = len(r.School.Events[event].Roles)
	if r.addRole(event, roomRole, candidates, required) {
		r.limitRoom(event, offered)
	}
	for _, w := range a.wishes.preferred {
		if !w.hard {
			r.wantRoom(w.constraint, event, w.rooms, "is not in a preferred room")
		}
	}
	if !slices.ContainsFunc(a.wishes.preferred, isHard) {
		for _, w := range a.wishes.home {
			if !w.hard {
				r.wantRoom(w.constraint, event, offered, "is not in its home room")
			}
		}
	}
	r.addRealRoomRoles(event, candidates, required)
}

// addRole gives an event a role for a room, and reports whether that is open. It is fixed if there is no
// choice, because searches and the analysis know more of a fixed resource.
func (r *reader) addRole(event int, name string, candidates []int, required bool) (open bool) {
	e := &r.School.Events[event]
	role := model.Role{Name: name, Family: rooms, Resource: model.None, Workload: e.Duration}
	if required && len(candidates) == 1 {
		role.Resource = candidates[0]
	} else if required {
		r.addOn(r.basic("RoomMissing"), kinds.AssignResource, []int{event}, model.Rule{Role: name})
	}
	e.Roles = append(e.Roles, role)
	return role.Resource == model.None
}

// limitRoom adds the hard rules of an open room.
func (r *reader) limitRoom(event int, offered []int) {
	a := &r.activities[event]
	binding := a.wishes.preferred
	if !slices.ContainsFunc(binding, isHard) {
		binding = nil
		for _, w := range a.wishes.home {
			binding = append(binding, wish{w.constraint, offered})
		}
	}
	for _, w := range binding {
		if w.hard {
			r.allowRooms(w.constraint, event, roomRole, w.rooms)
		}
	}
	if !slices.ContainsFunc(binding, isHard) {
		r.offerRooms(event, roomRole, offered)
	}
	r.members.Spend(r.source.Root, len(r.rooms))
	var largeEnough []int
	for i, room := range r.rooms {
		if room.capacity >= a.students {
			largeEnough = append(largeEnough, r.firstRoom+i)
		}
	}
	if len(largeEnough) < len(r.rooms) {
		r.lessons.Spend(r.source.Root, len(largeEnough))
		r.allowRooms(r.basic("RoomCapacity"), event, roomRole, largeEnough)
	}
}

func (r *reader) allowRooms(c *constraint, event int, role string, allowed []int) {
	r.addOn(c, kinds.PreferResources, []int{event}, model.Rule{Role: role, Resources: allowed})
}

// offerRooms keeps searches to some rooms, by a rule without weight: a timetable may have another.
func (r *reader) offerRooms(event int, role string, offered []int) {
	c := r.basic("RoomOffered")
	c.weight = 0
	r.allowRooms(c, event, role, offered)
}

func (r *reader) wantRoom(c *constraint, event int, wanted []int, says string) {
	shape := &model.Shape{Meeting: roomOutside{wanted}, Says: says}
	r.addOn(c, kinds.MeetingShape, []int{event}, model.Rule{Role: roomRole, Shape: shape})
}

// addRealRoomRoles adds a role for each set of the largest virtual room among the candidates.
func (r *reader) addRealRoomRoles(event int, candidates []int, required bool) {
	locked := r.activities[event].wishes.real
	for set := 0; ; set++ {
		var measure wrongRealRoom
		var possible []int
		for _, room := range candidates {
			if sets := r.room(room).sets; set < len(sets) {
				r.lessons.Spend(r.source.Root, len(sets[set]))
				members := sets[set]
				if locked != nil {
					members = intersection(members, locked)
				}
				measure.virtual = append(measure.virtual, room)
				measure.sets = append(measure.sets, members)
				possible = append(possible, members...)
			}
		}
		if measure.virtual == nil {
			return
		}
		name := fmt.Sprint("real room ", set+1)
		possible = asSet(possible)
		if !r.addRole(event, name, possible, required && len(measure.virtual) == len(candidates)) {
			continue
		}
		if required && len(candidates) == 1 {
			r.allowRooms(r.basic("RealRoom"), event, name, possible)
			continue
		}
		r.offerRooms(event, name, possible)
		rule := model.Rule{Role: name, Subject: roomRole, Shape: &model.Shape{Pair: measure}}
		r.addOn(r.basic("VirtualRoom"), kinds.DependentRole, []int{event}, rule)
	}
}

func roomNotAvailable(r *reader, c *constraint) {
	room := r.findRoom(c.Need("Room"))
	week := r.listedHours(c, "Not_Available_Time")
	if c.hard || r.room(room).sets == nil {
		r.add(c, kinds.AvoidUnavailableTimes, model.Rule{Resource: room, Slots: r.slotsOf(week)})
		return
	}
	// Several activities may be in a virtual room at once, and each of them counts.
	virtual := *c
	virtual.name += "/virtual"
	shape := &model.Shape{Meeting: hoursInRoom{room, week}, Says: "is in a room that is not available"}
	r.addOn(&virtual, kinds.MeetingShape, r.housed, model.Rule{Role: roomRole, Shape: shape})
}

func maxDifferentRooms(r *reader, c *constraint) {
	events := intersection(listed(r, c), r.housed)
	most := numberIn(c.Need("Max_Number_of_Different_Rooms"), 1, maxNumber)
	if len(events) > most {
		rule := model.Rule{Subject: r.groupName(events), Role: roomRole, Limits: model.Range{Max: most}}
		r.addOn(c, kinds.AvoidSplitAssignments, events, rule)
	}
}

func sameRoomIfConsecutive(r *reader, c *constraint) {
	events := intersection(listed(r, c), r.housed)
	r.addPairs(c, events, roomRole, roomChange{}, "are consecutive but in different rooms")
}

var anyNumber = model.Range{Max: model.Unlimited}

func maxBuildingChangesDaily(r *reader, c *constraint) func(target) {
	daily := model.Range{Max: countIn(c.element, "Max_Building_Changes_Per_Day")}
	return r.limitBuildings(c, model.Rule{Limits: daily, Lengths: anyNumber})
}

func maxBuildingChangesWeekly(r *reader, c *constraint) func(target) {
	weekly := model.Range{Max: countIn(c.element, "Max_Building_Changes_Per_Week")}
	return r.limitBuildings(c, model.Rule{Limits: anyNumber, Lengths: weekly})
}

func minGapsBetweenBuildings(r *reader, c *constraint) func(target) {
	least := countIn(c.element, "Min_Gaps_Between_Building_Changes")
	return r.limitBuildings(c, model.Rule{Limits: anyNumber, Lengths: anyNumber, Length: least})
}

func (r *reader) limitBuildings(c *constraint, rule model.Rule) func(target) {
	measure := buildingOf{firstRoom: r.firstRoom}
	r.lessons.Spend(c.element, len(r.rooms))
	for _, room := range r.rooms {
		measure.buildings = append(measure.buildings, room.building)
	}
	rule.Role = roomRole
	rule.Shape = &model.Shape{Meeting: measure}
	return func(p target) {
		rule.Resource = p.resource
		rule.Events = intersection(p.events, r.housed)
		if len(rule.Events) > 1 && len(r.buildings.names) > 1 {
			r.add(c, kinds.BuildingChanges, rule)
		}
	}
}
