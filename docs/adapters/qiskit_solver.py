"""Qiskit's permutation synthesis by token swapping, for `tokenswap audit --distinct`."""

import json
import sys

from qiskit.circuit.library import PermutationGate
from qiskit.transpiler import CouplingMap
from qiskit.transpiler.passes.synthesis.hls_plugins import TokenSwapperSynthesisPermutation

for line in sys.stdin:
    instance = json.loads(line)
    qubits = list(range(instance["vertices"]))
    coupling = CouplingMap()
    for qubit in qubits:
        coupling.add_physical_qubit(qubit)
    for u, v in instance["edges"]:
        coupling.add_edge(u, v)
    # A pattern says where each qubit's state comes from: the inverse of a mapping.
    pattern = qubits[:]
    for vertex, destination in instance["mapping"].items():
        pattern[destination] = int(vertex)
    circuit = TokenSwapperSynthesisPermutation().run(PermutationGate(pattern), coupling, qubits=qubits, seed=1)
    if circuit is None:
        answer = {"status": "infeasible"}
    else:
        answer = {"swaps": [[circuit.find_bit(qubit).index for qubit in gate.qubits] for gate in circuit.data]}
    print(json.dumps(answer), flush=True)
