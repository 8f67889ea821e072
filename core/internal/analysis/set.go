package analysis

import (
	"iter"
	"math/bits"
	"slices"
)

// A set has a bit for each of its slots. Sets that are combined have the same length.
type set []uint64

func newSet(size int, members ...int) set {
	s := make(set, (size+63)/64)
	for _, member := range members {
		s.add(member)
	}
	return s
}

func (s set) add(member int) { s[member/64] |= 1 << (member % 64) }

func (s set) addBlock(first, length int) {
	for member := first; member < first+length; member++ {
		s.add(member)
	}
}

func (s set) addAll(t set) {
	for i := range s {
		s[i] |= t[i]
	}
}

func (s set) and(t set) set {
	s = slices.Clone(s)
	for i := range s {
		s[i] &= t[i]
	}
	return s
}

func (s set) without(t set) set {
	s = slices.Clone(s)
	for i := range s {
		s[i] &^= t[i]
	}
	return s
}

// firstWithout returns the first member that t lacks, or -1.
func (s set) firstWithout(t set) int {
	for i := range s {
		if word := s[i] &^ t[i]; word != 0 {
			return 64*i + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func (s set) size() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
