"""Checks of a caller's arguments. The layers below trust what these return."""

import math
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from warehouse_slotting.errors import InputError, SettingsError


def as_columns(rows: ArrayLike, name: str) -> np.ndarray:
    """A d x n float copy of an n x d table, since the kernels read one feature at a time."""
    try:
        table = np.asarray(rows)
    except ValueError:
        raise InputError(_uneven_rows(rows, name)) from None
    if table.ndim not in (1, 2) or table.size == 0:
        raise InputError(
            f"{name} has the shape {table.shape}; give a table with at least one row and one column"
        )
    if table.dtype.kind in "cmM":
        raise InputError(f"{name} holds {table.dtype} values; give real numbers")
    table = table.reshape(len(table), -1)
    if isinstance(rows, np.ma.MaskedArray):
        table = np.where(np.ma.getmaskarray(rows).reshape(table.shape), np.array(None), table)
    try:
        columns = np.array(table.T, dtype=np.float64, order="C")
        usable = np.isfinite(columns.T)
    except (TypeError, ValueError, OverflowError):
        usable = np.vectorize(_is_finite_number)(table)
    if not usable.all():
        row, column = np.argwhere(~usable)[0]
        raise InputError(
            f"{name} has {table.item(row, column)!r} in row {row}, column {column} (counting "
            "from 0); give a finite number or leave the row out"
        )
    return columns


def as_centers(
    rows: ArrayLike, name: str, features: int, clusters: int | None = None
) -> np.ndarray:
    """A c x d float copy of the centres."""
    centers = np.ascontiguousarray(as_columns(rows, name).T)
    wanted = (clusters or len(centers), features)
    if centers.shape != wanted:
        raise InputError(
            f"{name} has the shape {centers.shape}; give {wanted}, "
            "a row for each cluster and a column for each feature of the points"
        )
    return centers


def whole_number(value: Any, name: str, *, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise SettingsError(f"{name} is {value!r}; use a whole number of {least} or more")
    return int(value)


def fuzziness(value: Any) -> float:
    if not isinstance(value, Real) or not 1 < float(value) < math.inf:
        raise SettingsError(f"fuzziness is {value!r}; use a finite number above 1, such as 2")
    return float(value)


def tolerance(value: Any) -> float:
    if not isinstance(value, Real) or not 0 <= float(value) < math.inf:
        raise SettingsError(f"tolerance is {value!r}; use a finite number of 0 or more")
    return float(value)


def _is_finite_number(value: Any) -> bool:
    try:
        return math.isfinite(float(value))
    except (TypeError, ValueError, OverflowError):
        return False


def _uneven_rows(rows: Any, name: str) -> str:
    shapes = [np.array(row, dtype=object).shape for row in rows]
    odd = next((index for index, shape in enumerate(shapes) if shape != shapes[0]), 0)
    return f"{name} has {rows[odd]!r} in row {odd}; give every row the same count of numbers"
