kind: availability
title: A pump
# Solved in the handout.
role: example
statement: >-
  A pump runs {{ mtbf }} between failures, and a repair takes {{ mttr }}. Find its availability.
given:
  mtbf: 360
  mttr: 24
