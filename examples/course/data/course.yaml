term: Spring 2026
about: >-
  How to tell whether a program is *correct* and how *fast* it is, before running it.
  You need one term of programming, and no calculus.

facts:
  Lectures: Tuesdays, 10:00 to 11:30
  Room: Science Hall 204
  Office hours: Thursdays, 14:00 to 16:00

grading:
  - { part: Problem sets, percent: 40 }
  - { part: Midterm, percent: 25 }
  - { part: Final project, percent: 35 }
