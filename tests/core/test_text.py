"""Bytes become text in the encoding that the caller states, or else by a fixed rule."""

import json

import pytest

from tests.massive.structures import example
from zwang.core.errors import UnreadableError
from zwang.core.text import decode_text, labelled

LOG = "Zeit [h];Fühler im Kern [°C]\r\n" + "".join(f"{hour};20,5\r\n" for hour in range(200))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_need_no_label(encoding):
    assert decode_text(LOG.encode(encoding)) == LOG


@pytest.mark.parametrize("name", ["ΔT≤20 °C", "№5", "x\u200by"])
def test_utf_8_is_never_taken_for_another_encoding(name):
    assert decode_text(f'{{"name": "{name}"}}'.encode()) == f'{{"name": "{name}"}}'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("rows", [0, 1, 3, 30, 3000])
@pytest.mark.parametrize("padding", [0, 1, 64])
def test_short_padded_and_wordless_logs_are_read(encoding, rows, padding):
    text = "t;Süd\n" + "".join(f"{hour};20.5°C;8.5°C\n" for hour in range(rows)) + "\0" * padding
    assert decode_text(text.encode(encoding)) == text


def test_padding_at_the_end_does_not_hide_the_encoding():
    assert decode_text(LOG.encode("cp1252") + bytes(512)).startswith(LOG)


@pytest.mark.parametrize(
    ("text", "encoding", "label"),
    [
        ("Płyta", "iso8859-2", "ISO-8859-2"),
        ("Плита", "cp1251", "windows-1251"),
        ("20 °C – 5 €", "cp1252", "ISO-8859-1"),
        (LOG, "utf-16", "ISO-8859-1"),
        (LOG, "utf-8-sig", "windows-1252"),
        (LOG, "cp1252", "utf-8"),
        (LOG, "utf-8", "us-ascii"),
        (LOG, "utf-8", "ISO-8859-1"),
        ("0;20", "utf-16-le", "utf-8"),
        (LOG, "utf-16-be", "utf-16"),
        (LOG, "utf-8", "binary"),
        (LOG, "utf-8", "zlib"),
    ],
    ids=range(12),
)
def test_a_label_is_used_unless_it_cannot_be_true(text, encoding, label):
    assert decode_text(labelled(text.encode(encoding), label)) == text


def test_what_is_no_text_is_refused_with_the_remedy():
    with pytest.raises(UnreadableError, match="Save it as UTF-8, or state its `charset`"):
        decode_text(bytes(range(256)))


@pytest.mark.parametrize("path", ["/design", "/design/batch"])
def test_charset_of_a_body(client, path):
    request = example(name="Płyta")
    body = json.dumps(request if path == "/design" else {"items": [request]}, ensure_ascii=False).encode("iso8859-2")
    response = client.post(path, content=body, headers={"content-type": "application/json; charset=iso-8859-2"})
    assert '"name":"Płyta"' in response.text


def test_charset_of_a_part(client):
    log = ("log.csv", "Time [h],Płyta [°C]\n0,20\n24,20".encode("cp1250"), "text/csv; charset=windows-1250")
    result = client.post("/hardening/maturity", files={"request": "{}", "log": log}).json()
    assert result["log"]["sample_column"] == "Płyta [°C]"
