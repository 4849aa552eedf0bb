"""Small repairs that turn what people type into the YAML that they meant. No line moves."""

import json
import re

_PROSE = re.compile(r"( *(?:title|judul|question|pertanyaan|soal) *:)(.*)", re.IGNORECASE)
_BLOCK = re.compile(r"[|>][-+0-9]*(?:\s+#.*)?")
_QUOTED = re.compile(r"""("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')(?:\s+#.*)?""")
_CURLY = re.compile(r"[“„]([^“”„]*)[”“]|‘([^‘’]*)’")
_LITERAL = re.compile(r"""((?<![^\s\[{,:])(?:"(?:[^"\\]|\\.)*"|'[^']*')|(?<!\S)#.*)""")
_DOUBTFUL = re.compile(r"[^\x00-\x7f]|:\S|^ *-\S|: +- ")
_UNBRACED = re.compile(r"( *- )(\w+ *: [^{}#\"']*, *\w+ *: [^{}#\"']*?)(\s+#.*)?")  # - node: B, force: 5
_SURROGATES = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")
_REPAIRS = [
    (re.compile(pattern), repaired)
    for pattern, repaired in (
        (r"^( *)[–—−•](?= )", r"\1-"),  # a word processor's bullet
        (r"^( *)-(?=\{|[A-Za-z]+ *:)", r"\1- "),
        (r"：", ":"),
        (r"(?<!: [0-9]):(?=[^\s/])", ": "),  # force:10
        (r": +- +(?=[0-9])", ": -"),
    )
]


def repaired(text: str, tab_width: int) -> str:
    lines = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text).split("\n")  # as JSON writes 𝑥
    prose_depth = None  # the indentation of the key whose text is running on
    for index, line in enumerate(lines):
        body = line.lstrip(" \t")
        indent = len(line[: len(line) - len(body)].expandtabs(tab_width))
        line = " " * indent + body
        if line.startswith("```"):  # pasted from a chat or a web page
            lines[index] = ""
        elif prose_depth is not None and (indent > prose_depth or not body):
            lines[index] = line
        elif prose := _PROSE.match(line):
            prose_depth = indent
            runs_on = index + 1 < len(lines) and _runs_on(lines[index + 1], indent, tab_width)
            lines[index] = line if runs_on else f"{prose[1]} {_prose(prose[2].strip())}"
        else:
            prose_depth = None
            lines[index] = _braced(_structure(line.expandtabs(tab_width)))
    return "\n".join(lines)


def _runs_on(line: str, indent: int, tab_width: int) -> bool:
    return line.strip()[:1] not in ("", "#") and line.expandtabs(tab_width).startswith(" " * (indent + 1))


def _prose(text: str) -> str:
    """A title in quotes, so that a colon, a bracket or the # of "no. #3" stays in it."""
    if _BLOCK.fullmatch(text) or _QUOTED.fullmatch(text) or _QUOTED.fullmatch(text.rstrip(",")):
        return text
    text = re.split(r"(?:^|\s)#(?![0-9])", text)[0].rstrip()
    if curly := _CURLY.fullmatch(text):
        text = curly[1] or curly[2] or ""
    return json.dumps(text, ensure_ascii=False)


def _braced(line: str) -> str:
    entry = None if "{" in line else _UNBRACED.fullmatch(line)
    return f"{entry[1]}{{{entry[2]}}}" if entry else line


def _structure(line: str) -> str:
    if not _DOUBTFUL.search(line):
        return line
    parts = _LITERAL.split(line)
    parts[::2] = map(_unquoted, parts[::2])
    return "".join(parts)


def _unquoted(text: str) -> str:
    for pattern, plain in _REPAIRS:
        text = pattern.sub(plain, text)
    return _CURLY.sub(lambda quoted: json.dumps(quoted[1] or quoted[2] or "", ensure_ascii=False), text)
