package core

import "testing"

// Seeds come from a school's digest, so these values never change.

func TestPinsOfDigestsHoldOnOurOwnSchools(t *testing.T) {
	for source, want := range map[string]string{
		"t1":                                 "0134184736a9f35e30f91e865d289a9558b2e89507bb69866d180e2b55ec2abd",
		"../testdata/schools/tiny.json":      "230791b9934c45d9f3eeef3cd5dc3519c8808a8eacbd90123d36f42cd07cce4c",
		"../testdata/schools/everything.xml": "fc3e52d89a03ba65c0952d8b67f2f7437fc75efdd598d1e157174de38620c4a2",
		"../testdata/schools/split.xml":      "f7da253fac05975e4a1c20d266a8244a0c6cbf5296a51a1ea4087a0ea9e7e0b8",
	} {
		if got := open(t, source).Digest(); got != want {
			t.Errorf("%s: got the digest %s, want %s", source, got, want)
		}
	}
}

func TestPinsOfDigestsHoldOnRealSchools(t *testing.T) {
	for name, want := range map[string]string{
		"xhstt/AU-TE-99.xml": "4c76f9fb53c14669a2721dd826df8b6e1a7d1c7999ed465ec5f187eee18569aa",
		"xhstt/NL-KP-03.xml": "913eec89deebe73a95d87bce7bb99fbb231977d08e09283aa204afc23859ffeb",
	} {
		if got := sharedSchool(t, name).Digest(); got != want {
			t.Errorf("%s: got the digest %s, want %s", name, got, want)
		}
	}
}
