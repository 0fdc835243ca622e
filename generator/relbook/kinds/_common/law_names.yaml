exponential: {en: exponential law, ru: экспоненциальный закон, uk: експоненційний закон}
normal: {en: normal law, ru: нормальный закон, uk: нормальний закон}
weibull: {en: Weibull law, ru: закон Вейбулла, uk: закон Вейбулла}
lognormal: {en: lognormal law, ru: логарифмически нормальный закон, uk: логарифмічно нормальний закон}
gamma: {en: gamma law, ru: гамма-распределение, uk: гамма-розподіл}
rayleigh: {en: Rayleigh law, ru: закон Рэлея, uk: закон Релея}
