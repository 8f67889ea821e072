package board

import "pstt-script/core/internal/random"

// In a cool timetable nearly every Kempe chain fails, and would fail again. So a sweep goes round all pairs of an
// item and a start, and a pair whose chain has failed sits out some rounds: the more, the more it cost.

const (
	// A pair rests one round for every heatsOfARest temperatures that it rose, less freeRests.
	heatsOfARest = 2
	freeRests    = 2
	longestRest  = 15
	// hopelessRest is that of a chain that is not possible.
	hopelessRest = 10
	// chainMemory is about how many accepted chains their mean length looks back on.
	chainMemory = 256
)

type sweeper struct {
	// pairs has each item×mostSlots + start once, in a random order. Rests is indexed by them.
	pairs    []int32
	rests    []uint8
	nextPair int
	// restRate turns a rise into rounds.
	restRate float64
	// chainLength is the mean length of the chains that were accepted lately.
	chainLength float64
}

func (b *Board) listPairs() {
	clear(b.rests)
	b.pairs = b.pairs[:0]
	b.nextPair = 0
	for _, i := range b.movable {
		for _, start := range b.items[i].list {
			b.pairs = append(b.pairs, i*mostSlots+int32(start))
		}
	}
	random.Shuffle(&b.rng, b.pairs)
}

func (b *Board) setRestRate(rule Rule) {
	b.restRate = 1 / (heatsOfARest * max(rule.Temperature, rule.Threshold, b.problem.Scale.LeastSoft/8))
}

func (b *Board) drawAwake() (int32, int8) {
	rests := b.rests
	for {
		for n, pair := range b.pairs[b.nextPair:] {
			if rests[pair] == 0 {
				b.nextPair += n + 1
				b.work.Skips += int64(n)
				return pair / mostSlots, int8(pair % mostSlots)
			}
			rests[pair]--
		}
		b.work.Skips += int64(len(b.pairs) - b.nextPair)
		b.nextPair = 0
	}
}

// sweep tries the Kempe chain of a pair. If that fails, so would the same chain from any of its other items.
func (b *Board) sweep(i int32, target int8) bool {
	b.rise = hopeless
	b.steps = b.steps[:0]
	if b.kempe(i, target, 0, part{}) {
		b.chainLength += (float64(len(b.steps)) - b.chainLength) / chainMemory
		return true
	}
	if b.rise == hopeless {
		b.rests[int(i)*mostSlots+int(target)] = hopelessRest
		return false
	}
	rest := uint8(max(0, min(longestRest, float64(b.rise*b.restRate)-freeRests)))
	b.rests[int(i)*mostSlots+int(target)] = rest
	for _, s := range b.steps {
		b.rests[int(s.item)*mostSlots+int(s.to)] = rest
	}
	return false
}

// wake ends the rests of an item that has moved.
func (b *Board) wake(i int32) { clear(b.rests[int(i)*mostSlots:][:mostSlots]) }
