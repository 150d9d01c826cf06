"""What the package raises."""


class SortieError(Exception):
    """A command failed."""


class InputError(SortieError, ValueError):
    """A study, a case, a plug-in or a folder is wrong. The message says where, and why."""


class JavaError(SortieError):
    """There is no Java that sortie can use. The message says what to install."""
