name: {en: triangular distribution, ru: треугольный закон, uk: трикутний закон}
fixed_by:
  en: min and max, with mode if the peak is not midway between them
  ru: min и max, а если вершина не посередине, то и mode
  uk: min і max, а якщо вершина не посередині, то й mode
inputs:
  mode: {en: mode, ru: мода, uk: мода}
simpson:
  en: The triangle is symmetric (Simpson’s distribution).
  ru: Треугольник равнобедренный (закон Симпсона).
  uk: Трикутник рівнобедрений (закон Сімпсона).
middle:
  en: 'The peak of the density lies midway between the limits:'
  ru: 'Вершина плотности лежит посередине между границами:'
  uk: 'Вершина щільності лежить посередині між межами:'
symmetric_mean:
  en: 'The density is symmetric, so the mean equals the mode:'
  ru: 'Плотность симметрична, поэтому среднее значение совпадает с модой:'
  uk: 'Щільність симетрична, тому середнє значення збігається з модою:'
mean:
  en: 'The mean is at the centroid of the triangle:'
  ru: 'Среднее значение отвечает центру тяжести треугольника:'
  uk: 'Середнє значення відповідає центру ваги трикутника:'
sd:
  en: 'The standard deviation depends on the base of the triangle and on where the mode divides it:'
  ru: 'Среднее квадратическое отклонение зависит от основания треугольника и от того, как его делит мода:'
  uk: 'Середнє квадратичне відхилення залежить від основи трикутника й від того, як її ділить мода:'
reliability:
  en: 'The reliability is the area under the density to the right of $t$. Past the mode this area is a triangle; before the mode it is 1 less the triangle on the left:'
  ru: 'Вероятность безотказной работы — это площадь под плотностью справа от $t$. Правее моды это площадь треугольника, а левее — единица за вычетом треугольника слева:'
  uk: 'Імовірність безвідмовної роботи — це площа під щільністю праворуч від $t$. Після моди це площа трикутника, а до неї — одиниця мінус площа трикутника ліворуч:'
unreliability:
  en: 'The probability of failure is the rest of the area, to the left of $t$:'
  ru: 'Вероятность отказа — это остальная площадь, слева от $t$:'
  uk: 'Імовірність відмови — це решта площі, ліворуч від $t$:'
quantile:
  en: 'Up to the mode, the triangle on the left has the area $\unreliability$; past it, the triangle on the right has the area $1 - \unreliability$. The area gives the base of the triangle:'
  ru: 'До моды треугольник слева имеет площадь $\unreliability$, а после неё треугольник справа — площадь $1 - \unreliability$. По площади находим основание треугольника:'
  uk: 'До моди трикутник ліворуч має площу $\unreliability$, а після неї трикутник праворуч — площу $1 - \unreliability$. За площею знаходимо основу трикутника:'
interval:
  en: 'The probability is the area under the density over the interval, found from the triangles that its ends cut off:'
  ru: 'Вероятность равна площади под плотностью на интервале; находим её по треугольникам, которые отсекают его границы:'
  uk: 'Імовірність дорівнює площі під щільністю на інтервалі; знаходимо її за трикутниками, які відтинають його межі:'
slips:
  as_uniform:
    en: The formula of the uniform distribution was used; here the density is not constant.
    ru: Применена формула равномерного закона, а здесь плотность не постоянна.
    uk: Застосовано формулу рівномірного закону, а тут щільність не стала.
  mode_as_mean:
    en: This is the mode; it equals the mean only if the triangle is symmetric.
    ru: Найдена мода; она равна среднему значению только у равнобедренного треугольника.
    uk: Знайдено моду; вона дорівнює середньому значенню лише для рівнобедреного трикутника.
