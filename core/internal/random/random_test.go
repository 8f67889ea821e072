package random

import (
	"math"
	"testing"
)

func TestLogExpAndPowAgreeWithPackageMath(t *testing.T) {
	check := func(name string, x, got, want, tolerance float64) {
		if got != want && !(math.Abs(got-want) <= tolerance) {
			t.Fatalf("%s(%g): got %g, want %g", name, x, got, want)
		}
	}
	rng := New(1)
	for range 20_000 {
		x := math.Ldexp(0.5+rng.Float(), Pick(rng, []int{0, 1, rng.Between(-1000, 1000)}))
		check("Log", x, Log(x), math.Log(x), 1e-15*math.Abs(math.Log(x)))
		y := (2*rng.Float() - 1) * Pick(rng, []float64{1, 20, 700})
		check("Exp", y, Exp(y), math.Exp(y), 1e-15*(1+math.Abs(y))*math.Exp(y))
		base := 10*rng.Float() + 0.01
		power := 6*rng.Float() - 3
		check("Pow", base, Pow(base, power), math.Pow(base, power), 1e-13*math.Pow(base, power))
	}
	for _, x := range []float64{0, -800, 800, math.Inf(-1), math.Inf(1)} {
		check("Exp", x, Exp(x), math.Exp(x), 0)
	}
	check("Log", 1, Log(1), 0, 0)
}

func TestTheStreamIsSplitMix64(t *testing.T) {
	s := New(0)
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := s.Uint64(); got != want {
			t.Errorf("got %#x, want %#x", got, want)
		}
	}
}

func TestSeedsAndLabelsDeriveDifferentStreams(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(100) {
		for _, label := range []string{"", "a", "b"} {
			seen[Derive(seed, label)] = true
		}
	}
	if len(seen) != 300 {
		t.Errorf("got %d seeds, want 300", len(seen))
	}
}

func TestDrawsAreUniform(t *testing.T) {
	const trials = 30_000
	for name, c := range map[string]struct {
		draw   func(*Stream) int
		values []int
	}{
		"Below":   {func(s *Stream) int { return s.Below(3) }, []int{0, 1, 2}},
		"Between": {func(s *Stream) int { return s.Between(-1, 1) }, []int{-1, 0, 1}},
		"Float":   {func(s *Stream) int { return int(4 * s.Float()) }, []int{0, 1, 2, 3}},
		"Bit":     {func(s *Stream) int { return s.Bit(1<<63 | 1<<5 | 1) }, []int{0, 5, 63}},
		"Shuffle": {func(s *Stream) int {
			digits := []int{1, 2, 3}
			Shuffle(s, digits)
			return 100*digits[0] + 10*digits[1] + digits[2]
		}, []int{123, 132, 213, 231, 312, 321}},
		"Exponential": {func(s *Stream) int { return int(4 * math.Exp(-s.Exponential())) }, []int{0, 1, 2, 3}},
	} {
		s := New(1)
		counts := map[int]float64{}
		want := trials / float64(len(c.values))
		for range trials {
			counts[c.draw(s)]++
		}
		for _, value := range c.values {
			if len(counts) != len(c.values) || math.Abs(counts[value]-want) > 4*math.Sqrt(want) {
				t.Fatalf("%s: got %v, want each of %v about %.0f times", name, counts, c.values, want)
			}
		}
	}
}

func TestShortcutsLeaveAStreamWhereItsDrawsWould(t *testing.T) {
	rng := New(2)
	for range 2000 {
		p, most := Pick(rng, []float64{0, 1, 7, 1e-300, rng.Float(), rng.Float() / 20}), rng.Below(40)
		got, want := *rng, *rng
		misses := 0
		for misses < most && !want.Chance(p) {
			misses++
		}
		if n := got.Misses(p, most); n != misses || got != want {
			t.Fatalf("Misses(%g, %d): got %d, want %d and as many draws", p, most, n, misses)
		}
		got.Skip(most)
		for range most {
			want.Uint64()
		}
		if got != want {
			t.Fatalf("Skip(%d) is not as many draws", most)
		}
	}
}
