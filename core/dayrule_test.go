package core

import (
	"math/bits"
	"testing"

	"pstt-script/testdata/needs"
)

func BenchmarkRatioDayRule(b *testing.B) {
	overThreeInARow := func(busy uint64, _ int) (int, error) {
		return bits.OnesCount64(busy & (busy >> 1) & (busy >> 2) & (busy >> 3)), nil
	}
	for _, name := range []string{"t1", "large"} {
		plain := open(b, name)
		ruled, _, err := plain.WithRule(DayRule{Name: "I_ROW", Family: "instructor", Weight: -1, Count: overThreeInARow})
		if err != nil {
			b.Fatal(err)
		}
		b.Run(name, func(b *testing.B) {
			needs.Ratio(b, "x-cost-without-rule", func() float64 { return movesPerSecond(plain) / movesPerSecond(ruled) })
		})
	}
}
