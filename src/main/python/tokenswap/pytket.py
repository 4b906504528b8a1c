"""Permutations as swaps on a pytket `Architecture` or `BackendInfo`.

Both functions take the keywords of `tokenswap.solve`. The objective is "depth,length" by default, and the time limit
one second.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from tokenswap import _devices, _routing
from tokenswap._answer import Swap
from tokenswap._errors import InputError, needing_extra

with needing_extra("pytket"):
    from pytket.circuit import Circuit, Command, OpType
    from pytket.predicates import CompilationUnit
    from pytket.unit_id import Node, Qubit

__all__ = ["permutation_circuit", "restore_layout"]


def permutation_circuit(device: Any, permutation: Mapping[Any, Any] | Iterable[Any], **options: Any) -> Circuit:
    """Returns swaps on the device's nodes that take the state of each key of `permutation` to its value.

    This is the convention of `implicit_qubit_permutation()`. A number k stands for the k-th node in ascending order,
    and a list has the destination of each node. Other nodes end where they are.
    """
    converted, nodes = _nodes(device)

    def node(given: Any) -> Any:
        return nodes[given] if hasattr(given, "__index__") and 0 <= given < len(nodes) else given

    entries = permutation.items() if isinstance(permutation, Mapping) else enumerate(permutation)
    circuit = Circuit()
    for qubit in nodes:
        circuit.add_qubit(qubit)
    _add_swaps(circuit, _routing.permute(converted, {node(start): node(end) for start, end in entries}, options))
    return circuit


def restore_layout(device: Any, unit: CompilationUnit, **options: Any) -> Circuit:
    """Returns the routed circuit of `unit` with swaps after which each qubit is on its node of `unit.initial_map`.

    The swaps go before the final measurements, and the result has no implicit permutation.
    """
    if not isinstance(unit, CompilationUnit):
        raise InputError(f"restore_layout takes the CompilationUnit that was routed, not a {type(unit).__name__}")
    converted, nodes = _nodes(device)
    routed, initial_map = unit.circuit, unit.initial_map
    # The final map speaks of the circuit's outputs, which come after its implicit permutation.
    wire_of: dict[Any, Any] = {output: wire for wire, output in routed.implicit_qubit_permutation().items()}
    homes = {wire_of[end]: initial_map[logical] for logical, end in unit.final_map.items() if end in wire_of}
    mapping = {node: node for node in nodes if node not in wire_of}
    mapping |= {wire: home for wire, home in homes.items() if wire != home or wire in nodes}
    layers = _routing.restore(converted, mapping, options)
    destination = _routing.destinations(layers)

    restored = Circuit() if routed.name is None else Circuit(routed.name)
    restored.add_phase(routed.phase)
    for qubit in sorted({*routed.qubits, *(node for layer in layers for swap in layer for node in swap)}):
        restored.add_qubit(qubit)
    for bit in routed.bits:
        restored.add_bit(bit)
    for qubit in routed.created_qubits:
        restored.qubit_create(qubit)
    body, final = _routing.split_off_final(
        routed.get_commands(),
        lambda command: command.op.type in (OpType.Measure, OpType.Barrier),
        lambda command: command.args,
    )
    for command in body:
        _add(restored, command, command.args)
    _add_swaps(restored, layers)
    for command in final:
        _add(restored, command, [destination(argument) for argument in command.args])
    for qubit in routed.discarded_qubits:
        restored.qubit_discard(destination(wire_of[qubit]))
    return restored


def _nodes(device: Any) -> tuple[_devices.Device, list[Node]]:
    converted = _devices.convert(device)
    nodes = _routing.vertices(converted)
    if not all(isinstance(node, Qubit) for node in nodes):
        raise InputError("for pytket, the device is an Architecture, a BackendInfo, or a graph of nodes")
    return converted, nodes


def _add(circuit: Circuit, command: Command, arguments: list[Any]) -> None:
    if command.op.type == OpType.Barrier:
        circuit.add_barrier(arguments, getattr(command.op, "data", ""))
    elif command.opgroup is None:
        circuit.add_gate(command.op, arguments)
    else:
        circuit.add_gate(command.op, arguments, opgroup=command.opgroup)


def _add_swaps(circuit: Circuit, layers: list[list[Swap]]) -> None:
    for layer in layers:
        for u, v in layer:
            circuit.SWAP(u, v)
