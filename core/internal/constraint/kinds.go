// Package constraint has a file for each kind of rule. The file says how the rule is counted, which
// genes it blames, how its hill climber repairs a violation, and how a violation is put in words.
// Each kind's comment lists the fields of model.Rule that it reads, besides Weight and Curve.
//
// A new kind is a new file that calls define; docs/contributing.md has an example. The files named
// shared_*.go hold what several kinds use.
package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// Kinds holds every kind of rule.
var Kinds = map[model.Kind]eval.Kind{}

// define registers a kind. Its name enters the digests of schools, so it never changes.
func define(name model.Kind, kind eval.Kind) model.Kind {
	Kinds[name] = kind
	return name
}
