PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)

.PHONY: demo test lab export lint docs rerun bench

demo: .venv-demo/installed  ## plan for a chain in the bundled synthetic city
	.venv-demo/bin/cflp demo

# An empty numba cache, so that the tests compile what they test.
test: .venv/installed  ## run every notebook as a test
	cache=$$(mktemp -d) && trap 'rm -rf "$$cache"' EXIT && NUMBA_CACHE_DIR=$$cache $(BIN)/nbdev_test --timing

lab: .venv/installed  ## open the notebooks
	$(BIN)/jupyter lab nbs

export: .venv/installed  ## write cflp/ from the notebooks
	$(BIN)/nbdev_clean
	$(BIN)/nbdev_export

lint: .venv/installed  ## ruff, mypy, the direction of imports, and a check that cflp/ matches the notebooks
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	fresh=$$(mktemp -d) && trap 'rm -rf "$$fresh"' EXIT && cp -r nbs settings.ini "$$fresh" \
		&& (cd "$$fresh" && $(BIN)/nbdev_export) && diff -r -x __pycache__ -x _modidx.py cflp "$$fresh/cflp"

# nbdev_docs would try to download Quarto. smalldocs reads the same _quarto.yml, and stands in where Quarto is absent.
docs: .venv/installed  ## build the site into _docs/, and fail on a broken link
	rm -rf _proc _docs
	$(BIN)/python -c "from nbdev.serve import proc_nbs; proc_nbs(skip_folder_re='^([_.]|checks)')"
	cp _quarto.yml _proc/
	! $(BIN)/smalldocs check _proc 2>&1 | grep -v -e "output-file is not read" -e " page(s); "
	if command -v quarto >/dev/null; then quarto render _proc; else $(BIN)/smalldocs render _proc; fi
	mv _proc/_docs _docs

rerun: .venv/installed  ## rerun NB=nbs/market/bsim.ipynb in a real kernel and save its outputs
	TQDM_DISABLE=1 $(BIN)/jupyter execute --inplace $(NB)
	$(BIN)/nbdev_clean

bench: .venv/installed  ## measure the figures of the guides to speed again
	$(MAKE) rerun NB=nbs/guides/performance.ipynb
	$(MAKE) rerun NB=nbs/guides/in_time.ipynb
	$(MAKE) rerun NB=nbs/guides/clicks.ipynb

.venv/installed: settings.ini setup.py
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

.venv-demo/installed: settings.ini setup.py
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install --quiet --editable .
	touch $@
