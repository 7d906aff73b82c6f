import pytest

from warehouse_slotting_tests.database.presets.preset_user import execute
from warehouse_slotting_tests.database.presets.tryton_server import Installer


@pytest.fixture(scope="session")
def tryton_installer():
    installer = Installer()
    yield installer
    installer.drop_template()


@pytest.fixture(scope="module")
def _reused_postgres(module_database):
    return module_database("postgres")


@pytest.fixture
def empty_postgres(_reused_postgres):
    """Emptying a database is far quicker than making and dropping one."""
    execute(_reused_postgres, "DROP SCHEMA IF EXISTS public, erp CASCADE")
    execute(_reused_postgres, "CREATE SCHEMA public")
    return _reused_postgres
