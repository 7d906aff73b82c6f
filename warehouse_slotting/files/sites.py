"""Keeping the rows of a file that has a `site_id` column to the site being loaded."""

from collections.abc import Iterable, Iterator

from warehouse_slotting.files.cells import trimmed
from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.source import Row, Source, quoted
from warehouse_slotting.schema import DEFAULT_SITE


def own_rows(
    source: Source, rows: Iterable[Row], position: int, options: ReadOptions
) -> Iterator[Row]:
    site = options.site or DEFAULT_SITE
    kept = passed_over = blank_line = other_line = 0
    other_site = ""
    for line, cells in rows:
        named = trimmed(cells[position])
        if named in (site, ""):
            kept += 1
            blank_line = blank_line or (0 if named else line)
            yield line, cells
        elif options.site:
            passed_over += 1
            other_line, other_site = other_line or line, other_site or named
        else:
            raise source.error(
                line,
                f"site_id is {quoted(named)}, but this load is for the default site, {site!r}. "
                "Pass --site, once for each site in the file.",
            )
    if not passed_over:
        return
    if blank_line:
        raise source.error(blank_line, "site_id is blank in a file of several sites. Fill it in.")
    if not kept:
        raise source.error(
            other_line,
            f"site_id is {quoted(other_site)}, and no row is for {site!r}. Check --site, or leave "
            "this file out.",
        )
    options.note(
        f"{source.name}: rows of other sites, such as {quoted(other_site)}, are not loaded "
        f"({passed_over:,} in all)."
    )
