import pytest


@pytest.fixture(autouse=True)
def in_a_fresh_repository(tmp_path, monkeypatch):
    (tmp_path / "project/.git").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "project")
