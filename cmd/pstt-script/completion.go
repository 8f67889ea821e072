package main

import (
	"context"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"pstt-script/core"
	"pstt-script/core/suggest"
	"pstt-script/host"
	"pstt-script/scripts"
)

// shells holds the script for each shell. They know nothing of the commands: they hand the words
// up to the cursor to `completion --words`, which prints the candidates. If its first line is
// "files", the shell adds those.
var shells = map[string]string{
	"bash": `_pstt_script() {
    local line=${COMP_LINE:0:COMP_POINT} words kind candidate last
    read -a words <<<"$line"
    [[ $line == *[^\\][[:space:]] ]] && words+=("")
    last=${words[${#words[@]} - 1]}
    COMPREPLY=()
    {
        read -r kind
        while IFS= read -r candidate; do
            # Bash replaces only what follows an equals sign.
            COMPREPLY+=("${candidate#*=}")
        done
    } < <("${words[0]/#\~/$HOME}" completion --words -- "${words[@]:1}" 2>/dev/null)
    # Without candidates, bash completes files by itself.
    if [[ $kind == files && ${#COMPREPLY[@]} -gt 0 ]]; then
        compopt -o filenames 2>/dev/null
        while IFS= read -r candidate; do
            COMPREPLY+=("$candidate")
        done < <(compgen -f -- "${last#*=}")
    fi
}
complete -o default -F _pstt_script pstt-script
`,
	"zsh": `#compdef pstt-script
_pstt_script() {
    local -a answer
    answer=("${(@f)$(${~words[1]} completion --words -- "${(@)words[2,CURRENT]}" 2>/dev/null)}")
    compadd -- "${(@)answer[2,-1]}"
    if [[ $answer[1] == files ]]; then
        compset -P '--*='
        _files
    fi
}
compdef _pstt_script pstt-script
`,
	"fish": `function __pstt_script
    set -l words (commandline -opc)
    set -l last (commandline -ct)
    set -l program $words[1]
    set -e words[1]
    set -l answer ($program completion --words -- $words "$last" 2>/dev/null)
    if test "$answer[1]" = files
        __fish_complete_path "$last"
    end
    set -e answer[1]
    string join \n -- $answer
end
complete -c pstt-script -f -a '(__pstt_script)'
`,
}

// completionCommand is a function because it reads the table that it is in.
func completionCommand() command {
	return command{
		name: "completion", arguments: "SHELL",
		summary: "Print the script that completes commands in bash, zsh or fish.", least: 1, most: many,
		more: func() string {
			return "Put one of these lines in the shell's start-up file:\n  source <(pstt-script completion bash)\n" +
				"  source <(pstt-script completion zsh)    # after compinit\n  pstt-script completion fish | source\n"
		},
		define: func(flags *pflag.FlagSet) action {
			words := flags.Bool("words", false, "print what may complete the last of the arguments, as the scripts ask")
			return func(ctx context.Context, h *host.Host, args []string) error {
				text := shells[args[0]]
				if *words {
					text = candidatesFor(ctx, args).matching(args[len(args)-1])
				} else if text == "" || len(args) > 1 {
					return usagef("unknown shell %q%s",
						strings.Join(args, " "), suggest.Hint(args[0], slices.Sorted(maps.Keys(shells))))
				}
				_, err := io.WriteString(h.Out, text)
				return err
			}
		},
	}
}

// candidates are what may stand in one place.
type candidates struct {
	words []string
	files bool
}

func (c candidates) matching(prefix string) string {
	text := "words\n"
	if c.files {
		text = "files\n"
	}
	for _, word := range slices.Compact(slices.Sorted(slices.Values(c.words))) {
		if strings.HasPrefix(word, prefix) {
			text += word + "\n"
		}
	}
	return text
}

// candidatesFor returns what may stand in the place of the last word.
func candidatesFor(ctx context.Context, words []string) candidates {
	last := words[len(words)-1]
	if len(words) == 1 || len(words) == 2 && words[0] == "help" {
		found := candidates{words: []string{"help", "--help", "--version"}}
		for _, c := range commands() {
			found.words = append(found.words, c.name)
		}
		found.files = found.matching(last) == "words\n"
		return found
	}
	if strings.HasSuffix(words[0], ".star") {
		words = append([]string{runCommand.name}, words...)
	}
	i := slices.IndexFunc(commands(), func(c command) bool { return c.name == words[0] })
	if i < 0 {
		return candidates{}
	}
	c := commands()[i]
	flags, _ := c.flagSet()
	var arguments []string
	var open *pflag.Flag
	for _, word := range words[1 : len(words)-1] {
		flag := flagOf(flags, word)
		switch {
		case open != nil:
			open = nil
		case flag != nil && flag.NoOptDefVal == "":
			open = flag
		case !strings.HasPrefix(word, "-"):
			arguments = append(arguments, word)
			if c.scriptFlags && len(arguments) == 1 {
				addScriptFlags(ctx, flags, word)
			}
		}
	}
	name, _, hasValue := strings.Cut(last, "=")
	switch {
	case open != nil:
		return valuesOfFlag(open)
	case hasValue && flagOf(flags, name) != nil:
		values := valuesOfFlag(flagOf(flags, name))
		return candidates{prefixed(name+"=", values.words), values.files}
	case strings.HasPrefix(last, "-") || len(arguments) >= c.most:
		return candidates{words: prefixed("--", flagNames(flags))}
	}
	places := strings.Fields(c.arguments)
	return valuesOf(c.name, strings.Trim(optional(places, max(0, min(len(arguments), len(places)-1))), "[]…"))
}

func prefixed(prefix string, words []string) (longer []string) {
	for _, word := range words {
		longer = append(longer, prefix+word)
	}
	return longer
}

// flagOf returns the flag that a word names, or nil.
func flagOf(flags *pflag.FlagSet, word string) *pflag.Flag {
	if name, ok := strings.CutPrefix(word, "--"); ok {
		return flags.Lookup(name)
	}
	if len(word) == 2 && word[0] == '-' {
		return flags.ShorthandLookup(word[1:])
	}
	return nil
}

func isBundled(name string) bool {
	return slices.ContainsFunc(scripts.All(), func(s scripts.Script) bool { return s.Name == name })
}

var scriptFlag = regexp.MustCompile(`(?m)^\s*--([\w-]+)( \S)?`)

// addScriptFlags adds those of a bundled script. A user's file is never run for this.
func addScriptFlags(ctx context.Context, flags *pflag.FlagSet, name string) {
	if !isBundled(name) {
		return
	}
	quiet := host.Host{Out: io.Discard, Err: io.Discard}
	// A script that fails has no flags.
	_, help, _ := quiet.ScriptHelp(ctx, host.RunOptions{Script: fmt.Sprintf("@pstt/%s.star", name)})
	for _, match := range scriptFlag.FindAllStringSubmatch(help, -1) {
		switch {
		case flags.Lookup(match[1]) != nil:
		case match[2] == "":
			flags.Bool(match[1], false, "")
		default:
			flags.String(match[1], "", "a `FILE`")
		}
	}
}

// choices matches the end of a flag's help that lists its values.
var choices = regexp.MustCompile(`: ([\w-]+(?:(?:, | or )[\w-]+)+)$`)

func valuesOfFlag(flag *pflag.Flag) candidates {
	placeholder, usage := pflag.UnquoteUsage(flag)
	if listed := choices.FindStringSubmatch(strings.ReplaceAll(usage, " (default)", "")); listed != nil {
		return candidates{words: strings.Split(strings.ReplaceAll(listed[1], " or ", ", "), ", ")}
	}
	if byName := valuesOf("", strings.ToUpper(flag.Name)); byName.words != nil {
		return byName
	}
	return valuesOf("", placeholder)
}

// valuesOf returns what a placeholder in the help of a command stands for.
func valuesOf(command, placeholder string) candidates {
	bundled := func(keep func(folder string) bool) (names []string) {
		for _, s := range scripts.All() {
			if keep(s.Folder) {
				names = append(names, s.Name)
			}
		}
		return names
	}
	switch {
	case placeholder == "SCHOOL":
		return candidates{core.Presets(), true}
	case placeholder == "SCRIPT":
		return candidates{
			bundled(func(folder string) bool {
				return !slices.Contains([]string{"library", "algorithms", "internal"}, folder)
			}), true,
		}
	case placeholder == "ALGORITHM":
		return candidates{bundled(func(folder string) bool { return folder == "algorithms" }), true}
	case placeholder == "SHELL":
		return candidates{words: slices.Collect(maps.Keys(shells))}
	case command == scriptsCommand.name:
		return candidates{words: bundled(func(string) bool { return true })}
	case command == docCommand.name:
		return candidates{words: host.DocNames()}
	}
	return candidates{
		files: slices.Contains([]string{"FILE", "PATH", "STORE", "TIMETABLE", "FOLDER", "DIR"}, placeholder),
	}
}
