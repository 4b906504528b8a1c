"""Puts a device, tokens and options into a request, and turns Java's complaints into exceptions and warnings."""

import json
import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field
from typing import Any

from tokenswap import _devices, _jvm
from tokenswap._devices import Device
from tokenswap._errors import InputError, JavaError, LimitError, TokenSwapError, warn
from tokenswap._jvm import Message
from tokenswap._names import Name, Names

Tokens = Mapping[Any, Any] | Iterable[Any]
"""A value for each vertex: a dict by vertex, or a list in the order of the vertices. None is a blank."""

OBJECTIVES = ("length", "depth", "cost", "depth,length", "depth,cost")

_EXCEPTIONS: dict[int, type[TokenSwapError]] = {1: TokenSwapError, 2: InputError, 3: LimitError}


@dataclass(frozen=True)
class Question:
    """The members of a request that say what it is about, and the way back from Java's names."""

    members: Message = field(default_factory=dict)
    device: Device | None = None
    colors: Names = field(default_factory=Names)

    def ask(self, command: str, listener: _jvm.Listener | None = None, **options: Any) -> list[Message]:
        given = {name: _option(name, value) for name, value in options.items() if value is not None}
        end = _jvm.call({"command": command, **self.members, **given}, listener)
        for warning in end["warnings"]:
            warn(self.in_users_words(warning))
        if end["errors"]:
            raise _EXCEPTIONS.get(end["exit"], JavaError)(self.in_users_words("\n".join(end["errors"])))
        reports: list[Message] = end["reports"]
        return reports

    def pairs(self, named: Iterable[list[Name]]) -> list[tuple[Any, Any]]:
        return self.device.pairs(named) if self.device else [(u, v) for u, v in named]

    def in_users_words(self, message: str) -> str:
        message = re.sub(r"^(the call|--graph|graph)(:\d+)*: ", "", message)
        message = re.sub(r"(?<![\w/-])--([a-z][a-z-]*)(:\d+)*", lambda flag: flag[1].replace("-", "_"), message)
        message = re.sub(r"\bcosts (weight|error|fidelity)\b", r"costs='\1'", message)
        message = self.colors.in_users_words(message.replace("keep_dead", "keep_dead=True"))
        return self.device.names.in_users_words(message) if self.device and self.device.names else message


def about_device(device: Any, objective: str, costs: str | None, keep_dead: bool, graph_format: str | None) -> Question:
    """`device` may be None, for the built-in suite."""
    members = {"objective": _objective(objective), "costs": costs, "keep_dead": bool(keep_dead)}
    if device is None:
        return Question(members)
    converted = _devices.convert(device)
    if graph_format is not None and converted.kind != "PATH":
        raise InputError("graph_format goes with the path of a file")
    return Question({**members, **converted.members(), "graph_format": graph_format or converted.format}, converted)


def about_instance(
    device: Any,
    tokens: Mapping[str, Tokens | None],
    objective: str,
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
) -> Question:
    """`tokens` has `mapping`, `pattern`, or `initial` and `target`. With none, `device` is an instance file."""
    given = {part: values for part, values in tokens.items() if values is not None}
    moves = given.get("mapping", given.get("pattern"))
    at_home = [v for v, to in moves.items() if v == to] if isinstance(moves, Mapping) else []
    converted = _devices.convert(device, at_home)
    members = about_device(converted, objective, costs, keep_dead, graph_format).members
    if not given and converted.kind == "PATH":
        return Question({**members, "instance": members["graph"], "graph": None})
    if set(given) not in ({"mapping"}, {"pattern"}, {"initial", "target"}):
        raise InputError("give the tokens as one of: mapping, pattern, or both initial and target")
    colors = Names()
    for part, values in given.items():
        try:
            members[part] = json.dumps(_named(values, converted, None if moves is not None else colors))
        except InputError as error:
            raise InputError(f"{part}: {error}") from None
    return Question(members, converted, colors)


def _named(tokens: Tokens, device: Device, colors: Names | None) -> Any:
    def name(value: Any) -> Name | None:
        return None if value is None else device.name(value) if colors is None else colors.add(value)

    if isinstance(tokens, Set) or not isinstance(tokens, Iterable) or (isinstance(tokens, str) and colors is None):
        raise InputError(f"expected a dict by vertex or a list in the vertices' order, not a {type(tokens).__name__}")
    # A pandas Series is no Mapping, but its index says which vertex each value is for.
    if hasattr(tokens, "items"):
        return {str(device.name(vertex)): name(value) for vertex, value in tokens.items()}
    values = [name(value) for value in tokens]
    if device.names is None:
        return values
    vertices = device.names.in_order()
    if len(values) != len(vertices):
        raise InputError(f"{len(values)} entries for {len(vertices)} vertices; a dict may leave vertices out")
    return {str(device.name(vertex)): value for vertex, value in zip(vertices, values, strict=True)}


def _objective(objective: str) -> str:
    plain = str(objective).replace(" ", "").lower()
    if plain not in OBJECTIVES:
        raise InputError(f"the objective is one of {', '.join(map(repr, OBJECTIVES))}, not {objective!r}")
    return plain


def _option(name: str, value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.path.abspath(value)
    if isinstance(value, bool | str | list):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real) and math.isfinite(value):
        return float(value)
    raise InputError(f"{name} cannot be {value!r}")
