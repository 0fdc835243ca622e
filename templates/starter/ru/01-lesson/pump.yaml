kind: availability
title: Насос
# Печатается с решением.
role: example
statement: >-
  Средняя наработка насоса на отказ — {{ mtbf }}, ремонт занимает {{ mttr }}. Найдите коэффициент готовности.
given:
  mtbf: 360
  mttr: 24
