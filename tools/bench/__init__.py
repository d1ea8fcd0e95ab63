"""The benchmarks. Each module here has a function `run` that prints its figures."""
