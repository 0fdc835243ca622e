tolerance:
  caption:
    en: One-sided tolerance factors $k(\beta\sep \gamma\sep N)$ for a normal distribution
    ru: Односторонние толерантные множители $k(\beta\sep \gamma\sep N)$ для нормального распределения
    uk: Однобічні толерантні множники $k(\beta\sep \gamma\sep N)$ для нормального розподілу
  use:
    en: >-
      Each column is headed by the confidence level $\beta$ and the percentage $\gamma$; the row gives the sample size.
      For other values, with $N \ge 20$, use $k \approx z + w\sqrt{(1 + z^2/2)/n} + z\,(1 + 2w^2)/(4n)$, where
      $z = z(\gamma/100)$, $w = z(\beta)$ and $n = N - 2$.
    ru: >-
      В заголовке столбца указаны доверительная вероятность $\beta$ и процент $\gamma$, в строке — объём выборки.
      Для других значений при $N \ge 20$ пользуйтесь формулой $k \approx z + w\sqrt{(1 + z^2/2)/n} + z\,(1 + 2w^2)/(4n)$,
      где $z = z(\gamma/100)$, $w = z(\beta)$, $n = N - 2$.
    uk: >-
      У заголовку стовпця вказано довірчу ймовірність $\beta$ і відсоток $\gamma$, у рядку — обсяг вибірки.
      Для інших значень, якщо $N \ge 20$, користуйтеся формулою $k \approx z + w\sqrt{(1 + z^2/2)/n} + z\,(1 + 2w^2)/(4n)$,
      де $z = z(\gamma/100)$, $w = z(\beta)$, $n = N - 2$.
censoring:
  caption:
    en: The variance factor $g(u)$ for plan [NUT] with a normal distribution
    ru: Множитель дисперсии $g(u)$ для плана [NUT] при нормальном распределении
    uk: Множник дисперсії $g(u)$ для плану [NUT] у разі нормального розподілу
  use:
    en: >-
      Stopping the test at $u = (\kappa - 1)/V$ multiplies the variance of the estimated mean by $g$. Here $\kappa$ is the
      test duration in mean lives and $V$ the coefficient of variation. Interpolate between rows; beyond the last, take $g = 1$.
    ru: >-
      Остановка испытаний в точке $u = (\kappa - 1)/V$ увеличивает дисперсию оценки среднего в $g$ раз. Здесь $\kappa$ —
      продолжительность испытаний в долях средней наработки, $V$ — коэффициент вариации. Между строками интерполируйте;
      при больших $u$ принимайте $g = 1$.
    uk: >-
      Зупинка випробувань у точці $u = (\kappa - 1)/V$ збільшує дисперсію оцінки середнього в $g$ разів. Тут $\kappa$ —
      тривалість випробувань у частках середнього наробітку, $V$ — коефіцієнт варіації. Між рядками інтерполюйте;
      для більших $u$ беріть $g = 1$.
