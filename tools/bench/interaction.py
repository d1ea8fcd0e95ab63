"""Measure how soon a step is drawn, how smoothly it moves, and whether memory grows."""

from statistics import median

from playwright.sync_api import Page

from scoreseq import direct_sum, random_egz_multiset, random_score_sequence
from scoreseq.explorer.links.link import joined
from tools.browser import explorer, visit

PAUSES_MS = {"after the motion": 1400, "interrupting it": 150}
PRESS = (
    """(key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))"""
)
# Times each step from the key press until the browser has laid out the new page.
STEP_TIMES = f"""async ([count, pause]) => {{
  const times = [];
  for (let k = 0; k < count; k++) {{
    await new Promise((resolve) => setTimeout(resolve, pause));
    const start = performance.mark("pressed").startTime;
    ({PRESS})("ArrowRight");
    document.body.getBoundingClientRect();
    times.push(performance.mark("answered").startTime - start);
  }}
  return times;
}}"""
FRAME_RATE = f"""(key) => new Promise((done) => {{
  ({PRESS})(key);
  const times = [];
  requestAnimationFrame(function frame(now) {{
    times.push(now);
    if (now - times[0] < 900) requestAnimationFrame(frame);
    else done((times.length - 1) * 1000 / (now - times[0]));
  }});
}})"""
# Drags for three seconds, with one move in each frame: most of the way round the clock, or up the
# grid. Each move that reaches a new hour or row is timed until the page has been laid out.
DRAG = """([kind, x, y]) => new Promise((done) => {
  const root = document.documentElement;
  const box = document.getElementById(kind === "score" ? "k-grid-board" : "k-clock-ring")
    .getBoundingClientRect();
  const [hubX, hubY] = [box.x + box.width / 2, box.y + box.height / 2];
  const [radius, first] = [Math.hypot(x - hubX, y - hubY), Math.atan2(y - hubY, x - hubX)];
  const [frames, answers] = [[], []];
  requestAnimationFrame(function frame(now) {
    frames.push(now);
    const t = (now - frames[0]) / 3000;
    const [clientX, clientY] = kind === "score" ? [x, y - 0.8 * t * box.height]
      : [hubX + radius * Math.cos(first + 5 * t), hubY + radius * Math.sin(first + 5 * t)];
    const [link, start] = [root.dataset.link, performance.now()];
    root.dispatchEvent(
      new PointerEvent("pointermove", { clientX, clientY, pointerId: 1, bubbles: true }));
    document.body.getBoundingClientRect();
    if (root.dataset.link !== link) answers.push(performance.now() - start);
    if (t < 1) requestAnimationFrame(frame);
    else done([(frames.length - 1) * 1000 / (now - frames[0]), answers]);
  });
})"""
# Drags the solid sideways for two seconds, with one move in each frame.
TURN = """([x, clientY]) => new Promise((done) => {
  const frames = [];
  requestAnimationFrame(function frame(now) {
    frames.push(now);
    const clientX = x + (now - frames[0]) / 10;
    document.documentElement.dispatchEvent(
      new PointerEvent("pointermove", { clientX, clientY, pointerId: 1, bubbles: true }));
    if (now - frames[0] < 2000) requestAnimationFrame(frame);
    else done((frames.length - 1) * 1000 / (now - frames[0]));
  });
})"""
MANY_STEPS = f"""async (count) => {{
  for (let k = 0; k < count; k++) {{
    ({PRESS})(k % 14 < 7 ? "ArrowRight" : "ArrowLeft");
    await new Promise(requestAnimationFrame);
  }}
}}"""
WASM_BYTES = """async (code) => {
  const { src } = document.querySelector('script[src$="/interpreter.js"]');
  const { loadPyodide } = await import(src);
  const python = await loadPyodide();
  python.runPython(code ?? "");
  return python._module.HEAP8.length;
}"""
LONGEST_TASK = """() => {
  window.longest = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((task) => {
    longest = Math.max(longest, task.duration);
  })).observe({ type: "longtask" });
}"""


def run() -> None:
    """Print step times, the frame rate against the display's, and memory."""
    with explorer() as page:
        for n in (20, 200):
            for manner, pause in PAUSES_MS.items():
                times = [time for link in step_links(n) for time in step_times(page, link, pause)]
                print(
                    f"step at n = {n}, {manner}: median {median(times):.0f} ms, slowest "
                    f"{max(times):.0f} ms"
                )
        _frames(page)
        _drags(page)
        _solid(page)
        _memory(page)
        _largest_count(page)


def step_links(n: int) -> list[str]:
    """Links to Φ, a rotation, Φ⁻¹ and a tournament, for n players."""
    sizes = (n // 4, n - 2 * (n // 4), n // 4)
    s = joined(direct_sum(*(random_score_sequence(k, seed) for seed, k in enumerate(sizes))))
    m = joined(random_egz_multiset(n, 1))
    return [
        f"#/phi?s={s}&i={n // 2}",
        f"#/rotate?s={s}&j={n // 4}",
        f"#/phi-inverse?m={m}",
        f"#/tournament?s={s}",
    ]


def step_times(page: Page, link: str, pause: int) -> list[float]:
    """The milliseconds that each of a story's first steps takes, with a pause before each."""
    visit(page, link)
    count = min(7, page.locator("#jump option").count() - 1)
    times: list[float] = page.evaluate(STEP_TIMES, [count, pause])
    return times


def _frames(page: Page) -> None:
    """Print the frame rate while a step moves."""
    visit(page, step_links(20)[1])
    page.wait_for_selector("html:not([data-moving])")
    idle = page.evaluate(FRAME_RATE, "Shift")
    moving = median(page.evaluate(FRAME_RATE, "ArrowRight") for _ in range(6))
    print(
        f"motion at n = 20: {moving:.0f} frames a second, {moving / idle:.2f} of the display's rate"
    )


def _drags(page: Page) -> None:
    """Print the frame rate, and the time to redraw, during each kind of drag."""
    phi, rotate, inverse, tournament = step_links(20)
    idle = page.evaluate(FRAME_RATE, "Shift")
    for name, link, kind in (
        ("the clock in a rotation", f"{rotate}&step=verdict", "clock"),
        ("the clock in Φ", f"{phi}&step=subtract", "clock"),
        ("a bead", inverse, "bead"),
        ("a score", f"{phi}&step=landau", "score"),
        ("a score of a tournament", f"{tournament}&step=landau", "score"),
    ):
        visit(page, link)
        page.wait_for_selector("html:not([data-moving])")
        page.click("#panel-grid" if kind == "score" else "#panel-clock")
        page.wait_for_selector("html:not([data-moving])")
        handle = page.locator(f"[data-drag={kind}]").first
        box = handle.bounding_box()
        assert box
        start = (
            box["x"] + box["width"] / 2,
            box["y"] + box["height"] * (0.15 if kind == "clock" else 0.5),
        )
        page.mouse.move(*start)
        page.mouse.down()
        rate, answers = page.evaluate(DRAG, [kind, *start])
        page.mouse.up()
        print(
            f"dragging {name} at n = 20: {rate / idle:.2f} of the display's rate; {len(answers)} "
            f"answers, median {median(answers):.0f} ms, slowest {max(answers):.0f} ms"
        )


def _solid(page: Page) -> None:
    """Print the frame rate while the solid is turned with all its dots."""
    idle = page.evaluate(FRAME_RATE, "Shift")
    for stake in (1, 2, 3, 4):
        link = f"#/shape?n=4&stake={stake}&step=choose"
        visit(page, link)
        page.wait_for_selector("html:not([data-moving])")
        box = page.locator("[data-drag=solid]").bounding_box()
        assert box
        start = box["x"] + 20, box["y"] + box["height"] / 2
        page.mouse.move(*start)
        page.mouse.down()
        rate = page.evaluate(TURN, start)
        page.mouse.up()
        page.wait_for_url(lambda url: "view=" in url)  # This shows that the solid did turn.
        print(f"turning the solid at stake {stake}: {rate / idle:.2f} of the display's rate")


def _memory(page: Page) -> None:
    """Print how the page's memory changes over many steps and some cancelled counts."""
    tools = page.context.new_cdp_session(page)

    def megabytes() -> float:
        page.wait_for_selector("html:not([data-moving])")
        tools.send("HeapProfiler.collectGarbage")
        return (
            float(tools.send("Runtime.getHeapUsage")["usedSize"] + page.evaluate(WASM_BYTES)) / 1e6
        )

    visit(page, step_links(20)[0])
    page.evaluate(MANY_STEPS, 100)
    before = megabytes()
    page.evaluate(MANY_STEPS, 1000)
    stepped = megabytes()
    for k in range(10):
        visit(page, f"#/count?n={4000 + k}")
        page.wait_for_selector("#job progress[value]")
        page.click("[data-job-cancel]")
    page.wait_for_timeout(3000)
    print(
        f"memory: {before:.0f} MB; {stepped / before:.2f} of that after 1,000 steps, and "
        f"{megabytes() / before:.2f} after ten cancelled counts, with {len(page.workers)} "
        "workers left"
    )


def _largest_count(page: Page) -> None:
    """Print the time, the longest pause and the memory of the largest count in the page."""
    page.evaluate(LONGEST_TASK)
    start = page.evaluate("performance.now()")
    visit(page, "#/count?n=5000")
    page.wait_for_selector("#counts", timeout=300_000)
    seconds = (page.evaluate("performance.now()") - start) / 1000
    page.wait_for_timeout(500)
    longest = max(50, page.evaluate("longest"))  # The browser reports no shorter pause.
    # A busy worker cannot be asked, so the page's own Python does the same work.
    heap = page.evaluate(
        WASM_BYTES,
        "from scoreseq.explorer.views.count.totals import *; _ = totals_at(5000)",
    )
    print(
        f"count at n = 5,000: {seconds:.0f} s, no pause of the page above {longest:.0f} ms, "
        f"Python's memory {heap / 1e6:.0f} MB"
    )
