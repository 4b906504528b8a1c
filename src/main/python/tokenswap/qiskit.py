"""Permutations as swaps on a Qiskit device: a function and two transpiler passes.

Each takes a backend, a `Target` or a `CouplingMap`, and the keywords of `tokenswap.solve`. The objective is
"depth,length" by default, and the time limit one second for each permutation.
"""

import operator
from collections.abc import Iterable
from typing import Any

from tokenswap import _devices, _routing
from tokenswap._answer import Swap
from tokenswap._errors import InputError, needing_extra

with needing_extra("qiskit"):
    from qiskit.circuit import BreakLoopOp, ContinueLoopOp, ControlFlowOp, QuantumCircuit, Qubit
    from qiskit.circuit.library import PermutationGate, SwapGate
    from qiskit.converters import circuit_to_dag, dag_to_circuit
    from qiskit.dagcircuit import DAGCircuit, DAGOpNode
    from qiskit.providers import BackendV2
    from qiskit.transpiler import CouplingMap, Layout, Target, TransformationPass, TranspileLayout

__all__ = ["RestoreLayout", "RoutePermutations", "permutation_circuit"]


def permutation_circuit(backend: Any, pattern: Iterable[int] | PermutationGate, **options: Any) -> QuantumCircuit:
    """Returns swaps on the device's couplers that equal `PermutationGate(pattern)`.

    The circuit has all the device's qubits. A shorter pattern speaks of the first ones, and the rest stay put.
    """
    couplers = _Couplers(backend)
    try:
        origins = [operator.index(origin) for origin in getattr(pattern, "pattern", pattern)]
    except TypeError:
        origins = [-1]
    if sorted(origins) != list(range(len(origins))) or isinstance(pattern, dict):
        raise InputError(f"a pattern lists each number from 0 to its length less one, unlike {pattern!r}")
    couplers.require(len(origins))
    circuit = QuantumCircuit(couplers.size)
    moves = {origin: qubit for qubit, origin in enumerate(origins)}
    for u, v in couplers.directed(_routing.permute(couplers.device(couplers.size), moves, options)):
        circuit.swap(u, v)
    return circuit


class RoutePermutations(TransformationPass):  # type: ignore[misc]  # Qiskit has no type hints.
    """Replaces each `PermutationGate` of a circuit on physical qubits by swaps on the device's couplers.

    The swaps may pass through the circuit's other qubits, which end where they were.
    """

    def __init__(self, target: Any, **options: Any) -> None:
        super().__init__()
        self._couplers = _Couplers(target)
        self._options = options

    def run(self, dag: DAGCircuit) -> DAGCircuit:
        if not any(_has_permutation(node.op) for node in dag.op_nodes()):
            return dag
        self._couplers.require(dag.num_qubits())
        return self._route(dag, list(dag.qubits), in_block=False)

    def _route(self, dag: DAGCircuit, physical: list[Qubit], in_block: bool) -> DAGCircuit:
        number = {qubit: index for index, qubit in enumerate(physical)}
        routed = dag.copy_empty_like()
        body, final = _split_off_final(dag)
        for node in body + final:
            operation, qubits = node.op, list(node.qargs)
            if isinstance(operation, PermutationGate):
                moves = {number[qubits[origin]]: number[qubits[k]] for k, origin in enumerate(operation.pattern)}
                layers = _routing.permute(self._couplers.device(len(physical)), moves, self._options)
                _add_swaps(routed, self._couplers.directed(layers), physical)
                continue
            # A block's swaps may need any qubit. A jump, and each block around it, must be as wide as its loop.
            if isinstance(operation, ControlFlowOp) and (in_block or _has_permutation(operation)):
                qubits += [qubit for qubit in physical if qubit not in node.qargs]
                order = [number[qubit] for qubit in qubits]
                operation = operation.replace_blocks([self._route_block(block, order) for block in operation.blocks])
            elif isinstance(operation, BreakLoopOp | ContinueLoopOp):
                qubits = list(dag.qubits)
                operation = type(operation)(len(qubits), operation.num_clbits)
            routed.apply_operation_back(operation, qubits, node.cargs)
        return routed

    def _route_block(self, block: QuantumCircuit, order: list[int]) -> QuantumCircuit:
        dag = circuit_to_dag(block)
        dag.add_qubits([Qubit() for _ in range(len(order) - block.num_qubits)])
        by_number = dict(zip(order, dag.qubits, strict=True))
        return dag_to_circuit(self._route(dag, [by_number[k] for k in range(len(order))], in_block=True))


class RestoreLayout(TransformationPass):  # type: ignore[misc]  # Qiskit has no type hints.
    """Adds swaps after which the final layout is the initial one. It belongs in a pass manager's `post_routing`.

    The swaps go before the final measurements. With `free_ancillas`, ancillas may end anywhere, which saves swaps.
    """

    def __init__(self, target: Any, *, free_ancillas: bool = False, **options: Any) -> None:
        super().__init__()
        self._couplers = _Couplers(target)
        self._free_ancillas = free_ancillas
        self._options = options

    def run(self, dag: DAGCircuit) -> DAGCircuit:
        layout = TranspileLayout.from_property_set(dag, self.property_set)
        if layout is None or layout.final_layout is None:
            return dag
        self._couplers.require(dag.num_qubits())
        physical, ends = list(dag.qubits), layout.routing_permutation()
        starts = layout.initial_index_layout(filter_ancillas=True) if self._free_ancillas else range(len(ends))
        mapping = {ends[start]: start for start in starts}
        layers = _routing.restore(self._couplers.device(len(physical)), mapping, self._options)
        destination = _routing.destinations(layers)

        restored = dag.copy_empty_like()
        body, final = _split_off_final(dag)
        for node in body:
            restored.apply_operation_back(node.op, node.qargs, node.cargs)
        _add_swaps(restored, self._couplers.directed(layers), physical)
        for node in final:
            qubits = [physical[destination(dag.find_bit(qubit).index)] for qubit in node.qargs]
            restored.apply_operation_back(node.op, qubits, node.cargs)
        layout.final_layout = Layout({physical[start]: destination(end) for start, end in enumerate(ends)})
        layout.write_into_property_set(self.property_set)
        return restored


class _Couplers:
    """A device whose qubits are the numbers from 0. It holds no backend, since passes are pickled."""

    def __init__(self, device: Any) -> None:
        device = device.target if isinstance(device, BackendV2) else device
        self._of_qiskit = device if isinstance(device, Target | CouplingMap) else None
        self._whole = _devices.convert(device)
        qubits = _routing.vertices(self._whole)
        self.size = len(qubits)
        if qubits != list(range(self.size)):
            raise InputError("for Qiskit, the device's vertices must be the numbers from 0")
        arcs = device.get_edges() if isinstance(device, CouplingMap) else getattr(device, "qargs", None)
        self._arcs = set(arcs or ())

    def require(self, width: int) -> None:
        if width > self.size:
            raise InputError(f"{width} qubits do not fit a device of {self.size}")

    def device(self, width: int) -> _devices.Device:
        """A circuit that is narrower than the device has its first qubits, and cannot swap through the others."""
        if width == self.size:
            return self._whole
        if self._of_qiskit is None:
            raise InputError(f"the circuit has {width} qubits, but the device has {self.size}")
        return _devices.from_qiskit(self._of_qiskit, width)

    def directed(self, layers: list[list[Swap]]) -> list[Swap]:
        """Turns each swap the way that its coupler points."""
        swaps = [swap for layer in layers for swap in layer]
        return [(v, u) if (u, v) not in self._arcs and (v, u) in self._arcs else (u, v) for u, v in swaps]


def _has_permutation(operation: Any) -> bool:
    if isinstance(operation, ControlFlowOp):
        return any(_has_permutation(inner.operation) for block in operation.blocks for inner in block.data)
    return isinstance(operation, PermutationGate)


def _split_off_final(dag: DAGCircuit) -> tuple[list[DAGOpNode], list[DAGOpNode]]:
    # The edges also have the bits and variables that a condition reads.
    return _routing.split_off_final(
        dag.topological_op_nodes(),
        lambda node: node.name in ("measure", "barrier"),
        lambda node: [wire for _, _, wire in dag.edges([node])],
    )


def _add_swaps(dag: DAGCircuit, swaps: list[Swap], physical: list[Qubit]) -> None:
    for u, v in swaps:
        dag.apply_operation_back(SwapGate(), (physical[u], physical[v]))
