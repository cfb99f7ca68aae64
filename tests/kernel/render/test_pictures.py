import re
import subprocess
import sys
from base64 import b64decode
from io import BytesIO
from math import dist
from xml.etree import ElementTree

import pytest
from flint import fmpq
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from bezout.curves.real_points import crossings, spot
from bezout_kernel.commands.cli import main
from bezout_kernel.render import LATEX, PAGE_WIDTH, PNG, SVG, displays, page_layout
from bezout_kernel.render.measuring import width
from bezout_kernel.render.pictures.drawing import COLOURS
from tests.support.kernels import kernel
from tests.support.running import Notebook
from tests.support.typeset import typeset

PLANE = "ring r = 0,(x,y),dp; "


def value(code):
    return Notebook().run(PLANE + code + ";").result


def plot(arguments):
    return page_layout(value(f"plotCurves({arguments})")).subject


def ink_of_the_first_curve(arguments):
    [shown] = displays(value(f"plotCurves({arguments})"))
    pixels = imread(BytesIO(b64decode(shown["data"][PNG])))
    below_the_legend = pixels[len(pixels) // 5 :]
    return (abs(below_the_legend - (*to_rgb(COLOURS[0]), 1)).max(axis=2) < 0.02).sum()


def test_an_isolated_point_and_a_repeated_factor_are_drawn():
    window = ", -2, 2, -2, 2"
    assert ink_of_the_first_curve("x2+y2+1" + window) == 0
    assert ink_of_the_first_curve("x2+y2" + window) > 50
    assert ink_of_the_first_curve("(x2+y2-1)^2" + window) == pytest.approx(
        ink_of_the_first_curve("x2+y2-1" + window), rel=0.05
    )


def test_two_curves_take_turns_along_a_shared_component():
    window = ", -2, 2, -2, 2"
    alone, shared = (ink_of_the_first_curve(curves + window) for curves in ("x2+y2-1, x-5", "x2+y2-1, -2x2-2y2+2"))
    assert shared == pytest.approx(alone / 2, rel=0.3)


@pytest.mark.parametrize(
    ("curves", "count"),
    [
        ("x2+y2-1, x2-y2", 4),
        ("y-x2, y-100x", 2),
        ("(x-1000)^2+y2-1, y", 2),
        ("1000000*(x2+y2)-1, x-y", 2),
        ("x, y, x+y-1", 3),
    ],
)
def test_the_chosen_window_shows_the_intersections_well_apart(curves, count):
    found = plot(curves)
    spots = list(map(spot, found.points))
    assert len(spots) == count
    assert all(map(found.window.holds, spots))
    assert 4 * (max(spots)[0] - min(spots)[0]) > found.window.right - found.window.left


def test_the_given_window_is_kept_and_what_is_drawn_lies_on_the_curve():
    found = plot("x2+y2-1, 0, 2, -1/2, 1/2")
    assert found.window == (0, 2, fmpq(-1, 2), fmpq(1, 2))
    spots = list(crossings(found.curves[0].components[0], found.window, 50))
    assert len(spots) > 50
    assert all(abs(x**2 + y**2 - 1) < fmpq(1, 2000) for x, y in spots)


def test_a_notebook_gets_the_picture_with_a_text_alternative():
    with kernel() as running:
        [(kind, content)] = running.run(PLANE + "plotCurves(y-x2, y-1);")
        assert (kind, set(content["data"])) == ("execute_result", {PNG, "text/plain"})
        assert "2 real intersections" in content["data"]["text/plain"]
        (_, growth), (kind, summary) = running.run("prs(x3+2, 2x2+1);")
        assert PNG in growth["data"]
        assert (kind, "subresultant" in summary["data"][LATEX]) == ("execute_result", True)


def test_the_categories_are_drawn_with_their_type_under_them():
    picture, caption = displays(Notebook("axiom").run("categories(UP(x, INT))").result)
    assert imread(BytesIO(b64decode(picture["data"][PNG]))).any()
    assert "[GcdDomain]" in picture["data"]["text/plain"]
    assert "Type: Working(categories)" in caption["data"][LATEX]


@pytest.fixture
def without_matplotlib(monkeypatch):
    monkeypatch.setitem(sys.modules, "bezout_kernel.render.pictures.png", None)


def svg_of(shown):
    outputs = displays(shown)
    assert outputs[-1]["data"]["text/plain"] == shown.text
    assert all(output["metadata"]["illustration"] for output in outputs[:-1])
    assert set(outputs[0]["data"]) == {SVG, "text/plain"}
    return ElementTree.fromstring(outputs[0]["data"][SVG])


@pytest.mark.usefixtures("without_matplotlib")
@pytest.mark.parametrize(
    ("code", "words"),
    [
        ('plotCurves(xy-1, y/2-x, "infinity", "tangents")', "the line at infinity"),
        ('ring s = 5,(x,y),dp; plotCurves(y2-x3, "singular", "tangents")', "−x3 + y2 = 0  (5 points modulo 5)"),
        ("puiseuxBranches(y2-x3, list(0, 0))", "Newton polygon"),
        ("staircase(ideal(x2, y3))", "6 standard monomials"),
        ("prs((x+2)^8+x, (3x-1)^7+5)", "1,000"),
    ],
)
def test_each_kind_of_picture_is_an_svg_without_matplotlib(code, words):
    assert words in "".join(svg_of(value(code)).itertext()).replace("\xa0", " ")


@pytest.mark.usefixtures("without_matplotlib")
def test_an_svg_has_its_curve_in_place_and_a_name_as_text():
    picture = svg_of(Notebook("axiom").run("plotCurves(_<b^2 + y^2 - 1, -2, 2, -2, 2)").result)
    window = picture.find("{*}svg")
    centre = float(window.get("width")) / 2
    dots = re.findall(r"M(\S+) (\S+?)h0", "".join(path.get("d") for path in window))
    assert len(dots) > 500
    assert all(dist(map(float, dot), (centre, centre)) == pytest.approx(centre / 2, abs=0.2) for dot in dots)
    assert "<b" in "".join(picture.itertext())


def test_a_script_writes_its_pictures_to_a_folder(tmp_path):
    script = tmp_path / "talk.sing"
    script.write_text(PLANE + "plotCurves(xy-1); 1; staircase(ideal(x2, y3));")
    assert main(["run", "--pictures", str(tmp_path / "out"), str(script)]) == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["talk-1.png", "talk-2.png"]
    assert all(imread(path).any() for path in (tmp_path / "out").iterdir())


@pytest.mark.parametrize(
    "code",
    [
        "longDivision(3x5+x2-7, 2x2+x-1)",
        "euclid(3^300, 2^400+1)",
        "euclid((x+2)^6+1, (3x-1)^5)",
        'prs((x+2)^8+x, (3x-1)^7+5, "pseudo")',
        "sieve(100000)",
        "operationTables(12)",
        'common(y3-2xy+3x-1, xy2+x2+y+1, x, y, "steps")',
        "intersectCurves(x5+y5-1, x4y-y3+3x+7)",
        "intersectCurves((x-y)*(x2+y2-1), (x-y)*(x2+y2-4))",
        "buchberger(ideal((x+y)^4-x, (x-2y)^3+y))",
        "ring s = 0,(x,y),ds; divisionSteps(x2+y2, ideal(x-xy, y2+x3))",
        "ring s = 0,(x,y),ds; buchberger(ideal(x2+y3, xy-y4))",
    ],
)
def test_a_working_fits_the_page_in_both_forms(code):
    shown = value(code)
    typeset(shown)
    assert width(page_layout(shown)) <= PAGE_WIDTH


def test_a_session_starts_without_the_workings():
    code = "import sys, bezout.languages.singular as s; s.start(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "bezout.languages.singular.builtins.teaching" in loaded
    assert not {"bezout.curves", "bezout.layout.workings", "bezout.teaching.workings.euclid.eea_table"} & set(loaded)


def test_the_tangents_that_are_drawn_are_the_real_ones():
    """A node at (1, 0) with the slopes 1 and -1, an isolated point, and a cusp with a vertical tangent."""
    slopes = sorted(float(v / u) for (a, _), (u, v) in plot('y2-x*(x-1)^2, "tangents"').tangents if a == 1)
    assert slopes == pytest.approx([-1, 1])
    assert not plot('y2+x2-x3, "tangents"').tangents
    assert [direction for _, direction in plot('x2-y3, "tangents"').tangents] == [(0, 1)]
