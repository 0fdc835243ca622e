kind: availability
title: Насос
# Друкується з розв’язанням.
role: example
statement: >-
  Середній наробіток насоса між відмовами — {{ mtbf }}, ремонт триває {{ mttr }}. Знайдіть коефіцієнт готовності.
given:
  mtbf: 360
  mttr: 24
