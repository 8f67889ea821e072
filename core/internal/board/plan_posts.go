package board

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A post is an item's open role whose resource is a track, such as a teacher.
type post struct {
	item, role int32
	// part is the one of its item's that holds its track.
	part  int32
	stamp uint64
	*staff
	// share is the workload of an hour.
	share int64
	teams []int32
	strain
}

// A staff is the candidates of a post.
type staff struct {
	tracks []int16
	// prices has the price of an hour at one more than the track, and barred for those that are no candidates.
	prices []price
}

const barred price = -1

// A team is the posts that should have one resource.
type team struct {
	posts []int32
	// fixed are the resources that the school has put in the same role.
	fixed []int32
	// prices is indexed by the number of different resources.
	prices      []price
	price, next price
	stamp       uint64
	strain
}

// A load is the workload of a track.
type load struct {
	rules       []eval.LiveRule
	value, next int64
	stamp       uint64
	price       price
	strain
}

func (c *compiler) makePosts() bool {
	staffs := map[string]*staff{}
	for id := range int32(len(c.Genes)) {
		if !c.makePostsOf(id, staffs) {
			return false
		}
	}
	for _, rule := range c.teamRules {
		if !c.makeTeam(rule) {
			return false
		}
	}
	for track := 0; track < len(c.trackResource) && len(c.posts) > 0; track++ {
		rules := c.ofResource[c.trackResource[track]].loads
		var least int64
		for _, rule := range rules {
			least = leastHard(least, rule)
		}
		c.loads = append(c.loads, load{rules: rules, strain: c.newStrain(least)})
	}
	return true
}

func (c *compiler) makePostsOf(id int32, staffs map[string]*staff) bool {
	var posts []post
	for i := range c.Genes[id].Roles {
		role := &c.Genes[id].Roles[i]
		if last := slices.Max(role.Candidates); last == model.None || c.roomOf[last] != nobody {
			continue
		}
		prices, fit := c.pricesOfRole(id, i)
		if !fit {
			return false
		}
		key := fmt.Sprint(role.Candidates, prices)
		if staffs[key] == nil {
			staffs[key] = c.newStaff(role.Candidates, prices)
		}
		empty, _ := prices[0].split()
		posts = append(posts, post{role: int32(i), staff: staffs[key], share: role.Share(), strain: c.newStrain(empty)})
	}
	for i := c.genes[id].first; i < c.genes[id].end; i++ {
		it := &c.items[i]
		it.firstPost = int32(len(c.posts))
		for _, p := range posts {
			p.item = i
			p.part = int32(len(it.parts))
			it.parts = append(slices.Clip(it.parts), part{})
			c.posts = append(c.posts, p)
		}
		it.endPost = int32(len(c.posts))
	}
	return true
}

func (c *compiler) newStaff(candidates []int32, prices []price) *staff {
	s := &staff{prices: slices.Repeat([]price{barred}, 1+len(c.trackResource))}
	s.prices[0] = prices[0]
	for i, resource := range candidates {
		track := int16(nobody)
		if resource != model.None {
			track = c.trackOf[resource]
		}
		s.tracks = append(s.tracks, track)
		s.prices[track+1] = prices[i+1]
	}
	return s
}

func (c *compiler) makeTeam(rule eval.LiveRule) bool {
	t := team{strain: c.newStrain(leastHard(0, rule))}
	for _, event := range rule.Events {
		roles := c.School.Events[event].Roles
		for _, role := range roles {
			if role.Name == rule.Role && role.Resource != model.None && !slices.Contains(t.fixed, int32(role.Resource)) {
				t.fixed = append(t.fixed, int32(role.Resource))
			}
		}
		g := &c.genes[c.GeneOf[event]]
		for id := c.items[g.first].firstPost; id < c.items[g.end-1].endPost; id++ {
			p := &c.posts[id]
			if open := &c.Genes[c.GeneOf[event]].Roles[p.role]; open.Event == event && roles[open.Index].Name == rule.Role {
				t.posts = append(t.posts, id)
				p.teams = append(p.teams, int32(len(c.teams)))
			}
		}
	}
	for n := range len(t.fixed) + len(t.posts) + 1 {
		cost := rule.Unit.Times(rule.Price(max(0, n-max(1, rule.Limits.Max))))
		if !fits(cost) {
			return false
		}
		t.prices = append(t.prices, priceOf(cost))
	}
	c.teams = append(c.teams, t)
	return true
}
