package core

import (
	"sync"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// spareWorkspaces are those that no part of a run has at present.
type spareWorkspaces struct {
	mutex sync.Mutex
	list  []*Workspace
}

func (r *Run) newWorkspace() *Workspace { return r.adopt(r.spare.take()) }

// adopt makes a spare workspace the run's own or, for nil, a new one.
func (r *Run) adopt(w *Workspace) *Workspace {
	if w == nil {
		w = &Workspace{eval: eval.NewWorkspace(r.school.problem)}
		if r.options.Verify {
			w.eval.Audit()
		}
	}
	w.run = r
	w.eval.Effort = &r.effort
	w.unsettled = true
	w.stateUnsettled = true
	return w
}

func (s *spareWorkspaces) take() *Workspace {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if len(s.list) == 0 {
		return nil
	}
	w := s.list[len(s.list)-1]
	s.list = s.list[:len(s.list)-1]
	// The new value leaves stale whoever still holds the old one.
	return &Workspace{eval: w.eval, state: w.state}
}

// returnWorkspaces hands those of a part that has ended to the parts that are still to come.
func (r *Run) returnWorkspaces() {
	r.spare.mutex.Lock()
	defer r.spare.mutex.Unlock()
	for _, w := range append(r.stack, r.edits...) {
		if w != nil {
			w.session++
			r.spare.list = append(r.spare.list, w)
		}
	}
	r.stack = nil
	r.edits = nil
}

// unmeasured does work whose effort depends on what the workspace held before. That differs with the
// number of threads, so it must not be counted.
func (w *Workspace) unmeasured(work func()) {
	meter := w.eval.Effort
	w.eval.Effort = new(effort.Meter)
	defer func() { w.eval.Effort = meter }()
	work()
}

// acquire returns a workspace that holds a solution, for an operator to use until it calls release.
func (r *Run) acquire(s *Solution) *Workspace {
	w := r.acquireAny()
	w.load(s)
	return w
}

func (r *Run) acquireAny() *Workspace {
	if r.depth == len(r.stack) {
		r.stack = append(r.stack, r.newWorkspace())
	}
	r.depth++
	return r.stack[r.depth-1]
}

func (r *Run) release(w *Workspace) {
	w.session++
	r.depth--
}

// Edit returns a workspace that holds a solution. It serves until the next call of Edit, not
// counting those that an operator's callbacks make. It panics with the error of Admit if the
// solution is of another school.
func (r *Run) Edit(s *Solution) *Workspace {
	s = r.mustAdmit(s)
	for len(r.edits) <= r.depth {
		r.edits = append(r.edits, nil)
	}
	if r.edits[r.depth] == nil {
		r.edits[r.depth] = r.newWorkspace()
	}
	w := r.edits[r.depth]
	w.session++
	w.load(s)
	return w
}
