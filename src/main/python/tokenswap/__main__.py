"""The command line."""

import os
import subprocess
import sys

from tokenswap import _java
from tokenswap._errors import JavaError


def main() -> int:
    try:
        command = _java.command("org.tokenswap.cli.Main", *sys.argv[1:])
    except JavaError as error:
        print(f"tokenswap: {error}", file=sys.stderr)
        return 70
    if os.name == "posix":
        # Java takes this process's place, so that signals reach it.
        os.execve(command[0], command, _java.environment())
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
