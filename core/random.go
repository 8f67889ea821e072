package core

import "pstt-script/core/internal/random"

// Random is a seeded stream that gives the same numbers on every CPU.
type Random struct{ stream *random.Stream }

// NewRandom returns the stream of a seed and a label, which tells streams of one seed apart.
func NewRandom(seed int64, label string) Random {
	return Random{random.New(random.Derive(uint64(seed), label))}
}

// Below returns a number from 0 to n-1.
func (r Random) Below(n int) int { return r.stream.Below(n) }

// Float returns a number in [0, 1).
func (r Random) Float() float64 { return r.stream.Float() }

// Log is the natural logarithm of a positive number, to the same last bit on every CPU.
func Log(x float64) float64 { return random.Log(x) }

// Exp is the exponential function, to the same last bit on every CPU.
func Exp(x float64) float64 { return random.Exp(x) }
