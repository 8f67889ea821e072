package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"pstt-script/host"
	"pstt-script/testdata/api"
)

func TestTheAPIOfCommandsIsAsRecorded(t *testing.T) {
	var lines []string
	for _, word := range []string{"help", "--help", "-h", "version", "--version"} {
		if err := dispatch(t.Context(), &host.Host{Out: io.Discard}, []string{word}); err == nil {
			lines = append(lines, word)
		}
	}
	for _, c := range commands() {
		lines = append(lines, strings.TrimSpace(c.name+" "+c.arguments))
		flags, _ := c.flagSet()
		flags.VisitAll(func(f *pflag.Flag) {
			line := c.name + " --" + f.Name
			if f.Shorthand != "" {
				lines = append(lines, fmt.Sprintf("%s -%s is --%s", c.name, f.Shorthand, f.Name))
			}
			if f.NoOptDefVal == "" {
				line += " VALUE"
			}
			if f.Value.Type() == "stringArray" {
				line += ", repeatable"
			} else if !slices.Contains([]string{"", "0", "false"}, f.DefValue) {
				line += ", default " + f.DefValue
			}
			lines = append(lines, line)
		})
	}
	api.Check(t, "../../testdata/api/commands.txt", lines)
}
