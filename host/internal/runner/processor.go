package runner

import (
	"cmp"
	"runtime"
	"strings"
	"sync"
)

// processor names the kind of processor of this machine. If the system does not tell, it is the architecture.
var processor = sync.OnceValue(func() string {
	return cmp.Or(strings.Join(strings.Fields(processorName()), " "), runtime.GOARCH)
})

// nameInCPUInfo reads the first processor in the text of Linux's /proc/cpuinfo. ARM has numbers for a name.
func nameInCPUInfo(text string) string {
	fields := map[string]string{}
	for line := range strings.Lines(text) {
		key, value, _ := strings.Cut(line, ":")
		key = strings.TrimSpace(key)
		fields[key] = cmp.Or(fields[key], strings.TrimSpace(value))
	}
	if fields["model name"] == "" && fields["CPU part"] != "" {
		return "ARM implementer " + fields["CPU implementer"] + " part " + fields["CPU part"]
	}
	return cmp.Or(fields["model name"], fields["cpu"])
}
