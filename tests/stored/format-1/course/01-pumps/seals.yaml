kind: stock
role: problem
statement: The pumps run for {{ period }}. Will {{ held }} seals be enough?
given: {rates: [0.002, 0.004, 0.005], period: 900, held: 14, share: 0.9}
vary: auto
