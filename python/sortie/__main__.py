"""The `sortie` command."""

import os
import sys

from . import _launcher
from ._errors import SortieError


def main() -> None:
    try:
        command, environment = _launcher.command()
    except SortieError as error:
        sys.exit(f"sortie: {error}")
    os.execve(command[0], [*command, *sys.argv[1:]], environment)


if __name__ == "__main__":
    main()
