# For conda and Binder. The packages come from pyproject.toml, at the versions in constraints.txt.
name: torsion
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pip:
      - -c constraints.txt
      - -e .[notebook]
      # Binder's image comes with Jupyter Notebook, which must be brought level with our JupyterLab.
      - notebook>=7
