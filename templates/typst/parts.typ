{# How each sort of block looks. blocks.typ calls these. #}
#let m(description, formula) = math.equation(alt: description, formula.body)
#let framed(description, formula) = box(stroke: 0.5pt, inset: 0.3em, m(description, math.equation(math.display(formula.body))))
#let squeezed(formula) = context box(text(
  size: calc.min(1, {{ 0.85 * page.line }}pt / measure(formula).width) * 1em, formula,
))

#let web-link(address, words) = link(address, text(fill: rgb("#143d6b"), underline(stroke: 0.3pt, offset: 0.15em, words)))
{# Only the book has the reference tables. #}
#let table-link(key, words) = {% if tables is defined and tables %}link(label(key), words){% else %}words{% endif +%}

#let kept(body) = block(width: 100%, sticky: true, breakable: false, body)
#let problem(body, whole: true) = block(width: 100%, above: leading + 0.85 * em, breakable: not whole, body)
#let ragged(body) = par(justify: false, body)
#let smaller(body) = {
  set text(size: 0.91 * em)
  set par(leading: 0.91 * leading)
  body
}
#let givens(lead, indent, body, whole: true) = block(width: 100%, breakable: not whole, par(
  justify: false, hanging-indent: indent, { box(width: indent, strong(lead)); body },
))
#let remark(body) = block(width: 100%, inset: (left: 1.8 * em), spacing: gap + 0.15 * em, smaller(body))
{# A figure that is still afloat would land in the middle of an answer that is split. #}
#let answer(body, whole: true) = if not whole { place.flush() } + block(
  width: 100%, breakable: not whole, spacing: gap + 0.4 * em,
  stroke: (left: 1.5pt), inset: (left: 0.9 * em, y: 0.2 * em),
  { set par(justify: false, spacing: leading + 0.15 * em); body },
)

#let note(body) = { h(0.8em); text(font: fonts, size: 0.82em, body) }
#let formula(description, body, number: none, is-tight: false, is-long: false) = {
  set par(leading: 0.65em)
  set block(spacing: gap + 0.08 * em)
  show math.equation: set block(breakable: true) if is-long
  let shown = math.equation(block: true, alt: description, body.body)
  let beside = if number == none { 0pt } else { 6 * em }
  let fitted = if not is-tight { shown } else {
    layout(room => {
      let share = (room.width - beside) / measure(shown).width
      if share < 1 { text(size: share * em, shown) } else { shown }
    })
  }
  if number == none and not is-tight { shown } else {
    block(width: 100%, breakable: is-long, {
      fitted
      if number != none { place(right + horizon, "(" + number + ")") }
    })
  }
}

#let caption(label, body) = par(justify: false, leading: 0.25 * em, text(size: 0.91 * em, { strong(label + "."); " "; body }))

#let picture(source, description, width) = {
  if width != none { return image(source, alt: description, width: width * 1pt) }
  layout(room => {
    let own = measure(image(source))
    let share = calc.min(0.75, room.width / own.width, 0.8 * depth / own.height)
    image(source, alt: description, width: share * own.width)
  })
}

{# A figure stands where it is mentioned if it fits there, and else floats to the top of the next page.
   Typst cannot be told that, so each is first laid out as a float, and one that lands on its own page is then
   set in place. Both ways take the same height, so the pages break alike. #}
#let illustration(body, words, floats: none) = {
  let shown = figure(body, caption: words, numbering: none, gap: 0.4 * em)
  let clearance = leading + 1.1 * em
  let standing(body) = block(
    width: 100%, above: 0pt, below: gap, inset: (top: clearance - 0.4 * em, bottom: 0.4 * em), breakable: false, body,
  )
  if floats == none { return standing(shown) }
  let (mention, landing, settled) = ("mention", "landing", "settled").map(name => label(name + floats))
  let mark(name) = [#metadata(none)#name]
  context {
    let pages = (mention, landing).map(name => query(name).map(found => found.location().page()))
    if pages.first() != () and (pages.last().first() <= pages.first().first() or query(settled) != ()) {
      standing({ mark(mention); mark(landing); mark(settled); shown })
    } else {
      block(height: 0pt, above: 0pt, below: gap, mark(mention))
      place(auto, float: true, clearance: clearance, block(width: 100%, { mark(landing); shown }))
    }
  }
}

#let shade = rgb("#dfe5ec")
#let words(body, ..keys) = table.cell(align: left + horizon, ..keys, text(hyphenate: true, body))
#let row-head(body, ..keys) = table.cell(align: left + horizon, stroke: (right: 0.5pt), ..keys, body)
#let argument(body, ..keys) = table.cell(..keys, strong(body))
#let blank(body, ..keys) = table.cell(stroke: (left: 0.4pt + luma(130)), ..keys, v(2.4em))

{# `head`, `body` and `tail` are cells. A table that may be split has a strip above its head: on its first page the
   caption covers the strip, and on the others it says that the table goes on. #}
#let tabulated(
  key, widths, heights, size, inset, head, head-rows, body, tail,
  title: none, continued: none, notes: (), spare: 0pt, bands: (), is-ruled: false, is-grouped: false, side: center,
  opening: 0pt, hyphenates: false, has-tall-rows: false,
) = {
  let splits = continued != none
  let strip = if splits { 1.45 * em } else { 0pt }
  let top = int(splits)
  let first = top + head-rows
  let heads = head
  if head-rows > 0 { heads.push(table.hline(stroke: 0.5pt)) }
  if splits {
    let words = context if here().page() > locate(label(key)).page() { text(size: 0.91 * em, style: "italic", continued) }
    heads.insert(0, table.cell(colspan: widths.len(), align: right + horizon, inset: 0pt, words))
  }
  let notes = notes.map(note => text(size: 0.82 * em, note))
  {# In a split table the notes are rows of its tail, so that they cannot be left alone on a page. #}
  let tail = tail + if splits {
    notes.map(note => table.cell(colspan: widths.len(), inset: (top: 0.45 * em, bottom: 0pt, x: -spare / 2), note))
  }
  let cells = table(
    columns: widths,
    rows: if splits { (strip, ..heights, ..notes.map(_ => auto)) } else { heights },
    align: center + if is-grouped { bottom } else { horizon },
    inset: inset,
    stroke: if is-ruled { (_, y) => if first < y and y < top + heights.len() { (top: 0.4pt + luma(170)) } },
    ..if heads != () { (table.header(..heads),) },
    ..body,
    ..if splits and tail != () { (table.footer(repeat: false, ..tail),) } else { tail },
    table.hline(y: top, stroke: 0.9pt),
    table.hline(y: top + heights.len(), stroke: 0.9pt),
    ..bands.map(row => table.hline(y: first + row, stroke: 0.5pt)),
  )
  {# The caption claims room for the head and the first rows, and then gives it back. #}
  let claimed = if splits { opening } else { 0pt }
  let start = block(width: 100%, breakable: false, above: gap + 0.45 * em, below: 0pt, {
    [#metadata(none)#label(key)]
    align(side, title)
    v(claimed + if title == none { 0pt } else { 0.4 * em })
  })
  let rest = {
    set align(center)
    set par(justify: false, leading: 0.2em)
    set block(above: 0pt, below: gap + 0.45 * em)
    {
      set text(size: size)
      set text(hyphenate: true) if hyphenates
      set table.cell(breakable: false) if splits and not has-tall-rows
      cells
    }
    if not splits { for note in notes { v(0.45 * em, weak: true); block(par(note)) } }
  }
  if splits {
    start
    v(-claimed - strip)
    rest
  } else {
    block(width: 100%, breakable: false, spacing: gap + 0.45 * em, start + rest)
  }
}

#let pointer(key, before, after) = block(width: 100%, align(center, smaller(emph(
  link(label(key), { before; context counter(page).display("1", at: label(key)); after }),
))))
