# The programs that the course needs, for Binder and for a machine that has no Java.
# The Python packages are pinned in requirements.txt, which postBuild or ./course installs.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.13
  - pip
  - openjdk=17
  - maven=3.9
