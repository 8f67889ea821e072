package board

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A recast is a post that a move has changed, with the track that it had.
type recast struct {
	post int32
	from int16
}

func partOf(track int16) part {
	if track == nobody {
		return part{}
	}
	return part{1 << (track & 63), int32(track >> 6)}
}

func (b *Board) cast(id int32, track int16) {
	p := &b.posts[id]
	b.track[id] = track
	b.items[p.item].parts[p.part] = partOf(track)
}

// swapRecasts takes the recasts back, or makes them again.
func (b *Board) swapRecasts() {
	for i := range b.recasts {
		r := &b.recasts[i]
		was := b.track[r.post]
		b.cast(r.post, r.from)
		r.from = was
	}
}

// dropRecasts takes back those of a move that has failed.
func (b *Board) dropRecasts() {
	b.swapRecasts()
	b.recasts = b.recasts[:0]
}

// mostRecasts bounds the posts that one move changes.
const mostRecasts = 24

// recast gives a post another track, mostly with the rest of its team. The posts that have that track at
// those times take the old one if they can. Other lessons that would clash move or wait.
func (b *Board) recast(id int32) bool {
	p := &b.posts[id]
	from, to := b.track[id], random.Pick(&b.rng, p.tracks)
	if len(p.teams) > 0 && b.rng.Coin() {
		if mate := b.track[random.Pick(&b.rng, b.teams[p.teams[0]].posts)]; mate != from && mate != nobody {
			to = mate
		}
	}
	if from == to || p.prices[to+1] == barred {
		return false
	}
	b.begin()
	together := b.percent(togetherChance)
	return b.handOver(id, to, together) && b.repay(from, to, together) && b.resolve(together) && b.settle()
}

// handOver gives a post a track and, if together, does so for those of its team that have the same one.
func (b *Board) handOver(id int32, to int16, together bool) bool {
	from := b.track[id]
	posts := []int32{id}
	if teams := b.posts[id].teams; together && len(teams) > 0 {
		posts = b.teams[teams[0]].posts
	}
	for _, id := range posts {
		p := &b.posts[id]
		it := &b.items[p.item]
		if b.track[id] != from || p.stamp == b.stamp || it.length == 0 {
			continue
		}
		if b.held[p.item] || p.prices[to+1] == barred || len(b.recasts) == mostRecasts {
			return false
		}
		p.stamp = b.stamp
		b.recasts = append(b.recasts, recast{id, from})
		b.cast(id, to)
		if it.stamp != b.stamp {
			b.stage(p.item, b.start[p.item])
		}
	}
	return true
}

// repay now and then hands some other work of a track that has gained work to the one that has lost it.
func (b *Board) repay(loser, gainer int16, together bool) bool {
	if gainer == nobody || loser == nobody || len(b.loads[gainer].rules) == 0 || !b.percent(repayChance) {
		return true
	}
	for range 4 {
		busy := b.rows[gainer].busy
		if busy == 0 {
			break
		}
		id := b.postOf(b.holder(b.anyBit(busy), int(gainer)), gainer)
		if id != nobody && b.posts[id].prices[loser+1] != barred {
			return b.handOver(id, loser, together)
		}
	}
	return true
}

// postOf returns the post in which an item has a track that the move has not given it, or nobody.
func (b *Board) postOf(i int32, track int16) int32 {
	for id := b.items[i].firstPost; id < b.items[i].endPost; id++ {
		if b.track[id] == track && b.posts[id].stamp != b.stamp {
			return id
		}
	}
	return nobody
}

// resolve ends the clashes that the recasts between two tracks have made.
func (b *Board) resolve(together bool) bool {
	trades := b.percent(tradeChance)
	for n := 0; n < len(b.recasts) && trades; n++ {
		p := &b.posts[b.recasts[n].post]
		gained, lost := b.track[b.recasts[n].post], b.recasts[n].from
		for slots := b.clashesOf(p, gained); slots != 0; slots &= slots - 1 {
			id := b.postOf(b.holder(bits.TrailingZeros64(slots), int(gained)), gained)
			if id != nobody && b.posts[id].prices[lost+1] != barred && !b.handOver(id, lost, together) {
				return false
			}
		}
	}
	if b.percent(dodgeChance) {
		b.dodge()
	}
	return true
}

// dodge sends the staged items that would clash on their new tracks to free starts, where they have any.
func (b *Board) dodge() {
	for _, r := range b.recasts {
		p := &b.posts[r.post]
		if b.clashesOf(p, b.track[r.post]) == 0 {
			continue
		}
		it := &b.items[p.item]
		if free := it.allowed & eval.Fitting(^b.taken(it), int(it.length)); free != 0 {
			b.steps[slices.IndexFunc(b.steps, func(s step) bool { return s.item == p.item })].to = int8(b.rng.Bit(free))
		}
	}
}

func (b *Board) clashesOf(p *post, track int16) uint64 {
	if track == nobody {
		return 0
	}
	b.work.Looks++
	return b.rows[track].busy & b.items[p.item].spanAt(b.start[p.item])
}

func (b *Board) priceRecasts(c *change) {
	b.touchedTeams = b.touchedTeams[:0]
	b.touchedLoads = b.touchedLoads[:0]
	for _, r := range b.recasts {
		p := &b.posts[r.post]
		length := int64(b.items[p.item].length)
		c.add((p.prices[b.track[r.post]+1]-p.prices[r.from+1])*price(length), p.weight)
		b.addLoad(r.from, -p.share*length)
		b.addLoad(b.track[r.post], p.share*length)
		for _, id := range p.teams {
			if t := &b.teams[id]; t.stamp != b.stamp {
				t.stamp = b.stamp
				t.next = b.priceOfTeam(t)
				c.add(t.next-t.price, t.weight)
				b.touchedTeams = append(b.touchedTeams, id)
			}
		}
	}
	for _, track := range b.touchedLoads {
		l := &b.loads[track]
		c.add(b.priceOfLoad(l, l.next)-l.price, l.weight)
	}
	b.work.Steps += int64(len(b.recasts))
}

func (b *Board) addLoad(track int16, work int64) {
	if track == nobody {
		return
	}
	l := &b.loads[track]
	if l.stamp != b.stamp {
		l.stamp = b.stamp
		l.next = l.value
		b.touchedLoads = append(b.touchedLoads, int32(track))
	}
	l.next += work
}

func (b *Board) priceOfLoad(l *load, value int64) price {
	var cost eval.Cost
	for _, rule := range l.rules {
		cost = cost.Plus(rule.Unit.Times(rule.Point.(eval.LoadPoint).CountLoad(b.problem, value)))
	}
	return priceOf(cost)
}

func (b *Board) priceOfTeam(t *team) price {
	var buffer [16]int32
	resources := append(buffer[:0], t.fixed...)
	for _, id := range t.posts {
		track := b.track[id]
		if track != nobody && b.items[b.posts[id].item].length > 0 && !slices.Contains(resources, b.trackResource[track]) {
			resources = append(resources, b.trackResource[track])
		}
	}
	return t.prices[len(resources)]
}

func (b *Board) commitRecasts() {
	b.recasts = b.recasts[:0]
	for _, id := range b.touchedTeams {
		b.teams[id].price = b.teams[id].next
	}
	for _, track := range b.touchedLoads {
		l := &b.loads[track]
		l.value = l.next
		l.price = b.priceOfLoad(l, l.value)
	}
}
