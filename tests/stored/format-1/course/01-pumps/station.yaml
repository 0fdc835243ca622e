kind: system
role: problem
given:
  structure: {series: [0.99, {parallel: [0.9, 0.8]}]}
vary: auto
