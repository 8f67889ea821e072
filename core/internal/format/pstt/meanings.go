package pstt

// Meanings says in a few words what each of the counted constraint types counts.
var Meanings = map[string]string{
	"EC1":        "a section has two lessons at once",
	"EC2":        "an instructor has two lessons at once",
	"EC3":        "a room has two lessons at once",
	"S_MAXWL":    "hours over a section's daily maximum",
	"S_MINWL":    "hours short of a section's daily minimum",
	"I_MAXWL":    "hours over an instructor's daily maximum",
	"I_MINWL":    "hours short of an instructor's daily minimum",
	"S_DIVMAXWL": "hours over a division's daily maximum",
	"S_DIVMINWL": "hours short of a division's daily minimum",
	"S_MAXDIV":   "too many divisions in a section's day",
	"I_MAXLOC":   "too many branches in an instructor's day",
	"I_TRAVEL":   "too little time to reach another branch",
	"S_MINGAP":   "idle hours of sections",
	"I_MINGAP":   "idle hours of instructors",
	"ES2":        "an easier lesson before a harder one",
}
