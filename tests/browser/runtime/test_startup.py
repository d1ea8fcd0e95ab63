"""What shows before Python, what is fetched until then, and what Python can do afterwards."""

import pytest
from playwright.sync_api import expect

from tests.browser.runtime.hosts import emptied, held, missing, mistyped
from tools.browser import visit, wait_until_ready
from tools.cache import read_files

LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=4"


@pytest.fixture
def release(host):
    """Holds back the WebAssembly until it is called."""
    with held(host, "pyodide-wasm") as release:
        yield release


def test_the_opening_example_shows_even_if_nothing_drawn_ahead_does(open_page, host, release):
    hold = host.alter
    host.alter = lambda reply: emptied(reply) if "ahead-" in reply.path else hold(reply)
    page = open_page(url=host.url, wait=False)
    expect(page.locator("#stage svg:visible").first).to_be_visible()
    expect(page.locator("#startup")).to_contain_text("Loading")
    page.evaluate("document.fonts.ready.then(() => {})")
    before = page.locator("#stage").bounding_box()
    way_in = page.get_by_role("link", name="Take the tour")
    way_in.focus()
    release()
    wait_until_ready(page)
    expect(way_in).to_be_focused()
    assert page.locator("#stage").bounding_box() == before
    expect(page.locator("#startup")).to_have_count(0)


def test_a_slow_connection_is_not_a_failure(open_page, host, release):
    page = open_page(LINK, url=host.url, wait=False, before=lambda page: page.clock.install())
    expect(page.locator("#startup")).to_be_visible()
    page.clock.run_for("01:10")
    expect(page.locator("#startup")).to_contain_text("slow")
    expect(page.get_by_role("alert")).to_have_count(0)


def test_without_javascript_the_opening_page_shows_with_a_note(open_page):
    page = open_page(wait=False, java_script_enabled=False)
    expect(page.locator("#stage svg:visible").first).to_be_visible()
    expect(page.locator(".startup-note")).to_be_visible()


def test_a_poor_host_sends_little_and_no_view_needs_more(open_page, host, every_view):
    def poorly(reply):  # it compresses nothing, and knows few extensions and fewer types
        if reply.path.endswith(".bin"):
            mistyped(reply)
        elif not reply.path.endswith((".html", ".css", ".js", ".svg", ".png", ".json")):
            missing(reply)

    # A page that is never idle fetches nothing ahead of need.
    never_idle = """const wait = setTimeout;
      setTimeout = (task, ...rest) => /Idle/.test(task.name) || wait(task, ...rest)"""
    host.alter = poorly
    page = open_page("#/tour", url=host.url, before=lambda page: page.add_init_script(never_idle))
    assert sum(size for _, size in host.sent) <= 4_600_000
    for link in every_view:
        visit(page, link)
    assert not [path for path, _ in host.sent if "micropip" in path or "python-late" in path]


def test_the_site_has_only_extensions_that_every_host_serves(site):
    extensions = {name.partition(".")[2] for name in read_files(site.folder)}
    assert extensions == {"html", "css", "js", "svg", "png", "json", "bin"}


def test_a_late_import_works_even_before_the_rest_of_the_library_has_come(open_page, python):
    def lose_background_download(page):
        page.route(
            "**/python-late.bin",
            lambda route: (
                route.abort() if route.request.resource_type == "fetch" else route.fallback()
            ),
        )

    page = open_page(before=lose_background_download, allowed_error="ERR_FAILED")
    assert python(page, "b'\\xa4'.decode('iso8859_15')") == "€"
    assert (
        python(page, "import xml.dom.minidom as dom; dom.parseString('<a/>').firstChild.tagName")
        == "a"
    )


def test_extras_are_installed_by_micropip_and_a_failure_can_be_retried(
    open_page, host, python, install
):
    page = open_page(url=host.url, allowed_error="404")
    host.alter = lambda reply: "segno" in reply.path and setattr(reply, "status", 404)
    with pytest.raises(Exception, match="This needs segno, which could not be loaded"):
        install(page, "segno")
    host.alter = lambda reply: None
    install(page, "segno")
    assert python(page, "import segno; segno.make_qr('hens').designator") == "1-H"
    installer = (
        "from importlib.metadata import distribution as d; d('segno').read_text('INSTALLER')"
    )
    assert python(page, installer) == "micropip"


def test_the_policy_allows_no_other_host_and_no_eval(visit):
    policy = visit("#/").get_attribute("meta[http-equiv=Content-Security-Policy]", "content")
    sources = {name: rest for name, *rest in map(str.split, policy.split(";"))}
    assert sources["default-src"] == ["'self'"]
    named = {source for rest in sources.values() for source in rest if not source.startswith("'")}
    assert named == {"blob:", "data:"}
    unhashed = {source for source in sources["script-src"] if not source.startswith("'sha256-")}
    assert unhashed == {"'self'", "'wasm-unsafe-eval'"}


def test_the_browser_enforces_the_policy(open_page, host, site):
    page = open_page(url=host.url, wait=False, allowed_error="Content Security Policy")
    page.wait_for_load_state("domcontentloaded")
    asked = len(site.sent)
    attempt = "url => fetch(url, { mode: 'no-cors' }).then(() => 'sent', () => 'refused')"
    assert page.evaluate(attempt, site.url) == "refused"  # the same files on another port
    assert len(site.sent) == asked


def test_the_page_works_in_a_frame_of_another_site(open_page, site, host):
    frame = f'<link rel="icon" href="data:,"><iframe src="{site.url}{LINK}"></iframe>'
    host.alter = lambda reply: setattr(reply, "body", frame.encode())
    page = open_page(url=host.url.replace("127.0.0.1", "localhost"), wait=False)
    page.frame_locator("iframe").locator("html[data-ready]").wait_for(state="attached")


def test_the_licences_page_names_all_that_is_bundled(open_page):
    page = open_page("licences.html", wait=False)
    wheels = ["scoreseq", "micropip", "networkx", "openpyxl", "segno"]
    for name in ["fonts", "Pyodide", "Python", "pyscript", "idiomorph", *wheels]:
        section = page.locator("details", has=page.locator("summary", has_text=name)).first
        assert len(section.locator("pre").text_content()) > 500, name


def test_a_tab_survives_chromiums_heap_sampler(open_page, site, install):
    tools = None

    def sample_often(page):
        nonlocal tools
        page.goto(site.url + "licences.html")
        tools = page.context.new_cdp_session(page)
        tools.send("Memory.startSampling", {"samplingInterval": 8000})

    install(open_page(before=sample_often), "segno")
    assert tools.send("Memory.getSamplingProfile")["profile"]["samples"]
