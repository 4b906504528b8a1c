import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]

# A script that the Java tests run, with the command to test as its arguments.
collect_ignore = ["test_client.py"]


@pytest.fixture
def console_script():
    return shutil.which("tokenswap", path=Path(sys.executable).parent)


@pytest.fixture
def root():
    return ROOT
