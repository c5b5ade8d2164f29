"""Benchmarks. Each part prints ratios from one run, after checking that all sides agree."""
