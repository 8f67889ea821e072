package eval

// A Week is the days of one track, for loops that read several. It follows the workspace's changes.
type Week []cell

// Week returns the days of a track.
func (w *Workspace) Week(track int32) Week {
	return w.cells[int(track)*len(w.Hours):][:len(w.Hours)]
}

// Busy has a bit for each hour of a day in which the track has a lesson.
func (w Week) Busy(day int) uint64 { return w[day].busy }

// Clashing has a bit for each hour of a day in which the track has several lessons.
func (w Week) Clashing(day int) uint64 { return w[day].twice }

// PlacementsOf is when the meetings of a gene are. The caller must not change it.
func (w *Workspace) PlacementsOf(g *Gene) []Placement { return w.alleles.Placements[g.First:g.End] }
