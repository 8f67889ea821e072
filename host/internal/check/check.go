// Package check finds the faults of a script without running it. It does not import the package
// script, whose errors use Fix.
package check
