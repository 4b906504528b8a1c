"""Permutations on IBM's fake backends, beside Qiskit's own synthesis, rustworkx and tket.

Everyone gets the same live couplers, and a swap counts as three two-qubit gates. Needs the package `tokenswap[dev]`.
"""

import math
import multiprocessing
import random
import time
import warnings
from statistics import mean

import pytket
import rustworkx
from pytket.architecture import Architecture
from pytket.circuit import Node, OpType, PhasePolyBox
from pytket.mapping import AASRouteRoutingMethod, LexiLabellingMethod, MappingManager
from qiskit.circuit.library import PermutationGate, quantum_volume
from qiskit.transpiler import CouplingMap, generate_preset_pass_manager
from qiskit.transpiler.passes.synthesis.hls_plugins import TokenSwapperSynthesisPermutation
from qiskit_ibm_runtime import fake_provider

import tokenswap

BACKENDS = ("FakeKolkataV2", "FakeBrooklynV2", "FakeNighthawk", "FakeSherbrooke", "FakeFez")
DRAWS = 3
TKET_SECONDS = 30


def live_couplers(backend):
    """Returns the error of each coupler of the largest live part, whose qubits are numbered afresh from 0."""
    target, errors = backend.target, {}
    dead = {qubit for (qubit,), gate in target["sx"].items() if gate.error >= 1}
    for name in {"cx", "cz", "ecr"} & set(target):
        for pair, gate in target[name].items():
            if gate.error < 1 and not dead & set(pair):
                errors[min(pair), max(pair)] = min(gate.error, errors.get((min(pair), max(pair)), 1))
    kept = sorted(max(rustworkx.connected_components(graph_of(errors)), key=len))
    return {(kept.index(u), kept.index(v)): error for (u, v), error in errors.items() if u in kept}


def graph_of(errors):
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(list(errors))
    return graph


def coupling_of(errors):
    return CouplingMap([*errors, *((v, u) for u, v in errors)])


def gates_of(swaps):
    return [tuple(swap) for swap in swaps for _ in range(3)]


def pairs_in(circuit):
    return [[circuit.find_bit(qubit).index for qubit in gate.qubits] for gate in circuit.data if len(gate.qubits) == 2]


def by_qiskit(errors, mapping):
    pattern = sorted(mapping, key=mapping.get)
    plugin = TokenSwapperSynthesisPermutation()
    return gates_of(pairs_in(plugin.run(PermutationGate(pattern), coupling_of(errors), qubits=list(mapping), seed=1)))


def by_rustworkx(errors, mapping):
    return gates_of(rustworkx.graph_token_swapper(graph_of(errors), mapping, seed=1))


def by_tket(errors, mapping):
    """pytket does not expose tket's token swapper. This is its synthesis of a CX circuit on fixed nodes."""
    permutation, holders = pytket.Circuit(len(mapping)), list(mapping)
    for vertex, origin in enumerate(sorted(mapping, key=mapping.get)):
        if (at := holders.index(origin)) != vertex:
            permutation.CX(at, vertex).CX(vertex, at).CX(at, vertex)
            holders[at], holders[vertex] = holders[vertex], origin
    circuit = pytket.Circuit(len(mapping)).add_phasepolybox(PhasePolyBox(permutation), list(mapping))
    circuit.rename_units({qubit: Node(qubit.index[0]) for qubit in circuit.qubits})
    methods = [AASRouteRoutingMethod(1), LexiLabellingMethod()]
    MappingManager(Architecture(list(errors))).route_circuit(circuit, methods)
    return [tuple(node.index[0] for node in gate.qubits) for gate in circuit if gate.op.type == OpType.CX]


def by_tokenswap(objective):
    def solve(errors, mapping):
        edges = [(u, v, error) for (u, v), error in errors.items()]
        return gates_of(tokenswap.solve(edges, mapping, objective=objective, costs="error", time_limit=1).swaps)

    return solve


def figures(errors, gates):
    """Returns the number of gates, their depth, and the decimal logarithm of the chance that none fails."""
    busy = {}
    for u, v in gates:
        busy[u] = busy[v] = 1 + max(busy.get(u, 0), busy.get(v, 0))
    return len(gates), max(busy.values()), sum(math.log10(1 - errors[min(gate), max(gate)]) for gate in gates)


def measure(solve, errors, mapping):
    start = time.perf_counter()
    gates = solve(errors, mapping)
    return *figures(errors, gates), time.perf_counter() - start


def cell(solve, errors, mappings):
    if solve is by_tket:
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            try:
                rows = [pool.apply_async(measure, (solve, errors, one)).get(TKET_SECONDS) for one in mappings]
            except multiprocessing.TimeoutError:
                return f"None in {TKET_SECONDS} s"
    else:
        rows = [measure(solve, errors, mapping) for mapping in mappings]
    return "{:.0f}, {:.0f}, {:.1f}, {:.2f}".format(*map(mean, zip(*rows, strict=True)))


def permute():
    solvers = {"Qiskit": by_qiskit, "rustworkx": by_rustworkx, "tket": by_tket}
    solvers |= {f"`{objective}`": by_tokenswap(objective) for objective in ("depth,length", "cost")}
    print(f"| Backend, live qubits | {' | '.join(solvers)} |\n|---|{'---|' * len(solvers)}")
    for name in BACKENDS:
        errors = live_couplers(getattr(fake_provider, name)())
        size = graph_of(errors).num_nodes()
        mappings = [dict(enumerate(random.Random(seed).sample(range(size), size))) for seed in range(DRAWS)]
        print(f"| {name[4:]}, {size} | {' | '.join(cell(solve, errors, mappings) for solve in solvers.values())} |")


def restore():
    """The whole circuit, after Sabre has routed it and the qubits have been brought back."""
    print("\n| Backend | Gates and depth with rustworkx | With `depth,length` |\n|---|---|---|")
    for name in BACKENDS:
        errors = live_couplers(getattr(fake_provider, name)())
        manager = generate_preset_pass_manager(
            2, coupling_map=coupling_of(errors), basis_gates=["cz", "sx", "rz"], seed_transpiler=1
        )
        routed = manager.run(quantum_volume(20, seed=1))
        mapping = {end: start for start, end in enumerate(routed.layout.routing_permutation())}
        cells = [
            "{}, {}".format(*figures(errors, pairs_in(routed) + solve(errors, mapping)))
            for solve in (by_rustworkx, by_tokenswap("depth,length"))
        ]
        print(f"| {name[4:]} | {' | '.join(cells)} |")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    permute()
    restore()
