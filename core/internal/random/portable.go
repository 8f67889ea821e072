package random

import "math"

// Package math differs in the last bit between CPUs, which is enough to send a search down another
// path. Log and Exp use only basic operations, and the conversions forbid fusing them.

// Log returns the natural logarithm of a positive number.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	// A fraction around 1 keeps the logarithms of numbers near 1 accurate, and that of 1 exact.
	if fraction < math.Sqrt2/2 {
		fraction += fraction
		exponent--
	}
	z := (fraction - 1) / (fraction + 1)
	square := float64(z * z)
	sum := 0.0
	for n := 35.0; n > 0; n -= 2 {
		sum = float64(sum*square) + 1/n
	}
	return float64(2*float64(z*sum)) + float64(float64(exponent)*math.Ln2)
}

// Exp returns e to the power x.
func Exp(x float64) float64 {
	const limit = 750 // beyond it the result is 0 or infinite anyway
	x = max(-limit, min(x, limit))
	halvings := math.Floor(x / math.Ln2)
	rest := x - float64(halvings*math.Ln2)
	sum := 1.0
	for n := 18.0; n > 0; n-- {
		sum = 1 + float64(sum*rest)/n
	}
	return math.Ldexp(sum, int(halvings))
}

// Pow returns a positive x to the power y.
func Pow(x, y float64) float64 { return Exp(float64(y * Log(x))) }

const exponentialBits = 12

var exponentials = func() (table [1 << exponentialBits]float64) {
	for i := range table {
		table[i] = -Log((float64(i) + 0.5) / float64(len(table)))
	}
	return table
}()

// Exponential draws from the exponential distribution of mean 1, in 4096 steps.
func (s *Stream) Exponential() float64 { return exponentials[s.Uint64()>>(64-exponentialBits)] }
