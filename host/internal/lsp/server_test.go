package lsp

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// serve sends some messages, each given without its braces, and returns the ids and error codes of the answers.
func serve(t *testing.T, messages ...string) (answers []string, err error) {
	var in, out bytes.Buffer
	for _, message := range messages {
		body := `{"jsonrpc":"2.0",` + message + "}"
		fmt.Fprintf(&in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	err = Serve(t.Context(), &in, &out, io.Discard, "1")
	answer := regexp.MustCompile(`"id":(\d+),(?:"result"|"error":\{"code":(-\d+))`)
	for _, match := range answer.FindAllStringSubmatch(out.String(), -1) {
		answers = append(answers, match[1]+match[2])
	}
	return answers, err
}

func TestWrongRequestsGetTheProtocolsErrorsAndTheServerGoesOn(t *testing.T) {
	const hover = `"method":"textDocument/hover","params":` +
		`{"textDocument":{"uri":"untitled:1"},"position":{"line":7,"character":9}}`
	got, err := serve(t,
		`"id":1,`+hover,
		`"id":2,"method":"initialize","params":{"capabilities":{}}`,
		`"id":3,`+hover,
		`"method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","text":"sum"}}`,
		`"id":4,`+hover,
		`"method":"$/cancelRequest","params":{"id":4}`,
		`"id":5,"method":"textDocument/rename"`,
		`"id":6,"method":"textDocument/hover","params":{"position":"here"}`,
		`"id":7,"method":"shutdown"`,
		`"id":8,`+hover,
		`"method":"exit"`,
	)
	want := []string{"1-32002", "2", "3-32803", "4", "5-32601", "6-32602", "7", "8-32600"}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v, want %q", got, err, want)
	}
}

func TestAnEarlyExitAndBrokenInputAreErrors(t *testing.T) {
	for message, want := range map[string]string{`"method":"exit"`: "shut down", `oops`: "not the Language Server"} {
		if _, err := serve(t, message); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", message, err, want)
		}
	}
}
