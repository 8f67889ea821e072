package core

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAWheelFindsTheMemberThatAWalkDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := 1; size < 200; size += 7 {
		shares := make([]float64, size)
		for i := range shares {
			shares[i] = float64(random.IntN(3)) / (1 + 100*random.Float64())
		}
		w := newWheel(shares)
		for _, end := range w.ends {
			below := math.Nextafter(end, 0)
			above := math.Nextafter(end, math.Inf(1))
			for _, position := range []float64{0, below, end, above, random.Float64() * w.total} {
				if got, want := w.memberAt(position), w.walkTo(position); got != want {
					t.Fatalf("%v on a wheel of %d: got member %d, want %d", position, size, got, want)
				}
			}
		}
	}
}
