"""The page's PyScript program: it hands the explorer's one entry point to runtime.js."""

from pyscript import document
from pyscript.ffi import create_proxy

from scoreseq.explorer.bridge import handle

document.getElementById("python").handOver(create_proxy(handle))
