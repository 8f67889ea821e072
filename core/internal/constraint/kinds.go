// Package constraint has a file for each kind of rule: how it is counted, whom it blames, the
// move of its hill climber, and how a violation reads.
package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// Kinds holds every kind of rule.
var Kinds = map[model.Kind]eval.Kind{
	model.DailyMax:     dailyMax,
	model.DailyMin:     dailyMin,
	model.Gaps:         gaps,
	model.MaxDivisions: maxDivisions,
	model.MaxBranches:  maxBranches,
	model.Travel:       travel,
	model.HardestFirst: hardestFirst,
	model.Custom:       custom,

	model.AssignResource:        assignResource,
	model.AssignTime:            assignTime,
	model.SplitEvents:           splitEvents,
	model.DistributeSplitEvents: distributeSplitEvents,
	model.PreferResources:       preferResources,
	model.PreferTimes:           preferTimes,
	model.AvoidSplitAssignments: avoidSplitAssignments,
	model.SpreadEvents:          spreadEvents,
	model.LinkEvents:            linkEvents,
	model.OrderEvents:           orderEvents,
	model.AvoidClashes:          avoidClashes,
	model.AvoidUnavailableTimes: avoidUnavailableTimes,
	model.LimitIdleTimes:        limitIdleTimes,
	model.ClusterBusyTimes:      clusterBusyTimes,
	model.LimitBusyTimes:        limitBusyTimes,
	model.LimitWorkload:         limitWorkload,
}
