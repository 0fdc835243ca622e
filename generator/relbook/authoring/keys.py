"""The keys of an input model, nested ones too, each with its meaning, type and range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from relbook.inputs import Inputs
from relbook.inputs.fields import NumberField, Wanted
from relbook.language.phrases import Phrasebook, Say
from relbook.topics.laws import FAMILIES, LawInputs
from relbook.topics.laws.stated import say as law_say
from relbook.topics.structures.inputs import COMPANIONS, ELEMENT_KEYS, GROUP_KEYS, Part
from relbook.topics.structures.inputs import say as structure_say

say = Phrasebook(__file__, "authoring")


@dataclass(frozen=True)
class Key:
    """`path` is like `modes[].severity`. `holds` is the model whose keys go inside this one."""

    path: str
    meaning: Say | None
    wanted: Say
    is_required: bool
    default: Any
    choices: Sequence[str]
    holds: type[Inputs] | None


@dataclass(frozen=True)
class SharedModel:
    """One that several kinds nest, and whose keys are therefore listed apart."""

    title: Say
    wanted: Say
    books: Sequence[Phrasebook]
    rules: Sequence[Say]
    without_default: Sequence[str] = ()  # keys that are required together with some other


SHARED: dict[type[Inputs], SharedModel] = {
    Part: SharedModel(
        structure_say("keys_title"),
        structure_say("want.part"),
        [structure_say],
        [structure_say("keys_rule", sorts=[*ELEMENT_KEYS, *GROUP_KEYS])],
        [key for required, _ in COMPANIONS.values() for key in required],
    ),
    LawInputs: SharedModel(
        law_say("keys_title"),
        say("want.law"),
        [law_say, *(family.say for family in FAMILIES.values())],
        [law_say("keys_rule", name=name, ways=family.say("fixed_by")) for name, family in FAMILIES.items()],
    ),
}


@dataclass(frozen=True)
class _Type:
    """`way` leads from a key to the model that it holds: nothing, `[]` for a list, or `.*` for any name."""

    wanted: Say
    holds: type[Inputs] | None = None
    way: str = ""
    choices: Sequence[str] = ()


def keys_of(model: type[Inputs], books: Sequence[Phrasebook], group: str = "keys") -> list[Key]:
    """The model's own keys are named by the sentences of `group`, and nested ones by those of `keys`."""
    return list(_keys(model, books, group, "", {model}))


def _keys(
    model: type[Inputs], books: Sequence[Phrasebook], group: str, prefix: str, outer: set[type[Inputs]]
) -> Iterator[Key]:
    model.model_rebuild()
    for name, field in model.model_fields.items():
        key = field.alias or name
        sentence = f"{group}.{key}"
        meaning = next((book(sentence) for book in books if sentence in book), None)
        own = _type_of(field.annotation, field.metadata)
        yield Key(prefix + key, meaning, own.wanted, field.is_required(), _default(field), own.choices, own.holds)
        if own.holds and own.holds not in SHARED and own.holds not in outer:
            yield from _keys(own.holds, books, "keys", f"{prefix}{key}{own.way}.", outer | {own.holds})


def _default(field: FieldInfo) -> Any:
    default = None if field.is_required() else field.get_default(call_default_factory=True)
    return None if default in ([], {}) else default


def _type_of(annotation: Any, marks: Sequence[Any]) -> _Type:
    """`marks` are what `Annotated` adds to the type. The outermost one that describes it wins."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _type_of(arguments[0], [*arguments[1:], *marks])
    for mark in reversed(marks):
        if isinstance(mark, Wanted):
            return _Type(mark.wanted, mark.model() if mark.model else None)
        if isinstance(mark, NumberField):
            return _Type(mark.wanted)
    if origin in (Union, UnionType):
        return _either([_type_of(each, marks) for each in arguments if each is not NoneType])
    if origin is Literal:
        return _Type(say("choices", choices=list(arguments)), choices=arguments)
    if origin is list:
        item = _type_of(arguments[0], ())
        return _Type(_list_of(item.wanted), item.holds, f"[]{item.way}")
    if origin is dict:
        value = _type_of(arguments[1], ())
        return _Type(say("want.named", value=value.wanted), value.holds, f".*{value.way}")
    if isinstance(annotation, type) and issubclass(annotation, Inputs):
        return _Type(SHARED[annotation].wanted if annotation in SHARED else say("want.keys"), annotation)
    return _Type(say("want.text" if annotation is str else "want.value"))


def _list_of(item: Say) -> Say:
    if item.name == "authoring.want.list":
        return say("want.lists", **item.values)
    if item.name == "authoring.want.keys":
        return say("want.records")
    if item.name == "authoring.want.text":
        return say("want.names")
    return say("want.list", item=item)


def _either(types: Sequence[_Type]) -> _Type:
    first, *others = types
    if not others:
        return first
    rest = _either(others)
    nested = first if first.holds else rest
    return _Type(say("want.either", first=first.wanted, second=rest.wanted), nested.holds, nested.way)


def shared_keys(model: type[Inputs]) -> list[Key]:
    shared = SHARED[model]
    keys = keys_of(model, shared.books)
    return [replace(key, default=None) if key.path in shared.without_default else key for key in keys]


def shared_within(keys: Sequence[Key]) -> list[type[Inputs]]:
    """The shared models that these keys hold, directly or inside one another."""
    held = {key.holds for key in keys}
    for model in SHARED:  # each is listed before those that it holds
        if model in held:
            held |= {key.holds for key in shared_keys(model)}
    return [model for model in SHARED if model in held]
