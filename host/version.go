package host

import "runtime/debug"

// release is the number of the latest release. CITATION.cff repeats it.
const release = "1.1.0"

// The release command has the linker set these. It sets releaseModified to "true" or "false".
var releaseCommit, releaseModified string

// Version is the program's version and commit, for people to read. Stored runs record it.
// A build that the release command did not make says so, as it may be ahead of the release.
func Version() string {
	if releaseCommit != "" {
		return build{commit: releaseCommit, modified: releaseModified == "true", released: true}.String()
	}
	info, _ := debug.ReadBuildInfo()
	return sourceBuild(info).String()
}

// A build is what is known of the source that the program was made from.
type build struct {
	commit             string
	modified, released bool
}

// sourceBuild reads what the go command recorded, which may be nil.
func sourceBuild(info *debug.BuildInfo) (b build) {
	// In a program that embeds the laboratory, the commit is that program's.
	if info == nil || info.Main.Path != "pstt-script" {
		return b
	}
	for _, setting := range info.Settings {
		switch setting.Key {
		case "vcs.revision":
			b.commit = setting.Value
		case "vcs.modified":
			b.modified = setting.Value == "true"
		}
	}
	return b
}

func (b build) String() string {
	origin := "commit unknown"
	if b.commit != "" {
		origin = "commit " + b.commit[:min(12, len(b.commit))]
	}
	if b.modified {
		origin += ", modified"
	}
	if !b.released {
		origin += ", built from source"
	}
	return release + " (" + origin + ")"
}
