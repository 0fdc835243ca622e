"""JSON Schemas, by which an editor completes and checks the files as they are typed."""

import json
from typing import Any

from relbook.authoring.reference import reference, worded
from relbook.inputs import Inputs
from relbook.kinds import kind_names
from relbook.read.course import LessonFile
from relbook.read.settings import CourseFile
from relbook.read.task import TaskFile

DRAFT = "http://json-schema.org/draft-07/schema#"
DATA_FILE = {"type": "object", "required": ["file"]}


def schema_file(sort: str) -> str:
    return f"{sort}.schema.json"


def _of(model: type[Inputs], prefix: str, definitions: dict[str, Any]) -> dict[str, Any]:
    schema = model.model_json_schema(ref_template=f"#/definitions/{prefix}.{{model}}")
    definitions |= {f"{prefix}.{name}": part for name, part in schema.pop("$defs", {}).items()}
    return schema


def _loosened(node: Any) -> Any:
    """As relbook reads them: text may be typed as a bare number, and a list may be one value or come from a file."""
    if isinstance(node, list):
        return [_loosened(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _loosened(value) for key, value in node.items() if not (key == "title" and isinstance(value, str))}
    if node.get("type") == "string" and "enum" not in node:
        return node | {"type": ["string", "number", "boolean"]}
    if node.get("type") == "array":
        return {"anyOf": [node, {"type": ["string", "number"]}, DATA_FILE, node.get("items") or DATA_FILE]}
    return node


def _task(language: str, definitions: dict[str, Any]) -> dict[str, Any]:
    schema, names = _of(TaskFile, "task", definitions), kind_names()
    schema["properties"]["kind"] = {"enum": names}
    # Labels may be nested as their paths are.
    schema["properties"]["labels"]["additionalProperties"] = {
        "type": ["string", "number", "boolean", "array", "object"]
    }
    schema["allOf"] = []
    for name in names:
        about = reference(name)
        kind = about.kind
        own = _of(kind.method or kind.inputs, name, definitions)
        for key in about.described_inputs().values():
            own["properties"][key.path]["description"] = worded(key.meaning, language)
        required = own.pop("required", [])
        then: dict[str, Any] = {"properties": own["properties"], "required": required}
        if not kind.method:
            # A table of variants may hold the inputs that `given` leaves out.
            either = [
                {"required": ["variants"]},
                {"required": ["given"], "properties": {"given": {"required": required}}},
            ]
            own["description"] = worded(kind.say("about"), language)
            then = {"properties": {"given": own}, "anyOf": either}
        schema["allOf"].append({"if": {"properties": {"kind": {"const": name}}, "required": ["kind"]}, "then": then})
    return schema


def schema_text(sort: str, language: str) -> str:
    """`sort` is `task`, `lesson` or `course`."""
    definitions: dict[str, Any] = {}
    others: dict[str, type[Inputs]] = {"lesson": LessonFile, "course": CourseFile}
    schema = _of(others[sort], sort, definitions) if sort in others else _task(language, definitions)
    return json.dumps({"$schema": DRAFT, **_loosened(schema | {"definitions": definitions})}, ensure_ascii=False) + "\n"
