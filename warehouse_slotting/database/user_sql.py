"""Finding our parameters in a user's SELECT, whose strings and comments follow its database."""

import re
from functools import cache

import sqlalchemy as sa

_PARAMETER = r":(?P<name>site|(?:window_start|as_of)(?:_utc)?)\b"
_BLOCK = r"/\*.*?\*/"
_NESTED_BLOCK = rf"/\*(?:{_BLOCK}|.)*?\*/"
_COMMENTS = {
    "bigquery": rf"(?:--|#)[^\n]*|{_BLOCK}",
    "mysql": rf"(?:--(?!\S)|#)[^\n]*|{_BLOCK}",
    "snowflake": rf"(?:--|//)[^\n]*|{_BLOCK}",
    **dict.fromkeys(["duckdb", "mssql", "postgresql"], rf"--[^\n]*|{_NESTED_BLOCK}"),
}
_USUAL_COMMENTS = rf"--[^\n]*|{_BLOCK}"

_ESCAPING = r"'(?:[^'\\]|\\.|'')*'"
_ESCAPING_DOUBLE = r'"(?:[^"\\]|\\.)*"'
_BACKTICKS = r"`[^`]*`"
_POSTGRESQL = rf"\b[eE]{_ESCAPING}|(?<![\w$])(?P<tag>\$(?:[^\W\d]\w*)?\$).*?(?P=tag)"
_PATH = r"""(?<=[\w"')\]]):"""
"""The colon in `payload:site` or `{'key':site}`."""
_FURTHER_QUOTES = {
    "bigquery": rf"""(?P<three>'{{3}}|"{{3}})(?:\\.|.)*?(?P=three)"""
    rf"|{_ESCAPING}|{_ESCAPING_DOUBLE}|{_BACKTICKS}",
    "duckdb": rf"{_POSTGRESQL}|{_PATH}",
    "mssql": r"\[(?:[^\]]|\]\])*\]",
    "mysql": _BACKTICKS,
    "oracle": r"\b[nN]?[qQ]'(?:\[.*?\]|\{.*?\}|\(.*?\)|<.*?>|(?P<mark>\S).*?(?P=mark))'",
    "postgresql": _POSTGRESQL,
    "snowflake": rf"{_ESCAPING}|\$\$.*?\$\$|{_PATH}",
    "sqlite": rf"\[[^\]]*\]|{_BACKTICKS}",
}
"""What each database has besides standard strings and quoted names."""


def read_select(query: str | None, dialect: sa.Dialect) -> tuple[str, set[str]]:
    """The SELECT as `sa.text` must have it, with no closing semicolon; and its parameters."""
    name = "mysql" if dialect.name == "mariadb" else dialect.name
    # SQLAlchemy learns this on connecting, as the server's settings decide it.
    has_escapes = name in ("mysql", "postgresql") and getattr(dialect, "_backslash_escapes", False)
    used = set()

    def rewritten(found: re.Match[str]) -> str:
        if found["name"]:
            used.add(found["name"])
            return (
                f"(:{found['name']})"  # the brackets keep SQLAlchemy from misreading `:site::int`
            )
        return "" if found["end"] else found[0].replace(":", r"\:")

    return _scanner(name, has_escapes).sub(rewritten, (query or "").strip()), used


@cache
def _scanner(name: str, has_escapes: bool) -> re.Pattern[str]:
    comment = _COMMENTS.get(name, _USUAL_COMMENTS)
    escaping = [_ESCAPING, _ESCAPING_DOUBLE] if name == "mysql" else [_ESCAPING]
    parts = [
        comment,
        "::",
        *filter(None, [_FURTHER_QUOTES.get(name)]),
        *(escaping if has_escapes else []),
        r"""'[^']*'|"[^"]*\"""",
        rf"(?P<end>;(?>[\s;]|{comment})*+\Z)",
        _PARAMETER,
        ":",
    ]
    return re.compile("|".join(parts), re.DOTALL)
