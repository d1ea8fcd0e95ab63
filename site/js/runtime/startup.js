// The first script of the page, inlined so that it cannot go missing and written for old browsers
// too. It hides the opening example from other links, shows progress, and reports failures.
var startup = (function () {
  var root = document.documentElement;
  var SLOW_MS = 10000; // after this long without a byte, say that the connection is slow
  var STUCK_MS = 60000; // give up if Python has not started this long after its last file came
  var TICK_MS = 1000;
  var QUICK_MS = 200; // a start as quick as this needs no progress bar
  var IDLE_MS = 500;
  var BROKEN =
    "The page could not start. Reload it. If that does not help, try an up-to-date browser, " +
    "or tell whoever runs this site.";
  var fraction = 0;
  var lastNews = Date.now();
  var waited = 0;
  var failed = false;
  var reached = {};
  var tasks = {};
  var notice = {};
  var status, heading, detail, label, bar, box, ticker;

  function ready() {
    return root.hasAttribute("data-ready");
  }

  function add(parent, tag, text) {
    var child = parent.appendChild(document.createElement(tag));
    child.textContent = text || "";
    return child;
  }

  function remove(element) {
    if (element && element.parentNode) element.parentNode.removeChild(element);
  }

  // The stages: "page" and "interpreter" when those scripts have run, "picture" when the page has
  // shown what it can without Python, "idle" a while after Python has drawn, and "failure".
  function when(stage, task) {
    if (reached[stage]) task();
    else (tasks[stage] = tasks[stage] || []).push(task);
  }

  function reach(stage) {
    reached[stage] = true;
    return (tasks[stage] || []).splice(0).map(function (task) {
      return task();
    });
  }

  function withBody(task) {
    if (document.body) task();
    else document.addEventListener("DOMContentLoaded", task);
  }

  function noteLink() {
    var kind = /^#?\/?$/.test(location.hash) ? "bare" : "link";
    if (/[?&]embed=/.test(location.hash)) kind = "embedded";
    if (!ready()) root.setAttribute("data-starting", kind);
  }

  function setText(element, text) {
    if (element.textContent !== (text || "")) element.textContent = text || "";
  }

  function showProgress() {
    if (failed || ready()) return;
    if (!status) {
      status = add(document.body, "div");
      status.id = "startup";
      status.setAttribute("role", "status");
      heading = add(status, "strong");
      detail = add(status, "p");
      label = add(status, "span");
      bar = add(status, "progress");
      bar.setAttribute("aria-label", "Download");
    }
    var slow = fraction < 1 && Date.now() - lastNews > SLOW_MS;
    var text = fraction < 1 ? "Loading Python…" : "Starting Python…";
    if (slow) text = "Still loading. The connection is slow, or has dropped.";
    setText(heading, notice.title);
    setText(detail, notice.detail);
    setText(label, text);
    status.className = notice.detail ? "speaking" : "";
    bar.value = fraction;
  }

  // Show a title and a detail that say what is waiting for Python. With neither, remove that notice.
  function say(words) {
    notice = words;
    if (box && !box.parentNode && words.detail) document.body.appendChild(box); // Python has failed: say so again
    showProgress();
  }

  // Runs once a second. It counts ticks and not time, so that a sleeping phone is not taken for stuck.
  function tick() {
    if (!document.body) return;
    showProgress();
    if (fraction === 1 && document.readyState === "complete") waited += TICK_MS;
    if (waited > STUCK_MS) fail();
  }

  // Shows the failure box. During start-up only the first failure is shown, as later ones follow from it.
  function fail(message, cause) {
    if (failed && !ready()) return;
    failed = true;
    clearInterval(ticker);
    if (!ready()) reach("failure");
    if (cause) console.warn(cause);
    withBody(function () {
      remove(status);
      remove(box);
      var parent = document.querySelector("dialog[open]") || document.body; // or it would be covered
      box = parent.insertBefore(document.createElement("div"), parent.firstChild);
      box.id = "failure";
      box.setAttribute("role", "alert");
      add(box, "p", message || BROKEN);
      add(box, "button", "Reload").onclick = function () {
        location.reload();
      };
      add(box, "button", "Dismiss").onclick = remove.bind(null, box);
    });
  }

  function onError(event) {
    if (ready()) return;
    var file = event.target.tagName && (event.target.src || event.target.href);
    if (!file) {
      var source = event.reason ? event.reason.stack : event.filename;
      if (String(source).indexOf(location.origin) >= 0) fail(); // else it is an extension's
    } else if (/\.(js|css)$/.test(file)) {
      fail(
        "The file " + file.split("/").pop() + " could not be loaded. Check the connection and " +
          "reload the page. If that does not help, tell whoever runs this site: the file is " +
          "missing, or is sent with the wrong type."
      );
    }
  }

  function finish() {
    if (!ready() || !root.hasAttribute("data-starting")) return;
    root.removeAttribute("data-starting");
    clearInterval(ticker);
    remove(status);
    if (waited > STUCK_MS) remove(box); // it was only slow after all
    setTimeout(runIdleTasks, IDLE_MS);
  }

  function runIdleTasks() {
    Promise.allSettled(reach("idle")).then(function () {
      root.setAttribute("data-settled", "");
    });
  }

  // Whether the browser has the features that we need. Pyodide's script needs static class blocks,
  // which cannot be tested without eval. Every browser with ranges in media queries has them.
  function isRecent() {
    return (
      window.WebAssembly &&
      WebAssembly.Tag &&
      matchMedia("(width >= 0px)").matches &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("color", "color-mix(in srgb, red, blue)")
    );
  }

  function obstacle() {
    if (location.protocol === "file:") {
      return (
        "Browsers do not run this page straight from a file. Run “scoreseq serve”, or " +
        "“python3 -m http.server” in this folder, and open the address that it prints."
      );
    }
    if (window.origin === "null") {
      return (
        "The frame around this page keeps it from loading its own files. Whoever made the " +
        "frame should give it sandbox=\"allow-scripts allow-same-origin\", or no sandbox."
      );
    }
    if (!isRecent()) {
      return (
        "This browser is too old to run the page, or has WebAssembly switched off. " +
        "It takes Safari 16.4, Chrome or Edge 111, Firefox 121, or any later version."
      );
    }
  }

  function servedFromCache() {
    try {
      return Boolean(navigator.serviceWorker.controller);
    } catch (error) {
      return false;
    }
  }

  noteLink();
  addEventListener("hashchange", noteLink);
  addEventListener("error", onError, true);
  addEventListener("unhandledrejection", onError);
  addEventListener("load", function () {
    if (!reached.page || !reached.interpreter) fail(); // a script was empty or cut short
  });
  if (obstacle()) fail(obstacle());
  else {
    new MutationObserver(finish).observe(root, { attributeFilter: ["data-ready"] });
    ticker = setInterval(tick, TICK_MS);
    setTimeout(withBody, QUICK_MS, showProgress);
  }

  return {
    supported: !obstacle(),
    cached: servedFromCache(),
    fail: fail,
    when: when,
    reach: reach,
    say: say,
    // The page has shown its link without Python.
    shown: function () {
      root.setAttribute("data-starting", "shown");
      reach("picture");
    },
    // The page needs Python for its link, and says what it is about to show.
    awaits: function (words) {
      noteLink();
      if (root.getAttribute("data-starting") !== "bare") say(words);
      reach("picture");
    },
    progress: function (downloaded) {
      fraction = downloaded;
      lastNews = Date.now();
      if (status) showProgress();
    }
  };
})();
