"""Respells a FET file of version 7, so that the FET 6 of Debian and Ubuntu can judge it."""

from xml.etree.ElementTree import Element, SubElement

DISPLAY_ONLY = {"Long_Name", "Code", "First_Category_Is_Permanent", "Real_Days_List", "Real_Hours_List"}
# What version 6 puts before the Day and the Hour in each of these.
SLOT_PREFIXES = {
    "ConstraintActivityPreferredStartingTime": "Preferred_",
    "Preferred_Time_Slot": "Preferred_",
    "Preferred_Starting_Time": "Preferred_Starting_",
    "Selected_Time_Slot": "Selected_",
}
FILTER = ["Teacher", "Students", "Subject", "Activity_Tag"]
# Version 6 has Teacher, and not Teacher_Name, in the time constraints whose names end like these.
PLAIN_TEACHER = ("NotAvailableTimes", "BeginningsAtSecondHour")


def as_version_6(root: Element) -> Element:
    """Changes the tree in place, unless it is older already."""
    if int(root.get("version", "").split(".")[0]) < 7:
        return root
    root.set("version", "6.0.0")
    for node in root.iter():
        node[:] = [child for child in node if child.tag not in DISPLAY_ONLY]
        for child in node:
            if child.tag in ("Day", "Hour"):
                child.tag = SLOT_PREFIXES.get(node.tag, "") + child.tag
    for rules in root.iterfind("Time_Constraints_List"):
        for rule in rules.findall("ConstraintTeacherMaxHoursDailyInInterval"):
            rules.remove(rule)
            rules.extend(daily_selections(root, rule))
        for rule in rules:
            has_filter = all(rule.find(field) is not None for field in FILTER)
            for child in rule:
                if (
                    child.tag in FILTER
                    and has_filter
                    or child.tag == "Teacher"
                    and not rule.tag.endswith(PLAIN_TEACHER)
                ):
                    child.tag += "_Name"
    return root


def daily_selections(root: Element, rule: Element) -> list[Element]:
    """A teacher's limit on the hours in an interval, as a limit on the slots that the teacher's activities occupy each day."""
    hours = [name.text for name in root.iterfind("Hours_List/Hour/Name")]
    start, end = rule.findtext("Interval_Start_Hour"), rule.findtext("Interval_End_Hour")
    interval = hours[hours.index(start) : hours.index(end) if end else None]
    teaches = [
        it for it in root.iter("Activity") if rule.findtext("Teacher") in [name.text for name in it.iter("Teacher")]
    ]
    selections = []
    for day in root.iterfind("Days_List/Day/Name"):
        selection = Element("ConstraintActivitiesOccupyMaxTimeSlotsFromSelection")
        SubElement(selection, "Weight_Percentage").text = rule.findtext("Weight_Percentage")
        SubElement(selection, "Number_of_Activities").text = str(len(teaches))
        for activity in teaches:
            SubElement(selection, "Activity_Id").text = activity.findtext("Id")
        SubElement(selection, "Number_of_Selected_Time_Slots").text = str(len(interval))
        for hour in interval:
            slot = SubElement(selection, "Selected_Time_Slot")
            SubElement(slot, "Selected_Day").text, SubElement(slot, "Selected_Hour").text = day.text, hour
        SubElement(selection, "Max_Number_of_Occupied_Time_Slots").text = rule.findtext("Maximum_Hours_Daily")
        selections.append(selection)
    return selections
