"""Swaps and depth against time, beside rustworkx's token swapper. Each side has one thread.

Prints two tables, and draws target/benchmarks/rustworkx.svg. Needs the package `tokenswap[dev]`.
"""

import json
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import mean

import matplotlib.pyplot as plt
import rustworkx

import tokenswap

LIMITS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10)
PLOTTED = {"grid:5x5": 2, "heavy-hex:7": 2, "grid:10x12": 2, "grid:32x32": 1, "heavy-hex:21": 1}
DRAWS_AT_ITS_TIME = 30


def graph_of(spec):
    line = subprocess.check_output([sys.executable, "-m", "tokenswap", "generate", "--graph", spec])
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list([tuple(edge) for edge in json.loads(line)["edges"]])
    return graph


def permutations(graph, count):
    size = graph.num_nodes()
    return [dict(enumerate(random.Random(seed).sample(range(size), size))) for seed in range(count)]


def depth(swaps):
    busy = {}
    for u, v in swaps:
        busy[u] = busy[v] = 1 + max(busy.get(u, 0), busy.get(v, 0))
    return max(busy.values())


def averages(solve, mappings):
    """Returns the mean seconds, swaps and depth."""
    rows = []
    for mapping in mappings:
        start = time.perf_counter()
        swaps = solve(mapping)
        rows.append((time.perf_counter() - start, len(swaps), depth(swaps)))
    return tuple(map(mean, zip(*rows, strict=True)))


def theirs(graph, mappings, trials):
    return averages(
        lambda mapping: rustworkx.graph_token_swapper(graph, mapping, trials, seed=1, parallel_threshold=10**9),
        mappings,
    )


def ours(graph, mappings, objective, limit):
    return averages(
        lambda mapping: tokenswap.solve(graph, mapping, objective=objective, time_limit=limit, threads=1).swaps,
        mappings,
    )


def warm_up(graph):
    for objective in ("length", "depth"):
        ours(graph, permutations(graph, 103)[100:], objective, 0.5)


def compare_at_its_time():
    print("| Graph | rustworkx: seconds, swaps, depth | `length`: seconds, swaps | Ratio | `depth`: seconds, depth |")
    print("|---|---|---|---|---|")
    for spec in ("heavy-hex:7", "grid:10x12"):
        graph = graph_of(spec)
        mappings = permutations(graph, DRAWS_AT_ITS_TIME)
        warm_up(graph)
        seconds, swaps, rounds = theirs(graph, mappings, 4)
        short = ours(graph, mappings, "length", seconds)
        shallow = ours(graph, mappings, "depth", seconds)
        print(
            f"| `{spec}` | {seconds:.3f}, {swaps:.0f}, {rounds:.0f} | {short[0]:.3f}, {short[1]:.0f} "
            f"| {short[1] / swaps:.2f} | {shallow[0]:.3f}, {shallow[2]:.0f} |"
        )


def plot_against_time():
    print("\n| Graph | Who | Seconds: swaps, depth |\n|---|---|---|")
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "tokenswap", "font.size": 9})
    figure, axes = plt.subplots(2, len(PLOTTED), figsize=(12, 4.6), sharex=True, layout="constrained")
    for (spec, draws), column in zip(PLOTTED.items(), axes.T, strict=True):
        graph = graph_of(spec)
        mappings = permutations(graph, draws)
        warm_up(graph)
        curves = {"rustworkx, more trials": [theirs(graph, mappings, 1)]}
        while (trials := curves["rustworkx, more trials"])[-1][0] < LIMITS[-1] / 4:
            trials.append(theirs(graph, mappings, 4 ** len(trials)))
        for objective in ("length", "depth"):
            curves[f"tokenswap, {objective}"] = [ours(graph, mappings, objective, limit) for limit in LIMITS]
        for (name, points), marker in zip(curves.items(), "so^", strict=True):
            print(f"| `{spec}` | {name} | {'; '.join('{:.3f}: {:.0f}, {:.0f}'.format(*p) for p in points)} |")
            seconds, *values = zip(*points, strict=True)
            for axis, value in zip(column, values, strict=True):
                axis.semilogx(seconds, value, marker=marker, markersize=4, label=name)
        column[0].set_title(f"{spec}, {graph.num_nodes()} vertices")
        column[1].set(xlabel="seconds taken", ylim=0, xlim=(0.003, 40))
    axes[0, 0].set_ylabel("swaps")
    axes[1, 0].set_ylabel("depth")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=3, frameon=False)
    Path("target/benchmarks").mkdir(parents=True, exist_ok=True)
    figure.savefig("target/benchmarks/rustworkx.svg", metadata={"Date": None, "Creator": None})


compare_at_its_time()
plot_against_time()
