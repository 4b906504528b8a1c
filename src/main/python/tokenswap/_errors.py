"""What the package raises and warns of."""

import inspect
import warnings
from collections.abc import Iterator
from contextlib import contextmanager


class TokenSwapError(Exception):
    """The base of this package's exceptions."""


class InputError(TokenSwapError, ValueError):
    """A device, its tokens or an option is wrong."""


class LimitError(TokenSwapError):
    """A limit on time, memory or size left no answer at all."""


class NotProvenError(TokenSwapError):
    """An optimum was asked of an answer that proves none."""


class JavaError(TokenSwapError):
    """Java is missing, or its process has failed."""


class TokenSwapWarning(UserWarning):
    """Something was left out of the input, or read in a way that may surprise."""


def warn(message: str) -> None:
    """Warns at the first line of the call stack that is outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == "tokenswap":
        frame, level = frame.f_back, level + 1
    warnings.warn(message, TokenSwapWarning, stacklevel=level)


@contextmanager
def needing_extra(extra: str) -> Iterator[None]:
    """Explains a failed import of an optional library."""
    try:
        yield
    except ImportError as error:
        package = "cirq-core" if extra == "cirq" else extra
        raise ImportError(f"this part of tokenswap needs {extra}: pip install {package}", name=error.name) from error
