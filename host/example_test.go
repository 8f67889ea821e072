package host_test

import (
	"context"
	"fmt"
	"os"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/host"
)

func Example() {
	err := builtins.Register(builtins.Extension{
		Name: "shout", Params: "text, times = 1", Version: "1",
		Doc:     "Returns a text in capitals, with exclamation marks.",
		Example: `shout("go")  # => "GO!"`,
		Do: func(args starlark.Tuple) (starlark.Value, error) {
			var text string
			var times uint8
			err := starlark.UnpackPositionalArgs("arguments", args, nil, 2, &text, &times)
			return starlark.String(strings.ToUpper(text) + strings.Repeat("!", int(times))), err
		},
	})
	if err == nil {
		h := &host.Host{
			In:  strings.NewReader(`shout(load_school("t1").name, times = 3)` + "\nhelp(shout)"),
			Out: os.Stdout, Err: os.Stderr,
		}
		err = h.REPL(context.Background(), host.REPLOptions{})
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output:
	// "T1!!!"
	// shout(text, times = 1)
	//
	//     Returns a text in capitals, with exclamation marks.
	//
	//     Example:
	//         shout("go")  # => "GO!"
}
