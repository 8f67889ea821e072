// Package stats describes and compares samples of costs. Each test has a file under its name.
//
// All tests are two-sided, and none changes its arguments. A figure that a sample is too small to
// give is NaN. Samples must not hold NaN. Values that differ only by rounding count as tied.
package stats
