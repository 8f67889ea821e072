package slurm

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/store"
)

// The files of a submission, besides the journals, logs and failures of its tasks.
const (
	programFile = "pstt-script"
	scriptFile  = "task.sh"
	replayFile  = "replay"
	earlierFile = "earlier"
	// manifestFile is written last and before sbatch is called, so no job is without one.
	manifestFile = "manifest"

	journalSuffix, logSuffix, failureSuffix = ".runs", ".log", ".failed"
)

// A manifest says what was submitted. It is enough to store the results without the script.
type manifest struct {
	Setups          []store.Setup
	Tasks           [][]runKey
	ArraySize, CPUs int
}

// A runKey is a run of a manifest, by its place in Setups.
type runKey struct {
	Setup int
	Seed  int64
}

// An identity is a run wherever it is met.
type identity struct {
	fingerprint string
	seed        int64
}

func identityOf(e *runner.Entry) identity { return identity{e.Setup.Fingerprint, e.Seed} }

func (m *manifest) identity(run runKey) identity {
	return identity{m.Setups[run.Setup].Fingerprint, run.Seed}
}

// A replay is what takes a task to the submitted batch.
type replay struct {
	Invocation Invocation
	// Earlier has an item for each job of each batch before.
	Earlier [][]earlierRun
}

type earlierRun struct {
	End      core.Moment
	Feasible *core.Moment
	// Details is an offset in earlierFile, which tasks read only as far as the script asks.
	Details int64
}

// A failure is an error of the script in a task.
type failure struct {
	// Fingerprint and Seed are those of the run, or unset if the fault lay outside the runs.
	Fingerprint string
	Seed        int64
	Message     string

	log string
}

type submission struct {
	folder string
	manifest

	// read is how far each journal is in the store, and arrived holds the runs that were in them.
	read    map[string]int64
	arrived map[runKey]bool
}

var submissionName = regexp.MustCompile(`^pstt-[A-Z2-7]{16}$`)

func newSubmission(parent string, tasks [][]*runner.Entry, arraySize, cpus int) *submission {
	s := &submission{
		folder: filepath.Join(parent, "pstt-"+rand.Text()[:16]), manifest: manifest{ArraySize: arraySize, CPUs: cpus},
	}
	places := map[string]int{}
	for _, task := range tasks {
		var runs []runKey
		for _, run := range task {
			if _, known := places[run.Setup.Fingerprint]; !known {
				places[run.Setup.Fingerprint] = len(s.Setups)
				s.Setups = append(s.Setups, *run.Setup)
			}
			runs = append(runs, runKey{places[run.Setup.Fingerprint], run.Seed})
		}
		s.Tasks = append(s.Tasks, runs)
	}
	return s
}

func openSubmission(folder string) (*submission, error) {
	s := &submission{folder: folder}
	return s, load(s.path(manifestFile), 0, &s.manifest)
}

func (s *submission) name() string            { return filepath.Base(s.folder) }
func (s *submission) path(file string) string { return filepath.Join(s.folder, file) }

// log finds the log of a task, or returns "". As in batchScript, its name is a sum that gives the task's number.
func (s *submission) log(task int) string {
	paths, _ := s.files(logSuffix)
	for _, path := range paths {
		var first, index int
		if _, err := fmt.Sscanf(filepath.Base(path), "%d+%d", &first, &index); err == nil && first+index == task {
			return path
		}
	}
	return ""
}

func (s *submission) runs() (count int) {
	for _, task := range s.Tasks {
		count += len(task)
	}
	return count
}

// create writes a file whole or not at all. A requeued task may find what it left of an earlier try.
func create(path string, mode fs.FileMode, write func(io.Writer) error) error {
	file, err := os.OpenFile(path+".part", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriter(file)
	if err := cmp.Or(write(buffer), buffer.Flush(), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

func save[T any](path string, value *T) error {
	return create(path, 0o666, func(w io.Writer) error {
		frame, err := appendFrame(nil, value)
		if err == nil {
			_, err = w.Write(frame)
		}
		return err
	})
}

// write fixes the program, the script's inputs and the results so far.
func (s *submission) write(invocation *Invocation, r *runner.Runner) error {
	if err := os.Mkdir(s.folder, 0o777); err != nil {
		return err
	}
	way := replay{Invocation: *invocation}
	err := cmp.Or(
		create(s.path(programFile), 0o777, copyProgram),
		create(s.path(scriptFile), 0o666, func(w io.Writer) error {
			_, err := io.WriteString(w, batchScript)
			return err
		}),
		create(s.path(earlierFile), 0o666, func(w io.Writer) (err error) {
			way.Earlier, err = writeEarlier(w, r)
			return err
		}),
	)
	if err == nil {
		err = save(s.path(replayFile), &way)
	}
	if err == nil {
		err = save(s.path(manifestFile), &s.manifest)
	}
	if err != nil {
		return errors.Join(err, os.RemoveAll(s.folder))
	}
	return nil
}

// copyProgram writes the program that is running, even if its file has been rebuilt since.
func copyProgram(w io.Writer) error {
	program, err := os.Open("/proc/self/exe")
	if err != nil {
		return err
	}
	defer program.Close()
	_, err = io.Copy(w, program)
	return err
}

func writeEarlier(w io.Writer, r *runner.Runner) ([][]earlierRun, error) {
	earlier := make([][]earlierRun, len(r.History))
	var offset int64
	for i, outcomes := range r.History {
		for _, o := range outcomes {
			details, err := o.ReadDetails()
			if err != nil {
				return nil, err
			}
			frame, err := appendFrame(nil, details)
			if err != nil {
				return nil, err
			}
			if _, err := w.Write(frame); err != nil {
				return nil, err
			}
			earlier[i] = append(earlier[i], earlierRun{o.End, o.Feasible, offset})
			offset += int64(len(frame))
		}
	}
	return earlier, nil
}

// files lists the paths of the submission's files with a suffix.
func (s *submission) files(suffix string) (paths []string, err error) {
	entries, err := os.ReadDir(s.folder)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, e := range entries {
		if strings.HasSuffix(e.Name(), suffix) {
			paths = append(paths, s.path(e.Name()))
		}
	}
	return paths, err
}

// gather stores what the journals have gained. After an error the submission must be opened anew.
func (s *submission) gather(results *store.Store, warn func(string)) error {
	const runsPerCommit = 2000
	if s.read == nil {
		s.read = map[string]int64{}
		s.arrived = map[runKey]bool{}
	}
	var runs []store.Run
	commit := func() error {
		conflicts, err := results.Merge(runs)
		for _, conflict := range conflicts {
			warn(conflict)
		}
		runs = runs[:0]
		return err
	}
	take := func(e *finishedRun) error {
		for _, warning := range e.Warnings {
			warn(warning)
		}
		s.arrived[e.Run] = true
		runs = append(runs, store.Run{Setup: &s.Setups[e.Run.Setup], Outcome: e.Outcome, Details: &e.Details})
		if len(runs) < runsPerCommit {
			return nil
		}
		return commit()
	}
	journals, err := s.files(journalSuffix)
	if err != nil {
		return err
	}
	for _, path := range journals {
		s.read[path], err = readJournal(path, s.read[path], take)
		if err != nil {
			return err
		}
	}
	return commit()
}

// freshen changes the folder, which makes an NFS client forget its listing of it.
func (s *submission) freshen() error { return os.WriteFile(s.path("left-the-queue"), nil, 0o666) }

func (s *submission) failures() ([]failure, error) {
	paths, err := s.files(failureSuffix)
	failures := make([]failure, len(paths))
	for i, path := range paths {
		// Only the log's name depends on it.
		task, _ := strconv.Atoi(strings.TrimSuffix(filepath.Base(path), failureSuffix))
		err = cmp.Or(err, load(path, 0, &failures[i]))
		failures[i].log = s.log(task)
	}
	return failures, err
}

// retire ends a submission that is gathered. Its logs stay if a run is missing.
func (s *submission) retire() error {
	if err := os.Remove(s.path(manifestFile)); err != nil {
		return err
	}
	if len(s.arrived) >= s.runs() {
		_ = os.RemoveAll(s.folder) // Over NFS, a task that is just ending may hold on to a file.
	} else {
		s.sweep()
	}
	return nil
}

// sweep leaves only the logs and failures of a folder that has no manifest. Whatever cannot be
// removed is tried again by the next command.
func (s *submission) sweep() {
	paths, _ := s.files("")
	for _, path := range paths {
		if !strings.HasSuffix(path, logSuffix) && !strings.HasSuffix(path, failureSuffix) {
			_ = os.Remove(path)
		}
	}
	_ = os.Remove(s.folder)
}
