"""Exact, cross-checked and certified answers for Colored Token Swapping.

    >>> import tokenswap
    >>> tokenswap.solve("grid:2x3", {0: 5, 5: 0}).optimum
    5

The solving is done by one Java process, which starts on first use. The modules `testing`, `qiskit`, `pytket` and
`cirq` are imported when they are used.
"""

import importlib
from typing import Any

from tokenswap._answer import Answer
from tokenswap._audit import AuditReport, Counterexample, audit
from tokenswap._commands import certify, check, crosscheck, solve
from tokenswap._errors import InputError, JavaError, LimitError, NotProvenError, TokenSwapError, TokenSwapWarning
from tokenswap._reports import Certificate, Check, Crosscheck

__all__ = [
    "Answer",
    "AuditReport",
    "Certificate",
    "Check",
    "Counterexample",
    "Crosscheck",
    "InputError",
    "JavaError",
    "LimitError",
    "NotProvenError",
    "TokenSwapError",
    "TokenSwapWarning",
    "audit",
    "certify",
    "check",
    "crosscheck",
    "solve",
]


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("tokenswap")
    if name in ("testing", "qiskit", "pytket", "cirq"):
        return importlib.import_module(f"tokenswap.{name}")
    raise AttributeError(f"module 'tokenswap' has no attribute {name!r}")
