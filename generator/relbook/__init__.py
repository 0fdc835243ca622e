"""Worked solutions, handouts and student variants for teaching reliability engineering.

The names here and in `relbook.kit` are public; all else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from relbook.api import Result, solve_file, solve_task
    from relbook.faults import Refusal

__version__ = "0.1.0"
__all__ = ["Refusal", "Result", "solve_file", "solve_task"]


def __getattr__(name: str) -> Any:
    """Imported on first use, so that the command line starts fast."""
    if name not in __all__:
        raise AttributeError(name)
    return getattr(import_module("relbook.faults" if name == "Refusal" else "relbook.api"), name)
