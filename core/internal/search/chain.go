package search

import "pstt-script/core/internal/eval"

// A chain is the meetings that change sides when two windows of time are traded.
type chain struct {
	// The windows are width hours from each of starts.
	starts   [2]eval.Time
	width    int
	meetings []int32
	// A meeting is in the chain, or a gene was recut, if its stamp is the present one.
	// Meetings are at one more than their number in stamps, whose first entry is always stamped.
	stamp             uint64
	stamps, geneStamp []uint64
	pieces            []piece
	lengths           []int16
}

func newChain(p *eval.Problem) chain {
	return chain{stamps: make([]uint64, len(p.Meetings)+1), geneStamp: make([]uint64, len(p.Genes))}
}

// begin empties the chain but for one meeting.
func (c *chain) begin(first int32) {
	c.stamp++
	c.meetings = c.meetings[:0]
	c.stamps[0] = c.stamp
	c.add(first)
}

func (c *chain) add(meeting int32) {
	c.meetings = append(c.meetings, meeting)
	c.stamps[meeting+1] = c.stamp
}

func (c *chain) has(meeting int32) bool { return c.stamps[meeting+1] == c.stamp }

// side returns the window that a placement overlaps, the first if both.
func (c *chain) side(at eval.Placement) int {
	if at.Start < c.starts[0]+eval.Time(c.width) && c.starts[0] < at.Start+eval.Time(at.Length) {
		return 0
	}
	return 1
}
