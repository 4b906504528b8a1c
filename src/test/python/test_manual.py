"""Runs the Python examples of the manual, and compares what they print with what the pages show."""

import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
PAGES = {page.name: page.read_text() for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
TEST_FILES = dict(re.findall(r"(?s)```python file=(test_\S+)\n(.*?)```", "".join(PAGES.values())))


@pytest.mark.parametrize("page", [name for name, text in PAGES.items() if "```pycon" in text])
def test_a_page_shows_what_its_examples_print(page):
    examples = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", PAGES[page]))
    results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, page, page, 0))
    assert results.attempted > 0
    assert results.failed == 0


@pytest.mark.parametrize("name", TEST_FILES)
def test_a_test_file_of_the_manual_passes(name, tmp_path):
    (tmp_path / name).write_text(TEST_FILES[name])
    subprocess.run([sys.executable, "-m", "pytest", "--quiet", name], cwd=tmp_path, check=True)


def test_the_promised_names_are_the_public_ones():
    import tokenswap
    from tokenswap import cirq, pytket, qiskit, testing

    for module in (tokenswap, testing, qiskit, pytket, cirq):
        for name in module.__all__:
            assert re.search(rf"`(\w+\.)?{name}\b", PAGES["python.md"]), name
