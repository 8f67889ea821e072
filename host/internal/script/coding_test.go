package script

import (
	"strings"
	"testing"
)

func TestAScriptsCodingLineIsFollowed(t *testing.T) {
	for source, want := range map[string]string{
		"# coding: windows-1254\r\nx = '\xD6\xF0'":                      "Öğ'",
		"#!/usr/bin/env pstt-script\n# -*- coding: iso8859_7 -*-\n\xE1": "α",
		"# coding=latin-1\n\xFC":                                        "ü",
		"# vim: set fileencoding=gbk :\n\xC0\xCF":                       "老",
		"\uFEFF# coding: latin-1\nü":                                    "\nü",
		"# Direct encoding: one gene for each course section.\nü":       "\nü",
		"x = 1\n# coding: latin-1\nü":                                   "\nü",

		"\n# coding: klingon\n": `f:2: unknown encoding "klingon": save the file as UTF-8`,
	} {
		text, err := Decode("f", []byte(source))
		if err != nil {
			text = err.Error()
		}
		if !strings.HasSuffix(text, want) {
			t.Errorf("%q: got %q, want it to end in %q", source, text, want)
		}
	}
}
