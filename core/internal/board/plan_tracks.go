package board

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// makeTracks sorts the resources. A room is one that lessons choose and that any other of their
// candidates can stand in for, so it is found after the time. All others that can clash are tracks,
// which chains follow.
func (c *compiler) makeTracks() bool {
	posted := c.postedResources()
	c.trackOf = slices.Repeat([]int16{nobody}, len(c.ofResource))
	c.roomOf = slices.Clone(c.trackOf)
	alike := map[string]int{}
	var sums [][]eval.LiveRule
	for resource, own := range c.ofResource {
		t := &c.Tracks[resource]
		chosen := len(t.Choosers) > 0
		if !chosen && len(t.Genes) == 0 || own.clash == (eval.Cost{}) && len(own.sums) == 0 && !chosen {
			continue
		}
		// A room is never booked twice, which suits only a hard rule.
		if own.clash.Hard == 0 && chosen && !posted[resource] || len(sums) == mostTracks || len(c.closed) == mostTracks {
			return false
		}
		ruled := own.sums
		if chosen && !posted[resource] {
			c.addRoom(resource)
			ruled = nil
			if len(t.Genes) == 0 {
				continue
			}
		}
		key := fmt.Sprint(t.Genes)
		if posted[resource] {
			key = fmt.Sprint("resource ", resource)
		}
		track, known := alike[key]
		if !known {
			track = len(sums)
			alike[key] = track
			sums = append(sums, nil)
			c.clashes = append(c.clashes, clash{base: c.newStrain(own.clash.Hard).base})
			c.trackResource = append(c.trackResource, int32(resource))
		}
		c.trackOf[resource] = int16(track)
		c.clashes[track].cost = c.clashes[track].cost.Plus(own.clash)
		sums[track] = append(sums[track], ruled...)
	}
	return c.makeTrackRows(sums)
}

func (c *compiler) addRoom(resource int) {
	c.roomOf[resource] = int16(len(c.closed))
	c.roomResource = append(c.roomResource, int32(resource))
	var closed uint64
	for _, rule := range c.ofResource[resource].sums {
		closed |= setOf(rule.Slots)
	}
	c.closed = append(c.closed, closed)
}

func (c *compiler) makeTrackRows(sums [][]eval.LiveRule) bool {
	c.words = (len(sums) + 63) / 64
	c.priced = make([]uint64, c.words)
	c.rows = make([]row, len(sums))
	for track, own := range sums {
		if len(own) == 0 {
			continue
		}
		var fits bool
		c.rows[track], fits = c.rowOfSums(own)
		if !fits {
			return false
		}
		c.priced[track/64] |= 1 << (track % 64)
	}
	return true
}

// postedResources marks the resources that are chosen, but are no rooms: a rule prices their days or their
// workload, or wants them kept, or they are candidates beside such a one.
func (c *compiler) postedResources() []bool {
	posted := make([]bool, len(c.ofResource))
	closes := func(rule eval.LiveRule) bool {
		return rule.Kind == constraint.AvoidUnavailableTimes && rule.Unit.Hard > 0
	}
	for resource, own := range c.ofResource {
		priced := len(own.loads) > 0 || slices.ContainsFunc(own.sums, func(rule eval.LiveRule) bool { return !closes(rule) })
		posted[resource] = priced && len(c.Tracks[resource].Choosers) > 0
	}
	isPosted := func(resource int32) bool { return resource != model.None && posted[resource] }
	for grown := true; grown; {
		grown = false
		for g := range c.Genes {
			for _, role := range c.Genes[g].Roles {
				if !role.Sticky && !slices.ContainsFunc(role.Candidates, isPosted) {
					continue
				}
				for _, resource := range role.Candidates {
					if resource != model.None && !posted[resource] {
						posted[resource] = true
						grown = true
					}
				}
			}
		}
	}
	return posted
}

// partsOf returns the set of a gene's fixed tracks.
func (c *compiler) partsOf(g *eval.Gene) []part {
	set := make([]uint64, c.words)
	for _, resource := range g.Resources {
		if track := c.trackOf[resource]; track != nobody {
			set[track/64] |= 1 << (track % 64)
		}
	}
	var parts []part
	for word, bits := range set {
		if bits != 0 {
			parts = append(parts, part{bits, int32(word)})
		}
	}
	return parts
}
