"""What `crosscheck`, `certify` and `check` return. In each, `fields` is the JSON of the command."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Crosscheck:
    """Every method's result on one instance. It is true only if they agree."""

    agree: bool | None
    """None where fewer than two methods finished."""
    optimum: float | str | None
    """A number, "infeasible", or None where nothing is proven."""
    disagreements: list[str]
    methods: dict[str, dict[str, Any]] = field(repr=False)
    fields: dict[str, Any] = field(repr=False)

    def __bool__(self) -> bool:
        return self.agree is True


@dataclass(frozen=True)
class Certificate:
    """A certificate's folder. It can be given wherever a path can."""

    status: str
    lower_bound: float | None
    kind: str
    path: Path
    fields: dict[str, Any] = field(repr=False)

    def __fspath__(self) -> str:
        return str(self.path)


@dataclass(frozen=True)
class Check:
    """The verdict on a certificate, or on a folder of them. It is true only if all are verified."""

    verified: bool | None
    """None where a limit left a certificate unchecked."""
    status: str | None
    """What is proven. None unless all are verified and have the same status."""
    error: str | None
    """Why the first that is not verified is not."""
    certificates: list[dict[str, Any]] = field(repr=False)
    """The JSON of the command, for each certificate."""

    def __bool__(self) -> bool:
        return self.verified is True
