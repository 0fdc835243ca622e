title: {en: Stock of spares}
about: {en: Whether a stock of spares is enough.}
statement: {en: Failed parts are replaced from a stock.}
inputs:
  rates: {en: failure rates}
  period: {en: period}
  held: {en: spares held}
  share: {en: required probability}
answers:
  enough: {en: probability that the stock is enough}
  least: {en: spares for the mean demand}
  first: {en: time without a replacement}
rates: {en: Demand}
steady: {en: The rates are constant.}
no_share: {en: give a probability above 0.}
forgot_root: {en: The standard deviation is the root of the mean.}
find:
  demand: {en: "The mean demand:"}
  rest: {en: "By the normal law:"}
