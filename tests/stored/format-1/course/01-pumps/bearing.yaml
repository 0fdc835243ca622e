kind: life-law
role: example
given:
  law: {name: weibull, shape: 2, scale: 1500}
  at: 600
vary: auto
