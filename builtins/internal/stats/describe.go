package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// Mean is the arithmetic mean. It adds in order, so that every CPU gives the same digits.
func Mean(x []float64) float64 {
	sum := 0.0
	for _, value := range x {
		sum += value
	}
	return sum / float64(len(x))
}

// Deviation is the sample standard deviation, with n − 1 as the divisor.
func Deviation(x []float64) float64 {
	if len(x) < 2 {
		return math.NaN()
	}
	if slices.Min(x) == slices.Max(x) {
		return 0
	}
	return stat.StdDev(x, nil)
}

// Median is the middle value, or the mean of the middle two.
func Median(x []float64) float64 { return Quantile(x, 0.5) }

// Quantile interpolates between order statistics as R and NumPy do by default. q is from 0 to 1.
func Quantile(x []float64, q float64) float64 {
	if len(x) == 0 || !(q >= 0 && q <= 1) {
		return math.NaN()
	}
	x = sorted(x)
	whole, part := math.Modf(q * float64(len(x)-1))
	i := int(whole)
	if part == 0 || x[i] == x[i+1] {
		return x[i]
	}
	return x[i] + part*(x[i+1]-x[i])
}

// MeanInterval is Student's confidence interval for the mean, at a level such as 0.95.
func MeanInterval(x []float64, confidence float64) (low, high float64) {
	if len(x) < 2 || !(confidence > 0 && confidence < 1) {
		return math.NaN(), math.NaN()
	}
	n := float64(len(x))
	mean := Mean(x)
	half := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile((1+confidence)/2) * Deviation(x) / math.Sqrt(n)
	return mean - half, mean + half
}

// MedianInterval is the narrowest symmetric pair of order statistics that holds the median with at
// least that confidence, whatever the distribution. At 0.95 it takes six values.
func MedianInterval(x []float64, confidence float64) (low, high float64) {
	below := distuv.Binomial{N: float64(len(x)), P: 0.5}
	outside := -1
	for 2*(outside+2) <= len(x) && 1-2*below.CDF(float64(outside+1)) >= confidence {
		outside++
	}
	if outside < 0 {
		return math.NaN(), math.NaN()
	}
	x = sorted(x)
	return x[outside], x[len(x)-1-outside]
}

func sorted(x []float64) []float64 {
	x = slices.Clone(x)
	slices.Sort(x)
	return x
}
