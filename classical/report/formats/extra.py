"""The libraries of the `documents` extra, which a plain install leaves out."""

from importlib import import_module
from typing import Any

from classical.errors import OutputError


def require(library: str) -> Any:
    try:
        return import_module(library)
    except ImportError:
        raise OutputError(
            'PDF, Word and PNG files need the documents extra: pip install "classical-methods[documents]"'
        ) from None
