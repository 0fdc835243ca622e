{# The page, the type and the headings. Sizes are in `em`, the course's own size of type. #}
#let em = {{ page.size }}pt
#let leading = {{ page.pitch - page.size }}pt
#let gap = leading + 0.36 * em
#let depth = {{ page.depth }}pt
#let fonts = ({% for family in families %}{{ family }}, {% endfor %})
#let small = calc.min(0.85 * em, 11pt)

#set page(
  width: {{ page.width }}pt,
  height: {{ page.height }}pt,
  margin: (left: {{ page.left }}pt, right: {{ page.right }}pt, top: {{ page.top }}pt, bottom: {{ page.bottom }}pt),
)
{# A line is one em high, so that the pitch is the size and the leading. #}
#set text(font: fonts, fallback: false, size: em, lang: {{ language }}, top-edge: 0.78em, bottom-edge: -0.22em)
#set text(costs: (hyphenation: 160%, runt: 200%))
#set par(justify: true, leading: leading, spacing: gap)
{# Every letter looks through all that is set, so what few elements need is bound to their functions instead. #}
#let list = list.with(marker: "–", indent: 0.8em, body-indent: 0.55em, spacing: leading + 0.09 * em)
#let enum = enum.with(indent: 0.5em, body-indent: 0.45em, spacing: leading + 0.09 * em)
#let super = super.with(typographic: false, size: 0.72em, baseline: -0.38em)
#let sub = sub.with(typographic: false, size: 0.72em, baseline: 0.2em)
#let code(words) = {
  show raw: set text(font: ("DejaVu Sans Mono", ..fonts), size: 1.05em)
  raw(words)
}
#show math.equation: set text(font: ("STIX Two Math", ..fonts), weight: "regular")

#let centred(body, size: em, below: leading) = block(width: 100%, above: 0pt, below: below, sticky: true, {
  set align(center)
  par(justify: false, leading: 0.3 * size, text(size: size, body))
})

#let headed(level, body, size, above, below, style: "normal", ..keys) = {
  set par(justify: false, leading: calc.max(0.2 * em, leading - 0.1 * em))
  show heading: set text(size: size * em, style: style)
  show heading: set block(above: leading + above * em, below: leading + below * em)
  heading(level: level, ..(outlined: false, bookmarked: true) + keys.named(), body)
}
#let main-title(body, size: 1.6, ..keys) = {
  show heading: set align(center)
  headed(1, body, size, 0, 0.9, ..keys)
}
{# No figure floats on into the next task, where it would be taken for one of its own. #}
#let section(level, body) = { place.flush(); headed(level, body, 1.27, 1.35, 0.5) }
#let task-title(level, body, posed: false, ..keys) = {
  place.flush()
  headed(level, body, 1.05, if posed { 0.85 } else { 1.2 }, 0.3, ..keys)
}
#let subheading(level, body) = headed(level, body, 1, 0.8, 0.25, bookmarked: false)
#let part(level, body) = headed(level, body, 1, 0.6, 0.22, style: "italic", bookmarked: false)
#let kicker(body) = centred(body, size: 1.1 * em, below: leading + 0.4 * em)

{# The running head, which a first page or a margin under 15 mm goes without, and the page's number. #}
#let running(course, section, body, is-first: () => counter(page).get().first() == 1) = {
  let head = context if not is-first() {
    set text(size: small, style: "italic")
    course
    h(1fr)
    section
  }
  set page(
    header: {{ ("head" if page.top > 42 else "none") | code }},
    header-ascent: calc.min(5mm, {{ page.top / 3 }}pt),
    footer: context align(center, text(size: small + 1pt, counter(page).display("1"))),
    footer-descent: {{ 35 if page.bottom > 42 else 22 }}%,
  )
  body
}

#let masthead(body) = block(
  width: 100%, inset: (bottom: 0.5 * em), stroke: (bottom: 0.8pt), below: 1.4 * em, sticky: true, body,
)
