// Package lang declares the builtins that know nothing of timetables: print, struct, format, math,
// files, flags, tables, statistics and assertions. Each file holds the module or function that it is
// named for, and a new builtin of general use goes here.
//
// A run can reach this package, so it is part of every run's fingerprint.
package lang
