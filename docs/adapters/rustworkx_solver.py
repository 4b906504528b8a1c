"""rustworkx's token swapper for `tokenswap audit --mappings`."""

import json
import sys

import rustworkx

for line in sys.stdin:
    instance = json.loads(line)
    graph = rustworkx.PyGraph()
    graph.add_nodes_from(range(instance["vertices"]))
    graph.add_edges_from_no_data([tuple(edge) for edge in instance["edges"]])
    mapping = {int(vertex): destination for vertex, destination in instance["mapping"].items()}
    try:
        answer = {"swaps": [list(swap) for swap in rustworkx.graph_token_swapper(graph, mapping, seed=1)]}
    except rustworkx.InvalidMapping:
        answer = {"status": "infeasible"}
    print(json.dumps(answer), flush=True)
