"""A reader of the manual searches for an example, and follows its link."""

import pytest

from docs.manual.building import build_manual

_PAGE = """# Start

```singular
ring r = 3,x,dp;
```

## Frobenius

```singular
(x+1)^3;
```

## Gauss

```axiom
norm(2 + %i) + #"&%41"
```
"""


@pytest.mark.parametrize(("heading", "result"), [("Frobenius", "x3+1"), ("Gauss", "9\nType: PositiveInteger")])
def test_a_link_runs_its_example(site, visit, tmp_path, heading, result):
    (tmp_path / "README.md").write_text(_PAGE)
    assert build_manual(tmp_path, site / "manual", "..")
    page = visit.page
    page.goto(f"{visit.server.address}manual/search.html?q={heading}")
    page.locator("ul.search a").first.click()
    page.goto(page.locator("section:target a.run").evaluate("link => link.href"))
    outputs = "[...window.jupyterapp?.shell.currentWidget?.console?.cells ?? []].at(-1)?.model.toJSON().outputs"
    shown = page.wait_for_function(f"{outputs}?.find(output => output.output_type === 'execute_result')").json_value()
    assert shown["data"]["text/plain"] == result
