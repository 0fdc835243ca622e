{# A task: its statement and, where they are given, its solution and answer. #}
{% from "blocks.typ" import blocks with context %}

{# The figures of a statement do not float, for the problem cannot be read without them. #}
{% macro task_item(item, level, keeps=false, bookmarked=true) %}
{% set task = item.task %}
{% set title = ((item.label ~ ". ",) if item.label else ()) + task.title %}
task-title({{ w.level(level) }}, {{ w.title(title, level) }}, posed: {{ not task.solution }}, bookmarked: {{ bookmarked }})
{{ blocks(task.statement, level, keeps=keeps) }}
{{ blocks(task.givens, level) }}
{% if task.solution %}
part({{ w.level(level + 1) }}, {{ say("solution") }})
{{ blocks(task.solution, level + 1, floats=true) }}
{% endif %}
{% if task.answer %}
answer(whole: {{ w.share(task.answer) <= UNSPLIT }}, {
part({{ w.level(level + 1) }}, {{ say("answer") }})
{{ blocks(task.answer, level + 1, 0.9) }}
})
{% endif %}
{% if task.classes %}
smaller({
{{ blocks(task.classes, level + 1) }}
})
{% endif %}
{% endmacro %}
