# Facts that any page can write, as {{ data course.room }}.
meets: Tuesdays and Thursdays, 10:00 to 11:20
room: Main Hall 12
office_hours: Wednesdays, 14:00 to 16:00
