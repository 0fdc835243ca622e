{# What says whose document it is. #}

{# Starts a run of pages with these heads, to the end of the enclosing braces. #}
{% macro running(section) %}
{% set title = course.title | text %}
show: running.with({{ w.running_head(title, section) }}, {{ w.running_head(section, title) }}{% if caller is defined %}, {{ caller() }}{% endif %})
{% endmacro %}

{% macro publisher(size) %}
{% if course.logo %}
block(width: 100%, below: 2mm, align(center, image({{ w.image(course.logo).code }}, height: 14mm, fit: "contain", alt: {{ say("logo") }})))
{% endif %}
{% for line in (course.institution, course.department) if line %}
centred({{ w.inlines(line) }}, size: {{ size }} * em, below: 0.35 * em)
{% endfor %}
{% endmacro %}

{% macro masthead() %}
masthead({
{{ publisher(0.91) }}
centred(strong({{ w.inlines(course.title) }}), size: 1.1 * em, below: 0.4 * em)
{% if course.author or course.year %}
centred({{ w.inlines(course.author + ((", ",) if course.author and course.year else ()) + course.year) }}, size: 0.91 * em)
{% endif %}
})
{% endmacro %}
