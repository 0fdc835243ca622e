{# Every document. It sets `name`, by which a viewer shows it, and its `body` is Typst code. #}
#set document(title: {{ name }}, date: none{% if course.author %}, author: {{ course.author | text }}{% endif %})
{% include "page.typ" +%}
{% include "parts.typ" +%}
{% block definitions %}{% endblock %}
#{
{% block body %}{% endblock %}
}
