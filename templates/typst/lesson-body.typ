{# A lesson under its title, as both its own PDF and the book have it. #}
{% from "blocks.typ" import blocks, landscape_sheets with context %}
{% from "task.typ" import task_item with context %}

{% set headed = edition != "solutions" %}
{% if lesson.goal %}
par({ strong({{ say("goal") }}); " "; {{ w.inlines(lesson.goal) }} })
{% endif %}
{% if lesson.objectives %}
kept(par({{ say("objectives") ~ ":" }}))
list({% for objective in lesson.objectives %}{{ w.inlines(objective) }}, {% endfor %})
{% endif %}
{% if lesson.theory %}
section({{ w.level(2) }}, {{ say("theory") }})
{{ blocks(lesson.theory, 2, floats=true) }}
{% endif %}
{% for name, items in [("examples", lesson.examples), ("problems", lesson.problems), ("activities", lesson.activities)] if items %}
{% if headed %}section({{ w.level(2) }}, {{ say(name) }}){% endif +%}
{% for item in items %}{{ task_item(item, 3 if headed else 2) }}{% endfor %}
{% endfor %}
{% if lesson.questions %}
section({{ w.level(2) }}, {{ say("questions") }})
block(breakable: {{ not w.fit_together(lesson.questions, 0.3) }}, enum({% for question in lesson.questions %}{{ w.inlines(question) }}, {% endfor %}))
{% endif %}
{{ landscape_sheets() }}
