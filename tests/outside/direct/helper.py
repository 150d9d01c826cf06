"""Stands for a module beside a plug-in, which must travel with it."""

SPEED_MPS = 45
