"""The least that any night must do: import the libraries, ask the queries, copy the rows in."""

import pickle
import sys
from pathlib import Path

import dagster  # noqa: F401
import great_expectations  # noqa: F401
import numba  # noqa: F401
import pandas as pd
import psycopg
import sqlalchemy  # noqa: F401

url, queries, tables = pickle.loads(Path(sys.argv[1]).read_bytes())
with psycopg.connect(url) as connection, connection.cursor() as cursor:
    cursor.execute("SET jit = off")
    frames = [
        pd.DataFrame(cursor.execute(sql, parameters).fetchall()) for sql, parameters in queries
    ]
    for table, (count, row) in tables.items():
        unpublished = ("floor", *row[1:])
        with cursor.copy(f"COPY {table} FROM STDIN") as copy:
            for _ in range(count):
                copy.write_row(unpublished)
