PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)

.PHONY: demo test check lab export lint docs quarto rerun bench

demo: .venv-demo/installed  ## plan for a chain in the bundled synthetic city
	.venv-demo/bin/cflp demo

# Each core runs a notebook, so further threads for linear algebra would only spin while they wait for one.
test check: export OPENBLAS_NUM_THREADS := 1

# Both share numba's cache, which cannot go stale: a kernel's name there holds a hash of all kernels' source.
test: .venv/installed  ## run every page of source as a test
	$(BIN)/python -m compileall -q cflp
	$(BIN)/nbdev_test --timing --skip_folder_re '^([_.]|checks$$|guides$$)'

check: .venv/installed  ## run the long checks and the guides
	$(BIN)/nbdev_test --timing --skip_file_re '^([_.]|index|interface)' --skip_folder_re '^(?!(checks|guides)$$)'

lab: .venv/installed  ## open the notebooks
	$(BIN)/jupyter lab nbs

export: .venv/installed  ## write cflp/ from the notebooks
	$(BIN)/nbdev_clean
	$(BIN)/nbdev_export
	rm -rf cflp/report/templates && cp -r nbs/report/templates cflp/report/

lint: .venv/installed  ## ruff, mypy, the direction of imports, and a check that cflp/ matches the notebooks
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	fresh=$$(mktemp -d) && trap 'rm -rf "$$fresh"' EXIT && cp -r nbs settings.ini "$$fresh" \
		&& (cd "$$fresh" && $(BIN)/nbdev_export && cp -r nbs/report/templates cflp/report/) \
		&& diff -r -x __pycache__ -x _modidx.py -x py.typed cflp "$$fresh/cflp"

docs: .venv/installed quarto  ## build the site into _docs/
	rm -rf _proc
	$(BIN)/nbdev_docs

# nbdev would install a missing Quarto as root. This one stays in .venv, and is run with the variables that it needs.
quarto: .venv/installed  ## get Quarto from conda-forge, unless it is on the PATH
	@command -v quarto >/dev/null || { \
		command -v micromamba >/dev/null || { echo "Install Quarto (quarto.org), or micromamba."; exit 1; }; \
		micromamba create --yes --quiet --prefix $(CURDIR)/.venv/quarto --channel conda-forge quarto=1.9 \
		&& printf '#!/bin/sh\nexec micromamba run --prefix "%s" quarto "$$@"\n' $(CURDIR)/.venv/quarto >$(BIN)/quarto \
		&& chmod +x $(BIN)/quarto; }

# The state of an explorer's widgets would put its market into the notebook, real data included.
rerun: .venv/installed  ## rerun NB=nbs/market/bsim.ipynb in a real kernel and save its outputs
	TQDM_DISABLE=1 $(BIN)/jupyter nbconvert --to notebook --execute --inplace \
		--ExecutePreprocessor.store_widget_state=False $(NB)
	$(BIN)/nbdev_clean

bench: .venv/installed  ## measure the speed again; it needs CFLP_REAL_DATA
	$(MAKE) rerun NB=nbs/guides/performance.ipynb

.venv/installed: settings.ini setup.py
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

.venv-demo/installed: settings.ini setup.py
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install --quiet --editable .
	touch $@
