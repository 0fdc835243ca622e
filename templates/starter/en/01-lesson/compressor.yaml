kind: repairable
title: Compressor repairs
statement: >-
  A compressor failed {{ failures[0] | plural("time", "times") }} in {{ uptimes[0] }} of work, and the repairs took
  {{ downtimes[0] }} in all. Find its mean time between failures, mean time to repair and availability.
given:
  failures: 8
  uptimes: 2400
  downtimes: 52
# Each student gets other numbers.
vary: auto
