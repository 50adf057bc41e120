import pytest

from zwang.api.contract.document import DOCUMENTS, openapi_31
from zwang.api.http import keys
from zwang.api.routes import OPERATIONS
from zwang.api.settings import Settings, SettingsError, read_settings


def status(client, key):
    return client.get("/materials", headers={"X-API-Key": key}).status_code


def test_without_a_key_only_probes_metrics_and_docs_answer(client_with):
    client = client_with(api_keys="old-key,new-key")
    closed = [(operation.method, operation.path) for operation in OPERATIONS.values()]
    for method, path in [*closed, ("GET", "/nowhere"), ("OPTIONS", "/materials"), ("GET", "/docs/%2e%2e/materials")]:
        response = client.request(method, path)
        assert response.status_code == 401, path
        assert response.headers["www-authenticate"].startswith("Bearer")
        assert response.json()["request_id"] == response.headers["x-request-id"]
    open_by_contract = [
        path for path, item in openapi_31()["paths"].items() if item.get("get", {}).get("security") == []
    ]
    assert open_by_contract == ["/health/live", "/health/ready", "/metrics"]
    for path in [*open_by_contract, "/", "/docs", "/docs/swagger-ui.css", *(f"/{name}" for name in DOCUMENTS)]:
        assert client.get(path).status_code == 200, path


def test_each_key_works_in_either_header_and_nothing_else_does(client_with, tmp_path, capsys):
    (tmp_path / "keys").write_text("from-file\n")
    client = client_with(api_keys="old-key, new-key", api_keys_file=str(tmp_path / "keys"))
    assert [status(client, key) for key in ("old-key", "new-key", "from-file")] == [200] * 3
    assert client.get("/materials", headers={"Authorization": "bearer old-key"}).status_code == 200
    wrong = ("", "old-ke", "old-key2", "OLD-KEY", "old-key, new-key")
    assert [status(client, key) for key in wrong] == [401] * len(wrong)
    assert client.get("/materials?api_key=old-key").status_code == 401
    logged = capsys.readouterr().out
    assert logged.count('"event":"request"') == 10
    assert "old-ke" not in logged


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252"])
def test_a_key_file_is_read_as_editors_save_it(tmp_path, encoding):
    (tmp_path / "keys").write_text("# Büro Süd\r\n\r\n one= \r\ntwo  # until May\r\n", encoding=encoding)
    assert keys.read_keys(Settings(api_keys_file=str(tmp_path / "keys"))) == ["one=", "two"]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le"])
def test_a_key_file_in_utf_16_is_refused_with_the_remedy(tmp_path, encoding):
    (tmp_path / "keys").write_text("# keys\none\n", encoding=encoding)
    with pytest.raises(SettingsError, match="as UTF-8"):
        keys.read_keys(Settings(api_keys_file=str(tmp_path / "keys")))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no key"),
        (" \n# none yet\n,", "holds no key"),
        ('fine\n"secret"', "line 2"),
        ("secret of the office", "line 1"),
        ("secret;secret", "line 1"),
    ],
)
def test_a_doubtful_key_file_is_refused_without_quoting_it(tmp_path, text, message):
    (tmp_path / "keys").write_text(text)
    with pytest.raises(SettingsError, match=message) as raised:
        keys.read_keys(Settings(api_keys="another", api_keys_file=str(tmp_path / "keys")))
    assert "secret" not in str(raised.value).replace(str(tmp_path), "")


def test_the_word_null_is_a_key_and_does_not_switch_keys_off():
    assert keys.read_keys(read_settings({"ZWANG_API_KEYS": "null"})) == ["null"]


def test_a_changed_file_takes_effect_and_a_broken_one_does_not_open_the_service(client_with, tmp_path, monkeypatch):
    monkeypatch.setattr(keys, "REREAD_SECONDS", 0)
    file = tmp_path / "keys"
    file.write_text("old")
    client = client_with(api_keys_file=str(file))
    file.write_text("new")
    assert (status(client, "old"), status(client, "new")) == (401, 200)
    file.write_text("")
    assert (status(client, ""), status(client, "new")) == (401, 200)
