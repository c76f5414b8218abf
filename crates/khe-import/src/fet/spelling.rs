//! The names that FET's versions have given to the same elements.

/// One name for all the spellings of a field or a list.
pub(super) fn field(tag: &str) -> &str {
    match tag {
        "Teacher_Name" => "Teacher",
        "Students_Name" => "Students",
        "Subject_Name" => "Subject",
        "Room_Name" => "Room",
        "Activity_Tag_Name" | "Subject_Tag" | "Subject_Tag_Name" => "Activity_Tag",
        "Subject_Tags_List" => "Activity_Tags_List",
        "Preferred_Day" | "Preferred_Starting_Day" | "Selected_Day" => "Day",
        "Preferred_Hour" | "Preferred_Starting_Hour" | "Selected_Hour" => "Hour",
        "Preferred_Time" => "Preferred_Starting_Time",
        "Number_of_Preferred_Times" => "Number_of_Preferred_Starting_Times",
        "Number_Of_Students" => "Number_of_Students",
        "Adjacent_If_Broken" => "Consecutive_If_Same_Day",
        "Min_Mornings_Per_Week" => "Minimum_Mornings_Per_Week",
        "Min_Afternoons_Per_Week" => "Minimum_Afternoons_Per_Week",
        _ => tag,
    }
}

/// Today's name for a type of constraint, given without `Constraint` and without the word for whom it binds.
pub(super) fn constraint_type(name: &str) -> String {
    let name = match name {
        "MinNDaysBetweenActivities" => "MinDaysBetweenActivities",
        "2ActivitiesConsecutive" => "TwoActivitiesConsecutive",
        "2ActivitiesGrouped" => "TwoActivitiesGrouped",
        "2ActivitiesOrdered" => "TwoActivitiesOrdered",
        "3ActivitiesGrouped" => "ThreeActivitiesGrouped",
        "ActivityPreferredTime" => "ActivityPreferredStartingTime",
        "ActivityPreferredTimes" => "ActivityPreferredStartingTimes",
        "ActivitiesPreferredTimes" => "ActivitiesPreferredStartingTimes",
        "Break" => "BreakTimes",
        "NotAvailable" => "NotAvailableTimes",
        "RoomNotAvailable" => "RoomNotAvailableTimes",
        "OccupiesMaxSetsOfTimeSlotsFromSelection" => "OccupyMaxSetsOfTimeSlotsFromSelection",
        _ => name,
    };
    name.replace("SubjectTag", "ActivityTag")
}

/// Whether a type counted real days in the versions 5 that had half days.
pub(super) fn once_meant_real_days(name: &str) -> bool {
    ["MaxHoursDaily", "ActivityTagMaxHoursDaily", "MaxDaysPerWeek", "MinDaysPerWeek", "MaxRoomChangesPerDay"]
        .contains(&name)
}

/// Whether an element has no bearing on which timetables are valid.
pub(super) fn is_for_display(tag: &str) -> bool {
    const TAGS: [&str; 17] = [
        "Category",
        "Code",
        "Comments",
        "First_Category_Is_Permanent",
        "Long_Name",
        "Number_of_Categories",
        "Number_of_Days_Per_Term",
        "Number_of_Terms",
        "Permanently_Locked",
        "Printable",
        "Qualified_Subjects",
        "Real_Days_List",
        "Real_Hours_List",
        "Separator",
        "Target_Number_of_Hours",
        "Timetable_Generation_Options_List",
        "Total_Duration",
    ];
    TAGS.contains(&tag)
}
