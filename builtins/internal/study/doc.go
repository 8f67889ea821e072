// Package study declares the builtins that start runs and read their results: experiments, races,
// tables of results, plots and reports. The package report computes what they show, and chart draws it.
//
// A new kind of plot of results takes an entry in plotKinds, in results_plot.go. A new plot of a
// script's own numbers goes in plot.go, and a new table of results in results_tables.go.
//
// A run is refused all that is declared here, so this package is no part of its fingerprint, and a
// change to it leaves stored runs valid. Whatever an algorithm computes with belongs in lang or solve.
package study
