package host

import (
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/core/table"
	"pstt-script/host/internal/profile"
)

// Scrutiny asks for a closer look at runs. Since that slows them, they are done anew and not stored.
type Scrutiny struct {
	// Profile reports where the time went, by line and by builtin.
	Profile bool
	// Verify compares the cost after every move with a full evaluation.
	Verify bool
}

func (s *session) scrutinize(scrutiny Scrutiny) {
	s.scrutiny = scrutiny
	if scrutiny.Profile {
		s.profile = profile.Start(s.loader)
		s.skipWait = s.profile.Follow(s.thread)
	}
}

// branch lets the profile follow the threads of run.map.
func (s *session) branch(parent, branch *starlark.Thread) (join func()) {
	if s.profile == nil {
		return func() {}
	}
	return s.profile.Branch(parent, branch)
}

func (s *session) reportProfile() {
	if s.profile == nil {
		return
	}
	for _, t := range s.profile.Finish() {
		var text strings.Builder
		_ = t.Write(&text, table.Terminal) // A builder takes anything.
		s.console.Printf("\n%s", text.String())
	}
}
