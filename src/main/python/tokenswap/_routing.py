"""What the modules for Qiskit, pytket and Cirq share."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeVar

from tokenswap._answer import Swap
from tokenswap._commands import solve
from tokenswap._devices import Device
from tokenswap._errors import InputError, warn
from tokenswap._question import about_device

DEFAULTS: Mapping[str, Any] = {"objective": "depth,length", "time_limit": 1}

Operation = TypeVar("Operation")


def vertices(device: Device) -> list[Any]:
    if device.names is not None:
        return device.names.in_order()
    [graph] = about_device(device, "length", None, True, None).ask("graph")
    return sorted((v for component in graph["components"] for v in component), key=lambda v: (isinstance(v, str), v))


def permute(device: Device, moves: Mapping[Any, Any], options: Mapping[str, Any]) -> list[list[Swap]]:
    """Returns layers of swaps for a permutation of some qubits. All others end where they are."""
    if set(moves) != set(moves.values()):
        stray = next(qubit for qubit in moves if qubit not in set(moves.values()))
        raise InputError(f"this is no permutation: nothing takes the place of {stray!r}")
    answer = solve(device, {qubit: qubit for qubit in vertices(device)} | dict(moves), **{**DEFAULTS, **options})
    if answer.layers is None:
        raise InputError(f"the device's couplers cannot do this permutation: {answer.reason}")
    return answer.layers


def restore(device: Device, mapping: Mapping[Any, Any], options: Mapping[str, Any]) -> list[list[Swap]]:
    """Returns layers of swaps that undo a router's. Those may have crossed dead couplers, and then so must these."""
    if all(qubit == home for qubit, home in mapping.items()):
        return []
    answer = solve(device, mapping, **{**DEFAULTS, **options})
    if answer.layers is None and "keep_dead" not in options and "keep_dead" in (answer.reason or ""):
        warn("the router moved qubits across dead couplers, so the swaps that restore the layout cross them too")
        # Only the cost tells a dead coupler from a live one.
        answer = solve(device, mapping, **{**DEFAULTS, **options, "keep_dead": True, "objective": "cost"})
    if answer.layers is None:
        raise InputError(f"the device's couplers cannot restore the layout: {answer.reason}")
    return answer.layers


def destinations(layers: list[list[Swap]]) -> Callable[[Any], Any]:
    """Returns a function that tells where the swaps take a qubit's state."""
    origin: dict[Any, Any] = {}
    for layer in layers:
        for u, v in layer:
            origin[u], origin[v] = origin.get(v, v), origin.get(u, u)
    destination = {start: end for end, start in origin.items()}
    return lambda qubit: destination.get(qubit, qubit)


def split_off_final(
    operations: Iterable[Operation],
    may_be_final: Callable[[Operation], bool],
    wires: Callable[[Operation], Iterable[Hashable]],
) -> tuple[list[Operation], list[Operation]]:
    """Splits off the measurements and barriers that nothing else follows, since swaps must go before those."""
    body: list[Operation] = []
    final: list[Operation] = []
    used_later: set[Hashable] = set()
    for operation in reversed(list(operations)):
        if may_be_final(operation) and used_later.isdisjoint(wires(operation)):
            final.append(operation)
        else:
            body.append(operation)
            used_later.update(wires(operation))
    return body[::-1], final[::-1]
