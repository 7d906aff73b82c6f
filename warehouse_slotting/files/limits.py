"""The sizes past which a file is refused, so that memory stays bounded."""

MAX_LINE_LENGTH = 100_000
MAX_COLUMNS = 500
HEADER_SEARCH_ROWS = 100

MAX_WORKBOOK_MB = 500
"""Unpacked. Sheets are streamed, so this bounds the time."""
MAX_WORKBOOK_TEXT_MB = 100
"""Unpacked: the tables of texts and styles, which are held in memory."""
