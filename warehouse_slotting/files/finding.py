"""Which file or sheet holds which input."""

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.delimited import open_delimited
from warehouse_slotting.files.names import nearest, squeezed
from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.source import Source
from warehouse_slotting.files.workbook import Workbook
from warehouse_slotting.schema import INPUTS, Input

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".gz")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_OTHER_DATA_SUFFIXES = (".xls", ".xlsb", ".ods", ".numbers", ".parquet", ".json", ".zip", ".bz2")
_PAPERWORK = ("readme", "license", "licence", "notice")
_INPUT_NAMES = ", ".join(INPUTS)


class _NotAnInputError(InputError):
    """An error for a file that was asked for, and a note for one met in a folder."""


def find_sources(paths: Iterable[str | Path], options: ReadOptions) -> list[Source]:
    """One source for each input found, in the order in which the inputs are declared."""
    found: dict[str, Source] = {}
    for path in {Path(path).resolve(): Path(path) for path in paths}.values():
        if not path.exists():
            raise InputError(f"There is no file or folder {path}. Check the path.")
        for source in _in_folder(path, options) if path.is_dir() else _in_file(path, options):
            if (other := found.setdefault(source.input.name, source)) is not source:
                raise InputError(
                    f"{other.name} and {source.name} both hold {source.input.name}. Leave one "
                    "out; if both are wanted, load the second on its own with --append."
                )
    return [found[name] for name in INPUTS if name in found]


def _in_folder(folder: Path, options: ReadOptions) -> list[Source]:
    try:
        paths = sorted(filter(_looks_like_data, folder.iterdir()))
    except OSError as error:
        raise InputError(f"Cannot list {folder}: {error.strerror}. Check its rights.") from None
    sources: list[Source] = []
    for path in paths:
        try:
            sources += _in_file(path, options)
        except _NotAnInputError as reason:
            options.note(f"Skipped: {reason}")
    if not sources:
        raise InputError(
            f"{folder} holds no file named after an input ({_INPUT_NAMES}), such as sku.csv. "
            "Folders inside it are not searched."
        )
    return sources


def _looks_like_data(path: Path) -> bool:
    stem = _stem(path)
    if path.is_dir() or path.name.startswith((".", "~$")) or stem.lower() in _PAPERWORK:
        return False
    suffixes = TEXT_SUFFIXES + WORKBOOK_SUFFIXES + _OTHER_DATA_SUFFIXES
    return path.suffix.lower() in suffixes or _input_named(stem) is not None


def _in_file(path: Path, options: ReadOptions) -> list[Source]:
    stem = _stem(path)
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return list(_in_workbook(path, _input_named(stem), options))
    if path.suffix.lower() not in TEXT_SUFFIXES:
        raise _NotAnInputError(f"{path} is not a form that is read. Save it as .csv or .xlsx.")
    if declared := _input_named(stem):
        return [Source(str(path), declared, partial(open_delimited, path, declared, options))]
    raise _NotAnInputError(f"{path} is not named after an input. {_rename(stem)}")


def _in_workbook(path: Path, named: Input | None, options: ReadOptions) -> Iterator[Source]:
    book = Workbook(path)
    sheets = book.sheets
    inputs = {sheet: declared for sheet in sheets if (declared := _input_named(sheet))}
    if named and sheets and named not in inputs.values():
        inputs = {_only_table(book, named): named}
    if not inputs:
        raise _NotAnInputError(
            f"neither {path} nor any of its sheets ({', '.join(sheets)}) is named after an "
            f"input. {_rename(_stem(path))}"
        )
    for sheet in sheets:
        name = f"{path}, sheet {sheet!r}"
        if declared := inputs.get(sheet):
            yield Source(name, declared, partial(book.table, sheet, declared), "row")
        else:
            options.note(f"Skipped: {name}." + ("" if named else f" {_rename(sheet)}"))


def _only_table(book: Workbook, declared: Input) -> str:
    fitting = [sheet for sheet in book.sheets if book.has_header(sheet, declared)]
    if len(fitting) > 1:
        raise InputError(
            f"Several sheets of {book.path} could hold {declared.name}: {', '.join(fitting)}. "
            f"Name the right one {declared.name}."
        )
    # With none, the first sheet's header gets the message that says what is missing.
    return (fitting or book.sheets)[0]


def _stem(path: Path) -> str:
    """The name without its suffixes: two in `sku.csv.gz`, but one in `sku.old.csv`."""
    stem = Path(path.stem)
    return stem.stem if stem.suffix.lower() in TEXT_SUFFIXES else stem.name


def _input_named(name: str) -> Input | None:
    return INPUTS.get(squeezed(name).removeprefix("wms"))


def _rename(name: str) -> str:
    return f"To load it, name it {nearest(name, INPUTS) or f'one of {_INPUT_NAMES}'}."
