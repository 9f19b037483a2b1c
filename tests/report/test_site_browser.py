"""The site in Chromium, from file:// and offline, at desktop and phone width."""

import os
import shutil
from pathlib import Path

import pytest

from identities import corpus
from identities.cli import run
from identities.report.site.parts import PROVED

pytestmark = pytest.mark.browser

DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 740}
# Whatever would have to be scrolled sideways to be read. Only data, graphs and proofs may.
CLIPPED = """() => [document.documentElement, ...document.querySelectorAll(".formula, .chain td")]
    .filter(box => box.scrollWidth > box.clientWidth + 1)
    .map(box => `${box.scrollWidth - box.clientWidth}px: ${box.textContent.slice(0, 50)}`)"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    directory, paper = tmp_path_factory.mktemp("site"), Path(__file__).parents[2] / "paper"
    assert run(["site", str(directory), "--notebooks", str(paper), "--grid", "quick"]) == 0
    return directory


@pytest.fixture(scope="module")
def browser(site):
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        pytest.fail("Chromium is not on PATH; install it, or name it in CHROMIUM", pytrace=False)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found)


@pytest.fixture(params=[DESKTOP, PHONE], ids=["desktop", "phone"])
def page(browser, request):
    context = browser.new_context(viewport=request.param, offline=True)
    page, trouble = context.new_page(), []
    page.on("pageerror", trouble.append)
    page.on("requestfailed", trouble.append)
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or trouble.append(r))
    yield page
    context.close()
    assert trouble == []


def test_every_page_fits_and_shows_no_latex(site, page):
    clipped = {}
    for path in sorted(site.rglob("*.html")):
        page.goto(path.as_uri())
        assert not {"\\", "$"} & set(page.inner_text("body")), path.name
        if found := page.evaluate(CLIPPED):
            clipped[path.name] = found
    assert not clipped, "\n".join(map(str, clipped.items()))


def test_a_tile_leads_to_the_erratum_and_on_to_its_notebook(site, page):
    page.goto((site / "index.html").as_uri())
    tiles = page.locator(".map .tile")
    assert tiles.count() == len(corpus.equations)
    colours = [tiles.nth(i).evaluate("e => getComputedStyle(e).background") for i in (141, 142)]
    assert colours[0] != colours[1]
    if page.viewport_size == DESKTOP:
        box = tiles.last.bounding_box()
        assert box["y"] + box["height"] <= DESKTOP["height"]
    tiles.nth(142).click()
    assert page.inner_text("h1").startswith("(143)")
    assert page.locator(".chain .parts").count() == 1
    page.get_by_role("link", name="The Lah numbers", exact=True).click()
    assert page.inner_text(":target").startswith("(143)")


@pytest.mark.parametrize("number", [69, 113, 162, 175])
def test_long_formulas_wrap_at_full_size(site, page, number):
    page.goto((site / "equations" / f"{number}.html").as_uri())
    sides = page.locator(".chain").last.locator("tbody tr")
    assert sides.count() == len(corpus[number].links) + 1
    sizes = page.eval_on_selector_all(
        ".formula math, .chain td:nth-child(2) math",
        "all => all.map(math => parseFloat(getComputedStyle(math).fontSize))",
    )
    assert min(sizes) >= 16
    sign, lower, upper = (
        part.bounding_box() for part in page.locator("munderover").first.locator("> *").all()
    )
    assert upper["y"] < sign["y"] < lower["y"]


def test_a_long_proof_unfolds(site, page):
    page.goto((site / "equations" / "69.html").as_uri())
    page.get_by_role("link", name="proved", exact=True).click()
    assert page.inner_text(":target") == "Proof of the corrected form"
    term = page.locator(".proof details .term math").first
    assert not term.is_visible()
    page.locator(".proof summary").first.click()
    assert term.is_visible()
    page.eval_on_selector_all("details", "all => all.forEach(each => each.open = true)")
    assert page.evaluate(CLIPPED) == []


def test_what_is_only_checked_differs_by_more_than_colour(site, page):
    page.goto((site / "text.html").as_uri())
    proved, checked = (
        page.locator(f'.index [data-evidence="{level}"]').first for level in ("proved", "checked")
    )
    styles = [each.evaluate("e => getComputedStyle(e).borderStyle") for each in (proved, checked)]
    assert styles == ["solid", "dashed"]
    assert (PROVED in proved.inner_text(), PROVED in checked.inner_text()) == (True, False)


def test_the_graph_traces_what_a_node_rests_on(site, page):
    page.goto((site / "graph.html").as_uri())
    page.hover('[data-id="57"]')
    lit = page.eval_on_selector_all("a.lit", "all => all.map(node => node.dataset.id)")
    related = (corpus[57], *corpus.foundations(corpus[57]), *corpus.dependents(corpus[57]))
    assert set(lit) == {identity.id for identity in related}
    page.click('[data-id="57"]')
    assert page.inner_text("h1").startswith("(57)")
