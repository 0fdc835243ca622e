title: {en: Pumps and valves, ru: Насосы и арматура}
author: The teaching laboratory
languages: [en, ru]
paper: A5
appendix: no
notation: {reliability: W}
sentences:
  pages.lesson: {en: "Lab {{ number }}", ru: "Лабораторная работа № {{ number }}"}
  law-names.weibull: {en: Weibull–Gnedenko law, ru: закон Вейбулла — Гнеденко}
  life-law.reliability.weibull: {en: "Put the time into the law:", ru: "Подставляем наработку в закон:"}
  worked-law.weibull.mean: {en: "The mean needs the gamma function:", ru: "Для среднего нужна гамма-функция:"}
  system.independent: {en: No failure causes another., ru: Один отказ не вызывает другого.}
  system.captions.diagram: {en: The pumping station, ru: Насосная станция}
  stock.find.demand: {en: "Our stores expect this demand:", ru: "Склад ожидает такой расход:"}
