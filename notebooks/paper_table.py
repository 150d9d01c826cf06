"""Runs `python -m sortie.paper_table`, under the name that released scripts call."""

from sortie.paper_table import *  # noqa: F403
from sortie.paper_table import main

if __name__ == "__main__":
    main()
