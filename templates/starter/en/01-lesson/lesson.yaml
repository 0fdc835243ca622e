title: Availability
goal: To learn to find the availability of a repairable item.
objectives:
  - find the availability from the mean up and down times.
questions:
  - What does availability show?
