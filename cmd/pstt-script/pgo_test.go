package main

import (
	"bytes"
	"flag"
	"io"
	"os"
	"runtime/pprof"
	"testing"

	"github.com/google/pprof/profile"

	"pstt-script/host"
	"pstt-script/testdata/needs"
)

var profileFile = flag.String("write-pgo", "", "the file that BenchmarkTypicalWork writes its CPU profile to")

// BenchmarkTypicalWork makes default.pgo, which `go build` optimises by. Renew it after a change to a hot path:
//
//	go test ./cmd/pstt-script -run '^$' -bench TypicalWork -benchtime 1x -write-pgo default.pgo
func BenchmarkTypicalWork(b *testing.B) {
	if *profileFile == "" {
		b.Skip("needs -write-pgo")
	}
	must := newLab(b, nil).must
	var recorded bytes.Buffer
	must(pprof.StartCPUProfile(&recorded))
	for b.Loop() {
		for _, work := range [][3]string{
			{"schools/t1.json", "ma-vdhc", "8e5"}, {"schools/t5.json", "ma-vdhc", "3e5"}, {"schools/t1.json", "ma-vdhc-scripted", "8e5"},
			{"schools/t2.json", "ga", "1e5"}, {"schools/t2.json", "multimeme-1", "2e5"},
			{"schools/t5.json", "default", "4e6"}, {"schools/large.json", "default", "4e6"}, {"xhstt/BrazilInstance7.xml", "default", "2e6"},
			{"xhstt/FI-MP-06.xml", "default", "2e6"}, {"xhstt/AU-TE-99.xml", "default", "1e6"}, {"xhstt/NL-KP-03.xml", "default", "1e6"},
		} {
			must(dispatch(b.Context(), &host.Host{Out: io.Discard, Err: io.Discard},
				[]string{"solve", needs.Shared(b, work[0]), "--algorithm", work[1], "--evaluations", work[2]}))
		}
	}
	pprof.StopCPUProfile()
	p, err := profile.Parse(&recorded)
	must(err)
	// The compiler goes by names and lines, so nothing need tell where the profile was made.
	for _, mapping := range p.Mapping {
		mapping.File, mapping.BuildID = "", ""
	}
	for _, function := range p.Function {
		function.Filename = ""
	}
	recorded.Reset()
	must(p.Compact().Write(&recorded))
	must(os.WriteFile(*profileFile, recorded.Bytes(), 0o644))
}
