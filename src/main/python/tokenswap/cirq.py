"""Permutations as swaps on a Cirq device, or on a NetworkX graph of its qubits.

Both functions take the keywords of `tokenswap.solve`. The objective is "depth,length" by default, and the time limit
one second.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from tokenswap import _devices, _routing
from tokenswap._answer import Swap
from tokenswap._errors import InputError, needing_extra

with needing_extra("cirq"):
    import cirq

__all__ = ["permutation_circuit", "restore_layout"]


def permutation_circuit(device: Any, permutation: Any, **options: Any) -> cirq.Circuit:
    """Returns swaps on the device's couplers, a moment for each round. Qubits that are not named end where they are.

    `permutation` is a dict from qubit to destination, or a `cirq.QubitPermutationGate` applied to qubits. The bare
    gate, or its list of destinations, speaks of the device's qubits in ascending order.
    """
    converted, qubits = _qubits(device)
    if isinstance(permutation, cirq.Operation):
        qubits, permutation = list(permutation.qubits), permutation.gate
    if isinstance(permutation, cirq.QubitPermutationGate):
        permutation = permutation.permutation
    if not isinstance(permutation, Iterable):
        raise InputError(f"{permutation!r} is no permutation of qubits")

    def qubit(given: Any) -> Any:
        return qubits[given] if hasattr(given, "__index__") and 0 <= given < len(qubits) else given

    entries = permutation.items() if isinstance(permutation, Mapping) else enumerate(permutation)
    moves = {qubit(start): qubit(end) for start, end in entries}
    return cirq.Circuit(_moments(_routing.permute(converted, moves, options)))


def restore_layout(
    device: Any, routed: cirq.AbstractCircuit, swap_map: Mapping[cirq.Qid, cirq.Qid], **options: Any
) -> cirq.Circuit:
    """Returns `routed` with swaps that undo `swap_map`, both as `cirq.RouteCQC.route_circuit` gives them.

    The swaps go before the final measurements.
    """
    converted, qubits = _qubits(device)
    if set(swap_map) != set(swap_map.values()):
        raise InputError("the swap map is no permutation of physical qubits; it is the third result of route_circuit")
    mapping = {qubit: qubit for qubit in qubits} | {end: start for start, end in swap_map.items()}
    layers = _routing.restore(converted, mapping, options)
    body, final = _routing.split_off_final(
        [(moment, operation) for moment, operations in enumerate(routed) for operation in operations],
        lambda timed: isinstance(timed[1].gate, cirq.MeasurementGate),
        lambda timed: [*timed[1].qubits, *cirq.measurement_key_objs(timed[1]), *cirq.control_keys(timed[1])],
    )
    measurements = _in_their_moments(final).transform_qubits(_routing.destinations(layers))
    restored: cirq.Circuit = _in_their_moments(body) + cirq.Circuit(_moments(layers)) + measurements
    return restored


def _qubits(device: Any) -> tuple[_devices.Device, list[cirq.Qid]]:
    converted = _devices.convert(device)
    qubits = _routing.vertices(converted)
    if not all(isinstance(qubit, cirq.Qid) for qubit in qubits):
        raise InputError("for Cirq, the device is a cirq.Device or a graph of qubits")
    return converted, qubits


def _moments(layers: list[list[Swap]]) -> list[cirq.Moment]:
    return [cirq.Moment(cirq.SWAP(u, v) for u, v in layer) for layer in layers]


def _in_their_moments(timed: list[tuple[int, cirq.Operation]]) -> cirq.Circuit:
    moments: dict[int, list[cirq.Operation]] = {}
    for moment, operation in timed:
        moments.setdefault(moment, []).append(operation)
    return cirq.Circuit(cirq.Moment(operations) for operations in moments.values())
