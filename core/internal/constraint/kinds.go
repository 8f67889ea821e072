// Package constraint has a file for each kind of rule: how it is counted, whom it blames, the
// move of its hill climber, and how a violation reads. Each kind's comment lists the fields of
// model.Rule that it reads, besides Weight and Curve.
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
