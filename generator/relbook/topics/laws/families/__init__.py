"""One module for each life law, named as tasks name it. It defines `FAMILY`, and its sentences are beside it."""

from importlib import import_module
from pkgutil import iter_modules

from relbook.topics.laws.family import Family, FittableFamily

_found = {module.name: import_module(f"{__name__}.{module.name}").FAMILY for module in iter_modules(__path__)}

FAMILIES: dict[str, Family] = {
    name.replace("_", "-"): family for name, family in sorted(_found.items(), key=lambda pair: pair[1].place)
}
FITTABLE = {name: family for name, family in FAMILIES.items() if isinstance(family, FittableFamily)}
