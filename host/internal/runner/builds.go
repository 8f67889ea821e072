package runner

import (
	"slices"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/store"
)

// otherBuilds is what a runner knows of the setups that the store held before the script began.
type otherBuilds struct {
	// byJob has the setups of each job, and released those of the first release, which stored no job. The one
	// that was stored last comes first.
	byJob    map[string][]*store.Setup
	released map[releasedKey][]*store.Setup
	// byPlace has all setups of another core, whatever their code.
	byPlace map[place][]*store.Setup
	// outcomes holds the runs of the setups that were looked into, by seed.
	outcomes map[*store.Setup]map[int64]*store.Outcome
}

// A place is a school with a budget.
type place struct {
	school string
	budget core.Budget
}

type releasedKey struct {
	place
	schoolDigest, codeDigest string
}

// A Stale is what other builds have stored of the runs that a batch lacks.
type Stale struct {
	// Same counts the runs that they did of the same job, and Builds names those builds.
	Same   int
	Builds []string
	// Namesakes counts the other runs that they did under the same name, but not for certain of the same job.
	Namesakes int
}

// searchOtherBuilds looks for the batch's missing runs among those of other builds. If the runner accepts any
// build, those that it finds count as stored.
func (r *Runner) searchOtherBuilds(batch *Batch) (stale Stale, err error) {
	kin := map[*store.Setup][]*store.Setup{}
	var relabelled []store.Run
	for _, e := range batch.Missing() {
		if _, known := kin[e.Setup]; !known {
			kin[e.Setup], err = r.setupsOfSameJob(e)
			if err != nil {
				return stale, err
			}
		}
		setup, outcome, err := r.findSeed(kin[e.Setup], e.Seed, func(*store.Outcome) bool { return true })
		if err != nil {
			return stale, err
		}
		if outcome == nil {
			_, outcome, err = r.findSeed(r.others.byPlace[place{e.Setup.School, e.Budget}], e.Seed, e.sharesName)
			if err != nil {
				return stale, err
			}
			if outcome != nil {
				stale.Namesakes++
			}
			continue
		}
		stale.Same++
		if !slices.Contains(stale.Builds, setup.Build()) {
			stale.Builds = append(stale.Builds, setup.Build())
		}
		if r.AnyBuild {
			relabelled = append(relabelled, e.take(setup, outcome)...)
		}
	}
	return stale, r.relabel(relabelled)
}

func (e *Entry) sharesName(o *store.Outcome) bool {
	return slices.ContainsFunc(o.Labels, func(l store.Label) bool { return l.Algorithm == e.Name })
}

// setupsOfSameJob fills in the job of an entry's setup, and returns the setups that other builds stored for it.
func (r *Runner) setupsOfSameJob(e *Entry) ([]*store.Setup, error) {
	if err := r.readOtherBuilds(); err != nil {
		return nil, err
	}
	r.matcher.Loader = r.Loader
	code, err := r.matcher.Job(codeOf(e.Job))
	if err != nil {
		return nil, err
	}
	e.Setup.Job = e.Setup.JobHash(code)
	setups := slices.DeleteFunc(slices.Clone(r.others.byJob[e.Setup.Job]), func(s *store.Setup) bool {
		return s.Fingerprint == e.Setup.Fingerprint
	})
	// The first release observed no run.
	if len(r.others.released) > 0 && !e.Observe {
		key := releasedKey{place{e.Setup.School, e.Budget}, e.School.Digest(), r.matcher.Released(codeOf(e.Job))}
		setups = append(setups, r.others.released[key]...)
	}
	return setups, nil
}

func (r *Runner) readOtherBuilds() error {
	if r.others != nil {
		return nil
	}
	setups, err := r.Store.Setups()
	if err != nil {
		return err
	}
	r.others = &otherBuilds{
		byJob:    map[string][]*store.Setup{},
		released: map[releasedKey][]*store.Setup{},
		byPlace:  map[place][]*store.Setup{},
		outcomes: map[*store.Setup]map[int64]*store.Outcome{},
	}
	for i := range slices.Backward(setups) {
		s := &setups[i]
		at := place{s.School, s.Budget}
		if s.CoreDigest != builtins.SourceDigest() {
			r.others.byPlace[at] = append(r.others.byPlace[at], s)
		}
		if s.Job != "" {
			r.others.byJob[s.Job] = append(r.others.byJob[s.Job], s)
		} else {
			key := releasedKey{at, s.SchoolDigest, s.CodeDigest}
			r.others.released[key] = append(r.others.released[key], s)
		}
	}
	return nil
}

// findSeed returns the first of some setups that has a wanted run with a seed, and that run.
func (r *Runner) findSeed(
	setups []*store.Setup, seed int64, wanted func(*store.Outcome) bool,
) (*store.Setup, *store.Outcome, error) {
	for _, setup := range setups {
		if r.others.outcomes[setup] == nil {
			outcomes, err := r.outcomesBySeed(setup)
			if err != nil {
				return nil, nil, err
			}
			r.others.outcomes[setup] = outcomes
		}
		if outcome := r.others.outcomes[setup][seed]; outcome != nil && wanted(outcome) {
			return setup, outcome, nil
		}
	}
	return nil, nil, nil
}
