import pytest

from envisat_doris.ingestion import jobs


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(jobs, "BATCH_PRODUCTS", 2)
