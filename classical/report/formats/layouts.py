"""The Jinja2 layouts in templates/, any of which a user's folder may replace."""

import traceback
from collections.abc import Mapping
from functools import lru_cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from classical.errors import OutputError

_OWN = Path(str(files("classical.templates")))
# LaTeX and Typst are full of braces, # and %, so their layouts mark Jinja's parts differently.
_ANGLED = ("<%", "%>", "<<", ">>", "<#", "#>")
_BRACED = ("{%", "%}", "{{", "}}", "{#", "#}")


def fill(name: str, fields: Mapping[str, Any], templates: Path | None) -> str:
    if templates is not None and not Path(templates).is_dir():
        raise OutputError(f"the templates folder {templates} does not exist")
    environment = _environment(templates and Path(templates).absolute(), name.endswith((".tex", ".typ")))
    try:
        return environment.get_template(name).render(fields)
    except TemplateSyntaxError as error:
        raise OutputError(f"{error.filename}, line {error.lineno}: {error.message}") from None
    except TemplateNotFound as error:
        raise OutputError(f"{_place(error, name)}: there is no layout called {error.name}") from None
    except UnicodeDecodeError:
        raise OutputError(f"a layout in {templates} is not UTF-8: save it again with that encoding") from None
    except Exception as error:  # a user's layout can raise anything
        if templates is None:
            raise
        raise OutputError(f"{_place(error, name)}: {error}") from None


@lru_cache(maxsize=8)
def _environment(templates: Path | None, angled: bool) -> SandboxedEnvironment:
    return SandboxedEnvironment(
        *(_ANGLED if angled else _BRACED),
        loader=FileSystemLoader([templates, _OWN] if templates else [_OWN], encoding="utf-8-sig"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _place(error: Exception, name: str) -> str:
    """The innermost line of a layout that the error passed through."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.endswith(".py")]
    return f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else name
