package fet

import "pstt-script/core/internal/model"

// A room is real, or virtual: a virtual one stands for one real room from each of its sets.
type room struct {
	capacity int
	// building counts from 1, and is 0 for a room that is in none.
	building int
	// sets holds resources, and is nil for a real room.
	sets [][]int
}

func (r *reader) readRooms(root *element) {
	r.buildings = declared("building", root.Child("Buildings_List").All("Building"))
	r.roomNames = newNameTable("room")
	r.firstRoom = len(r.School.Resources)
	var elements []*element
	for e := range root.Child("Rooms_List").All("Room") {
		name := e.Need("Name")
		if name.Text == "" {
			name.Refuse("the name is empty")
		}
		if _, isNew := r.roomNames.define(name.Text); !isNew {
			continue
		}
		read := room{capacity: model.Unlimited}
		if capacity := e.Child("Capacity"); capacity != nil {
			read.capacity = numberIn(capacity, 0, maxID)
		}
		if building := filled(e, "Building"); building != nil {
			read.building = 1 + r.buildings.find(building)
		}
		elements = append(elements, e)
		r.rooms = append(r.rooms, read)
		r.School.Resources = append(r.School.Resources, model.Resource{Name: name.Text, Family: rooms})
	}
	virtual := make([]bool, len(elements))
	for i, e := range elements {
		virtual[i] = flagIn(e, "Virtual", false)
	}
	for i, e := range elements {
		if virtual[i] {
			r.rooms[i].sets = r.readRoomSets(e, virtual)
		}
	}
}

func (r *reader) readRoomSets(e *element, virtual []bool) [][]int {
	var sets [][]int
	for set := range e.All("Set_of_Real_Rooms") {
		for member := range set.All("Real_Room") {
			if virtual[r.roomNames.find(member)] {
				member.Refuse("got the virtual room %.80q, want a real one", member.Text)
			}
		}
		members := r.listedRooms(set, "Real_Room")
		if len(members) == 0 {
			set.Refuse("there is no <Real_Room>")
		}
		if len(sets) == maxRoomSets {
			set.Refuse("more than the limit of %d sets in a virtual room", maxRoomSets)
		}
		sets = append(sets, members)
	}
	if sets == nil {
		e.Refuse("the room is virtual, but has no <Set_of_Real_Rooms>")
	}
	return sets
}

// room returns the room that is a resource.
func (f *File) room(resource int) *room { return &f.rooms[resource-f.firstRoom] }

// findRoom returns the resource of the room that an element names.
func (f *File) findRoom(e *element) int { return f.firstRoom + f.roomNames.find(e) }

// listedRooms returns the set of the resources that an element's children with a tag name.
func (f *File) listedRooms(e *element, tag string) []int {
	var resources []int
	for child := range e.All(tag) {
		resources = append(resources, f.findRoom(child))
	}
	return asSet(resources)
}
