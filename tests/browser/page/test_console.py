"""Python in the page."""

import re

from playwright.sync_api import expect

from scoreseq import phi
from tests.browser.actions import PHI, download, url_of
from tools.browser import visit, wait_until_ready

STORE = "([name, text]) => localStorage.setItem(`scoreseq ${location.pathname} ${name}`, text)"
REFUSE_NEW_NAMES = """() => {
  const { setItem } = Storage.prototype;
  Storage.prototype.setItem = function (key, text) {
    if (this.getItem(key) === null) throw new DOMException("full", "QuotaExceededError");
    setItem.call(this, key, text);
  };
}"""
DROP_A_FILE = """() => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(["dropped = 1"], "dropped.py"));
  const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  document.querySelector(".cm-content").dispatchEvent(drop);
}"""


def open_in_python(page):
    visit(page, PHI)
    page.click("[data-dialog=export]")
    page.click("[data-export=console]")
    expect(page.locator(".cm-content")).to_contain_text("assert phi((0, 2, 2, 3")


def earlier_code(page):
    expect(page.locator("#earlier")).to_be_visible()
    return page.locator("#earlier code").all_text_contents()


def run(page, code):
    page.locator(".cm-content").fill(code)
    page.click("#run")


def test_code_runs_in_a_worker_can_be_stopped_and_survives_a_reload(open_page):
    page = open_page("#/python")
    output, status = page.locator("#console-output"), page.locator("#console-status")
    run(page, "print('<b>begun</b>')\nwhile True: pass")
    expect(output).to_have_text("<b>begun</b>")
    page.click("#stop")
    expect(status).to_have_text("Stopped.")
    run(page, "realize((1, 1, 1))\nassert is_strong((0, 1))")
    expect(status).to_have_text("Failed.")
    assert output.locator("img").evaluate("image => image.decode().then(() => image.width)") > 100
    expect(output.locator(".error")).to_contain_text("assert is_strong((0, 1))")
    page.reload()
    wait_until_ready(page)
    expect(page.locator(".cm-content")).to_contain_text("assert is_strong((0, 1))")


def test_open_in_python_runs_only_the_example_and_keeps_the_readers_code(open_page):
    asked = []
    page = open_page(PHI, before=lambda page: page.on("request", lambda r: asked.append(r.url)))
    assert not [url for url in asked if re.search(r"/(editor|gif)\.js", url)]
    visit(page, "#/python")
    page.locator(".cm-content").fill("print(6 * 7)")
    open_in_python(page)
    expect(page).to_have_url(re.compile("#/python$"))
    expect(page.locator("#console-status")).to_contain_text("under Earlier code")
    page.click("#run")
    expect(page.locator("#console-status")).to_have_text("Done.")
    expect(page.locator("#console-output")).to_have_text("")
    expect(page.locator("#console-output img")).to_be_in_viewport()
    page.reload()
    assert earlier_code(page) == ["print(6 * 7)"]
    page.click("#earlier summary")
    page.click("#earlier code")
    expect(page.locator(".cm-content")).to_have_text("print(6 * 7)")
    expect(page.locator("#earlier")).to_be_hidden()  # An untouched example needs no copy.


def test_no_tab_overwrites_the_code_of_another(open_page):
    first = open_page("#/python")
    first.locator(".cm-content").fill("old = 1")
    visit(first, PHI)
    second = first.context.new_page()
    second.goto(first.url.replace(PHI, "#/python"))
    expect(second.locator(".cm-content")).to_have_text("old = 1")
    second.locator(".cm-content").fill("new = 2")
    visit(first, "#/python")
    expect(first.locator(".cm-content")).to_have_text("new = 2")
    first.locator(".cm-content").fill("new = 3")
    expect(second.locator(".cm-content")).to_have_text("new = 3")
    visit(first, PHI)
    second.locator(".cm-content").fill("newest = 4")
    second.close()
    open_in_python(first)
    assert earlier_code(first) == ["newest = 4"]

    # A tab is not told of its own writes, so this is a change whose event never came.
    first.evaluate(STORE, ["code", "unseen = 5"])
    first.locator(".cm-content").fill("typed = 6")
    assert earlier_code(first) == ["unseen = 5", "newest = 4"]

    first.click("#earlier summary")
    first.once("dialog", lambda question: question.accept())
    first.get_by_role("button", name="Delete unseen = 5").click()
    assert earlier_code(first) == ["newest = 4"]


def test_code_from_an_older_release_opens_and_survives_full_storage(open_page):
    page = open_page(PHI)
    page.evaluate(STORE, ["code", "mine = 1"])
    page.evaluate(REFUSE_NEW_NAMES)
    open_in_python(page)
    expect(page.locator("#console-status")).to_contain_text("Save it as a file")
    assert earlier_code(page) == ["mine = 1"]
    page.reload()
    expect(page.locator(".cm-content")).to_have_text("mine = 1")


def test_code_is_saved_as_a_file_and_opened_again(open_page, tmp_path):
    def open_file(name, data):
        (tmp_path / name).write_bytes(data)
        with page.expect_file_chooser() as chooser:
            page.click("#open-code")
        chooser.value.set_files(tmp_path / name)

    page = open_page("#/python")
    editor, status = page.locator(".cm-content"), page.locator("#console-status")
    expect(page.locator("#code-files")).to_contain_text("may clear it. A saved file lasts.")
    editor.fill("print('Φ <b>')\n")
    saved = download(page, "#save-code")
    assert saved.decode() == "print('Φ <b>')\n"
    editor.fill("later = 1")
    open_file("mine.py", b"\xef\xbb\xbf" + saved.replace(b"\n", b"\r\n"))
    expect(status).to_contain_text("Opened mine.py.")
    assert download(page, "#save-code") == saved
    assert earlier_code(page) == ["later = 1"]
    open_file("latin.py", "print('é')".encode("latin-1"))
    expect(status).to_contain_text("“latin.py” was not opened: it is not text in UTF-8")
    expect(editor).to_have_text("print('Φ <b>')")
    page.evaluate(DROP_A_FILE)
    expect(editor).to_have_text("dropped = 1")
    assert url_of(page).endswith("#/python")


CHECKS = """
import cProfile, doctest, pickle, timeit, unittest
def f():
    '''
    >>> f()
    2
    '''
    return 1
class Test(unittest.TestCase):
    def test_f(self): self.assertEqual(f(), 2)
assert pickle.loads(pickle.dumps(f)) is f
timeit.timeit("f()", "from __main__ import f", number=1)
cProfile.run("f()")
print(doctest.testmod())
plot(counts("score", 600), log=True)
for cannot_work in (input, draw("#/phi").png, lambda: __import__("asyncio").run(None)):
    try: cannot_work()
    except Exception as error: print(error)
unittest.main()
"""


def test_failing_checks_fail_and_what_cannot_work_says_so(visit):
    page = visit("#/python")
    output, status = page.locator("#console-output"), page.locator("#console-status")
    run(page, CHECKS)
    expect(status).to_have_text("Failed.")
    for words in ["failed=1", "FAILED (failures=1)", "Exit status 1.", "function calls"]:
        expect(output).to_contain_text(words)
    assert output.inner_text().count("cannot work") == 3
    expect(output.locator("img")).to_have_attribute("alt", re.compile("601 points"))
    run(page, "assert 'f' not in dir()\nimport numpy")
    expect(output).to_contain_text("NumPy and SciPy are compiled packages")
    assert "pip" not in output.inner_text()


DEEP = """
from functools import cache
egz = counts("egz", 900)
S = cache(lambda n: sum(S(n - k) * egz[k] for k in range(1, n + 1)) // n if n else 1)
print(S(900) == counts("score", 900)[900])
endless = cache(lambda n: sum(endless(n + k) for k in [1]))
plain = lambda n: plain(n + 1)
for runaway in (endless, plain):
    try: runaway(0)
    except RecursionError: print("caught")
"""


def test_the_papers_recursion_reaches_900_and_a_runaway_can_be_caught(visit):
    page = visit("#/python")
    run(page, DEEP)
    expect(page.locator("#console-output")).to_have_text("True caught caught")
    expect(page.locator("#console-status")).to_have_text("Done.")


UNDOCUMENTED = """
things = [getattr(scoreseq, name) for name in scoreseq.__all__]
things += [draw("#/phi").svg, read_contents("111").pick, Tournament.beats, League.points]
print([thing for thing in things if not thing.__doc__])
help(phi)
"""
TOO_DEEP = """
from functools import cache
count = cache(lambda n: 1 + max(map(count, [n - 1])) if n else 0)
print("begun")
count(10**5)
"""


def test_help_has_its_words_and_a_recursion_too_deep_is_named(open_page):
    page = open_page("#/python", allowed_error="fatal error|Maximum call stack size")
    output = page.locator("#console-output")
    run(page, UNDOCUMENTED)
    expect(output).to_contain_text(phi.__doc__.splitlines()[0])
    expect(output).to_contain_text(re.compile(r"^\[\]"))
    run(page, TOO_DEEP)
    expect(output.locator(".error")).to_contain_text("recursion")
    expect(output.locator(".text")).to_have_text("begun")
    expect(page.locator("#console-status")).to_have_text("Failed.")


def test_samples_are_drawn_in_a_worker_and_saved(visit):
    page = visit("#/random?n=60&samples=50")
    expect(page.locator("#result")).to_contain_text("50 sequences of length 60")
    assert download(page, "#download-samples").decode().count("\n") == 51


def test_a_large_count_is_shown_while_the_other_families_are_still_being_counted(visit):
    page = visit("#/count?n=2500")
    first_sight = """() => new Promise((resolve) => addEventListener("drawn", () => {
      const counted = /\\d{100}/.test(document.getElementById("result")?.textContent);
      if (counted) resolve(["job", "counts"].map((id) => Boolean(document.getElementById(id))));
    }))"""
    assert page.evaluate(first_sight) == [True, False]
    expect(page.locator("#counts")).to_contain_text("Strong self-complementary")
    expect(page.locator("#job")).to_have_count(0)
