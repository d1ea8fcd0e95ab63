// PyScript, which finds main.py in the page and runs it.
import { hooks } from "@pyscript/core";

// PyScript would evaluate this hook as text for workers of its own, of which the page has none.
// Without it, the content security policy need not allow 'unsafe-eval'.
hooks.worker.onBeforeRunAsync.clear();
