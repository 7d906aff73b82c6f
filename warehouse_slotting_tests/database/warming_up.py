"""Importing this does one night, and so loads all that a night needs."""

import tempfile
from contextlib import chdir

import psycopg  # noqa: F401
import pymysql  # noqa: F401

from warehouse_slotting_tests.user import User

with tempfile.TemporaryDirectory() as folder, chdir(folder):
    User("sqlite:///warm.db").load().do("run")
