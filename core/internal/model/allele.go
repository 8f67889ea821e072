package model

// Starts returns, for each day, a bit for each hour at which meeting i of the pattern may start.
func (p *Pattern) Starts(s *School, i int) []uint64 {
	starts := make([]uint64, len(p.Allowed))
	for day, allowed := range p.Allowed {
		starts[day] = allowed
		for n := 1; n < p.Lengths[i] && starts[day] != 0; n++ {
			starts[day] &= allowed >> n
		}
	}
	if preset := p.Presets[i]; preset != None {
		day, hour := s.Locate(preset)
		kept := starts[day] & (1 << hour)
		clear(starts)
		starts[day] = kept
	}
	return starts
}

// Possible reports whether the pattern's meetings can all be given starts on different days.
func (p *Pattern) Possible(s *School) bool {
	if len(p.Lengths) > len(s.Days) {
		return false
	}
	days := make([]uint64, len(p.Lengths))
	for i := range days {
		for day, starts := range p.Starts(s, i) {
			if starts != 0 {
				days[i] |= 1 << day
			}
		}
	}
	return HaveOwnDays(days)
}

// HaveOwnDays reports whether meetings can all be on different days. days has a bit for each day
// that each meeting may take.
func HaveOwnDays(days []uint64) bool {
	var matching DayMatching
	for i := range days {
		if !matching.Seat(i, days, 0) {
			return false
		}
	}
	return true
}

// A DayMatching gives meetings days of their own. It holds, for each day, its meeting plus one.
type DayMatching [MaxDays]uint8

// Seat finds a day for a meeting, moving others on if it must. days has a bit for each day that
// each meeting may take, and the search goes round the week from the day first.
func (m *DayMatching) Seat(meeting int, days []uint64, first int) bool {
	var tried uint64
	return m.seat(meeting, days, first, &tried)
}

func (m *DayMatching) seat(meeting int, days []uint64, first int, tried *uint64) bool {
	for i := range MaxDays {
		day := (first + i) % MaxDays
		if days[meeting]&^*tried>>day&1 == 0 {
			continue
		}
		*tried |= 1 << day
		if m[day] == 0 || m.seat(int(m[day])-1, days, first, tried) {
			m[day] = uint8(meeting + 1)
			return true
		}
	}
	return false
}
