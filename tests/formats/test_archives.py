"""Logs inside .gz and .zip files."""

import gzip
import io
import struct
import tarfile
import zipfile
from pathlib import Path

import pytest
from numpy.testing import assert_array_equal

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.reading import parse_logs
from rpvs.merging.well_identity import identity_of
from tests.support import las_text, read_with_lasio, shaly_sand, values_of

FRAME = shaly_sand(12)
LAS, CSV = las_text(FRAME, "A-1").encode(), FRAME.to_csv(index=False).encode()
OTHER = las_text(shaly_sand(12, seed=1), "B-2").encode()
QUICK = ("-r", "published/xu-white", "-j", "1")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def with_directory_field(raw, offset, form, value):
    changed = bytearray(raw)
    struct.pack_into(form, changed, raw.index(b"PK\x01\x02") + offset, value)
    return bytes(changed)


def tarred():
    stream, entry = io.BytesIO(), tarfile.TarInfo("w.las")
    entry.size = len(LAS)
    with tarfile.open(fileobj=stream, mode="w:gz") as archive:
        archive.addfile(entry, io.BytesIO(LAS))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "raw", "well"),
    [
        ("w.las.gz", gzip.compress(LAS), "A-1"),
        ("w.las.gz", gzip.compress(LAS[:300]) + gzip.compress(LAS[300:]), "A-1"),
        ("w.csv.gz", gzip.compress(CSV), "w"),
        ("p.zip", zipped({"d/w.las": LAS, "__MACOSX/d/._w.las": "x", "a.pdf": "x"}), "A-1"),
        ("p.zip", zipped({"w.las.gz": gzip.compress(LAS), "run.json": '{"a": 1}'}), "A-1"),
        ("p.zip", zipped({"w.txt": CSV, "README.txt": "Logs of w"}), "w"),
    ],
    ids=range(6),
)
def test_a_packed_log_reads_as_the_plain_one(name, raw, well):
    (log,) = parse_logs(raw, Path(name))
    assert (log.source, log.well, log.warnings) == (name, well, ())
    assert_array_equal(values_of(log)["DT"], FRAME["DT (us/ft)"])
    assert identity_of(log).name == ("" if well == "w" else well)


def test_each_log_of_a_zip_is_read_and_what_is_not_read_is_named():
    files = {"a.las": LAS, "b.las": OTHER, "tops.csv": "Zone,Top\nA,1\n", "more.zip": zipped({})}
    logs = parse_logs(zipped(files), Path("p.zip"))
    assert [(log.source, log.well) for log in logs] == [
        ("p.zip [a.las]", "A-1"),
        ("p.zip [b.las]", "B-2"),
    ]
    assert "also holds more.zip, tops.csv" in logs[0].warnings[0]


@pytest.mark.parametrize(
    ("raw", "message"),
    [
        (gzip.compress(LAS)[:-30], "damaged or cut off"),
        (zipped({"w.las": LAS})[:-30], "damaged or cut off"),
        (zipped({"w.las": LAS}, zipfile.ZIP_STORED).replace(b"2000.0", b"2001.0"), "Bad CRC"),
        (with_directory_field(zipped({"w.las": LAS}), 24, "<I", 400), "damaged"),
        (with_directory_field(zipped({"w.las": LAS}), 8, "<H", 1), "w.las is encrypted"),
        (with_directory_field(zipped({"w.las": LAS}), 10, "<H", 9), "other than deflate"),
        (zipped({"in.zip": zipped({"w.las": LAS})}), r"another archive \(in.zip\)"),
        (zipped({"w.las": zipped({"w.las": LAS})}), "archive inside an archive"),
        (gzip.compress(gzip.compress(LAS)), "archive inside an archive"),
        (tarred(), "archive inside an archive"),
        (zipped({"report.pdf": "x"}), "no log, only report.pdf"),
        (zipped({}), "no log"),
        (zipped({"w.las": LAS + b"1 2\n"}), "w.las: line 27"),
    ],
    ids=range(13),
)
def test_a_bad_archive_is_refused_by_its_cause(raw, message):
    with pytest.raises(LogError, match=message):
        parse_logs(raw, Path("p.zip"))


def test_the_limit_counts_what_is_unpacked_from_all_files(monkeypatch):
    monkeypatch.setattr(limits, "ARCHIVE_BYTES", 1 << 20)
    large = LAS + b"# remark\n" * 70_000
    assert len(parse_logs(gzip.compress(large), Path("w.gz"))[0]) == 12
    claims_little = gzip.compress(large * 4)[:-4] + struct.pack("<I", 100)
    packed_twice = zipped({"a.las.gz": gzip.compress(large * 2)})
    for raw in (claims_little, packed_twice, zipped({"a.las": large, "b.las": large})):
        with pytest.raises(LogError, match="more than the limit of 1 MiB"):
            parse_logs(raw, Path("p.zip"))
    monkeypatch.setattr(limits, "ARCHIVE_FILES", 1)
    with pytest.raises(LogError, match="limit of 1 files"):
        parse_logs(zipped({"a.las": LAS, "b.las": LAS}), Path("p.zip"))


def test_a_folder_counts_packed_logs_and_outputs_take_the_inner_names(cli):
    files = {
        "plain.las": LAS,
        "plain.las.gz": gzip.compress(OTHER),
        "well.las.gz": gzip.compress(LAS),
        "table.csv.gz": gzip.compress(CSV),
        "one.zip": zipped({"../../inner.las": LAS, "notes.pdf": "x"}),
        "two.zip": zipped({"a.las": LAS, "b.las": OTHER}),
        "photos.zip": zipped({"core.jpg": "x", "about.txt": "x"}),
        "backup.tar.gz": tarred(),
        "results.json": b'[{"curves": [{"name": "DT"}], "rows": 3}]',
        "broken.json": b"\0\0\1",
    }
    Path("in").mkdir()
    for name, content in files.items():
        Path("in", name).write_bytes(content)
    assert cli("predict", "in", "-o", "out", *QUICK).status == 0
    assert {path.name for path in Path("out").glob("[!.]*")} == {
        *("plain.las", "plain.las.gz.las", "well.las", "table.csv", "inner.las"),
        *("two.A-1.las", "two.B-2.las"),
    }
    for name in ("well.las", "inner.las", "two.A-1.las"):
        assert Path("out", name).read_bytes() == Path("out/plain.las").read_bytes()
    assert read_with_lasio("out/plain.las.gz.las").well["WELL"].value == "B-2"


def test_the_wells_of_a_zip_are_told_apart_in_one_csv(cli):
    Path("p.zip").write_bytes(zipped({"a.las": LAS, "b.las": OTHER}))
    assert cli("predict", "p.zip", "-o", "out.csv", *QUICK).status == 0
    logs = parse_logs(Path("out.csv").read_bytes(), Path("out.csv"))
    assert [(log.well, len(log)) for log in logs] == [("A-1", 12), ("B-2", 12)]


def test_an_archive_is_never_written_in_place(cli):
    Path("w.las").write_bytes(packed := gzip.compress(LAS))
    assert cli("predict", "w.las", "--in-place", *QUICK).status != 0
    assert Path("w.las").read_bytes() == packed
