# What the stage `sentence` needs, and the checks of its source. PyPI's PyTorch for Linux brings gigabytes of CUDA.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pytorch=2.13.0=cpu_mkl*
  - numpy=2.4.6
  - mypy=2.3.0
  - ruff=0.16.9
