"""`sortie.paper`, under the name that released scripts import."""

from sortie.paper import *  # noqa: F403
