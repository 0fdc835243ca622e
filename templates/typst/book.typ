{% extends "base.typ" %}
{% from "blocks.typ" import blocks, landscape_sheets with context %}
{% from "heads.typ" import publisher, running with context %}
{% from "glossary.typ" import symbol_list, term_list with context %}
{% set name = course.title | text ~ ". " ~ say(edition) %}

{% block definitions %}
#let opens(key) = () => here().page() == locate(label(key)).page()
{# The number is for the bookmark, and `lead` for the contents. #}
#let chapter(key, title, lead: none, number: none, outlined: true) = {
  show heading: it => block(it.body)
  [#metadata(none)#label(key)]
  main-title(title, outlined: outlined, supplement: lead, numbering: if number != none { (..) => str(number) + "." })
}
#show outline.entry: it => block(below: leading + 0.65 * em, link(it.element.location(), {
  set par(justify: false)
  if it.element.supplement not in (none, []) { strong(it.element.supplement + "."); " " }
  it.body()
  " "
  box(width: 1fr, pdf.artifact(repeat(gap: 0.2em, ".")))
  box(width: 1.9em, align(right, it.page()))
}))
{% endblock %}

{% block body %}
page({
  block(height: 28%, { {{ publisher(1.1) }} })
  {% if course.author %}centred({{ w.inlines(course.author) }}, size: 1.27 * em, below: 10mm){% endif +%}
  pad(x: 6%, {
    centred(strong({{ w.inlines(course.title) }}), size: {{ [page.line / 16, 300 / (course.title | text | length + 1) ** 0.5] | min }}pt, below: 8mm)
    line(length: 100%, stroke: 1pt)
  })
  v(8mm)
  {% if course.subtitle %}centred({{ w.inlines(course.subtitle) }}, size: {{ page.line / 26 }}pt, below: 16mm){% endif +%}
  centred(emph({{ say(edition) }}), size: 1.18 * em)
  {% if course.year %}
  v(1fr)
  centred({{ w.inlines(course.year) }})
  {% endif %}
})
{
{% call running(say("contents")) %}is-first: opens("contents"){% endcall %}
chapter("contents", {{ w.title(say("contents")) }}, outlined: false)
outline(title: none, depth: 1)
}
{% if preface %}
{
{% call running(say("preface")) %}is-first: opens("preface"){% endcall %}
chapter("preface", {{ w.title(say("preface")) }})
{{ blocks(preface, 1, floats=true) }}
{{ landscape_sheets() }}
}
{% endif %}
{% for lesson in lessons %}
{% set lead, key = say("lesson", number=lesson.number), w.new_label() %}
{
{% call running(lead) %}is-first: opens({{ key }}){% endcall %}
kicker({{ lead }})
chapter({{ key }}, {{ w.title(lesson.title) }}, lead: {{ lead }}, number: {{ lesson.number }})
{{ w.included(lesson.body) }}
}
{% endfor %}
{% for part, content in [("short_answers", answers), ("tables", tables), ("symbols", glossary.symbols), ("terms", glossary.terms)] if content %}
{
{% call running(say(part)) %}is-first: opens({{ part }}){% endcall %}
{% if part == "tables" %}kicker({{ say("appendix") }}){% endif +%}
chapter({{ part }}, {{ w.title(say(part)) }}{% if part == "tables" %}, lead: {{ say("appendix") }}{% endif %})
{{ symbol_list(glossary) if part == "symbols" else term_list(glossary) if part == "terms" else w.included(content) }}
}
{% endfor %}
{% endblock %}
