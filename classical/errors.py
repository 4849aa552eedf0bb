"""Every way in which Classical declines to give an answer."""


class ClassicalError(Exception):
    """A refusal. Its message names the place and the cause."""


class InputError(ClassicalError):
    """A file, a quantity or an option cannot be read, or makes no sense."""


class UnstableError(ClassicalError):
    """The structure, or a chosen primary structure, is a mechanism."""


class NotApplicableError(ClassicalError):
    """The method asked for does not cover this structure."""


class LimitError(ClassicalError):
    """The work would pass a documented limit of size or time."""


class OutputError(ClassicalError):
    """A document cannot be written."""


class CrossCheckError(ClassicalError):
    """The exact answer and the numeric stiffness core disagree."""
