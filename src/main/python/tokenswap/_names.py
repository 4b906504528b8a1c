"""Java knows vertices and colors as integers and strings. This gives each of the user's objects such a name."""

import numbers
import re
import unicodedata
from collections.abc import Hashable, Iterable
from typing import Any

from tokenswap._errors import InputError

Name = int | str

# Java takes "1" and "1.0" for the integer 1.
_NUMBER = re.compile(r"[+-]?[\d.]+([eE][+-]?\d+)?")


class Names:
    """Distinct objects get distinct names, which resemble them so that certificates and pictures stay readable."""

    def __init__(self, objects: Iterable[Any] = ()) -> None:
        self._names: dict[Hashable, Name] = {}
        self._objects: dict[Name, Any] = {}
        self._next_suffix = 2
        for item in objects:
            self.add(item)

    def add(self, item: Any, name: Name | None = None) -> Name:
        if item in self:
            return self._names[item]
        stem = name = natural_name(item) if name is None else name
        while name in self._objects:
            name = f"{stem}_{self._next_suffix}"
            self._next_suffix += 1
        self._names[item], self._objects[name] = name, item
        return name

    def __contains__(self, item: object) -> bool:
        try:
            return item in self._names
        except TypeError:
            raise InputError(f"{item!r} is not hashable, so it cannot be a vertex or a color") from None

    def name(self, item: Any) -> Name:
        return self._names[item]

    def object(self, name: Name) -> Any:
        return self._objects.get(name, name)

    def in_order(self) -> list[Any]:
        """Ascending where the objects can be compared, and otherwise as they were added."""
        objects: list[Any] = list(self._names)
        try:
            return sorted(objects)
        except TypeError:
            return objects

    def in_users_words(self, message: str) -> str:
        def restore(word: re.Match[str]) -> str:
            item = self._objects.get(word[0], word[0])
            return word[0] if str(item) == word[0] else repr(item)

        return re.sub(r"\w+", restore, message)


def natural_name(item: Any) -> Name:
    if type(item) is int or (isinstance(item, numbers.Integral) and not isinstance(item, bool)):
        return int(item) if -(2**63) <= int(item) < 2**63 else f"n_{abs(int(item))}"
    text = unicodedata.normalize("NFC", str(item))
    if not (isinstance(item, str) and re.fullmatch(r"\w([\w .:/-]*\w)?", text)):
        text = re.sub(r"\W+", "_", text).strip("_")
    return f"v_{text}".replace(".", "_").replace("-", "_") if not text or _NUMBER.fullmatch(text) else text
