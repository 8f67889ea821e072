package fet

// A constraintType says how to read one of FET's types of constraint.
type constraintType struct {
	read   func(r *reader, c *constraint)
	traits traits
}

type traits uint8

const (
	// hardOnly types must have the weight 100%, as in FET.
	hardOnly traits = 0
	// maybeSoft types may have any weight.
	maybeSoft traits = 1
	// early types are read before the others, whose rules depend on closed hours and on who needs a room.
	early traits = 2
)

var (
	twoInOrder   = inOrder("First_Activity_Id", "Second_Activity_Id")
	threeInOrder = inOrder("First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id")
)

// constraintTypes holds every type that is supported, by its tag without "Constraint".
var constraintTypes = withPeopleTypes(map[string]constraintType{
	"BasicCompulsoryTime":  {alwaysKept, hardOnly},
	"BasicCompulsorySpace": {alwaysKept, hardOnly},

	"BreakTimes":                   {breakTimes, early},
	"TeacherNotAvailableTimes":     {forEach(namedTeacher, notAvailable), early},
	"StudentsSetNotAvailableTimes": {forEach(namedSet, notAvailable), early},
	"RoomNotAvailableTimes":        {roomNotAvailable, maybeSoft},

	"ActivityPreferredStartingTime":       {preferredStart, maybeSoft},
	"ActivityPreferredStartingTimes":      {preferredStarts(single), maybeSoft},
	"ActivitiesPreferredStartingTimes":    {preferredStarts(matching), maybeSoft},
	"SubactivitiesPreferredStartingTimes": {preferredStarts(components), maybeSoft},
	"ActivityPreferredTimeSlots":          {preferredSlots(single), maybeSoft},
	"ActivitiesPreferredTimeSlots":        {preferredSlots(matching), maybeSoft},
	"SubactivitiesPreferredTimeSlots":     {preferredSlots(components), maybeSoft},

	"MinDaysBetweenActivities":      {minDaysBetween, maybeSoft},
	"MaxDaysBetweenActivities":      {maxDaysBetween, maybeSoft},
	"MinGapsBetweenActivities":      {minGapsBetween, maybeSoft},
	"ActivitiesSameStartingTime":    {sameStartingTime, maybeSoft},
	"ActivitiesSameStartingDay":     {eachPair(listed, otherStart{day: true}, "are not on the same day"), maybeSoft},
	"ActivitiesSameStartingHour":    {eachPair(listed, otherStart{hour: true}, "start at different hours"), maybeSoft},
	"ActivitiesNotOverlapping":      {eachPair(listed, overlap{}, "overlap"), maybeSoft},
	"TwoActivitiesOrdered":          {eachPair(twoInOrder, outOfOrder{}, "are out of order"), maybeSoft},
	"TwoActivitiesOrderedIfSameDay": {eachPair(twoInOrder, outOfOrder{sameDayOnly: true}, "are out of order"), maybeSoft},
	"TwoActivitiesConsecutive":      {twoConsecutive, maybeSoft},
	"TwoActivitiesGrouped":          {twoGrouped, maybeSoft},
	"ThreeActivitiesGrouped":        {threeGrouped, maybeSoft},

	"ActivityEndsStudentsDay":    {atEdgeOfDay(single, studentsOf, dayEnd), hardOnly},
	"ActivitiesEndStudentsDay":   {atEdgeOfDay(matching, studentsOf, dayEnd), hardOnly},
	"ActivityEndsTeachersDay":    {atEdgeOfDay(single, teachersOf, dayEnd), hardOnly},
	"ActivitiesEndTeachersDay":   {atEdgeOfDay(matching, teachersOf, dayEnd), hardOnly},
	"ActivityBeginsStudentsDay":  {atEdgeOfDay(single, studentsOf, dayStart), hardOnly},
	"ActivitiesBeginStudentsDay": {atEdgeOfDay(matching, studentsOf, dayStart), hardOnly},
	"ActivityBeginsTeachersDay":  {atEdgeOfDay(single, teachersOf, dayStart), hardOnly},
	"ActivitiesBeginTeachersDay": {atEdgeOfDay(matching, teachersOf, dayStart), hardOnly},

	"ActivitiesOccupyMaxTimeSlotsFromSelection":    {occupyMaxSlots, hardOnly},
	"ActivitiesOccupyMinTimeSlotsFromSelection":    {occupyMinSlots, hardOnly},
	"ActivitiesMaxSimultaneousInSelectedTimeSlots": {maxSimultaneous, hardOnly},
	"ActivitiesMinSimultaneousInSelectedTimeSlots": {minSimultaneous, hardOnly},

	"ActivityPreferredRoom":            {activityRoom, early | maybeSoft},
	"ActivityPreferredRooms":           {preferredRooms(single), early | maybeSoft},
	"SubjectPreferredRoom":             {preferredRooms(having("Subject")), early | maybeSoft},
	"SubjectPreferredRooms":            {preferredRooms(having("Subject")), early | maybeSoft},
	"ActivityTagPreferredRoom":         {preferredRooms(having("Activity_Tag")), early | maybeSoft},
	"ActivityTagPreferredRooms":        {preferredRooms(having("Activity_Tag")), early | maybeSoft},
	"SubjectActivityTagPreferredRoom":  {preferredRooms(having("Subject", "Activity_Tag")), early | maybeSoft},
	"SubjectActivityTagPreferredRooms": {preferredRooms(having("Subject", "Activity_Tag")), early | maybeSoft},
	"TeacherHomeRoom":                  {homeRooms(ofTeacherAlone), early | maybeSoft},
	"TeacherHomeRooms":                 {homeRooms(ofTeacherAlone), early | maybeSoft},
	"StudentsSetHomeRoom":              {homeRooms(ofSetAlone), early | maybeSoft},
	"StudentsSetHomeRooms":             {homeRooms(ofSetAlone), early | maybeSoft},

	"ActivitiesOccupyMaxDifferentRooms": {maxDifferentRooms, hardOnly},
	"ActivitiesSameRoomIfConsecutive":   {sameRoomIfConsecutive, hardOnly},
})

// peopleTypes holds the types that FET has for one teacher, all teachers, one set of students and all
// students. A tag is the prefix of one of those four, and a name from here.
var peopleTypes = map[string]struct {
	read   personReader
	traits traits
}{
	"MaxDaysPerWeek":                          {maxDays, hardOnly},
	"MinDaysPerWeek":                          {minDays, hardOnly},
	"IntervalMaxDaysPerWeek":                  {maxDaysInInterval, hardOnly},
	"MaxGapsPerDay":                           {maxGapsDaily, hardOnly},
	"MaxGapsPerWeek":                          {maxGapsWeekly, hardOnly},
	"EarlyMaxBeginningsAtSecondHour":          {earlyBeginnings, hardOnly},
	"MinHoursDaily":                           {minHoursDaily, hardOnly},
	"MaxHoursDaily":                           {maxHoursDaily, maybeSoft},
	"MaxHoursDailyInInterval":                 {maxHoursInInterval, hardOnly},
	"MaxHoursContinuously":                    {maxHoursInRow, maybeSoft},
	"ActivityTagMaxHoursDaily":                {withTag(maxHoursDaily), maybeSoft},
	"ActivityTagMaxHoursContinuously":         {withTag(maxHoursInRow), maybeSoft},
	"MaxSpanPerDay":                           {maxSpan, hardOnly},
	"MinRestingHours":                         {minRest, hardOnly},
	"MinGapsBetweenOrderedPairOfActivityTags": {minGapsBetweenTags, hardOnly},
	"MaxBuildingChangesPerDay":                {maxBuildingChangesDaily, hardOnly},
	"MaxBuildingChangesPerWeek":               {maxBuildingChangesWeekly, hardOnly},
	"MinGapsBetweenBuildingChanges":           {minGapsBetweenBuildings, hardOnly},
}

// oneSet begins the names of the types that are about one set of students.
const oneSet = "StudentsSet"

func withPeopleTypes(types map[string]constraintType) map[string]constraintType {
	audiences := map[string]audience{
		"Teacher": namedTeacher, "Teachers": allTeachers, oneSet: namedSet, "Students": allStudents,
	}
	for prefix, people := range audiences {
		for name, t := range peopleTypes {
			types[prefix+name] = constraintType{forEach(people, t.read), t.traits}
		}
	}
	return types
}

// alwaysKept reads a constraint whose rules every school has.
func alwaysKept(*reader, *constraint) {}
