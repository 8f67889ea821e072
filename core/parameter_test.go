package core

import (
	"reflect"
	"testing"
)

func TestParametersKeepTheirOrderAndTypes(t *testing.T) {
	got := ParseParameters(`{"z":9007199254740993,"rate":0.5,"on":true,"off":null,"name":"7","list":[1]}`)
	want := []Parameter{
		{"z", int64(9007199254740993)}, {"rate", 0.5}, {"on", true}, {"off", nil}, {"name", "7"}, {"list", "[1]"},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for _, damaged := range []string{``, `null`, `[1]`, `{`, `{"a"`, `{"a":`, `{1:2}`} {
		if got := ParseParameters(damaged); got != nil {
			t.Errorf("%s: got %v, want nothing", damaged, got)
		}
	}
}

func TestAParameterMatchesItsValueHoweverItIsWritten(t *testing.T) {
	for _, c := range []struct {
		value any
		text  string
		want  bool
	}{
		{0.30000000000000004, "0.3", true}, {int64(1000), "1e3", true}, {1.0, "1", true}, {nil, "None", true},
		{true, "True", true}, {0.3, "0.31", false}, {"7", "7.0", false}, {int64(0), "None", false},
	} {
		if got := (Parameter{Value: c.value}).Matches(c.text); got != c.want {
			t.Errorf("%v and %q: got %v, want %v", c.value, c.text, got, c.want)
		}
	}
}
