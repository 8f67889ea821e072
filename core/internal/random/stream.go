// Package random provides seeded random streams that give the same numbers on every CPU and in
// every release.
package random

import (
	"hash/fnv"
	"math"
	"math/bits"
)

// A Stream is a SplitMix64 generator. It is not safe for concurrent use.
type Stream struct{ state uint64 }

// stride is what each draw adds to the state.
const stride = 0x9e3779b97f4a7c15

// New returns the stream of a seed.
func New(seed uint64) *Stream { return &Stream{state: mix(seed)} }

// Derive returns a seed that depends on another seed and on a label.
func Derive(seed uint64, label string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(label))
	return mix(mix(seed) ^ hash.Sum64())
}

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Uint64 returns 64 random bits.
func (s *Stream) Uint64() uint64 {
	s.state += stride
	return mix(s.state)
}

// Skip passes over so many draws at once.
func (s *Stream) Skip(draws int) { s.state += stride * uint64(draws) }

// Below returns a number from 0 to n-1. Its bias of n/2⁶⁴ is far too small to measure.
func (s *Stream) Below(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Between returns a number from low to high, both included.
func (s *Stream) Between(low, high int) int { return low + s.Below(high-low+1) }

// Float returns a number in [0, 1).
func (s *Stream) Float() float64 { return float64(s.Uint64()>>11) / (1 << 53) }

// Chance is true with probability p.
func (s *Stream) Chance(p float64) bool { return s.Float() < p }

// Misses draws Chance(p) until that is true, but at most so many times. It returns how often it was false.
func (s *Stream) Misses(p float64, most int) int {
	// Float is below p just if its 53 bits are below this limit.
	limit := uint64(math.Ceil(min(p, 1) * (1 << 53)))
	state, misses := s.state, 0
	for ; misses < most; misses++ {
		state += stride
		if mix(state)>>11 < limit {
			break
		}
	}
	s.state = state
	return misses
}

// Coin is true half of the time.
func (s *Stream) Coin() bool { return s.Uint64()>>63 == 1 }

// Bit returns the index of one of the set bits of a mask that has some.
func (s *Stream) Bit(mask uint64) int {
	for range s.Below(bits.OnesCount64(mask)) {
		mask &= mask - 1
	}
	return bits.TrailingZeros64(mask)
}

// Pick returns one of the items.
func Pick[T any](s *Stream, items []T) T { return items[s.Below(len(items))] }

// Shuffle puts the items in random order.
func Shuffle[T any](s *Stream, items []T) {
	// A copy of the stream stays in a register.
	stream := *s
	for i := len(items) - 1; i > 0; i-- {
		stream.state += stride
		j, _ := bits.Mul64(mix(stream.state), uint64(i+1))
		items[i], items[j] = items[j], items[i]
	}
	*s = stream
}
