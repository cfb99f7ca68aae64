"""What `bezout site` refuses, and what it publishes. The site itself is tried in tests/browser."""

import json

import pytest

from bezout_kernel.commands.site import build_site
from bezout_kernel.commands.site.contents import copy_sheets
from bezout_kernel.commands.site.downloads import SYMPY, SiteError, fetched


def test_the_sheets_are_published_blank(tmp_path):
    assert copy_sheets(None, tmp_path / "files", tmp_path / "site") == "tour.ipynb"
    sheets = [json.loads(path.read_bytes()) for path in (tmp_path / "files").glob("*.ipynb")]
    assert {sheet["metadata"]["kernelspec"]["name"] for sheet in sheets} == {"bezout-singular", "bezout-axiom"}
    assert "YOUR ANSWER HERE" in str(sheets)
    assert "BEGIN SOLUTION" not in str(sheets)


def test_hidden_files_and_the_site_itself_are_left_out(tmp_path):
    for name in ("week 1/a.lib", ".git/config", "site/index.html", "week 1/.ipynb_checkpoints/a.lib"):
        (path := tmp_path / "sheets" / name).parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    copy_sheets(tmp_path / "sheets", files := tmp_path / "files", tmp_path / "sheets" / "site")
    assert [path.relative_to(files).as_posix() for path in files.rglob("*") if path.is_file()] == ["week 1/a.lib"]


@pytest.mark.parametrize(("name", "words"), [("gradebook.db", "course folder"), ("a.ipynb", "not a notebook")])
def test_a_course_folder_and_a_broken_sheet_are_refused(tmp_path, name, words):
    (tmp_path / name).write_text("{")
    with pytest.raises(SiteError, match=words):
        copy_sheets(tmp_path, tmp_path / "site" / "files", tmp_path / "site")


def test_a_folder_with_other_files_is_not_written_to(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(SiteError, match="other files"):
        build_site(tmp_path, None, None)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_package_with_another_hash_is_refused_and_not_kept(tmp_path):
    (tmp_path / SYMPY.file).write_text("something else")
    with pytest.raises(SiteError, match="not the file that is expected"):
        fetched(SYMPY, tmp_path / "cache", tmp_path)
    assert not (tmp_path / "cache").exists()
