package needs

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// RunWithin runs a command, sends it a signal once it has had a limit of CPU time, and returns the CPU time
// that it used. Other work on the machine thus takes nothing from it. Only Linux tells the CPU time of a
// process that is still running, so elsewhere the limit is on the time that has passed.
func RunWithin(command *exec.Cmd, limit time.Duration, stop os.Signal) (time.Duration, error) {
	began := time.Now()
	if err := command.Start(); err != nil {
		return 0, err
	}
	ended := make(chan error)
	go func() { ended <- command.Wait() }()
	const finest = 10 * time.Millisecond
	look := time.After(limit)
	for {
		select {
		case err := <-ended:
			return command.ProcessState.UserTime() + command.ProcessState.SystemTime(), err
		case <-look:
			used, known := cpuTime(command.Process.Pid)
			if !known {
				used = time.Since(began)
			}
			if used < limit {
				look = time.After(max(limit-used, finest))
			} else {
				_ = command.Process.Signal(stop) // It fails only if the process has just ended.
			}
		}
	}
}

// cpuTime reads the user and system times in /proc, which are the 12th and 13th fields after the program's name.
func cpuTime(process int) (used time.Duration, known bool) {
	const tick = 10 * time.Millisecond
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", process))
	if err != nil {
		return 0, false
	}
	status := string(data)
	fields := strings.Fields(status[strings.LastIndexByte(status, ')')+1:])
	for _, field := range fields[11:13] {
		ticks, err := strconv.Atoi(field)
		if err != nil {
			return 0, false
		}
		used += time.Duration(ticks) * tick
	}
	return used, true
}
