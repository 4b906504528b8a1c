import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture
def console_script():
    return shutil.which("tokenswap", path=Path(sys.executable).parent)


@pytest.fixture
def root():
    return ROOT
