import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def real_data():
    """The folder of real ESA and CNES files, which are not ours to distribute."""
    folder = os.environ.get("ENVISAT_DORIS_TEST_DATA")
    if not folder and os.environ.get("CI") != "true":
        pytest.skip("set ENVISAT_DORIS_TEST_DATA to test against real files")
    if not folder or not Path(folder, "orbit").is_dir():
        pytest.fail(f"no real files at ENVISAT_DORIS_TEST_DATA={folder}")
    return Path(folder).resolve()


@pytest.fixture(autouse=True)
def _no_search_path_from_outside(monkeypatch):
    monkeypatch.delenv("ENVISAT_DORIS_PATH", raising=False)
