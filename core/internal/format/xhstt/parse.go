package xhstt

import (
	"encoding/xml"
	"errors"
	"fmt"
	"strings"

	"pstt-script/core/internal/format/xmltree"
)

// An archive is a parsed file.
type archive struct {
	*xmltree.File
	// prefixes are the namespace declarations above the instances, which a copy of one may need.
	prefixes []xml.Attr
}

func parse(name string, data []byte) (a *archive, err error) {
	a = &archive{}
	a.File, err = xmltree.Parse(name, data, xmltree.Dialect{
		RootTag: rootTag, Whole: "the archive", CheckRoot: checkRoot, Attributes: a.takeAttributes, Place: placeOf,
	})
	if err != nil {
		return nil, err
	}
	a.completeRoot()
	return a, nil
}

// parentTags gives the parent in an archive of each element that may be a file's root in its place.
// Some solvers write only a <SolutionGroup>, for example.
var parentTags = map[string]string{
	"Instance":       "Instances",
	"Instances":      rootTag,
	"Solution":       "SolutionGroup",
	"SolutionGroup":  "SolutionGroups",
	"SolutionGroups": rootTag,
}

func checkRoot(tag string) error {
	if strings.EqualFold(tag, "fet") {
		return errors.New("got a FET file, want an XHSTT archive")
	}
	if tag != rootTag && parentTags[tag] == "" {
		return fmt.Errorf("got <%s>, want an XHSTT archive, which is a <%s>", tag, rootTag)
	}
	return nil
}

// completeRoot puts a part of an archive inside the elements that a whole one has round it.
func (a *archive) completeRoot() {
	for a.Root.Tag != rootTag {
		part := a.Root
		a.Root = &element{Tag: parentTags[part.Tag], First: part, Start: part.Start, End: part.End}
		part.Parent = a.Root
	}
}

// takeAttributes keeps only those that XHSTT gives meaning to, with the spaces round them trimmed.
func (a *archive) takeAttributes(e *element, attributes []xml.Attr) error {
	for _, attr := range attributes {
		var field *string
		switch {
		case attr.Name == xml.Name{Local: "Id"}:
			field = &e.ID
		case attr.Name == xml.Name{Local: "Reference"}:
			field = &e.Reference
		case attr.Name.Space == "xmlns" && (e.Parent == nil || e.Tag == "Instances"):
			a.prefixes = append(a.prefixes, attr)
			continue
		default:
			continue
		}
		if *field != "" {
			return fmt.Errorf("invalid XML: <%s> has two %s attributes", e.Tag, attr.Name.Local)
		}
		*field = strings.TrimSpace(attr.Value)
	}
	return nil
}
